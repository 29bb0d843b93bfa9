import { at } from '../../core/at.ts';
import { compareMethods, type Comparison } from '../../core/analysis/compare/compare.ts';
import { comparisonJson } from '../../core/analysis/compare/comparison-json.ts';
import type { WhatIf } from '../../core/analysis/compare/what-if.ts';
import type { Count } from '../../core/count/schema.ts';
import { ok, refuse, within, type Checked } from '../../core/problem.ts';
import {
  joinedCell,
  listColumns,
  scopeSentences,
  seatsColumns,
  seatsNotes,
} from '../../locales/phrases/compare-seats.ts';
import { allSections } from '../../locales/phrases/compare.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import type { Wording } from '../../locales/wording.ts';
import { writeAnalysis } from '../export/analysis-pdf.ts';
import { comparisonCsv } from '../export/comparison-csv.ts';
import { dataFolder } from '../files/data-folder.ts';
import { writeWhole } from '../files/write.ts';
import { isCountFile } from '../import/files.ts';
import { checkTarget } from '../files/target.ts';
import { DEFAULT_SETTINGS } from '../report/settings.ts';
import { loadCount, type CountInputOptions } from './count-input.ts';
import { readInputFile } from './input-file.ts';
import type { Terminal } from './terminal.ts';
import { textTable, type TextColumn } from './text-table.ts';

export interface CompareOptions extends CountInputOptions {
  readonly within?: string;
  readonly merge?: readonly string[];
  readonly against?: string;
  readonly csv?: string;
  readonly pdf?: string;
  readonly json?: boolean;
}

const METHODS_PER_PANEL = 5;

function seatsText(comparison: Comparison, w: Wording): string[] {
  const { headings, rows } = listColumns(comparison, w);
  const all = seatsColumns(comparison, w);
  return Array.from({ length: Math.ceil(all.length / METHODS_PER_PANEL) }).flatMap((_, index) => {
    const panel = all.slice(index * METHODS_PER_PANEL, (index + 1) * METHODS_PER_PANEL);
    const columns = [...headings, ...panel.map(({ heading }) => heading)].map((heading, position): TextColumn => ({
      heading,
      align: position === 0 ? 'left' : 'right',
    }));
    const states = panel.map(({ status }) => status);
    return [
      ...textTable(columns, [
        ...(states.some(Boolean) ? [[...headings.map(() => ''), ...states]] : []),
        ...rows.map((row, list) => [...row, ...panel.map(({ cells }) => joinedCell(at(cells, list)))]),
      ]),
      '',
    ];
  });
}

const comparisonText = (comparison: Comparison, w: Wording): string[] => [
  comparison.count.election.title,
  w.t('compare:disclaimer'),
  ...scopeSentences(comparison, w),
  '',
  ...seatsText(comparison, w),
  ...seatsNotes(comparison, w),
  ...allSections(comparison, w).flatMap(({ title, sentences, columns, rows }) => [
    '',
    title,
    ...sentences,
    ...(rows.length > 0 ? textTable(columns, rows) : []),
  ]),
];

interface Question {
  readonly count: Count;
  readonly whatIf: WhatIf;
  readonly against: Count | null;
}

/** A count file has seats and a threshold of its own, so there those options are what-ifs. A table needs them. */
async function questionOf(file: string, options: CompareOptions, terminal: Terminal): Promise<Checked<Question>> {
  const { within: district, merge, seats, threshold } = options;
  const load = async (
    name: string,
    forTable: CountInputOptions,
    forCount: CountInputOptions,
  ): Promise<Checked<{ count: Count; isTable: boolean }>> => {
    const read = await readInputFile(name, terminal.w);
    if (!read.ok) return read;
    const isTable = !isCountFile(read.value);
    const count = await loadCount(name, isTable ? forTable : forCount, terminal, 'dhondt');
    return count.ok ? ok({ count: count.value.count, isTable }) : count;
  };
  const own = await load(file, options, { ...options, seats: undefined, threshold: undefined });
  if (!own.ok) return own;
  const other =
    options.against === undefined
      ? ok(null)
      : await load(options.against, { ...options, title: undefined, total: undefined }, {});
  if (!other.ok) return other;
  const { count, isTable } = own.value;
  const against = other.value?.count ?? null;
  if (isTable) return ok({ count, against, whatIf: { district, merge } });
  if (seats !== undefined && !/^\d+$/.test(seats))
    return refuse('problems:notWhole', { path: ['seats'] }, { value: seats });
  return ok({
    count,
    against,
    whatIf: { district, merge, threshold, seats: seats === undefined ? seats : Number(seats) },
  });
}

export async function runCompare(file: string, options: CompareOptions, terminal: Terminal): Promise<void> {
  const { w } = terminal;
  const inputs = [file, options.against, options.seatsFrom, options.mapping];
  for (const out of [options.csv, options.pdf].filter((name) => name !== undefined)) {
    const target = await checkTarget(dataFolder(options.dataDir), out, inputs);
    if (!target.ok) return terminal.fail(target.problems);
  }
  const question = await questionOf(file, options, terminal);
  if (!question.ok) return terminal.fail(question.problems);
  const { count, whatIf, against } = question.value;
  const compared = within({ file }, compareMethods(count, whatIf, against));
  if (!compared.ok) return terminal.fail(compared.problems);

  if (options.json) terminal.printJson(comparisonJson(compared.value, (problem) => problemText(problem, w)));
  else terminal.print(comparisonText(compared.value, w).join('\n'));
  const settings = { ...DEFAULT_SETTINGS, language: w.language };
  const written = [
    options.csv === undefined ? ok(null) : await writeWhole(options.csv, comparisonCsv(compared.value, w)),
    options.pdf === undefined ? ok(null) : await writeAnalysis(options.pdf, { ...question.value, settings }),
  ];
  for (const outcome of written) if (!outcome.ok) terminal.fail(outcome.problems);
}

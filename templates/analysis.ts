import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { at } from '../core/at.ts';
import { compareMethods, type Comparison } from '../core/analysis/compare/compare.ts';
import type { WhatIf } from '../core/analysis/compare/what-if.ts';
import type { Count } from '../core/count/schema.ts';
import { ok, type Checked } from '../core/problem.ts';
import { chartOf, type Chart } from '../locales/phrases/compare-chart.ts';
import { joinedCell, listColumns, scopeSentences, seatsColumns, seatsNotes } from '../locales/phrases/compare-seats.ts';
import { allSections, type Section } from '../locales/phrases/compare.ts';
import { rulesInWords } from '../locales/phrases/rules.ts';
import { framed } from './page/frame.ts';
import { masthead } from './page/masthead.ts';
import { INK, SIZE, sheetFor, type Sheet } from './page/sheet.ts';
import { figure, GUTTER, naturalWidth, panelsOf, table, words, type Cell } from './page/table.ts';
import { footnote, heading, paragraph } from './page/text.ts';
import type { ReportJob } from './report-job.ts';

/** `fingerprint` is that of the real count, before any what-if. */
export interface AnalysisJob extends Pick<ReportJob, 'count' | 'fingerprint' | 'settings'> {
  readonly whatIf: WhatIf;
  readonly against: Count | null;
}

const WIDEST_NAME = 130;
const BAR = { width: 190, height: 7, top: 2 } as const;

function seatsTables(comparison: Comparison, { w, width }: Sheet): Content[] {
  const { headings, rows } = listColumns(comparison, w);
  const lead = headings.map((text, index) => {
    const needed = naturalWidth(
      text,
      rows.map((row) => at(row, index)),
      SIZE.table,
    );
    return index === 0 ? words(text, Math.min(WIDEST_NAME, needed)) : figure(text, needed);
  });
  const columns = seatsColumns(comparison, w).map(({ heading: name, status, cells }) => {
    const text = status ? `${name}\n${status}` : name;
    const styled = cells.map((cell): Cell => ({ text: joinedCell(cell), bold: cell.differs, shaded: cell.differs }));
    return { text, cells: styled, width: naturalWidth(`${name} ${status}`, styled, SIZE.table) + 2 };
  });
  const room = lead.reduce((left, column) => left - (column.width ?? 0) - GUTTER, width);
  return panelsOf(columns, room).map((panel) =>
    table(
      {
        columns: [...lead, ...panel.map((column) => figure(column.text, column.width))],
        rows: rows.map((row, index) => [...row, ...panel.map(({ cells }) => at(cells, index))]),
        leadRows: 8,
      },
      width,
    ),
  );
}

function chartContent({ title, key, headings, rows }: Chart, sheet: Sheet): Content[] {
  const bar = ({ bar: length, mark }: Chart['rows'][number]): Content => ({
    canvas: [
      { type: 'rect', x: 0, y: BAR.top, w: length * BAR.width, h: BAR.height, color: INK.hairline },
      { type: 'rect', x: mark * BAR.width - 0.6, y: 0, w: 1.2, h: BAR.height + 2 * BAR.top, color: INK.text },
    ],
  });
  const columns = headings.map((text, index) =>
    index > 1 ? figure(text) : words(text, index === 1 ? BAR.width : undefined),
  );
  const cells = rows.map((row) => [row.name, { content: bar(row) }, ...row.figures]);
  return [...heading(title, sheet), table({ columns, rows: cells }, sheet.width), footnote(key)];
}

function sectionContent({ title, sentences, columns, rows }: Section, sheet: Sheet): Content[] {
  const kinds = columns.map((column) => (column.align === 'left' ? words : figure)(column.heading));
  return [
    ...heading(title, sheet),
    ...sentences.map(paragraph),
    ...(rows.length > 0 ? [table({ columns: kinds, rows }, sheet.width)] : []),
  ];
}

/** A comparison of methods, marked on every page as not being a result. */
export function analysisDocument(job: AnalysisJob): Checked<TDocumentDefinitions> {
  const compared = compareMethods(job.count, job.whatIf, job.against);
  if (!compared.ok) return compared;
  const comparison = compared.value;
  const { count, chosen } = comparison;
  const sheet = sheetFor(job.settings);
  const { w } = sheet;
  const chart = chosen && chartOf(comparison, chosen, w);
  const content = [
    masthead(count.election, w.t('compare:analysis'), sheet).content,
    { text: w.t('compare:disclaimer'), bold: true, margin: [0, 6, 0, 4] } satisfies Content,
    ...[scopeSentences(comparison, w), rulesInWords(count, w)].map((sentences) =>
      paragraph(sentences.join(w.t('language:betweenSentences'))),
    ),
    ...heading(w.t('compare:seats'), sheet),
    ...seatsNotes(comparison, w).map(footnote),
    ...seatsTables(comparison, sheet),
    ...(chart?.rows.length ? chartContent(chart, sheet) : []),
    ...allSections(comparison, w).flatMap((section) => sectionContent(section, sheet)),
  ];
  const frame = {
    title: count.election.title,
    status: w.t('compare:analysis'),
    watermark: w.t('compare:watermark'),
    fingerprint: job.fingerprint,
  };
  return ok(framed(frame, content, sheet));
}

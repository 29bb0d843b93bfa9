import { at } from '../../core/at.ts';
import type { Comparison } from '../../core/analysis/compare/compare.ts';
import type { Measures } from '../../core/analysis/compare/measures.ts';
import { systemOf } from '../../core/count/system.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import { pointed } from '../../core/numbers/decimal.ts';
import {
  listColumns,
  scopeSentences,
  seatsColumns,
  seatsNotes,
  shareSentence,
} from '../../locales/phrases/compare-seats.ts';
import type { Wording } from '../../locales/wording.ts';
import { csvText, type CsvCell } from '../files/csv.ts';

const MEASURES: readonly (keyof Measures)[] = [
  'gallagher',
  'loosemoreHanby',
  'sainteLague',
  'fewestVotesPerSeat',
  'mostVotesPerSeat',
  'lean',
];

const decimal = (value: number | null = null): CsvCell => (value === null ? null : { decimal: value.toFixed(6) });

/** In several stages, a tie can hold back many seats and most methods may not apply, so the file says why. */
function notesOnStages(comparison: Comparison, w: Wording): string[] {
  if (systemOf(comparison.count) === 'one-stage') return [];
  const [, ...besidesKey] = seatsNotes(comparison, w);
  return [shareSentence(comparison, w), ...besidesKey];
}

/** Lists down and methods across, with each method's status and measures under its seats. */
export function comparisonCsv(comparison: Comparison, w: Wording): string {
  const { count, lists, actual, columns, inapplicable } = comparison;
  const named = seatsColumns(comparison, w);
  const figures = [...(actual ? [{ cells: actual, measures: null }] : []), ...columns, ...inapplicable.map(() => null)];
  const labelled = (name: string, cells: readonly CsvCell[]): CsvCell[] => [
    w.t(`compare:column.${name}`),
    null,
    null,
    ...cells,
  ];
  const notes = [...scopeSentences(comparison, w), ...notesOnStages(comparison, w)];
  return csvText([
    [...listColumns(comparison, w).headings, ...named.map(({ heading }) => heading)],
    ...lists.map(({ name, votes, share }, row) => [
      name,
      { decimal: pointed(votes, decimalsOf(count.rules)) },
      decimal(share),
      ...figures.map((column) => column && at(column.cells, row).seats),
    ]),
    [],
    labelled(
      'status',
      named.map(({ status }) => status),
    ),
    ...MEASURES.map((name) =>
      labelled(
        name,
        figures.map((column) => decimal(column?.measures?.[name])),
      ),
    ),
    [],
    ...[count.election.title, w.t('compare:disclaimer'), ...notes].map((line) => [line]),
  ]);
}

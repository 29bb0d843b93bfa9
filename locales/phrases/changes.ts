import type { Result } from '../../core/result/result.ts';
import { changesBetween, type Change } from '../../core/analysis/review/changes.ts';
import type { Wording } from '../wording.ts';
import { rulesInWords } from './rules.ts';

export interface ChangesInWords {
  /** The first two columns are names, and the rest are figures in pairs of before and after. */
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly notes: readonly string[];
  /** Empty unless the rules changed. */
  readonly rules: readonly { readonly label: string; readonly text: string }[];
}

const COLUMNS = ['district', 'item', 'votesBefore', 'votesAfter', 'seatsBefore', 'seatsAfter'];

function rowOf({ district, kind, name, before, after }: Change, w: Wording): string[] {
  const figures = [before?.votes, after?.votes, before?.seats, after?.seats];
  return [
    district,
    kind === 'list' ? name : w.t(`log:changes.${kind}`),
    ...figures.map((figure) => (figure === null || figure === undefined ? '–' : w.number(figure))),
  ];
}

export function changesInWords(before: Result, after: Result, w: Wording): ChangesInWords {
  const { figures, parts } = changesBetween(before, after);
  const others = parts.filter((part) => part !== 'rules').map((part) => w.t(`log:changes.part.${part}`));
  const rules = Object.entries({ rulesBefore: before, rulesAfter: after }).map(([side, { count }]) => ({
    label: w.t(`log:changes.${side}`),
    text: rulesInWords(count, w).join(w.t('language:betweenSentences')),
  }));
  return {
    headings: COLUMNS.map((column) => w.t(`log:changes.${column}`)),
    rows: figures.map((change) => rowOf(change, w)),
    notes: [
      ...(figures.length === 0 ? [w.t('log:changes.none')] : []),
      ...(others.length > 0 ? [w.t('log:changes.other', { parts: others })] : []),
    ],
    rules: parts.includes('rules') ? rules : [],
  };
}

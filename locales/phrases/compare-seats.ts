import { at } from '../../core/at.ts';
import type { Cell } from '../../core/analysis/compare/cells.ts';
import type { Comparison } from '../../core/analysis/compare/compare.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import { ratioOf } from '../../core/numbers/ratio.ts';
import type { Wording } from '../wording.ts';
import { problemText } from './problems.ts';
import { methodName, shareText } from './rules.ts';

export interface SeatsCell {
  readonly seats: string;
  /** Such as `+1`, `▲` or `?`. Empty when there is nothing to mark. */
  readonly marks: string;
  readonly differs: boolean;
}

export interface SeatsColumn {
  readonly heading: string;
  /** Such as “Chosen”, “Tie” or “Cannot apply”. */
  readonly status: string;
  readonly cells: readonly SeatsCell[];
}

export const fixedText = (value: number, digits: number, w: Wording): string =>
  w.number(value.toFixed(digits).replace(/^-(?=[0.]+$)/, ''));

export function signedText(value: number, digits: number, w: Wording): string {
  return (Number(value.toFixed(digits)) > 0 ? '+' : '') + fixedText(value, digits, w);
}

const SHARE_DIGITS = 3;

/** The headings, and for each list its name, votes and exact share. */
export function listColumns({ count, lists }: Comparison, w: Wording): { headings: string[]; rows: string[][] } {
  return {
    headings: ['list', 'votes', 'exactShare'].map((name) => w.t(`allocation:column.${name}`)),
    rows: lists.map(({ name, votes, share }) => [
      name,
      w.votes(votes, decimalsOf(count.rules)),
      fixedText(share, SHARE_DIGITS, w),
    ]),
  };
}

/** A difference is marked only if it stays however the open ties are settled. */
function cellText({ seats, tied, under, over }: Cell, chosen: Cell | undefined, w: Wording): SeatsCell {
  const differs = chosen !== undefined && (seats > chosen.seats + chosen.tied || seats + tied < chosen.seats);
  const marks = [
    ...(differs ? [`(${signedText(seats - chosen.seats, 0, w)})`] : []),
    ...(tied > 0 ? ['?'] : []),
    ...(over > 0 ? ['▲'] : []),
    ...(under > 0 ? ['▼'] : []),
  ];
  return { seats: w.number(seats), marks: marks.join(' '), differs };
}

export const joinedCell = ({ seats, marks }: SeatsCell): string => (marks ? `${seats} ${marks}` : seats);

export function seatsColumns(comparison: Comparison, w: Wording): SeatsColumn[] {
  const { count, lists, actual, chosen, columns, inapplicable } = comparison;
  const column = (heading: string, states: readonly string[], cells: readonly Cell[]): SeatsColumn => ({
    heading,
    status: states.map((state) => w.t(`compare:status.${state}`)).join(w.t('language:comma')),
    cells: cells.map((cell, row) => cellText(cell, chosen ? at(chosen.cells, row) : undefined, w)),
  });
  return [
    ...(actual ? [column(methodName(count.rules.method, w), ['actual'], actual)] : []),
    ...columns.map((each) => {
      const states = [...(each === chosen ? ['chosen'] : []), ...(each.tiedIn.length > 0 ? ['tie'] : [])];
      return column(methodName(each.method, w), states, each.cells);
    }),
    ...inapplicable.map((each) => ({
      heading: methodName(each, w),
      status: w.t('compare:status.inapplicable'),
      cells: lists.map(() => ({ seats: '–', marks: '', differs: false })),
    })),
  ];
}

const MOST_NAMED = 5;

/** The key to the marks, and why a method ties or cannot apply. */
export function seatsNotes({ count, columns, inapplicable }: Comparison, w: Wording): string[] {
  const ties = columns
    .filter(({ tiedIn }) => tiedIn.length > 0)
    .map(({ method, tiedIn }) =>
      w.t(tiedIn.length > MOST_NAMED ? 'compare:note.manyTies' : 'compare:note.tie', {
        name: methodName(method, w),
        districts: tiedIn.length > MOST_NAMED ? tiedIn.length : tiedIn,
      }),
    );
  const reasons = new Map<string, string[]>();
  for (const each of inapplicable) {
    const reason = problemText(each.problem, w);
    reasons.set(reason, [...(reasons.get(reason) ?? []), methodName(each, w)]);
  }
  const borrowsSeed = columns.some(({ method }) => method.name === 'randomised' && method !== count.rules.method);
  return [
    w.t('compare:note.key'),
    ...ties,
    ...[...reasons].map(([reason, names]) => w.t('compare:note.inapplicable', { names, reason })),
    ...(borrowsSeed ? [w.t('compare:note.seed')] : []),
  ];
}

/** What is in view, and what is supposed. */
export function scopeSentences({ count, whatIf }: Comparison, w: Wording): string[] {
  const { district, seats, threshold, merge } = whatIf;
  return [
    district === undefined
      ? w.t('compare:scope.whole', { count: count.districts.length })
      : w.t('compare:scope.district', { name: district }),
    ...(seats === undefined ? [] : [w.t('compare:scope.seats', { count: seats })]),
    ...(threshold === undefined ? [] : [w.t('compare:scope.threshold', { share: shareText(ratioOf(threshold), w) })]),
    ...(merge ? [w.t('compare:scope.merge', { lists: merge })] : []),
  ];
}

import { at } from '../../core/at.ts';
import type { Cell } from '../../core/analysis/compare/cells.ts';
import type { Column, Comparison } from '../../core/analysis/compare/compare.ts';
import { sharesWholeHouse } from '../../core/analysis/compare/entries.ts';
import { leavesOut } from '../../core/analysis/compare/left-out.ts';
import type { Rules } from '../../core/count/schema.ts';
import { joinsDistricts, systemOf } from '../../core/count/system.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import { ratioOf } from '../../core/numbers/ratio.ts';
import type { Wording } from '../wording.ts';
import { problemText } from './problems.ts';
import { methodName, shareText } from './rules.ts';

export interface SeatsCell {
  readonly seats: string;
  /** Such as `+1`, `▲`, `?` or `…`. Empty when there is nothing to mark. */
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

const mostSeatsOf = ({ seats, tied, isPending }: Cell): number => (isPending ? Infinity : seats + tied);

/** A difference is marked only if it stays however the open ties are settled. */
function cellText(cell: Cell, chosen: Cell | undefined, w: Wording): SeatsCell {
  const { seats, tied, under, over, isPending } = cell;
  const differs = chosen !== undefined && (seats > mostSeatsOf(chosen) || mostSeatsOf(cell) < chosen.seats);
  const marks = [
    ...(differs ? [`(${signedText(seats - chosen.seats, 0, w)})`] : []),
    ...(tied > 0 ? ['?'] : []),
    ...(isPending ? ['…'] : []),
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

/** What the exact share is a share of. */
export const shareSentence = ({ count }: Comparison, w: Wording): string =>
  w.t(sharesWholeHouse(count.rules) ? 'compare:note.houseShare' : 'compare:note.districtShare');

function keyToMarks(comparison: Comparison, w: Wording): string {
  const { actual, columns } = comparison;
  const cells = [...(actual ?? []), ...columns.flatMap((column) => column.cells)];
  const pending = cells.some(({ isPending }) => isPending) ? [w.t('compare:note.pending')] : [];
  const sentences = leavesOut(comparison, 'shareMarks')
    ? [w.t('compare:note.stagedKey'), ...pending, shareSentence(comparison, w)]
    : [w.t('compare:note.key'), ...pending];
  return sentences.join(w.t('language:betweenSentences'));
}

function tieNote({ count }: Comparison, { method, tiedIn }: Column, w: Wording): string {
  const name = methodName(method, w);
  if (joinsDistricts(systemOf(count))) return w.t('compare:note.joinedTie', { name });
  if (tiedIn.length > MOST_NAMED) return w.t('compare:note.manyTies', { name, districts: tiedIn.length });
  return w.t('compare:note.tie', { name, districts: tiedIn });
}

/** The key to the marks, and why a method ties or cannot apply. */
export function seatsNotes(comparison: Comparison, w: Wording): string[] {
  const { count, columns, inapplicable } = comparison;
  const ties = columns.filter(({ tiedIn }) => tiedIn.length > 0).map((column) => tieNote(comparison, column, w));
  const reasons = new Map<string, string[]>();
  for (const each of inapplicable) {
    const reason = problemText(each.problem, w);
    reasons.set(reason, [...(reasons.get(reason) ?? []), methodName(each, w)]);
  }
  const borrowsSeed = columns.some(({ method }) => method.name === 'randomised' && method !== count.rules.method);
  return [
    keyToMarks(comparison, w),
    ...ties,
    ...[...reasons].map(([reason, names]) => w.t('compare:note.inapplicable', { names, reason })),
    ...(borrowsSeed ? [w.t('compare:note.seed')] : []),
  ];
}

/** How the columns of a count in several stages are found. None for a count of one stage. */
export function stageSentences(comparison: Comparison, w: Wording): string[] {
  const { count, whatIf } = comparison;
  const system = systemOf(count);
  if (system === 'one-stage') return [];
  const within = count.rules.links?.within;
  const showsPartOfWhole = joinsDistricts(system) && whatIf.district !== undefined;
  return [
    w.t('compare:stages.recounted'),
    ...(showsPartOfWhole ? [w.t('compare:stages.partOfWhole')] : []),
    ...(within ? [w.t('compare:stages.within', { name: methodName(within, w) })] : []),
    ...(whatIf.merge && system === 'links' ? [w.t('compare:stages.mergedLink')] : []),
    ...(leavesOut(comparison, 'shareMarks') ? [w.t('compare:leftOut.shareMarks')] : []),
  ];
}

function seatsSentence(count: number, { topDown }: Rules, w: Wording): string {
  return w.t(topDown ? 'compare:scope.houseSeats' : 'compare:scope.seats', { count });
}

function thresholdSentence(supposed: string, { threshold, levelling }: Rules, w: Wording): string {
  const share = shareText(ratioOf(supposed), w);
  if (levelling?.threshold === undefined) return w.t('compare:scope.threshold', { share });
  return w.t(threshold ? 'compare:scope.bothThresholds' : 'compare:scope.levellingThreshold', { share });
}

/** What is in view, what is supposed, and how any stages are recounted. */
export function scopeSentences(comparison: Comparison, w: Wording): string[] {
  const { count, whatIf } = comparison;
  const { district, seats, threshold, merge } = whatIf;
  return [
    district === undefined
      ? w.t('compare:scope.whole', { count: count.districts.length })
      : w.t('compare:scope.district', { name: district }),
    ...(seats === undefined ? [] : [seatsSentence(seats, count.rules, w)]),
    ...(threshold === undefined ? [] : [thresholdSentence(threshold, count.rules, w)]),
    ...(merge ? [w.t('compare:scope.merge', { lists: merge })] : []),
    ...stageSentences(comparison, w),
  ];
}

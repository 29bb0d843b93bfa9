import { at } from '../../core/at.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import { figuresOf } from '../../display/figures.ts';
import { inVotes, precisionToTellApart } from '../../core/result/claims.ts';
import { newBalances } from '../../core/methods/carry-over.ts';
import { decimalOf, fixedOf, shortest, type Precision } from '../../core/numbers/decimal.ts';
import { compare, plus, ratio, whole, type Ratio } from '../../core/numbers/ratio.ts';
import { plain } from '../../core/numbers/root.ts';
import type * as Results from '../../core/result/result.ts';
import type { Wording } from '../wording.ts';
import { settledByText, strengthText, type Telling } from './rounds.ts';

/** How a method that has no quotient table reached its seats, ready to be laid out on a screen or a page. */
export interface WorkingText {
  readonly title: string;
  /** To be read before the table. */
  readonly sentences: readonly string[];
  readonly columns: readonly { readonly heading: string; readonly align: 'left' | 'right' }[];
  /** The first cell of a row names it. There may be a row for every seat. */
  readonly rows: readonly (readonly string[])[];
}

type Table = Pick<WorkingText, 'columns' | 'rows'>;
type Body = Omit<WorkingText, 'title'>;

const NONE = '–';
const WORDY_COLUMNS: ReadonlySet<string> = new Set(['list', 'runnerUp', 'notes']);

const columnsOf = (names: readonly string[], w: Wording): Table['columns'] =>
  names.map((name) => ({
    heading: w.t(`allocation:column.${name}`),
    align: WORDY_COLUMNS.has(name) ? 'left' : 'right',
  }));

const fixed = (value: Ratio, precision: Precision, w: Wording): string =>
  w.number(fixedOf(plain(value), precision).text);

/** Parts of a seat need more digits than votes do. */
const forSeats = ({ digits, mode }: Precision): Precision => ({ digits: Math.max(digits, 4), mode });

/** A row for each list: its name and votes, the steps of the method, and its seats. */
function byList(
  { contest, rules }: Telling,
  steps: readonly string[],
  cellsOf: (list: number, seats: number) => readonly string[] | null | undefined,
  w: Wording,
): Table {
  return {
    columns: columnsOf(['list', 'votes', ...steps, 'seats'], w),
    rows: contest.lists.map(({ name, votes, seats }, list) => [
      name,
      w.votes(votes, decimalsOf(rules)),
      ...(cellsOf(list, seats) ?? steps.map(() => NONE)),
      w.number(seats),
    ]),
  };
}

function remainderText(telling: Telling, { quota, shares }: Results.RemainderWorking, w: Wording): Body {
  const { rules, figures } = telling;
  const cellsOf = (list: number, seats: number): string[] | null => {
    const held = shares[list]?.wholeSeats;
    return held === undefined
      ? null
      : [w.number(held), strengthText({ list, held }, figures, w), w.number(seats - held)];
  };
  const price = quota && w.number(shortest(decimalOf(inVotes(quota, rules), figures.precision)));
  return {
    sentences: price === null ? [] : [w.t('allocation:quota', { quota: price })],
    ...byList(telling, ['wholeSeats', 'remainder', 'remainderSeat'], cellsOf, w),
  };
}

function carryOverText(telling: Telling, { shares }: Results.CarryOverWorking, w: Wording): Body {
  const { contest, rules } = telling;
  // Numbers that look different at two digits can round to the same four, so they are told apart afresh.
  const figures = figuresOf(contest, rules, forSeats(telling.figures.precision));
  const shown = (value: Ratio): string => fixed(value, figures.precision, w);
  const cellsOf = (list: number): string[] => {
    const share = shares[list];
    const { balance = whole(0) } = at(contest.lists, list);
    if (!share) return [NONE, shown(balance), NONE];
    const priority = share.fraction.num > 0n ? strengthText({ list, held: share.wholeSeats }, figures, w) : NONE;
    return [shown(plus(share.fraction, whole(share.wholeSeats))), shown(balance), priority];
  };
  const { columns, rows } = byList(telling, ['exactShare', 'balance', 'priority'], cellsOf, w);
  const balances = newBalances(contest);
  return {
    sentences: [w.t('allocation:working.carry-over.how')],
    columns: [...columns, ...columnsOf(['newBalance'], w)],
    rows: rows.map((row, list) => [...row, balances ? shown(at(balances, list)) : NONE]),
  };
}

function randomisedText(telling: Telling, { digest, point, shares }: Results.RandomisedWorking, w: Wording): Body {
  const points = telling.contest.rounds.map((_, index) => plus(point, whole(index)));
  const edges = [...shares.flatMap((share) => share?.from ?? []), whole(points.length)];
  const marks = [...points, ...edges].toSorted(compare).map(plain);
  const precision = precisionToTellApart(marks, forSeats(telling.figures.precision));
  const shown = (value: Ratio): string => fixed(value, precision, w);
  const cellsOf = (list: number): string[] | null => {
    const share = shares[list];
    if (!share) return null;
    const { wholeSeats, fraction, from } = share;
    const drawn = points[telling.contest.rounds.findIndex((round) => round.list === list)];
    const exactShare = shown(plus(fraction, whole(wholeSeats)));
    return [exactShare, shown(from), shown(plus(from, fraction)), drawn ? shown(drawn) : NONE];
  };
  return {
    sentences: [
      w.t('allocation:working.randomised.digest', { digest }),
      w.t('allocation:working.randomised.how', { point: shown(point) }),
    ],
    ...byList(telling, ['exactShare', 'from', 'to', 'point'], cellsOf, w),
  };
}

function hilbertText(telling: Telling, { spread }: Results.HilbertWorking, w: Wording): Body {
  const { contest, rules, figures } = telling;
  const cellsOf = (list: number, seats: number): string[] | null => {
    if (seats === 0) return null;
    const perSeat = inVotes(ratio(at(contest.lists, list).votes, BigInt(seats)), rules);
    return [fixed(perSeat.radicand, figures.precision, w)];
  };
  const times = spread && fixed(spread, forSeats(figures.precision), w);
  return {
    sentences: times === null ? [] : [w.t('allocation:working.hilbert.how', { times })],
    ...byList(telling, ['votesPerSeat'], cellsOf, w),
  };
}

function stepwiseText({ contest, rules, figures }: Telling, { stages }: Results.StepwiseWorking, w: Wording): Body {
  const looksAhead = rules.method.name === 'still';
  const measure = looksAhead ? 'shortfall' : 'quotient';
  const claimCells = (claim: Results.Claim | null): string[] =>
    claim ? [at(contest.lists, claim.list).name, strengthText(claim, figures, w)] : [NONE, NONE];
  const rows = contest.rounds.map((round, index) => {
    const { contenders, owedAt } = at(stages, index);
    return [
      w.number(index + 1),
      ...claimCells(round),
      ...claimCells(round.runnerUp),
      w.number(contenders),
      ...(looksAhead ? [owedAt === null ? NONE : w.number(owedAt)] : []),
      ...(contest.ties.length > 0 ? [settledByText(contest, index, w) ?? ''] : []),
    ];
  });
  const last = [...(looksAhead ? ['owedAt'] : []), ...(contest.ties.length > 0 ? ['notes'] : [])];
  return {
    sentences: [w.t(`allocation:working.stepwise.${measure}`)],
    columns: columnsOf(['round', 'list', measure, 'runnerUp', measure, 'contenders', ...last], w),
    rows,
  };
}

/** The working of any method but a divisor method, for which it is null. */
export function workingText(telling: Telling, w: Wording): WorkingText | null {
  const { working } = telling.contest;
  const titled = (body: Body): WorkingText => ({ title: w.t(`allocation:working.${working.kind}.title`), ...body });
  switch (working.kind) {
    case 'divisor':
    case 'stages':
      return null;
    case 'remainder':
      return titled(remainderText(telling, working, w));
    case 'carry-over':
      return titled(carryOverText(telling, working, w));
    case 'randomised':
      return titled(randomisedText(telling, working, w));
    case 'hilbert':
      return titled(hilbertText(telling, working, w));
    case 'stepwise':
      return titled(stepwiseText(telling, working, w));
  }
}

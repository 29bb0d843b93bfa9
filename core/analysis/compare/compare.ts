import { at } from '../../at.ts';
import type { Count, Method, MethodName } from '../../count/schema.ts';
import { joinsDistricts, systemOf } from '../../count/system.ts';
import { decimalsOf } from '../../count/votes.ts';
import { ok, problem, refuse, type Checked, type Problem } from '../../problem.ts';
import { quantityOf } from './aims.ts';
import { cellsOf, listsOf, withoutShareMarks, type Cell, type ComparedList } from './cells.ts';
import { entriesOf, votesAsNumber, type Measured } from './entries.ts';
import { isJudgedAsOneContest, isMovedByMajority, partsLeftOut, type Part } from './left-out.ts';
import { measuresOf, type Measures } from './measures.ts';
import { inViewOf, methodFor, namesToCompare, outcomesUnder, type InView, type Outcome } from './outcomes.ts';
import { growthParadoxes, houseParadoxes, type GrowthParadox, type HouseParadox } from './paradoxes.ts';
import { applyWhatIf, idAfter, isInView, supposesAnything, type WhatIf } from './what-if.ts';

/** The districts in view under one method, after every stage of the count. */
export interface Column {
  readonly method: Method;
  readonly outcomes: readonly Outcome[];
  /** Empty where a district is not judged as one contest. */
  readonly districts: readonly Measured[];
  /** In the order of the comparison's lists. */
  readonly cells: readonly Cell[];
  /** The districts that have an open tie, or wait for one. While there is one, nothing is measured. */
  readonly tiedIn: readonly string[];
  readonly measures: Measures | null;
  /** What the method optimises: its value here, and for the seats of the count's own method. */
  readonly quantity: { readonly own: number | null; readonly chosen: number | null };
  /** Null when not tried: there are too many lists, or the other count cannot be allocated by this method. */
  readonly houseParadoxes: readonly HouseParadox[] | null;
  readonly growthParadoxes: readonly GrowthParadox[] | null;
}

export interface Comparison {
  /** The count as supposed. */
  readonly count: Count;
  readonly whatIf: WhatIf;
  readonly against: Count | null;
  readonly lists: readonly ComparedList[];
  /** With a what-if, the seats of the count as it really stands. */
  readonly actual: readonly Cell[] | null;
  /** The count's own method, which is also the first column unless it cannot apply. */
  readonly chosen: Column | null;
  readonly columns: readonly Column[];
  readonly inapplicable: readonly { readonly name: MethodName; readonly problem: Problem }[];
  /** The parts that would be a one-stage answer to this count. Absent if there are none. */
  readonly leftOut?: readonly Part[];
}

/** The other count's districts, each with the position of its namesake among those in view. */
interface Earlier {
  readonly inView: InView;
  readonly positions: readonly number[];
}

/** What every column is worked out from. */
interface Subject {
  readonly inView: InView;
  readonly lists: readonly ComparedList[];
  readonly earlier: Earlier | null;
}

function earlierOf(against: Count, count: Count, { districts }: InView): Earlier {
  // Two counts of one district each are about the same district, whatever they call it.
  const areSingle = against.districts.length === 1 && count.districts.length === 1;
  const positionOf = new Map(districts.map(({ id }, position) => [id, position]));
  const inView = inViewOf(against, (id) => areSingle || positionOf.has(id));
  return { inView, positions: inView.districts.map(({ id }) => positionOf.get(id) ?? 0) };
}

function sinceEarlier({ inView, earlier }: Subject, method: Method, now: readonly Outcome[]): GrowthParadox[] | null {
  if (!earlier) return null;
  const before = outcomesUnder(method, earlier.inView);
  if (!before.ok) return null;
  return before.value.flatMap((outcome, index) => {
    const namesake = at(now, at(earlier.positions, index));
    return growthParadoxes(
      { outcome, decimals: decimalsOf(earlier.inView.count.rules) },
      { outcome: namesake, decimals: decimalsOf(inView.count.rules) },
    );
  });
}

function columnOf(subject: Subject, method: Method, outcomes: readonly Outcome[], chosen: Column | null): Column {
  const { inView, lists } = subject;
  const decimals = decimalsOf(inView.count.rules);
  const isOneContest = isJudgedAsOneContest(inView.count.system);
  const markedCells = cellsOf(lists, outcomes);
  const cells = isOneContest ? markedCells : markedCells.map(withoutShareMarks);
  const tiedIn = outcomes.filter(({ totals, isPending }) => totals.tie || isPending).map(({ name }) => name);
  const totals = lists.map(({ votes }, row) => ({
    votes: votesAsNumber(votes, decimals),
    seats: at(cells, row).seats,
  }));
  const isSettled = tiedIn.length === 0;
  const isChosenSettled = chosen !== null && chosen.tiedIn.length === 0;
  const judged = isOneContest ? outcomes : [];
  const districts = judged.map((outcome) => ({ entries: entriesOf(outcome, decimals), seats: outcome.seats }));
  const hasAim = isOneContest && !isMovedByMajority(outcomes);
  return {
    method,
    outcomes,
    districts,
    cells,
    tiedIn,
    measures: isSettled ? measuresOf(totals, isOneContest ? districts : null) : null,
    quantity: {
      own: hasAim && isSettled ? quantityOf(method, districts) : null,
      chosen: hasAim && isChosenSettled ? quantityOf(method, chosen.districts) : null,
    },
    houseParadoxes: houseParadoxes(inView.count, method),
    growthParadoxes: sinceEarlier(subject, method, outcomes),
  };
}

/** The seats as they really stand, in the rows of the supposed count. Its shares say nothing about them. */
function actualCells(real: Count, whatIf: WhatIf, lists: readonly ComparedList[]): Cell[] | null {
  const inView = inViewOf(real, (id) => isInView(id, whatIf));
  const outcomes = outcomesUnder(real.rules.method, inView);
  if (!outcomes.ok) return null;
  const cells = cellsOf(lists, outcomes.value, (id) => idAfter(id, whatIf));
  return cells.map(withoutShareMarks);
}

/** A count under every method. It only reads the count: a what-if is made on a copy. */
export function compareMethods(real: Count, whatIf: WhatIf = {}, against: Count | null = null): Checked<Comparison> {
  const supposed = applyWhatIf(real, whatIf);
  if (!supposed.ok) return supposed;
  const count = supposed.value;
  const inView = inViewOf(count, (id) => isInView(id, whatIf));
  const lists = listsOf(inView);
  const isAgainstJoined = against && [count, against].map(systemOf).some(joinsDistricts);
  if (isAgainstJoined) return refuse('compare:problem.againstJoined');
  const earlier = against && earlierOf(against, count, inView);
  if (earlier?.inView.districts.length === 0) return refuse('compare:problem.noCommonDistrict');

  let chosen: Column | null = null;
  const columns: Column[] = [];
  const inapplicable: { name: MethodName; problem: Problem }[] = [];
  for (const name of namesToCompare(count)) {
    const method = methodFor(name, count);
    if (!method) {
      inapplicable.push({ name, problem: problem('compare:problem.needsFigures') });
      continue;
    }
    const outcomes = outcomesUnder(method, inView);
    if (!outcomes.ok) {
      inapplicable.push({ name, problem: at(outcomes.problems, 0) });
      continue;
    }
    const column = columnOf({ inView, lists, earlier }, method, outcomes.value, chosen);
    columns.push(column);
    if (method === count.rules.method) chosen = column;
  }
  const actual = supposesAnything(whatIf) ? actualCells(real, whatIf, lists) : null;
  const outcomesByMethod = columns.map(({ outcomes }) => outcomes);
  const leftOut = partsLeftOut(inView.count.system, outcomesByMethod);
  const comparison = { count, whatIf, against, lists, actual, chosen, columns, inapplicable };
  return ok(leftOut.length > 0 ? { ...comparison, leftOut } : comparison);
}

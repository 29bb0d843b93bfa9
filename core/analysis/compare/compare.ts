import { at } from '../../at.ts';
import { nameKey } from '../../count/names.ts';
import type { Count, Method, MethodName } from '../../count/schema.ts';
import { decimalsOf } from '../../count/votes.ts';
import { ok, problem, refuse, type Checked, type Problem } from '../../problem.ts';
import { quantityOf } from './aims.ts';
import { cellsOf, listsOf, type Cell, type ComparedList } from './cells.ts';
import { entriesOf, votesAsNumber, type Measured } from './entries.ts';
import { measuresOf, type Measures } from './measures.ts';
import { fieldsOf, methodFor, namesToCompare, outcomesUnder, type Field, type Outcome } from './outcomes.ts';
import { growthParadoxes, houseParadoxes, type GrowthParadox, type HouseParadox } from './paradoxes.ts';
import { applyWhatIf, isInView, nameAfter, supposesAnything, type WhatIf } from './what-if.ts';

/** The districts in view under one method. */
export interface Column {
  readonly method: Method;
  readonly outcomes: readonly Outcome[];
  readonly districts: readonly Measured[];
  /** In the order of the comparison's lists. */
  readonly cells: readonly Cell[];
  /** The districts with an open tie. While there is one, nothing is measured. */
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
}

/** The other count's districts, each with the position of its namesake among those in view. */
interface Earlier {
  readonly count: Count;
  readonly fields: readonly Field[];
  readonly positions: readonly number[];
}

interface View {
  readonly count: Count;
  readonly fields: readonly Field[];
  readonly lists: readonly ComparedList[];
  readonly earlier: Earlier | null;
}

/** Two counts of one district each are about the same district, whatever they call it. */
function earlierOf(against: Count, count: Count, inView: readonly Field[]): Earlier {
  const isSingle = against.districts.length === 1 && count.districts.length === 1;
  const known = new Map(inView.map(({ name }, position) => [nameKey(name), position]));
  const fields = fieldsOf(against, (name) => isSingle || known.has(nameKey(name)));
  return { count: against, fields, positions: fields.map(({ name }) => known.get(nameKey(name)) ?? 0) };
}

function sinceEarlier({ count, earlier }: View, method: Method, outcomes: readonly Outcome[]): GrowthParadox[] | null {
  const before = earlier && outcomesUnder(method, earlier.count, earlier.fields);
  if (!earlier || !before?.ok) return null;
  return before.value.flatMap((outcome, index) =>
    growthParadoxes(
      { outcome, decimals: decimalsOf(earlier.count.rules) },
      { outcome: at(outcomes, at(earlier.positions, index)), decimals: decimalsOf(count.rules) },
    ),
  );
}

function columnOf(view: View, method: Method, outcomes: readonly Outcome[], chosen: Column | null): Column {
  const { count, fields, lists } = view;
  const decimals = decimalsOf(count.rules);
  const cells = cellsOf(lists, outcomes);
  const tiedIn = outcomes.filter(({ totals }) => totals.tie).map(({ name }) => name);
  const totals = lists.map(({ votes }, row) => ({
    votes: votesAsNumber(votes, decimals),
    seats: at(cells, row).seats,
  }));
  const isSettled = tiedIn.length === 0;
  const districts = outcomes.map((outcome) => ({ entries: entriesOf(outcome, decimals), seats: outcome.seats }));
  return {
    method,
    outcomes,
    districts,
    cells,
    tiedIn,
    measures: isSettled ? measuresOf(totals, districts) : null,
    quantity: {
      own: isSettled ? quantityOf(method, districts) : null,
      chosen: chosen?.tiedIn.length === 0 ? quantityOf(method, chosen.districts) : null,
    },
    houseParadoxes: houseParadoxes(fields, { ...count.rules, method }),
    growthParadoxes: sinceEarlier(view, method, outcomes),
  };
}

function actualCells(count: Count, whatIf: WhatIf, lists: readonly ComparedList[]): Cell[] | null {
  const fields = fieldsOf(count, (name) => isInView(name, whatIf));
  const outcomes = outcomesUnder(count.rules.method, count, fields);
  if (!outcomes.ok) return null;
  return cellsOf(lists, outcomes.value, (name) => nameAfter(name, whatIf)).map((cell) => ({
    ...cell,
    under: 0,
    over: 0,
  }));
}

/** A count under every method. It only reads the count: a what-if is made on a copy. */
export function compareMethods(real: Count, whatIf: WhatIf = {}, against: Count | null = null): Checked<Comparison> {
  const supposed = applyWhatIf(real, whatIf);
  if (!supposed.ok) return supposed;
  const count = supposed.value;
  const fields = fieldsOf(count, (name) => isInView(name, whatIf));
  const lists = listsOf(fields);
  const view = { count, fields, lists, earlier: against && earlierOf(against, count, fields) };
  if (view.earlier?.fields.length === 0) return refuse('compare:problem.noCommonDistrict');

  let chosen: Column | null = null;
  const columns: Column[] = [];
  const inapplicable: { name: MethodName; problem: Problem }[] = [];
  for (const name of namesToCompare(count)) {
    const method = methodFor(name, count);
    const outcomes = method && outcomesUnder(method, count, fields);
    if (method && outcomes?.ok) {
      columns.push(columnOf(view, method, outcomes.value, chosen));
      if (method === count.rules.method) chosen = at(columns, 0);
    } else {
      const [cause = problem('compare:problem.needsFigures')] = outcomes?.ok === false ? outcomes.problems : [];
      inapplicable.push({ name, problem: cause });
    }
  }
  const actual = supposesAnything(whatIf) ? actualCells(real, whatIf, lists) : null;
  return ok({ count, whatIf, against, lists, actual, chosen, columns, inapplicable });
}

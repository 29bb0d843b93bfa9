import { LIMITS } from '../../core/count/limits.ts';
import type { District, List } from '../../core/count/schema.ts';
import { votesValue } from '../../core/count/votes.ts';
import { problem } from '../../core/problem.ts';
import { entriesOf } from './entries.ts';
import { figuresOf } from './figures.ts';
import type { Findings } from './findings.ts';
import { isFigureRole, isVotesRole, type Mapping, type Separator } from '../../core/import/mapping.ts';
import { planOf } from './plan/layout.ts';
import { checkRowLengths } from './plan/rows.ts';
import { tableOf, type Plan, type PlannedRow, type Table } from './plan/table.ts';
import { folded } from './plan/words.ts';
import { columnLetter, roughValue, type Sheet } from './sheet.ts';
import { talliesOf, type Tally } from './tally.ts';
import { checkTotals } from './totals.ts';

/** A district as a table gives it: often without seats, and with an empty name if the table has only the one. */
export type ImportedDistrict = Omit<District, 'seats'> & { readonly seats?: number };

export interface SheetReading {
  readonly table: Table;
  readonly plan: Plan;
  readonly districts: readonly ImportedDistrict[];
}

/** A large grid that is mostly zeros writes 0 where a list did not stand. */
function omitsZeros(tallies: readonly Tally[], { mapping, findings }: Table, { layout }: Plan): boolean {
  const votes = tallies.flatMap(({ lists }) => Array.from(lists.values(), (list) => list.votes));
  const count = votes.filter((each) => each === 0n).length;
  const omits = mapping.zeros
    ? mapping.zeros === 'omit'
    : layout !== 'lists-down' && tallies.length >= 10 && count > votes.length / 2;
  if (omits && count > 0) findings.warn('zerosOmitted', {}, { count });
  return omits;
}

function districtOf(
  { name, lists, amounts, declared }: Tally,
  decimals: number,
  withoutZeros: boolean,
): ImportedDistrict {
  const spelt = (figures: Readonly<Record<string, bigint | undefined>>): Record<string, number | string> =>
    Object.fromEntries(
      Object.entries(figures).flatMap(([key, units]) =>
        units === undefined ? [] : [[key, votesValue(units, decimals)]],
      ),
    );
  const seats = amounts.seats ?? amounts.seatsWon;
  const totals = spelt(declared);
  return {
    name,
    ...(seats ? { seats: Number(seats) } : {}),
    ...spelt({ blank: amounts.blank, invalid: amounts.invalid }),
    ...(Object.keys(totals).length > 0 && { declared: totals }),
    lists: [...lists.values()]
      .filter(({ votes }) => votes > 0n || !withoutZeros)
      .map(({ votes, first: { entry } }): List => ({
        name: entry.name,
        votes: votesValue(votes, decimals),
        ...(entry.shortName && { shortName: entry.shortName }),
        ...(entry.role === 'excluded' && { excluded: true }),
      })),
  };
}

function warnOfHidden({ sheet, findings }: Table, { rows, columns }: Plan): void {
  const [hiddenRows, hiddenColumns] = [new Set(sheet.hiddenRows), new Set(sheet.hiddenColumns)];
  const cells = [
    ...rows
      .filter(({ index, role }) => hiddenRows.has(index) && isFigureRole(role))
      .map(({ index }) => String(index + 1)),
    ...columns
      .filter(({ index, role }) => hiddenColumns.has(index) && role !== 'ignore')
      .map(({ index }) => columnLetter(index)),
  ];
  if (cells.length > 0) findings.warn('hiddenLines', {}, { lines: cells.slice(0, 20) });
}

/** Where lists go down or districts across, the districts not asked for are dropped here. */
function restricted(plan: Plan, { mapping: { only } }: Table): Plan {
  if (!only || plan.layout === 'lists-across') return plan;
  const wanted = new Set(only.map(folded));
  if (plan.layout === 'lists-down')
    return {
      ...plan,
      rows: plan.rows.map((row) => (wanted.has(folded(row.district ?? '')) ? row : { ...row, role: 'ignore' })),
    };
  return {
    ...plan,
    columns: plan.columns.map((column) =>
      isFigureRole(column.role) && !wanted.has(folded(column.name)) ? { ...column, role: 'ignore' } : column,
    ),
  };
}

/** The rows of the body, without those of districts that were not asked for. */
export function wantedRows({ table, plan }: Pick<SheetReading, 'table' | 'plan'>): readonly PlannedRow[] {
  const only = table.mapping.only?.map(folded);
  if (!only || plan.layout === 'districts-across') return plan.rows;
  return plan.rows.filter(({ name, district }) =>
    only.includes(folded(plan.layout === 'lists-across' ? name : (district ?? ''))),
  );
}

export function readSheet(sheet: Sheet, mapping: Mapping, findings: Findings, separator?: Separator): SheetReading {
  const asked = findings.questions.length;
  const table = tableOf(sheet, mapping, findings);
  const plan = restricted(planOf(table), table);
  const unread = { table, plan, districts: [] };
  const isUnsettled = (): boolean => findings.questions.length > asked;
  const lists = plan.rows.filter(({ role }) => isVotesRole(role));
  if (separator)
    checkRowLengths(
      table,
      plan.rows.filter(({ role }) => isFigureRole(role)).map(({ index }) => index),
      separator === 'tab' ? '\t' : separator,
    );
  if (isUnsettled()) return unread;

  const entries = entriesOf(table, plan);
  const listed = entries.filter(
    ({ role, district, cell }) => isVotesRole(role) && district !== null && roughValue(cell),
  );
  if (listed.length > LIMITS.listEntries) {
    findings.stop(problem('problems:entriesLimit', {}, { limit: LIMITS.listEntries }));
    return unread;
  }
  const figures = figuresOf(entries, table, plan.layout);
  const tallies = talliesOf(figures, table);
  if (isUnsettled()) return unread;
  checkTotals(tallies, figures, table, plan.layout);
  warnOfHidden(table, plan);
  const found = new Set(tallies.map(({ name }) => name));
  for (const { index, name } of plan.layout === 'lists-across' && tallies.length > 0 && !found.has('') ? lists : []) {
    if (!found.has(name)) findings.warn('emptyDistrict', { row: index + 1 }, { name });
  }
  const withoutZeros = omitsZeros(tallies, table, plan);
  return { table, plan, districts: tallies.map((tally) => districtOf(tally, mapping.voteDecimals ?? 0, withoutZeros)) };
}

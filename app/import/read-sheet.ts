import { LIMITS } from '../../core/count/limits.ts';
import type { District, List, Rules } from '../../core/count/schema.ts';
import { votesValue } from '../../core/count/votes.ts';
import { problem } from '../../core/problem.ts';
import { isFigureRole, isVotesRole, mergeMappings, type Separator } from '../../forms/mapping.ts';
import { detailsNeeded, reportUnreadDetails, rolesByHeading } from './details/headed.ts';
import { detailsOf, type DetailsOfLists } from './details/read.ts';
import { figuresOf } from './figures.ts';
import { Findings } from './findings.ts';
import { planOf } from './plan/layout.ts';
import type { Plan } from './plan/plan.ts';
import { withoutUnusedSeats } from './plan/unused-seats.ts';
import { columnLetter, roughValue, type Sheet } from './sheet.ts';
import { askAboutBrokenRows, brokenRows, withNumbersJoined, type BrokenRow } from './structure/row-lengths.ts';
import { tableOf, type Choices, type Table } from './structure/table.ts';
import { chooseTable, onlyArea, tablesIn, type Area } from './structure/tables.ts';
import { talliesOf, type Tally } from './tally.ts';
import { checkTotals, type CheckedTotals, type Declared } from './totals.ts';

/** A district as a table gives it: often without seats, and with an empty name if the table has only the one. */
export type ImportedDistrict = Omit<District, 'seats'> & { readonly seats?: number };

export interface SheetReading {
  /** The sheet with all its tables, and those of them that were not read. */
  readonly whole: Sheet;
  readonly otherTables: readonly Area[];
  readonly table: Table;
  readonly plan: Plan;
  /** While a question is open, these are what its likeliest answer would give, or none. */
  readonly districts: readonly ImportedDistrict[];
  readonly totals?: CheckedTotals;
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
  { name, lists, amounts }: Tally,
  declared: Declared,
  details: DetailsOfLists,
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
  const totals = spelt({ ...declared, electorate: amounts.electorate });
  return {
    name,
    ...(seats ? { seats: Number(seats) } : {}),
    ...spelt({ blank: amounts.blank, invalid: amounts.invalid }),
    ...(Object.keys(totals).length > 0 && { declared: totals }),
    lists: [...lists.values()]
      .filter(({ votes, first }) => votes > 0n || !withoutZeros || details.get(first.entry)?.constituencyWins)
      .map(({ votes, first: { entry } }): List => ({
        name: entry.name,
        votes: votesValue(votes, decimals),
        ...(entry.shortName && { shortName: entry.shortName }),
        ...(entry.role === 'excluded' && { excluded: true }),
        ...details.get(entry),
      })),
  };
}

function warnOfHidden({ sheet, findings }: Table, { rows, columns }: Plan): void {
  const [hiddenRows, hiddenColumns] = [new Set(sheet.hiddenRows), new Set(sheet.hiddenColumns)];
  const cells = [
    ...rows
      .filter(({ index, role }) => hiddenRows.has(index) && isFigureRole(role))
      .map(({ index }) => String(index + 1)),
    ...[...columns.keys()].filter((index) => hiddenColumns.has(index) && columns[index] !== 'ignore').map(columnLetter),
  ];
  if (cells.length > 0) findings.warn('hiddenLines', {}, { lines: cells.slice(0, 20) });
}

function warnOfEmptyDistricts({ findings }: Table, { places }: Plan, tallies: readonly Tally[]): void {
  const found = new Set(tallies.map(({ name }) => name));
  for (const { name, role } of found.size > 0 && !found.has('') ? places : []) {
    if (isVotesRole(role) && !found.has(name)) findings.warn('emptyDistrict', {}, { name });
  }
}

const separatorText = (separator: Separator): string => (separator === 'tab' ? '\t' : separator);

function brokenRowsOf(table: Table, plan: Plan, separator: Separator | undefined): BrokenRow[] {
  if (!separator) return [];
  const rows = plan.rows.filter(({ role }) => isFigureRole(role)).map(({ index }) => index);
  const followsVotes = (index: number): boolean =>
    ['ignore', 'seatsWon', 'constituencyWins'].includes(plan.columns[index] ?? '') &&
    isVotesRole(plan.columns[index - 1]);
  const spare = table.columns.filter(({ index }) => followsVotes(index));
  return brokenRows(table, rows, spare, separatorText(separator));
}

/** Puts together the numbers that an unquoted comma has split, if the mapping says to. */
function mended(sheet: Sheet, mapping: Choices, separator: Separator | undefined): Sheet {
  if (mapping.splitNumbers !== 'join') return sheet;
  const table = tableOf(sheet, mapping, new Findings());
  return withNumbersJoined(sheet, brokenRowsOf(table, planOf(table), separator));
}

/** Adds the roles of the links or wins that the rules use, where a trial plan shows that no vote is lost with them. */
function withHeadedDetails(sheet: Sheet, mapping: Choices, rules: Rules | undefined): Choices {
  if (detailsNeeded(rules, mapping).length === 0) return mapping;
  const table = tableOf(sheet, mapping, new Findings());
  const plan = withoutUnusedSeats(planOf(table), table, rules);
  const columns = rolesByHeading(table, plan, rules);
  return Object.keys(columns).length > 0 ? mergeMappings(mapping, { columns }) : mapping;
}

function exceedsEntries({ entries }: Plan): boolean {
  if (entries.length <= LIMITS.listEntries) return false;
  const listed = entries.filter(
    ({ role, district, cell }) => isVotesRole(role) && district !== null && roughValue(cell),
  );
  return listed.length > LIMITS.listEntries;
}

/** Each step asks only if those before it had no doubt, since its questions might rest on a wrong answer to theirs. */
export function readSheet(
  whole: Sheet,
  mapping: Choices,
  findings: Findings,
  separator?: Separator,
  rules?: Rules,
): SheetReading {
  const asked = findings.questions.length;
  const findingsNow = (): Findings => (findings.questions.length > asked ? new Findings() : findings);

  const areas = tablesIn(whole, mapping);
  const area = chooseTable(whole, areas, mapping, findings);
  const otherTables = areas.filter((each) => each !== area);
  const sheet = mended(area && otherTables.length > 0 ? onlyArea(whole, area) : whole, mapping, separator);
  const table = tableOf(sheet, withHeadedDetails(sheet, mapping, rules), findingsNow());
  const plan = withoutUnusedSeats(planOf({ ...table, findings: findingsNow() }), table, rules);
  // Cells that have moved explain any other doubt, so they are asked about beside it.
  if (separator) askAboutBrokenRows(table, brokenRowsOf(table, plan, separator), separatorText(separator));
  if (exceedsEntries(plan)) {
    findings.stop(problem('problems:entriesLimit', {}, { limit: LIMITS.listEntries }));
    return { whole, otherTables, table, plan, districts: [] };
  }

  const planned = { ...table, findings: findingsNow() };
  const figures = figuresOf(plan.entries, planned, plan.layout);
  const tallies = talliesOf(figures, planned, plan);
  const totals = checkTotals(tallies, figures, { ...table, findings: findingsNow() }, plan);
  const details = detailsOf(figures, { ...table, findings: findingsNow() }, plan);
  // A column of links that was taken for something else explains any other doubt, so it is reported beside it.
  reportUnreadDetails(table, plan, rules);
  warnOfHidden(planned, plan);
  warnOfEmptyDistricts(planned, plan, tallies);
  const withoutZeros = omitsZeros(tallies, planned, plan);
  const decimals = mapping.voteDecimals ?? 0;
  const districts = tallies.map((tally, index) =>
    districtOf(tally, totals.declared[index] ?? {}, details, decimals, withoutZeros),
  );
  return { whole, otherTables, table, plan, districts, totals };
}

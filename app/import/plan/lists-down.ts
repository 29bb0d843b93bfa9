import { at } from '../../../core/at.ts';
import { LIMITS } from '../../../core/count/limits.ts';
import { problem, type Problem } from '../../../core/problem.ts';
import { answer } from '../findings.ts';
import { isVotesRole, type Role } from '../../../core/import/mapping.ts';
import { isFigure, isFilled, roughValue, textOf } from '../sheet.ts';
import { namesOfListsDown, type NameColumns } from './names.ts';
import { lacksFigures, memberOf, rowsOf, type Row } from './rows.ts';
import { judgeDistricts, judgeLists, type Member } from './series.ts';
import {
  cellAt,
  columnsNamed,
  columnText,
  holdsPositions,
  holdsShares,
  selectorOf,
  type Column,
  type Plan,
  type PlannedRow,
  type Table,
} from './table.ts';
import { folded, meaningOf, roleOfWords, says } from './words.ts';

/**
 * Whether a column has one value in each district, as the district's own figures do when every row repeats them.
 * Most districts are enough, so that a slip in one is refused rather than changing what the column means.
 */
function isPerDistrict({ cells }: Column, district: Column | undefined): boolean {
  const values = new Map<string, (number | null)[]>();
  let name = '';
  for (const [row, cell] of cells.entries()) {
    name = textOf(district?.cells[row]) || name;
    if (isFigure(cell) && !values.get(name)?.push(roughValue(cell))) values.set(name, [roughValue(cell)]);
  }
  const several = [...values.values()].filter((each) => each.length > 1);
  const same = several.filter((each) => each.every((value) => value === each[0]));
  const hasZero = several.some((each) => each.includes(0));
  return (
    values.size < cells.length && (same.length === several.length || (!hasZero && same.length > several.length / 2))
  );
}

/** `unknown` figures might be the votes, if no column says that it is. */
function roleOfColumn(column: Column, district: Column | undefined): Role | 'unknown' {
  const meaning = meaningOf(column.label);
  const role = meaning.has('votes') && meaning.has('other') && !meaning.has('percent') ? 'votes' : roleOfWords(meaning);
  if (column.holds !== 'figures' || meaning.has('change') || role === 'ignore') return 'ignore';
  if (role === 'votes' || (role === null && meaning.has('population'))) return role ?? 'unknown';
  if (role === null && meaning.plain && meaning.has('variant')) return 'votes';
  if (role === null) return meaning.has('id', 'list', 'district', 'area') && meaning.plain ? 'ignore' : 'unknown';
  const shared = isPerDistrict(column, district);
  if (role === 'seats' || role === 'seatsWon') return shared ? role : 'seatsWon';
  if (shared) return meaning.plain ? role : 'ignore';
  return role === 'total' || role === 'cast' ? 'votes' : 'ignore';
}

/** The columns that could hold the votes. */
export function votesCandidates({ columns }: Table, names: NameColumns): Column[] {
  const free = columns.filter((column) => !column.fixed && !Object.values(names).includes(column));
  const roles = free.map((column) => roleOfColumn(column, names.district));
  const [worded = [], unknown = []] = ['votes', 'unknown'].map((role) =>
    free.filter((_, index) => roles[index] === role),
  );
  const readable = ({ cells }: Column): boolean =>
    cells.filter((cell) => roughValue(cell) !== null).length >= cells.filter(isFigure).length / 2;
  const likely = (column: Column): boolean => !holdsShares(column) && readable(column);
  const mistyped = free.filter(({ label, holds }) => holds === 'text' && says(label, 'votes'));
  const sure = worded.filter(likely);
  // Beside a total, columns of unknown meaning are its parts: districts, or kinds of votes.
  const parts = sure.some(({ label }) => !meaningOf(label).has('total', 'valid', 'cast'))
    ? []
    : unknown.filter((column) => likely(column) && !holdsPositions(column));
  const tiers = [free.filter((column) => sure.includes(column) || parts.includes(column)), worded, mistyped, unknown];
  return tiers.find((tier) => tier.length > 0) ?? [];
}

function askWhichVotes({ columns, findings }: Table, candidates: readonly Column[], names: NameColumns): void {
  const selectors = candidates.slice(0, 30).map((column) => selectorOf(column, columns));
  const answers = selectors.map((votes, index) => {
    const column = at(candidates, index);
    const others = Object.fromEntries(
      selectors.filter((other) => other !== votes).map((other) => [other, 'ignore' as const]),
    );
    return answer('column', column.fixed ? { columns: others } : { votes }, { column: columnText(column) });
  });
  const across = names.district ? [] : [answer('eachDistrict', { layout: 'districts-across' })];
  findings.ask('whichVotes', {}, {}, [...answers, ...across]);
}

function votesColumn(table: Table, names: NameColumns): Column | undefined {
  const { columns, mapping, findings } = table;
  const fixed = columns.filter((column) => column.fixed === 'votes');
  const named =
    mapping.votes === undefined ? undefined : columnsNamed(mapping.votes, columns).filter((column) => !column.fixed);
  const candidates = fixed.length > 0 ? fixed : (named ?? votesCandidates(table, names));
  if (candidates.length === 1) return candidates[0];
  if (candidates.length > 1) askWhichVotes(table, candidates, names);
  else if (mapping.votes === undefined) findings.ask('noVotes', {});
  else findings.ask('noSuchColumn', {}, { name: mapping.votes });
  return undefined;
}

function columnRoles(table: Table, names: NameColumns, votes: Column | undefined): Role[] {
  const roles = table.columns.map((column): Role => {
    const named = (['list', 'shortName', 'district'] as const).find((role) => names[role] === column);
    if (named ?? column.fixed) return named ?? column.fixed ?? 'ignore';
    if (column === votes) return 'votes';
    const role = roleOfColumn(column, names.district);
    return role === 'unknown' || role === 'votes' ? 'ignore' : role;
  });
  // Of several columns of seats, only one that says nothing more, such as a year or a kind, can be trusted.
  const seats = table.columns.filter(({ index }) => roles[index]?.startsWith('seats'));
  const simple = seats.filter(({ label }) => meaningOf(label).plain && !meaningOf(label).has('year', 'variant'));
  const fixed = seats.filter((column) => column.fixed);
  // Even alone, `Previous seats` or `Direct seats` are not all the seats to fill.
  const kept =
    fixed.length > 0
      ? fixed
      : seats.length === 1 && !seats.some(({ label }) => meaningOf(label).has('variant'))
        ? seats
        : simple.length === 1
          ? simple
          : simple.filter(({ index }) => roles[index] === 'seats').slice(0, 1);
  for (const column of seats) if (!kept.includes(column)) roles[column.index] = 'ignore';
  return roles;
}

const isList = ({ name }: Row): boolean =>
  name !== '' &&
  !meaningOf(name).has('total', 'together', 'valid', 'cast', 'blank', 'invalid', 'electorate', 'seats', 'percent');

/** With no district column, rows of one cell head districts if the same lists come again under each. */
function headsSections(table: Table, rows: readonly Row[], figures: readonly number[]): Set<number> {
  const bare = rows.filter((row) => !row.fixed && lacksFigures(table, row, figures));
  const names = rows
    .filter((row) => !row.fixed && isList(row) && !lacksFigures(table, row, figures))
    .map(({ name }) => name);
  return new Set(new Set(names).size < names.length ? bare.map(({ index }) => index) : []);
}

type PlacedRow = Row & { readonly district: string };

/** Gives each row its district. An empty district cell repeats the one above. */
function placeRows(table: Table, names: NameColumns, figures: readonly number[]): PlacedRow[] {
  const rows = rowsOf(table, names.list?.index, figures);
  const sections = names.district ? new Set() : headsSections(table, rows, figures);
  const firstText = (index: number): string => textOf(table.sheet.rows[index]?.find(isFilled));
  const above = table.sheet.rows.slice(0, Math.max(table.header.start, 0)).findLastIndex((row) => row.some(isFilled));
  let district = sections.size > 0 && above >= 0 ? firstText(above) : '';
  return rows.map((row) => {
    const own = textOf(cellAt(table, row.index, names.district?.index));
    const heads =
      row.fixed === 'district' ||
      sections.has(row.index) ||
      (!row.fixed && own !== '' && row.name === '' && lacksFigures(table, row, figures));
    if (heads) return { ...row, fixed: 'district', district: (district = own || firstText(row.index)) };
    // A total's label may stand in any column to the left of its figure.
    const label = row.name === '' && !isFigure(firstText(row.index)) ? firstText(row.index) : '';
    const name =
      label !== '' && meaningOf(label).has('total', 'together', 'blank', 'invalid', 'valid', 'cast', 'electorate')
        ? label
        : row.name;
    if (own !== '' && row.fixed !== 'ignore' && (own !== name || name === row.name)) district = own;
    return { index: row.index, fixed: row.fixed, name, district };
  });
}

/** The districts that are really the totals of all the others. */
function overallDistricts(table: Table, groups: ReadonlyMap<string, readonly PlacedRow[]>, votes: number): Set<string> {
  const fixed = new Map(Object.entries(table.mapping.rows ?? {}).map(([name, role]) => [folded(name), role]));
  // The first few lists are evidence enough, and keep this quick when every district has lists of its own.
  const lists = [...new Set([...groups.values()].flatMap((rows) => rows.map(({ name }) => name)))].slice(0, 12);
  const members = [...groups].map(([name, rows]): Member => {
    const role = table.mapping.only ? 'votes' : fixed.get(folded(name));
    const valueOf = (list: string): number =>
      roughValue(cellAt(table, rows.find((row) => row.name === list)?.index ?? -1, votes)) ?? 0;
    const as: Member['as'] = (chosen) => ({ rows: { [name]: chosen } });
    return {
      name,
      values: lists.map(valueOf),
      fixed: name === '' ? 'votes' : role === 'district' ? undefined : role,
      place: { row: at(rows, 0).index + 1 },
      as,
    };
  });
  const roles = judgeDistricts(members, table.findings);
  return new Set(members.filter((_, index) => !isVotesRole(roles[index])).map(({ name }) => name));
}

/** A limit that the table is too far past for totals to explain, found before its rows are weighed one by one. */
function excessOf(groups: ReadonlyMap<string, readonly PlacedRow[]>, { mapping }: Table): Problem | null {
  if (mapping.only) return null;
  if (groups.size > 2 * LIMITS.districts) return problem('problems:districtsLimit', {}, { limit: LIMITS.districts });
  const most = 2 * LIMITS.listsPerDistrict;
  const crowded = [...groups.values()].some(
    (rows) => rows.length > most && new Set(rows.map(({ name }) => name)).size > most,
  );
  if (crowded) return problem('problems:listsLimit', {}, { limit: LIMITS.listsPerDistrict });
  const entries = [...groups].reduce(
    (sum, [name, rows]) => sum + (says(name, 'total') ? 0 : rows.filter(isList).length),
    0,
  );
  return entries > LIMITS.listEntries && !mapping.repeats
    ? problem('problems:entriesLimit', {}, { limit: LIMITS.listEntries })
    : null;
}

function planRows(table: Table, names: NameColumns, votes: number): PlannedRow[] {
  const rows = placeRows(table, names, [votes]);
  const groups = new Map<string, PlacedRow[]>();
  for (const row of rows) {
    if (row.fixed === 'district' || row.fixed === 'ignore') continue;
    if (!groups.get(row.district)?.push(row)) groups.set(row.district, [row]);
  }
  const excess = excessOf(groups, table);
  if (excess) {
    table.findings.stop(excess);
    return [];
  }
  const overall = overallDistricts(table, groups, votes);
  const judged = new Map<number, PlannedRow>();
  for (const [district, group] of groups) {
    const roles = judgeLists(
      group.map((row) => memberOf(table, row, [votes])),
      table.findings,
    );
    group.forEach(({ index, name }, position) =>
      judged.set(index, { index, name, role: at(roles, position), district: overall.has(district) ? null : district }),
    );
  }
  return rows.map(({ index, name, fixed }) => judged.get(index) ?? { index, name, role: fixed ?? 'ignore' });
}

/** One row for each list, or for each district and list. */
export function planListsDown(table: Table): Plan {
  const names = namesOfListsDown(table);
  if (!names.list) table.findings.ask('noNames', {});
  const votes = votesColumn(table, names);
  const columns = columnRoles(table, names, votes).map((role, index) => ({ index, role, name: '' }));
  const seats = table.columns.find(({ index, fixed }) => columns[index]?.role === 'seats' && !fixed);
  if (seats && !names.district && seats.cells.filter(isFigure).length > 1)
    table.findings.warn('sameSeats', {}, { column: columnText(seats) });
  const undecided = (): PlannedRow[] =>
    table.body.map((index) => ({ index, role: 'votes', name: textOf(cellAt(table, index, names.list?.index)) }));
  return {
    layout: 'lists-down',
    columns,
    rows: votes && names.list ? planRows(table, names, votes.index) : undecided(),
  };
}

import { at } from '../../../core/at.ts';
import { LIMITS } from '../../../core/count/limits.ts';
import { problem } from '../../../core/problem.ts';
import { answer } from '../findings.ts';
import { isFigureRole, isVotesRole, type Role } from '../../../core/import/mapping.ts';
import { columnLetter, excerpt, isFigure, roughValue, textOf, type Cell } from '../sheet.ts';
import { measuredColumns, type Measured } from './measures.ts';
import { districtColumn, listColumn, textColumns } from './names.ts';
import { lacksFigures, memberOf, rowSelector, rowsOf, type Row } from './rows.ts';
import { judgeDistricts, judgeLists, type Member, type SeriesRole } from './series.ts';
import {
  cellAt,
  holdsPositions,
  holdsShares,
  selectorOf,
  selects,
  type Column,
  type Plan,
  type PlannedColumn,
  type PlannedRow,
  type Table,
} from './table.ts';
import { folded, meaningOf, roleOfWords, says } from './words.ts';

function roleOfMeasure(measure: string): 'votes' | 'seatsWon' | 'ignore' {
  const { has } = meaningOf(measure);
  return has('percent', 'change') ? 'ignore' : has('seats') ? 'seatsWon' : 'votes';
}

/** Where each list or district has several columns that could be its votes, the one that counts. */
function chosenMeasure({ mapping, findings }: Table, columns: readonly Measured[]): string | undefined {
  const counted = columns.filter(
    ({ measure, column }) => measure !== '' && roleOfMeasure(measure) === 'votes' && !holdsShares(column),
  );
  const measures = [...new Map(counted.map(({ measure }) => [folded(measure), measure])).values()];
  if (measures.length < 2) return measures[0];
  const chosen = measures.filter(
    (measure) => mapping.votes !== undefined && selects(mapping.votes, -1, measure.split(' / ')),
  );
  if (chosen.length === 1) return chosen[0];
  findings.ask(
    'whichVotes',
    {},
    {},
    measures.slice(0, 30).map((votes) => answer('measure', { votes }, { name: votes })),
  );
  return measures[0];
}

/** The columns of figures, with those so badly mistyped that they must be asked about rather than left out. */
export const figureColumns = ({ columns }: Table, names: Column | undefined): Column[] =>
  columns.filter((column) => {
    if (column === names || column.fixed) return column.fixed !== undefined && isFigureRole(column.fixed);
    if (column.holds === 'text')
      return (
        column.index > (names?.index ?? -1) &&
        column.cells.some((cell) => /^\S*\d\S*$|^\d/.test(textOf(cell))) &&
        !says(column.label, 'note', 'name', 'other', 'area', 'district', 'id')
      );
    return column.holds === 'figures';
  });

/** A column's role where it is certain before its name is weighed. */
function settledRole(
  { column, name, measure }: Measured,
  votes: string | undefined,
  before: boolean,
): SeriesRole | undefined {
  if (column.fixed && isFigureRole(column.fixed)) return column.fixed;
  if (roleOfMeasure(measure) === 'seatsWon') return says(name, 'total') ? 'ignore' : 'seatsWon';
  if (
    (measure !== '' && folded(measure) !== folded(votes ?? '')) ||
    (measure === '' && holdsShares(column) && (name === '' || meaningOf(name).has('percent')))
  )
    return 'ignore';
  const { has, plain } = meaningOf(name);
  const numbering = plain && has('id') && (before || has('district', 'area') || holdsPositions(column));
  return numbering || (before && holdsPositions(column)) || (before && plain && has('district', 'area'))
    ? 'ignore'
    : undefined;
}

function memberAcross(
  table: Table,
  { column, name }: Measured,
  fixed: SeriesRole | undefined,
  rows: readonly Row[],
): Member {
  return {
    name,
    values: rows.map(({ index }) => roughValue(cellAt(table, index, column.index)) ?? 0),
    fixed,
    place: { column: columnLetter(column.index) },
    as: (role) => ({ columns: { [selectorOf(column, table.columns)]: role } }),
  };
}

/**
 * Official tables put the voters, envelopes and ballots first, then the valid votes, then the lists. Where a column
 * is exactly the sum of all that follow it, whatever stands before it is such a figure, however it is named.
 */
function withStatistics(members: readonly Member[]): readonly Member[] {
  const isName = ({ name, fixed }: Member): boolean =>
    fixed ? isVotesRole(fixed) : !(meaningOf(name).plain && roleOfWords(meaningOf(name)));
  const sums = at(members, 0).values.map(() => 0);
  let lists = 0;
  const boundary = members.findLastIndex((member) => {
    const worded = meaningOf(member.name).has('valid', 'total', 'votes') && member.fixed !== 'ignore';
    if (worded && lists > 1 && member.values.every((value, row) => value === sums[row])) return true;
    if (!isName(member)) return false;
    member.values.forEach((value, row) => (sums[row] = at(sums, row) + value));
    lists += 1;
    return false;
  });
  return members.map((member, index) => {
    if (index > boundary || member.fixed) return member;
    if (index === boundary) return { ...member, fixed: 'total' };
    // Ballot papers that are called valid may still carry an invalid vote.
    return isName(member) || says(member.name, 'valid') ? { ...member, fixed: 'ignore' } : member;
  });
}

function planColumns(
  table: Table,
  names: Column | undefined,
  rows: readonly Row[],
  of: 'list' | 'district',
): PlannedColumn[] {
  const measured = measuredColumns(figureColumns(table, names));
  const votes = chosenMeasure(table, measured);
  const members = measured.map((each) => {
    const before = each.column.index < (names?.index ?? 0);
    const described =
      votes !== undefined &&
      each.measure === '' &&
      !meaningOf(each.name).plain &&
      roleOfWords(meaningOf(each.name)) !== null;
    const only = of === 'district' && table.mapping.only?.some((name) => folded(name) === folded(each.name));
    const member = memberAcross(
      table,
      each,
      settledRole(each, votes, before) ?? (described ? 'ignore' : only ? 'votes' : undefined),
      rows,
    );
    // The number on the ballot shows that this is a list, whatever it is called.
    return !member.fixed && of === 'list' && each.column.parts.some((part) => /^\d+\s*\n/.test(part))
      ? { ...member, fixed: 'votes' as const }
      : member;
  });
  if (members.length === 0) table.findings.ask('noVotes', {});
  const roles =
    of === 'list' && members.length > 0
      ? judgeLists(withStatistics(members), table.findings)
      : judgeDistricts(members, table.findings);
  const seatsByList = roles.filter((role) => role === 'seats').length > 1;
  const judged = new Map(measured.map(({ column, name }, index) => [column, { name, role: at(roles, index) }]));
  return table.columns.map((column) => {
    const { name = '', role = column.fixed ?? 'ignore' } = judged.get(column) ?? {};
    const named: Role = of === 'list' ? 'district' : 'list';
    return {
      index: column.index,
      name,
      role: column === names ? named : role === 'seats' && seatsByList && !column.fixed ? 'seatsWon' : role,
    };
  });
}

/** Seats won across several districts belong to none of them. */
function withoutOverallSeats<Line extends PlannedRow | PlannedColumn>(lines: readonly Line[]): Line[] {
  const districts = new Set(lines.filter(({ role }) => isVotesRole(role)).map(({ name }) => name));
  return lines.map((line) =>
    line.role.startsWith('seats') && districts.size > 1 && !districts.has(line.name)
      ? { ...line, role: 'ignore' }
      : line,
  );
}

const indexesOf = (columns: readonly PlannedColumn[]): number[] =>
  columns.filter(({ role }) => isVotesRole(role)).map(({ index }) => index);

const plannedRows = (rows: readonly Row[], roles: readonly SeriesRole[]): PlannedRow[] =>
  rows.map(({ index, name }, position) => ({ index, name, role: at(roles, position) }));

/** Whether the rows are kinds of figures for one district, such as votes, shares and seats. */
export function rowsAreMeasures(names: Column | undefined): boolean {
  const labels = names?.cells.slice(0, 100).map(textOf) ?? [];
  const isVotes = (label: string): boolean => says(label, 'votes') && roleOfWords(meaningOf(label)) === 'votes';
  const worded = labels.filter((label) => meaningOf(label).has('votes', 'ballots', 'percent', 'seats'));
  return labels.some(isVotes) && (isVotes(labels[0] ?? '') || worded.length > labels.length / 2);
}

/** Of rows that are kinds of figures, one holds the votes. */
function judgeMeasures(table: Table, rows: readonly Row[], names: number | undefined): SeriesRole[] {
  const { votes } = table.mapping;
  const roleOf = ({ name }: Row): SeriesRole | null => roleOfWords(meaningOf(name));
  const fixed = rows.filter((row) => row.fixed === 'votes');
  const picked = rows.filter(
    ({ index }) => votes !== undefined && selects(votes, index, [String(cellAt(table, index, names) ?? '')]),
  );
  const worded = rows.filter((row) => !row.fixed && (roleOf(row) === 'votes' || roleOf(row) === 'total'));
  const candidates = [fixed, picked, worded].find((tier) => tier.length > 0) ?? [];
  if (candidates.length > 1) {
    const answers = candidates.map(({ name, index }) =>
      answer('measure', { votes: rowSelector(name, index) }, { name: excerpt(name) }),
    );
    table.findings.ask('whichVotesRow', {}, {}, answers.slice(0, 30));
  }
  return rows.map((row) => {
    if (row.fixed && row.fixed !== 'district') return row.fixed;
    return row === candidates[0]
      ? 'votes'
      : says(row.name, 'seats') && roleOf(row)?.startsWith('seats')
        ? 'seatsWon'
        : 'ignore';
  });
}

function rowsAcross(table: Table, names: Column | undefined): Row[] {
  const figures = figureColumns(table, names).map(({ index }) => index);
  return rowsOf(table, names?.index, figures).map((row) =>
    !row.fixed && row.name === '' && lacksFigures(table, row, figures) ? { ...row, fixed: 'ignore' } : row,
  );
}

/** Stops a grid that is far past any count before its rows and columns are weighed against each other. */
function isOversized(
  { sheet, findings }: Table,
  rows: readonly Row[],
  names: Column | undefined,
  of: 'lists' | 'districts',
): boolean {
  const limit = of === 'lists' ? LIMITS.listsPerDistrict : LIMITS.districts;
  if (rows.length > 2 * LIMITS.districts) findings.stop(problem(`problems:${of}Limit`, {}, { limit }));
  else {
    const isVotes = (cell: Cell, column: number): boolean =>
      column !== names?.index && cell !== '0' && cell !== 0 && isFigure(cell);
    const figures = rows.reduce((sum, { index }) => sum + (sheet.rows[index]?.filter(isVotes).length ?? 0), 0);
    if (figures <= 4 * LIMITS.listEntries) return false;
    findings.stop(problem('problems:entriesLimit', {}, { limit: LIMITS.listEntries }));
  }
  return true;
}

/** One column for each list, and one row for each district. */
export function planListsAcross(table: Table): Plan {
  const names = districtColumn(table) ?? textColumns(table)[0];
  const only = table.mapping.only?.map(folded);
  const rows = rowsAcross(table, names).map((row): Row =>
    only ? { ...row, fixed: only.includes(folded(row.name)) ? 'votes' : 'ignore' } : row,
  );
  const measures = rowsAreMeasures(names) && !only ? judgeMeasures(table, rows, names?.index) : null;
  const counted = rows.filter(({ fixed, name }, index) =>
    measures ? measures[index] === 'votes' : fixed !== 'ignore' && !says(name, 'percent', 'seats'),
  );
  if (isOversized(table, counted, names, 'districts')) return { layout: 'lists-across', columns: [], rows: [] };
  const columns = planColumns(table, names, counted, 'list');
  if (measures)
    return {
      layout: 'lists-across',
      columns: columns.map((column) => (column.role === 'district' ? { ...column, role: 'list' } : column)),
      rows: plannedRows(rows, measures),
    };
  const figures = indexesOf(columns);
  const roles = judgeDistricts(
    rows.map((row) => memberOf(table, row, figures)),
    table.findings,
  );
  return { layout: 'lists-across', columns, rows: withoutOverallSeats(plannedRows(rows, roles)) };
}

/** One row for each list, and one column for each district. */
export function planDistrictsAcross(table: Table): Plan {
  const names = listColumn(table) ?? textColumns(table)[0];
  if (!names) table.findings.ask('noNames', {});
  const rows = rowsAcross(table, names);
  const counted = rows.filter(({ fixed, name }) => fixed !== 'ignore' && !says(name, 'percent', 'seats'));
  if (isOversized(table, counted, names, 'lists')) return { layout: 'districts-across', columns: [], rows: [] };
  const columns = planColumns(table, names, counted, 'district');
  const figures = indexesOf(columns);
  const roles = judgeLists(
    rows.map((row) => memberOf(table, row, figures)),
    table.findings,
  );
  return { layout: 'districts-across', columns: withoutOverallSeats(columns), rows: plannedRows(rows, roles) };
}

import { at } from '../../../core/at.ts';
import { LIMITS } from '../../../core/count/limits.ts';
import { isFigureRole, isVotesRole, type Layout, type Role } from '../../../forms/mapping.ts';
import { problem } from '../../../core/problem.ts';
import { Findings } from '../findings.ts';
import { isFigure, kindOf, textOf } from '../sheet.ts';
import { answersToRepeats, mayLabelRows, tellingColumns } from '../structure/districts.ts';
import type { Grid, GridLine } from '../structure/grid.ts';
import { cellAt, figuresIn, type Column, type Table } from '../structure/table.ts';
import type { LineRole } from '../words/line-names.ts';
import { folded, meaningOf } from '../words/words.ts';
import { nameRows } from './grid-districts.ts';
import { rolesOfMeasureRows, rolesOfMeasures, rowsAreMeasures } from './grid-measures.ts';
import { judgePlaces, type PlaceLine } from './judge-places.ts';
import { judgeSeries, votesByPlace } from './judge-series.ts';
import type { Series, SeriesRole } from './lines.ts';
import { emptyPlan, shownRole, type Entry, type Plan, type PlannedPlace } from './plan.ts';

// Plans a table with the lists along one edge and the districts along the other, either way round.

/** One edge's lines. Those that have a role already, such as shares, take no part in the arithmetic. */
interface Edge {
  readonly lines: readonly GridLine[];
  readonly settled: readonly (LineRole | undefined)[];
}

const openPositions = ({ settled }: Edge): number[] => [...settled.keys()].filter((position) => !settled[position]);

/** The lines of an edge as series, with a figure for each of these positions on the other edge. */
export function seriesOf(table: Table, lines: readonly GridLine[], positions: readonly number[]): Series[] {
  const measured = [...lines.keys()].filter((position) => lines[position]?.measure !== '');
  const isOutsideMeasured = (position: number): boolean =>
    measured.length > 1 && (position < at(measured, 0) || position > (measured.at(-1) ?? 0));
  return lines.map((line, position) => ({
    ...line,
    standsApart: line.standsApart || (isOutsideMeasured(position) && !meaningOf(line.name).has('rest')),
    figures: figuresIn(
      positions.map((other) => line.cells[other]),
      table.mapping,
    ),
    given: line.given ?? (line.isNumberedList ? 'votes' : undefined),
    mayBeList: true,
  }));
}

/** Stops a grid that is far past any count, before its rows and columns are weighed against each other. */
function isOversized({ findings }: Table, rows: readonly GridLine[], of: 'lists' | 'districts'): boolean {
  const limit = of === 'lists' ? LIMITS.listsPerDistrict : LIMITS.districts;
  const filled = rows.reduce(
    (sum, { cells }) => sum + cells.filter((cell) => cell !== '0' && cell !== 0 && isFigure(cell)).length,
    0,
  );
  if (rows.length > 2 * limit) findings.stop(problem(`problems:${of}Limit`, {}, { limit }));
  else if (filled > 4 * LIMITS.listEntries)
    findings.stop(problem('problems:entriesLimit', {}, { limit: LIMITS.listEntries }));
  else return false;
  return true;
}

interface Judged {
  readonly series: SeriesRole[];
  readonly places: PlannedPlace[];
}

function judge(table: Table, lists: Edge, districts: Edge): Judged {
  const openLists = openPositions(lists);
  const openPlaces = openPositions(districts).filter((position) => districts.lines[position]?.given !== 'ignore');
  const series = seriesOf(
    table,
    openLists.map((position) => at(lists.lines, position)),
    openPlaces,
  );
  const roles = judgeSeries(series, table);
  const seriesRoles = lists.lines.map((_, position): SeriesRole => lists.settled[position] ?? 'ignore');
  for (const [index, line] of series.entries()) seriesRoles[at(openLists, index)] = roles.get(line) ?? 'ignore';

  // A row's other labels and codes may name the region that it belongs to.
  const labelColumns = districts.lines[0]?.isColumn ? [] : spareColumns(table, lists.lines, seriesRoles).slice(0, 8);
  const votes = votesByPlace(series, roles, openPlaces.length);
  const lines = openPlaces.map((position, index): PlaceLine => {
    const line = at(districts.lines, position);
    const groups = labelColumns.map((column) => textOf(cellAt(table, line.index, column.index)));
    return { ...line, figures: at(votes, index), groups };
  });
  // Doubts about districts that were not asked for need no answer.
  const judged = judgePlaces(lines, table.mapping.only ? new Findings() : table.findings);
  const places = districts.lines.map(({ name }, position): PlannedPlace => ({
    name,
    role: districts.settled[position] ?? 'ignore',
    parts: [],
  }));
  for (const [index, { role, parts }] of judged.entries()) {
    places[at(openPlaces, index)] = {
      name: at(lines, index).name,
      role,
      parts: parts.map((part) => at(openPlaces, part)),
    };
  }
  return { series: seriesRoles, places };
}

/** The columns that hold text, or figures that are no part of the count. */
function spareColumns({ columns }: Table, lines: readonly GridLine[], roles: readonly SeriesRole[]): Column[] {
  const used = new Set(
    lines
      .filter((line, position) => roles[position] !== 'ignore' || line.holdsNoCounts || line.measure !== '')
      .map(({ index }) => index),
  );
  return columns.filter(({ index, holds }) => holds !== 'nothing' && !used.has(index));
}

/** Takes only the places that the mapping asks for. A total may be one of them. */
function restricted(places: readonly PlannedPlace[], lines: readonly GridLine[], table: Table): PlannedPlace[] {
  const only = table.mapping.only;
  if (!only) return [...places];
  return places.map((place, position) => {
    const line = at(lines, position);
    const ownLabels =
      line.isColumn || place.role !== 'total'
        ? []
        : (table.sheet.rows[line.index] ?? []).filter((cell) => kindOf(cell) === 'text');
    const name = [place.name, ...ownLabels.map(textOf)].find((label) =>
      only.some((wanted) => folded(wanted) === folded(label)),
    );
    if (name === undefined) return { ...place, role: 'ignore' };
    return { name, role: isVotesRole(place.role) || place.role === 'total' ? 'votes' : place.role, parts: [] };
  });
}

/** Seats won belong to the district of the same name, or to the only one. Over several districts they belong to none. */
function withSeatsPlaced(places: readonly PlannedPlace[]): { places: PlannedPlace[]; owners: number[] } {
  const districts = [...places.keys()].filter((position) => isVotesRole(places[position]?.role));
  const owners = places.map(({ name, role }, position) => {
    if (!role.startsWith('seats')) return position;
    return districts.length === 1
      ? at(districts, 0)
      : (districts.find((district) => places[district]?.name === name) ?? -1);
  });
  return {
    places: places.map((place, position) => (owners[position] === -1 ? { ...place, role: 'ignore' } : place)),
    owners,
  };
}

function entriesOf(
  lists: readonly GridLine[],
  districts: readonly GridLine[],
  judged: Judged,
  owners: readonly number[],
): Entry[] {
  const entries: Entry[] = [];
  for (const [position, { role: placeRole }] of judged.places.entries()) {
    if (!isVotesRole(placeRole) && placeRole !== 'total' && !placeRole.startsWith('seats')) continue;
    const line = at(districts, position);
    const place = at(owners, position);
    const district = placeRole === 'total' ? null : at(judged.places, place).name;
    for (const [index, list] of lists.entries()) {
      const listRole = at(judged.series, index);
      const isSeats = placeRole === 'seats' || placeRole === 'seatsWon';
      if (!isFigureRole(listRole) || (isSeats && !isVotesRole(listRole))) continue;
      entries.push({
        row: line.isColumn ? list.index : line.index,
        column: line.isColumn ? line.index : list.index,
        cell: line.cells[index],
        role: isSeats ? placeRole : listRole,
        place,
        district,
        name: list.name,
        repeatedIn: placeRole === 'seats' ? 'district' : undefined,
      });
    }
  }
  // A count's districts stand in the order in which their figures are met, row by row, and its fingerprint with them.
  return districts[0]?.isColumn ? entries.toSorted((one, other) => one.row - other.row) : entries;
}

/** Several lines of seats beside the lists are the seats that each won, and not each the district's. */
function withSeatsByList(roles: readonly SeriesRole[], lines: readonly GridLine[]): SeriesRole[] {
  const areByList = roles.filter((role) => role === 'seats').length > 1;
  return roles.map((role, position) => (role === 'seats' && areByList && !lines[position]?.given ? 'seatsWon' : role));
}

export function planGrid(table: Table, grid: Grid, layout: Exclude<Layout, 'lists-down'>): Plan {
  const isAcross = layout === 'lists-across';
  const isOneDistrict = isAcross && rowsAreMeasures(grid.names) && !table.mapping.only;
  if (!isAcross && !grid.names) table.findings.ask('noNames', {});
  if (grid.columns.length === 0) table.findings.ask('noVotes', {});
  const rowRoles = isOneDistrict ? rolesOfMeasureRows(table, grid.rows, grid.names) : rolesOfMeasures(table, grid.rows);
  const rows: Edge = { lines: grid.rows, settled: rowRoles };
  const columns: Edge = { lines: grid.columns, settled: rolesOfMeasures(table, grid.columns) };
  const counted = grid.rows.filter(({ given }, position) => given !== 'ignore' && !rowRoles[position]);
  if (!(isAcross && table.mapping.only) && isOversized(table, counted, isAcross ? 'districts' : 'lists'))
    return emptyPlan(layout);

  const [lists, districts] = isAcross ? [columns, rows] : [rows, columns];
  const found = judge(table, lists, districts);
  const series = withSeatsByList(found.series, lists.lines);
  const spare = isAcross ? spareColumns(table, lists.lines, series) : [];
  const leaves = [...found.places.keys()].filter((position) => isAcross && isVotesRole(found.places[position]?.role));
  const hasSubtotals = found.places.filter(({ role }) => role === 'total').length > 1;
  const named = nameRows(
    table,
    leaves.map((position) => at(grid.rows, position).index),
    spare,
    hasSubtotals,
  );
  for (const [index, position] of leaves.entries()) {
    found.places[position] = {
      ...at(found.places, position),
      name: isOneDistrict ? '' : at(named.rows, index).district,
    };
  }
  const { places, owners } = withSeatsPlaced(restricted(found.places, districts.lines, table));

  const columnRoles = table.columns.map(({ given }): Role => given ?? 'ignore');
  const lineRoles = (edge: Edge): Role[] => (edge === lists ? series.map(shownRole) : places.map(({ role }) => role));
  for (const [position, role] of lineRoles(columns).entries()) columnRoles[at(grid.columns, position).index] = role;
  for (const { index } of isAcross ? named.columns : [grid.names ?? []].flat())
    columnRoles[index] = isAcross && !isOneDistrict ? 'district' : 'list';

  const planned = new Map(grid.rows.map(({ index }, position) => [index, position]));
  const labelsInUse = new Map<string, number>();
  for (const { name } of grid.body) labelsInUse.set(name, (labelsInUse.get(name) ?? 0) + 1);
  return {
    layout,
    columns: columnRoles,
    rows: grid.body.map(({ index, name }) => {
      const position = planned.get(index) ?? -1;
      const role = isAcross ? places[position]?.role : shownRole(series[position] ?? 'ignore');
      const isUnwanted = isAcross && table.mapping.only !== undefined && role === 'ignore';
      return { index, role: role ?? 'ignore', label: labelsInUse.get(name) === 1 ? name : '', isUnwanted };
    }),
    places,
    entries: entriesOf(lists.lines, districts.lines, { series, places }, owners),
    answersToRepeats() {
      const labelled = spare.filter((column) => !named.columns.includes(column) && mayLabelRows(column));
      return answersToRepeats(table, named.columns[0], named.rows, tellingColumns(table, named.rows, labelled));
    },
  };
}

import { at } from '../../../core/at.ts';
import { LIMITS } from '../../../core/count/limits.ts';
import {
  isDetailRole,
  isFigureRole,
  isVotesRole,
  type FigureRole,
  type Role,
  type RowRole,
} from '../../../forms/mapping.ts';
import { problem, type Problem } from '../../../core/problem.ts';
import { areSpeltAsChanges, areSpeltAsShares } from '../arithmetic/shapes.ts';
import { Findings } from '../findings.ts';
import { columnLetter, isFigure, textOf } from '../sheet.ts';
import type { ColumnGroups, ListColumns } from '../structure/column-groups.ts';
import {
  answersToRepeats,
  labelsUnder,
  mayLabelRows,
  tellingColumns,
  withNamesakesApart,
  type Telling,
} from '../structure/districts.ts';
import { listRowsOf, type Item, type ListRows } from '../structure/list-rows.ts';
import { districtColumn, namesOfListsDown } from '../structure/names.ts';
import { rowRolesOf, rowSelector } from '../structure/rows.ts';
import { cellAt, columnText, type Column, type Table } from '../structure/table.ts';
import { roleSaidBy } from '../words/line-names.ts';
import { folded } from '../words/words.ts';
import { isPerDistrict, isPerPlace, seatsColumns, votesColumn } from './down-columns.ts';
import { seriesOfColumn, seriesOfLists, withSharesWeighed } from './down-series.ts';
import { judgePlaces, type PlaceLine } from './judge-places.ts';
import { judgeSeries, votesByPlace } from './judge-series.ts';
import type { SeriesRole } from './lines.ts';
import { emptyPlan, shownRole, type Entry, type Plan, type PlannedPlace, type PlannedRow } from './plan.ts';

// Plans a table whose cells name the lists: in one column, or in a group of columns for each list.

interface Columns {
  readonly lists: readonly ListColumns[];
  readonly districts: readonly Column[];
  /** The columns that are neither of those. */
  readonly spare: readonly Column[];
  /** Those of the spare columns that give one figure for each place. */
  readonly ofPlaces: readonly Column[];
  readonly seats: ReadonlyMap<Column, 'seats' | 'seatsWon'>;
}

function columnsOf(
  table: Table,
  lists: readonly ListColumns[],
  district: Column | undefined,
  grouped: ReadonlySet<Column>,
): Columns {
  const given = table.columns.filter((column) => column.given === 'district');
  const districts = given.length > 0 ? given : [district ?? []].flat();
  const taken = new Set([
    ...districts,
    ...grouped,
    ...lists.flatMap(({ name, votes, shortName }) => [name, votes, shortName]),
  ]);
  const spare = table.columns.filter((column) => column.holds !== 'nothing' && !taken.has(column));
  const seats = seatsColumns(spare, district);
  const ofPlaces = spare.filter((column) => {
    if (seats.has(column) || column.holds !== 'figures' || roleSaidBy(column.label).startsWith('seats')) return false;
    if (column.given && column.given !== 'ignore') return true;
    return (
      !areSpeltAsShares(column.cells) &&
      !areSpeltAsChanges(column.cells) &&
      (lists.length > 1 || isPerPlace(column, district))
    );
  });
  return { lists, districts, spare, ofPlaces, seats };
}

/** The items, each with the position of its place. A district's polling stations are places of their own. */
interface Placed {
  readonly items: readonly Item[];
  readonly places: readonly number[];
  /** The first item of each place. */
  readonly firsts: readonly Item[];
  readonly tellings: readonly Telling[];
}

function placed(table: Table, { districts, spare, lists }: Columns, rows: ListRows): Placed {
  const [district, second] = districts;
  const apart = district && !second ? withNamesakesApart(table, district, rows.items, spare) : rows.items;
  const items = rows.items.map((item, index) =>
    apart[index] === item ? item : { ...item, district: at(apart, index).district },
  );
  const named = items.filter(({ list, district: name }) => list !== '' && (name !== '' || !district));
  const tellings = tellingColumns(table, named, spare);
  const hasRowForEach = lists.length > 1 && !rows.headings.size;
  const parts = tellings[0] ? labelsUnder(table, tellings[0], items) : [];
  const positions = new Map<string, number>();
  const firsts: Item[] = [];
  const places = items.map((item, index) => {
    const key = hasRowForEach ? String(item.row) : `${item.district}\n${item.unnamed}\n${parts[index] ?? ''}`;
    if (!positions.has(key)) positions.set(key, firsts.push(item) - 1);
    return positions.get(key) ?? 0;
  });
  return { items, places, firsts, tellings };
}

/** A limit that the table is too far past for totals to explain, found before its rows are weighed. */
function excessOf({ mapping }: Table, { items, firsts }: Placed): Problem | undefined {
  if (mapping.only) return undefined;
  if (new Set(firsts.map(({ district }) => district)).size > 2 * LIMITS.districts) {
    return problem('problems:districtsLimit', {}, { limit: LIMITS.districts });
  }
  const isTooMany = items.length > 1.1 * LIMITS.listEntries && !mapping.repeats;
  return isTooMany ? problem('problems:entriesLimit', {}, { limit: LIMITS.listEntries }) : undefined;
}

interface Judged {
  readonly items: readonly SeriesRole[];
  readonly columns: ReadonlyMap<Column, SeriesRole>;
  readonly places: readonly PlannedPlace[];
}

function placeLine(
  table: Table,
  { districts, lists, spare }: Columns,
  first: Item,
  figures: Float64Array,
  chosen: ReadonlyMap<string, RowRole>,
): PlaceLine {
  const { row, district: name } = first;
  const role =
    (lists.length > 1 ? chosen.get(`#${row + 1}`) : undefined) ?? (name === '' ? undefined : chosen.get(folded(name)));
  const hasNoDistricts = name === '' && districts.length === 0;
  return {
    name,
    figures,
    given: hasNoDistricts ? 'votes' : role === 'district' ? undefined : role,
    isColumn: false,
    standsApart: false,
    groups: spare.slice(0, 8).map(({ index }) => textOf(cellAt(table, row, index))),
    at: { row: row + 1, ...(districts[0] && { column: columnLetter(districts[0].index) }) },
    as: (as) => ({ rows: { [rowSelector(name, row)]: as } }),
  };
}

function judge(table: Table, columns: Columns, { items, places, firsts }: Placed): Judged {
  const { mapping, findings } = table;
  const lists = withSharesWeighed(table, items, seriesOfLists(table, items, places, firsts.length), columns.spare);
  const described = columns.ofPlaces.map((column) => seriesOfColumn(table, column, items, places, firsts.length));
  const series = [...described, ...lists.series];
  const roles = judgeSeries(series, table);

  const chosen = rowRolesOf(mapping);
  const votes = votesByPlace(series, roles, firsts.length);
  const lines = firsts.map((first, position) => placeLine(table, columns, first, at(votes, position), chosen));
  const wanted = mapping.only && new Set(mapping.only.map(folded));
  const judged = wanted
    ? lines.map(({ name }) => ({
        role: wanted.has(folded(name)) ? ('votes' as const) : ('ignore' as const),
        parts: [],
      }))
    : judgePlaces(lines, findings);
  return {
    items: lists.ofItems.map((each) => (each && roles.get(each)) ?? 'ignore'),
    columns: new Map(columns.ofPlaces.map((column, index) => [column, roles.get(at(described, index)) ?? 'ignore'])),
    places: judged.map((place, position) => ({ ...place, name: at(lines, position).name })),
  };
}

function entriesOf(table: Table, columns: Columns, { items, places }: Placed, judged: Judged): Entry[] {
  const [district] = columns.districts;
  const own = [...judged.columns, ...columns.seats].flatMap(([column, role]) => {
    const repeatedIn =
      role === 'seatsWon' ? undefined : role === 'seats' || isPerDistrict(column, district) ? 'district' : 'place';
    return isFigureRole(role) ? [{ column, role, repeatedIn } as const] : [];
  });
  const entries: Entry[] = [];
  for (const [index, { row, list, columns: pair }] of items.entries()) {
    const place = at(places, index);
    const { name: placeName, role: placeRole } = at(judged.places, place);
    if (!isVotesRole(placeRole) && placeRole !== 'total') continue;
    const add = (
      column: Column,
      role: FigureRole,
      name: string,
      more?: Pick<Entry, 'shortName' | 'repeatedIn'>,
    ): void => {
      const cell = cellAt(table, row, column.index);
      entries.push({
        row,
        column: column.index,
        cell,
        role,
        place,
        district: placeRole === 'total' ? null : placeName,
        name,
        ...more,
      });
    };
    const role = at(judged.items, index);
    if (pair && isFigureRole(role))
      add(pair.votes, role, list, { shortName: textOf(cellAt(table, row, pair.shortName?.index)) || undefined });
    if (placeRole === 'total' || (pair && !isVotesRole(role))) continue;
    if (pair?.seatsWon) add(pair.seatsWon, 'seatsWon', pair.seatsWon.label);
    const isFirstInRow = items[index - 1]?.row !== row;
    for (const each of isFirstInRow ? own : [])
      add(each.column, each.role, each.column.label, { repeatedIn: each.repeatedIn });
  }
  return entries;
}

function columnRolesOf(table: Table, { lists, districts, seats }: Columns, judged: Judged): Role[] {
  const roles = new Map<Column | undefined, Role>(seats);
  for (const [column, role] of judged.columns) roles.set(column, shownRole(role));
  for (const column of districts) roles.set(column, 'district');
  for (const { name, votes, shortName, seatsWon } of lists) {
    roles.set(name, 'list').set(votes, 'votes').set(shortName, 'shortName').set(seatsWon, 'seatsWon');
  }
  return table.columns.map((column) => (isDetailRole(column.given) ? column.given : (roles.get(column) ?? 'ignore')));
}

function plannedRows(
  table: Table,
  rows: ListRows,
  { items, places }: Placed,
  judged: Judged,
  isOneColumn: boolean,
): PlannedRow[] {
  const uses = new Map<string, number>();
  const keys = items.map(({ district, list }) => `${district}\n${list}`);
  for (const key of keys) uses.set(key, (uses.get(key) ?? 0) + 1);
  const itemOfRow = new Map(items.map(({ row }, index) => [row, index]));
  return rows.body.map(({ index, name }) => {
    const item = itemOfRow.get(index);
    if (item === undefined) return { index, role: 'ignore', label: name };
    const { role: placeRole } = at(judged.places, at(places, item));
    const isUnwanted = placeRole === 'ignore' && table.mapping.only !== undefined;
    const ownRole = rows.headings.has(index) ? 'district' : isOneColumn ? shownRole(at(judged.items, item)) : 'votes';
    // A role given to a name holds in every district, but two rows of one district must be told apart.
    const label = uses.get(at(keys, item)) === 1 ? name : '';
    return { index, role: isVotesRole(placeRole) ? ownRole : placeRole, label, isUnwanted };
  });
}

function planLists(table: Table, columns: Columns): Plan {
  const rows = listRowsOf(table, columns.lists, columns.districts);
  const items = placed(table, columns, rows);
  const excess = excessOf(table, items);
  if (excess) {
    table.findings.stop(excess);
    return emptyPlan('lists-down');
  }
  const judged = judge(table, columns, items);
  for (const [column, role] of columns.seats) {
    const isDoubtful =
      role === 'seats' && !column.given && columns.districts.length === 0 && column.cells.filter(isFigure).length > 1;
    if (isDoubtful) table.findings.warn('sameSeats', {}, { column: columnText(column) });
  }
  const isLabel = (column: Column): boolean => mayLabelRows(column) && !isFigureRole(judged.columns.get(column) ?? '');
  const labels = items.tellings.filter((telling) => telling.every(isLabel));
  return {
    layout: 'lists-down',
    columns: columnRolesOf(table, columns, judged),
    rows: plannedRows(table, rows, items, judged, columns.lists.length === 1),
    places: judged.places,
    entries: entriesOf(table, columns, items, judged),
    answersToRepeats: () => answersToRepeats(table, columns.districts[0], items.items, labels),
  };
}

/** A group of columns for each list, and as a rule one row for each district. */
export function planColumnGroups(table: Table, { lists, columns: grouped }: ColumnGroups): Plan {
  const rest = { ...table, columns: table.columns.filter((column) => !grouped.has(column)), findings: new Findings() };
  const texts = rest.columns.filter(({ holds, given }) => holds === 'text' && !given);
  const varies = ({ cells }: Column): boolean => new Set(cells.map(textOf).filter(Boolean)).size > 1;
  const district = districtColumn(rest) ?? (table.mapping.repeats ? undefined : texts.find(varies)) ?? texts[0];
  return planLists(table, columnsOf(table, lists, district, grouped));
}

/** One row for each list, or for each district and list. */
export function planListsDown(table: Table): Plan {
  const names = namesOfListsDown(table);
  if (!names.list) table.findings.ask('noNames', {});
  const votes = votesColumn(table, names);
  if (votes && names.list) {
    const list = { name: names.list, votes, shortName: names.shortName };
    return planLists(table, columnsOf(table, [list], names.district, new Set()));
  }
  const roleOf = (column: Column): Role =>
    (['list', 'shortName', 'district'] as const).find((role) => names[role] === column) ?? column.given ?? 'ignore';
  const rows = table.body.map((index): PlannedRow => ({
    index,
    role: 'votes',
    label: textOf(cellAt(table, index, names.list?.index)),
  }));
  return { ...emptyPlan('lists-down'), columns: table.columns.map(roleOf), rows };
}

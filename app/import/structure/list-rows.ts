import { at } from '../../../core/at.ts';
import type { RowRole } from '../../../forms/mapping.ts';
import { isFigure, isFilled, textOf } from '../sheet.ts';
import { hintsAtTotal } from '../words/line-names.ts';
import { folded, meaningOf, says } from '../words/words.ts';
import type { ListColumns } from './column-groups.ts';
import type { PlacedRow } from './districts.ts';
import { lacksFigures, rowRolesOf, rowsOf, type Row } from './rows.ts';
import { cellAt, type Column, type Table } from './table.ts';

// Where cells name the lists, this gathers each name with its figure and its district.

/** A name and its figure: a list's votes, or a row of blank ballots or of totals. */
export interface Item extends PlacedRow {
  /** Undefined for a row that has only figures of its place. */
  readonly columns: ListColumns | undefined;
  readonly given: RowRole | undefined;
  /** Tells apart the places that have no name, which are totals as a rule. */
  readonly unnamed: number;
}

export interface ListRows {
  readonly body: readonly Row[];
  /** The rows that only name the district of the rows under them. */
  readonly headings: ReadonlySet<number>;
  readonly items: readonly Item[];
}

const isListName = (name: string): boolean =>
  name !== '' && !hintsAtTotal(name) && !meaningOf(name).has('blank', 'invalid', 'electorate', 'seats', 'percent');

/** With no district column, rows of one cell head districts if the same lists come again under each. */
function sectionHeadings(table: Table, rows: readonly Row[], figures: readonly number[]): Row[] {
  const open = rows.filter(({ given, isAside }) => !given && !isAside);
  const names = open
    .filter((row) => isListName(row.name) && !lacksFigures(table, row, figures))
    .map(({ name }) => name);
  return new Set(names).size < names.length ? open.filter((row) => lacksFigures(table, row, figures)) : [];
}

/** Whether each row names its district, as against a district being named once above its rows. */
function namesEveryRow([column]: readonly Column[]): boolean {
  return column?.cells.some((cell, row) => isFilled(cell) && cell === column.cells[row - 1]) ?? false;
}

/** Whether a row gives the share or the seats of the list in the row above, and says so in the cell after the name. */
function isOtherMeasure({ sheet }: Table, { index, name }: Row, above: Item | undefined, list: Column): boolean {
  if (!above || (name !== '' && name !== above.list)) return false;
  const label = textOf(sheet.rows[index]?.[list.index + 1]);
  return says(label, 'percent', 'seats');
}

export function listRowsOf(table: Table, lists: readonly ListColumns[], districts: readonly Column[]): ListRows {
  const isOneColumn = lists.length === 1;
  const figures = lists.map(({ votes }) => votes.index);
  const body = rowsOf(table, (isOneColumn ? at(lists, 0).name : districts[0])?.index, figures);
  const chosen = rowRolesOf(table.mapping);
  const headings = new Set(
    (districts.length > 0 || !isOneColumn ? [] : sectionHeadings(table, body, figures)).map(({ index }) => index),
  );
  const firstText = (row: number): string => textOf(table.sheet.rows[row]?.find(isFilled));
  const title = table.sheet.rows.slice(0, table.header.start).findLastIndex((row) => row.some(isFilled));
  const isNamedInEveryRow = namesEveryRow(districts);

  const items: Item[] = [];
  const path = districts.map(() => '');
  let district = headings.size > 0 && title >= 0 ? firstText(title) : '';
  let unnamed = 0;
  let seen = new Set<string>();
  for (const row of body) {
    const own = districts.map(({ index }) => textOf(cellAt(table, row.index, index)));
    const isBare = lists.every(
      ({ name, votes }) =>
        !isFilled(cellAt(table, row.index, name.index)) && !isFilled(cellAt(table, row.index, votes.index)),
    );
    const isNamed = own.some(Boolean);
    if (row.given === 'ignore' || (row.isAside && !(isBare && isNamed && row.index < (table.figured.at(-1) ?? 0))))
      continue;
    if (isOneColumn && !row.given && isOtherMeasure(table, row, items.at(-1), at(lists, 0).name)) continue;
    // A total's label may stand in any column to the left of its figure.
    const label = isOneColumn && row.name === '' && !isFigure(firstText(row.index)) ? firstText(row.index) : '';
    const isLabelled =
      label !== '' && !isBare && (hintsAtTotal(label) || meaningOf(label).has('blank', 'invalid', 'electorate'));
    const names = lists.map(({ name }) => (isLabelled ? label : textOf(cellAt(table, row.index, name.index))));
    const before = district;
    if (row.given === 'district' || headings.has(row.index)) district = own.join(' / ') || firstText(row.index);
    else if (isNamed && !(isLabelled && own.includes(label))) {
      for (const [level, text] of own.entries()) path[level] = text || at(path, level);
      district = path.join(' / ');
    } else if (
      districts.length > 0 &&
      (isNamedInEveryRow || !isOneColumn) &&
      names.some((name) => isListName(name) && seen.has(name))
    ) {
      district = '';
      unnamed += 1;
      seen = new Set();
    }
    if (district !== before) seen = new Set();

    const place = { row: row.index, district, unnamed: district === '' ? unnamed : 0 };
    if (row.given === 'district' || headings.has(row.index) || (isBare && isNamed && !row.given)) {
      headings.add(row.index);
      items.push({ ...place, list: '', columns: undefined, given: undefined });
      continue;
    }
    for (const [position, columns] of lists.entries()) {
      const list = at(names, position);
      if (list === '' && !isFilled(cellAt(table, row.index, columns.votes.index))) continue;
      seen.add(list);
      items.push({ ...place, list, columns, given: isOneColumn ? row.given : chosen.get(folded(list)) });
    }
  }
  return { body, headings, items };
}

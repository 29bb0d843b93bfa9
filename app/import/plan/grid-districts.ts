import { at } from '../../../core/at.ts';
import { textOf } from '../sheet.ts';
import { labelsDown, withNamesakesApart, type PlacedRow } from '../structure/districts.ts';
import { districtColumn, headingOf, textColumns } from '../structure/names.ts';
import { cellAt, type Column, type Table } from '../structure/table.ts';
import { meaningOf } from '../words/words.ts';

// Names the districts of a grid whose lists go across. It sees only the rows that are no totals.

export interface NamedRows {
  readonly columns: readonly Column[];
  readonly rows: readonly PlacedRow[];
}

const distinctIn = (table: Table, column: Column, rows: readonly number[]): number =>
  new Set(rows.map((row) => textOf(cellAt(table, row, column.index)))).size;

function columnOfNames(table: Table, rows: readonly number[], hasSubtotals: boolean): Column | undefined {
  const headed = districtColumn(table);
  const texts = textColumns(table);
  if (table.mapping.repeats || rows.length < 2) return headed ?? texts[0];
  // A column that says the same in every row names the election, and not its districts.
  const likeliest = headed ?? texts.find((column) => distinctIn(table, column, rows) > 1) ?? texts[0];
  const isCalledDistrict = headed !== undefined && meaningOf(headingOf(headed)).has('district');
  if (!likeliest || isCalledDistrict || !hasSubtotals || distinctIn(table, likeliest, rows) === rows.length)
    return likeliest;
  // A column that names the regions with the subtotals does not name the districts under them.
  return texts.find((column) => distinctIn(table, column, rows) > rows.length * 0.9) ?? likeliest;
}

/** `spare` are the columns that hold no figures of the count. */
export function nameRows(
  table: Table,
  rows: readonly number[],
  spare: readonly Column[],
  hasSubtotals: boolean,
): NamedRows {
  const given = table.columns.filter((column) => column.given === 'district');
  const columns = given.length > 0 ? given : [columnOfNames(table, rows, hasSubtotals) ?? []].flat();
  const labels = columns.map((column) =>
    labelsDown(
      table,
      column,
      rows.map((row) => ({ row })),
    ),
  );
  const texts = textColumns(table);
  const placed = rows.map((row, position): PlacedRow => {
    // A row with no label at all is not another part of the district above it.
    const isLabelled = [...columns, ...texts].some(({ index }) => textOf(cellAt(table, row, index)) !== '');
    return { row, list: '', district: isLabelled ? labels.map((each) => at(each, position)).join(' / ') : '' };
  });
  const [sole, second] = columns;
  const others = spare.filter((column) => column !== sole);
  return { columns, rows: sole && !second ? withNamesakesApart(table, sole, placed, others) : placed };
}

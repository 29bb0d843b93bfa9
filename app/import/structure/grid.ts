import { at } from '../../../core/at.ts';
import { isFigureRole, type Mapping } from '../../../forms/mapping.ts';
import type { Place } from '../../../core/problem.ts';
import { areSpeltAsChanges, areSpeltAsShares } from '../arithmetic/shapes.ts';
import { columnLetter, isFigure, isFilled, kindOf, textOf, type Cells } from '../sheet.ts';
import type { LineRole } from '../words/line-names.ts';
import { folded, meaningOf, says, STATISTICS } from '../words/words.ts';
import { measuresOf, type Measured } from './measures.ts';
import { isNamedListColumn, textColumns } from './names.ts';
import { lacksFigures, rowSelector, rowsOf, type Row } from './rows.ts';
import { cellAt, selectorOf, type Column, type Table } from './table.ts';

// A table with names along two edges, before it is known which edge has the lists.

/** A row or a column of figures. */
export interface GridLine extends Measured {
  readonly index: number;
  readonly isColumn: boolean;
  /** Its cells, one for each line of the other edge. */
  readonly cells: Cells;
  readonly given: LineRole | undefined;
  /** Whether its figures are written as shares or as changes, and so are no counts. */
  readonly holdsNoCounts: boolean;
  /** Whether it is headed by a number on the ballot paper, which shows it to be a list whatever it is called. */
  readonly isNumberedList: boolean;
  readonly isUnderListHeading: boolean;
  readonly standsApart: boolean;
  readonly at: Place;
  readonly as: (role: LineRole) => Mapping;
}

export interface Grid {
  /** The column that names the rows, if any. */
  readonly names: Column | undefined;
  /** Every row of the body, with the titles and notes that are no lines. */
  readonly body: readonly Row[];
  readonly rows: readonly GridLine[];
  readonly columns: readonly GridLine[];
}

/** A column of text that may be a list's votes, so badly mistyped that it must be asked about and not left out. */
const isMistyped = ({ index, cells, label }: Column, names: Column | undefined): boolean =>
  index > (names?.index ?? -1) &&
  cells.filter((cell) => /^\S*\d\S*$|^\d/.test(textOf(cell))).length >= Math.max(1, cells.length / 4) &&
  !says(label, 'note', 'name', 'area', 'district', 'id', ...STATISTICS);

export const figureColumns = ({ columns }: Table, names: Column | undefined): Column[] =>
  columns.filter((column) => {
    if (column.given) return isFigureRole(column.given) || (column.given === 'ignore' && column.holds === 'figures');
    return column !== names && (column.holds === 'figures' || (column.holds === 'text' && isMistyped(column, names)));
  });

/** One fraction among counts is a slip, and fractional votes are no shares. */
function areNoCounts(cells: Cells, label: string, { voteDecimals }: Mapping): boolean {
  const isCalledShare = label === '' || meaningOf(label).has('percent');
  const hasSigns = cells.some((cell) => typeof cell === 'string' && cell.endsWith('%'));
  const isTelling = isCalledShare || hasSigns || (!voteDecimals && cells.filter(isFigure).length > 1);
  return (isTelling && areSpeltAsShares(cells)) || areSpeltAsChanges(cells);
}

/** A second column of labels that says what each row of a group holds, such as votes, shares and seats. */
function measureColumn(
  table: Table,
  names: Column | undefined,
  rows: readonly Row[],
  cellsOf: (row: Row) => Cells,
): Column | undefined {
  return textColumns(table).find((column) => {
    if (!names || column.index <= names.index) return false;
    const labels = rows.map(({ index }) => textOf(cellAt(table, index, column.index)));
    const named = rows.filter(({ name }) => name !== '').map(({ name }) => name);
    if (new Set(labels).size > rows.length * 0.6 || new Set(named).size > rows.length * 0.7) return false;
    const isOfOtherFigures = (row: Row, position: number): boolean =>
      says(at(labels, position), 'percent', 'seats') || areNoCounts(cellsOf(row), '', table.mapping);
    return rows.filter(isOfOtherFigures).length > 1;
  });
}

function rowLines(
  table: Table,
  names: Column | undefined,
  rows: readonly Row[],
  figures: readonly Column[],
): GridLine[] {
  const cellsOf = ({ index }: Row): Cells => figures.map((column) => cellAt(table, index, column.index));
  const measures = measureColumn(table, names, rows, cellsOf);
  // Columns of shares must not make a small district's whole row look like shares.
  const holdCounts = figures.map(({ cells, label }) => !areNoCounts(cells, label, table.mapping));
  const hasColumnsOfCounts = holdCounts.includes(true);
  const tellsKind = (_: unknown, column: number): boolean => !hasColumnsOfCounts || at(holdCounts, column);
  const uses = new Map<string, number>();
  for (const { name } of rows) uses.set(folded(name), (uses.get(folded(name)) ?? 0) + 1);
  let above = '';
  return rows.map((row) => {
    const { index, given } = row;
    const measure = textOf(cellAt(table, index, measures?.index));
    // A total's label may stand in any column of text.
    const label = textOf(
      table.sheet.rows[index]?.find((cell, column) => column !== measures?.index && kindOf(cell) === 'text'),
    );
    const name = row.name || (measure === '' ? label : above);
    above = name;
    const selector = rowSelector(uses.get(folded(row.name)) === 1 ? row.name : '', index);
    const cells = cellsOf(row);
    return {
      index,
      isColumn: false,
      name,
      measure,
      cells,
      given: given === 'district' ? 'ignore' : given,
      holdsNoCounts: areNoCounts(cells.filter(tellsKind), measure || name, table.mapping),
      isNumberedList: false,
      isUnderListHeading: names !== undefined && isNamedListColumn(names),
      standsApart: false,
      at: { row: index + 1, ...(names && { column: columnLetter(names.index) }) },
      as: (role) => ({ rows: { [selector]: role } }),
    };
  });
}

function columnLines(
  table: Table,
  names: Column | undefined,
  rows: readonly GridLine[],
  figures: readonly Column[],
): GridLine[] {
  // Rows of shares must not make a small district's whole column look like shares.
  const hasRowsOfCounts = rows.some(({ holdsNoCounts }) => !holdsNoCounts);
  const tellsKind = (_: unknown, row: number): boolean => !hasRowsOfCounts || !at(rows, row).holdsNoCounts;
  const measured = measuresOf(figures.map(({ parts }) => parts));
  const firstText = textColumns(table)[0] ?? names;
  // Figures may come first and the names last, and then they do not stand apart.
  const namesStandAt = figures.some(({ index }) => index > (names?.index ?? Infinity))
    ? (names ?? firstText)?.index
    : undefined;
  return figures.map((column, position) => {
    const cells = rows.map(({ index }) => cellAt(table, index, column.index));
    const { index, given, label, parts } = column;
    return {
      ...at(measured, position),
      index,
      isColumn: true,
      cells,
      given: given === undefined || given === 'ignore' || isFigureRole(given) ? given : 'ignore',
      holdsNoCounts:
        areNoCounts(cells.filter(tellsKind), label, table.mapping) || (label === '' && !cells.some(isFilled)),
      isNumberedList: parts.some((part) => /^\d+\s*\n/.test(part)),
      isUnderListHeading: false,
      standsApart: index < (namesStandAt ?? 0),
      at: { ...(table.header.end > 0 && { row: table.header.end }), column: columnLetter(index) },
      as: (role) => ({ columns: { [selectorOf(column, table.columns)]: role } }),
    };
  });
}

export function gridOf(table: Table, names: Column | undefined): Grid {
  const figures = figureColumns(table, names);
  const counted = figures.filter(({ given }) => given !== 'ignore').map(({ index }) => index);
  const body = rowsOf(table, names?.index, counted);
  const rows = body.filter(
    (row) => !row.isAside && !(row.name === '' && !row.given && lacksFigures(table, row, counted)),
  );
  const lines = rowLines(table, names, rows, figures);
  return { names, body, rows: lines, columns: columnLines(table, names, lines, figures) };
}

import type { Place } from '../../core/problem.ts';
import { isFigureRole, isVotesRole, type FigureRole } from '../../core/import/mapping.ts';
import { cellAt, type Plan, type PlannedColumn, type PlannedRow, type Table } from './plan/table.ts';
import { columnLetter, textOf, type Cell } from './sheet.ts';

/** One cell that holds a figure of the count, with what its row and its column say of it. */
export interface Entry {
  readonly row: number;
  readonly column: number;
  readonly cell: Cell;
  readonly role: FigureRole;
  /** Empty where the table names no district, and null for a total over districts. */
  readonly district: string | null;
  /** The list, or the label of whatever else this is. */
  readonly name: string;
  readonly shortName?: string;
  /** Whether every row of the district repeats this figure, so that it counts once. */
  readonly repeated?: boolean;
}

export const placeOf = ({ row, column }: Entry): Place => ({ row: row + 1, column: columnLetter(column) });

type Reading = Omit<Entry, 'row' | 'column' | 'cell'> | null;

function readingDown(row: PlannedRow, column: PlannedColumn, label: string): Reading {
  const { district = '', name } = row;
  if (!isFigureRole(row.role) || !isFigureRole(column.role)) return null;
  if (isVotesRole(column.role)) return { role: row.role, district, name };
  if (!isVotesRole(row.role) || district === null) return null;
  return { role: column.role, district, name: label, repeated: column.role !== 'seatsWon' };
}

/** Where a line of lists crosses a line of districts. */
function readingAcross(list: PlannedRow | PlannedColumn, district: PlannedRow | PlannedColumn, place: string): Reading {
  const { name, role } = list;
  if (!isFigureRole(role)) return null;
  if (isVotesRole(district.role)) return { role, district: place, name };
  if (district.role === 'total') return { role, district: null, name };
  return null;
}

/** The figures of a table, row by row. */
export function entriesOf(table: Table, { layout, columns, rows }: Plan): Entry[] {
  const figures = columns.filter(({ role }) => isFigureRole(role));
  const short = columns.find(({ role }) => role === 'shortName')?.index;
  const named = columns.some(({ role }) => role === 'district');
  const districts = (layout === 'lists-across' ? rows : columns).filter(({ role }) => isVotesRole(role));

  function readingOf(row: PlannedRow, column: PlannedColumn): Reading {
    if (layout === 'lists-down') return readingDown(row, column, table.columns[column.index]?.label ?? '');
    const [list, district] = layout === 'lists-across' ? [column, row] : [row, column];
    const placeName = ({ name }: typeof district): string => (layout === 'lists-across' && !named ? '' : name);
    if (district.role !== 'seatsWon' && district.role !== 'seats')
      return readingAcross(list, district, placeName(district));
    // Seats won belong to the district of the same name, or to the only one.
    const owner = districts.length === 1 ? districts[0] : districts.find(({ name }) => name === district.name);
    return owner && isVotesRole(list.role)
      ? { role: district.role, district: placeName(owner), name: list.name, repeated: district.role === 'seats' }
      : null;
  }

  const entries: Entry[] = [];
  for (const row of rows) {
    const shortName = textOf(cellAt(table, row.index, short)) || undefined;
    for (const column of figures) {
      const reading = readingOf(row, column);
      if (!reading) continue;
      const { role, district, name, repeated } = reading;
      entries.push({
        row: row.index,
        column: column.index,
        cell: cellAt(table, row.index, column.index),
        role,
        district,
        name,
        shortName,
        repeated,
      });
    }
  }
  return entries;
}

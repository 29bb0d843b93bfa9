import type { FigureRole, Layout, Role, RowRole } from '../../../forms/mapping.ts';
import type { Place } from '../../../core/problem.ts';
import type { Answer } from '../findings.ts';
import { columnLetter, type Cell } from '../sheet.ts';
import type { SeriesRole } from './lines.ts';

/** One cell that holds a figure of the count, with what its row and its column say of it. */
export interface Entry {
  readonly row: number;
  readonly column: number;
  readonly cell: Cell;
  readonly role: FigureRole;
  /** The position of its place in the plan. */
  readonly place: number;
  /** Empty where the table names no district, and null for a total over districts. */
  readonly district: string | null;
  /** The list, or the label of whatever else this is. */
  readonly name: string;
  readonly shortName?: string;
  /** Set if every row of the place, or of the whole district, repeats this figure, so that it counts once. */
  readonly repeatedIn?: 'place' | 'district';
}

export const placeOf = ({ row, column }: Entry): Place => ({ row: row + 1, column: columnLetter(column) });

/** A district, a part of one such as a polling station, or a total over districts. */
export interface PlannedPlace {
  /** What the table calls it. */
  readonly name: string;
  readonly role: RowRole;
  /** For a total: the positions of the places that it must add up. */
  readonly parts: readonly number[];
}

export interface PlannedRow {
  readonly index: number;
  readonly role: RowRole;
  /** The label by which a mapping names this row, or empty if only its number does. */
  readonly label: string;
  /** Whether it belongs to a district that was not asked for. */
  readonly isUnwanted?: boolean;
}

/** What each column and each row of the body is taken as, and the cells that follow from that. */
export interface Plan {
  readonly layout: Layout;
  readonly columns: readonly Role[];
  readonly rows: readonly PlannedRow[];
  readonly places: readonly PlannedPlace[];
  readonly entries: readonly Entry[];
  /** What can be done if a list appears in two rows of one district. */
  readonly answersToRepeats: () => readonly Answer[];
}

export const emptyPlan = (layout: Layout): Plan => ({
  layout,
  columns: [],
  rows: [],
  places: [],
  entries: [],
  answersToRepeats: () => [],
});

export const shownRole = (role: SeriesRole): FigureRole | 'ignore' => (role === 'subtotal' ? 'total' : role);

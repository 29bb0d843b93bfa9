import type { Findings } from '../findings.ts';
import type { Layout, Mapping, Role, RowRole } from '../../../core/import/mapping.ts';
import {
  columnLetter,
  excerpt,
  isFigure,
  isFilled,
  kindOf,
  roughValue,
  textOf,
  type Cell,
  type Cells,
  type Sheet,
} from '../sheet.ts';
import { findHeader, headingsOf, isComment, type Header } from './header.ts';
import { folded } from './words.ts';

export interface Column {
  readonly index: number;
  /** Its headings from the top down, as written, and then all of them on one line. */
  readonly parts: readonly string[];
  readonly label: string;
  /** Its cells in the rows that have figures. */
  readonly cells: Cells;
  readonly holds: 'figures' | 'text' | 'nothing';
  /** The role that the mapping gives it. */
  readonly fixed: Role | undefined;
}

/** A sheet with its header found, and all that is needed to work out the rest. */
export interface Table {
  readonly sheet: Sheet;
  readonly header: Header;
  readonly columns: readonly Column[];
  /** The rows under the header that are not empty, and those of them that have figures. */
  readonly body: readonly number[];
  readonly figured: readonly number[];
  readonly mapping: Mapping;
  readonly findings: Findings;
}

export interface PlannedColumn {
  readonly index: number;
  readonly role: Role;
  /** The list or district that it stands for, where those go across. */
  readonly name: string;
}

export interface PlannedRow {
  readonly index: number;
  readonly role: RowRole;
  /** The list that it stands for, or the district where lists go across. */
  readonly name: string;
  /** Where lists go down: the row's district, or null if it sums all districts. */
  readonly district?: string | null;
}

/** What each column and each row of the body is taken as. */
export interface Plan {
  readonly layout: Layout;
  readonly columns: readonly PlannedColumn[];
  readonly rows: readonly PlannedRow[];
}

export const cellAt = ({ sheet }: Table, row: number, column: number | undefined): Cell =>
  column === undefined ? undefined : sheet.rows[row]?.[column];

/** Whether a mapping's name for a line fits: its position (`#3`), its whole label, or one of its headings or lines. */
export function selects(selector: string, index: number, parts: readonly string[]): boolean {
  if (/^#\d+$/.test(selector)) return selector === `#${index + 1}`;
  const names = [parts.map(textOf).join(' / '), ...parts, ...parts.flatMap((part) => part.split('\n'))];
  return names.some((name) => folded(textOf(name)) === folded(selector));
}

/** A column's label where that names it alone, since a label survives a change of order; otherwise its position. */
export function selectorOf({ index, label }: Column, columns: readonly Column[]): string {
  const alike = columns.filter((other) => other.label.includes(label) && selects(label, other.index, other.parts));
  return label !== '' && label.length <= 200 && alike.length === 1 ? label : `#${index + 1}`;
}

export const columnText = ({ index, label }: Pick<Column, 'index' | 'label'>): string =>
  label === '' ? columnLetter(index) : `${columnLetter(index)} “${excerpt(label)}”`;

/** The columns that a selector names. A letter serves where no heading fits. */
export function columnsNamed<T extends Pick<Column, 'index' | 'parts'>>(selector: string, columns: readonly T[]): T[] {
  const headed = columns.filter(({ index, parts }) => selects(selector, index, parts));
  return headed.length > 0 ? headed : columns.filter(({ index }) => columnLetter(index) === selector);
}

function holdsOf(cells: Cells): Column['holds'] {
  const tally = { empty: 0, mark: 0, figure: 0, text: 0 };
  for (const cell of cells) tally[kindOf(cell)] += 1;
  if (tally.figure + tally.text === 0) return 'nothing';
  return tally.figure + tally.mark >= tally.text && tally.figure > 0 ? 'figures' : 'text';
}

export function tableOf(sheet: Sheet, mapping: Mapping, findings: Findings): Table {
  const { rows } = sheet;
  const header = findHeader(rows, mapping.headerRow);
  const body = [...rows.keys()].filter((index) => index >= header.end && rows[index]?.some(isFilled));
  const figured = body.filter((index) => rows[index]?.some(isFigure) && !isComment(rows[index]));
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(isFilled) + 1), 0);
  const headed = headingsOf(rows, header, width).map((parts, index) => ({ index, parts }));
  const fixed = new Map<number, Role>();
  for (const [selector, role] of Object.entries(mapping.columns ?? {})) {
    const named = columnsNamed(selector, headed);
    if (named.length === 0) findings.ask('noSuchColumn', {}, { name: selector });
    for (const { index } of named) fixed.set(index, role);
  }
  const columns = headed.map(({ index, parts }) => {
    const cells = figured.map((row) => rows[row]?.[index]);
    return {
      index,
      parts,
      label: parts.map(textOf).join(' / '),
      cells,
      holds: holdsOf(cells),
      fixed: fixed.get(index),
    };
  });
  return { sheet, header, columns, body, figured, mapping, findings };
}

/** Shares of a hundred or of one, by their signs or their decimals. */
export function holdsShares({ cells }: Column): boolean {
  const figures = cells.filter(isFigure);
  if (figures.filter((cell) => textOf(cell).endsWith('%')).length > figures.length / 2) return true;
  const values = figures.map((cell) => roughValue(cell) ?? 0);
  return (
    values.every((value) => value <= 100) &&
    values.filter((value) => !Number.isInteger(value)).length > values.length / 4
  );
}

/** 1, 2, 3 and so on, perhaps starting again in each district. */
export function holdsPositions({ cells }: Column): boolean {
  const values = cells.filter(isFigure).map((cell) => Number(textOf(cell)));
  const [first = 2, second] = values;
  return (
    first <= 1 &&
    second === first + 1 &&
    values.every((value, index) => value === first || value === (values[index - 1] ?? 0) + 1)
  );
}

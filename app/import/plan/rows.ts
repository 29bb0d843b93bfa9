import { at } from '../../../core/at.ts';
import { answer } from '../findings.ts';
import type { Mapping, RowRole } from '../../../core/import/mapping.ts';
import { excerpt, isFigure, isFilled, kindOf, roughValue, textOf, type Cells } from '../sheet.ts';
import { isComment } from './header.ts';
import type { Member } from './series.ts';
import { cellAt, type Table } from './table.ts';
import { folded, meaningOf, says } from './words.ts';

/** A row of the body before it is judged by its name and its figures. */
export interface Row {
  readonly index: number;
  readonly name: string;
  /** Its role where the mapping gives one, or where it is plainly no part of the table. */
  readonly fixed: RowRole | undefined;
}

/** A row's name where it has one, so that a saved mapping fits the next table too; otherwise its position. */
export const rowSelector = (name: string, index: number): string =>
  name === '' || name.length > 200 || /^#\d+$/.test(name) ? `#${index + 1}` : name;

const rowAs = ({ name, index }: Row, role: RowRole): Mapping => ({ rows: { [rowSelector(name, index)]: role } });

export const leaveOut = (index: number): Mapping => ({ rows: { [`#${index + 1}`]: 'ignore' } });

function repeatsHeader({ sheet: { rows }, header }: Table, index: number): boolean {
  const row = rows[index] ?? [];
  const same = (heading: typeof row): boolean => row.every((cell, column) => textOf(cell) === textOf(heading[column]));
  return rows.slice(header.start, header.end).some(same) && row.filter(isFilled).length > 1;
}

function readsAsNote(text: string): boolean {
  const { has } = meaningOf(text);
  const isSentence = text.split(' ').length > 6 || /\p{Ll}{3}\.$/u.test(text);
  return /^[*†‡©¹²³(["]|^\d\)|: |:$/.test(text) || has('note') || (isSentence && !has('list'));
}

/** Votes that were typed badly, as against a date, a time or a share in a footer. */
const isMistyped = (text: string): boolean =>
  /^\S*\d[\d\s.,]*\S*$/.test(text) && !/%$|\d[-./:]\d+[-./:]\d|\d:\d/.test(text);

/** The first and the last row with figures, and the last row before a gap after them. */
type Span = readonly [number, number, number];

/** A title above a table with no header, or a footnote below the last figures. */
function isAside(table: Table, index: number, figures: readonly number[], span: Span, name: string): boolean {
  const row = table.sheet.rows[index] ?? [];
  const text = textOf(row.find(isFilled));
  if (/^[-=_+|:`\s]+(?:csv)?$/.test(row.join(''))) return true;
  const values = figures.map((column) => textOf(row[column])).filter(Boolean);
  if (index >= span[0] && index <= span[1]) {
    // `Source: electoral board, 2027` has a figure only because of its comma.
    const { has, plain } = meaningOf(text);
    const dated = values.length === 1 && says(values[0] ?? '', 'year') && (plain || !has('list'));
    return (index === span[0] || index === span[1]) && has('note') && (dated || text.includes(': '));
  }
  if (name !== '' && !readsAsNote(name) && values.some(isMistyped)) return false;
  // One word with an empty cell beside it is more likely a list whose votes are missing than a title.
  const mayBeList = index === span[0] - 1 && row.length > 1 && /^\p{L}+$/u.test(name) && !meaningOf(name).plain;
  if (index < span[0]) return table.header.end === 0 && !mayBeList && !values.some(isFigure);
  const apart = index > span[2];
  const last = table.sheet.rows[span[1]] ?? [];
  return apart || name === '' || readsAsNote(text) || last.some((cell) => says(textOf(cell), 'total'));
}

/** `names` is the column that names the rows, and `figures` those that hold votes. */
export function rowsOf(table: Table, names: number | undefined, figures: readonly number[]): Row[] {
  const chosen = new Map(Object.entries(table.mapping.rows ?? {}).map(([selector, role]) => [folded(selector), role]));
  const hasFigures = (index: number): boolean =>
    figures.some((column) => roughValue(cellAt(table, index, column)) !== null);
  const last = table.figured.findLast(hasFigures) ?? Infinity;
  const gap = table.body.find((index, position) => index >= last && table.body[position + 1] !== index + 1) ?? Infinity;
  const span: Span = [table.figured.find(hasFigures) ?? 0, last, gap];
  return table.body.map((index) => {
    const name = textOf(cellAt(table, index, names));
    const fixed = chosen.size === 0 ? undefined : (chosen.get(`#${index + 1}`) ?? chosen.get(folded(name)));
    const inner = index > span[0] && index < span[1] && hasFigures(index);
    const row = table.sheet.rows[index] ?? [];
    const aside =
      isComment(row) || repeatsHeader(table, index) || (!inner && isAside(table, index, figures, span, name));
    return { index, name, fixed: fixed ?? (aside ? 'ignore' : undefined) };
  });
}

export const lacksFigures = (table: Table, { index }: Row, figures: readonly number[]): boolean =>
  figures.every((column) => kindOf(cellAt(table, index, column)) === 'empty');

export function memberOf(table: Table, row: Row, figures: readonly number[]): Member {
  const { index, name, fixed } = row;
  return {
    name,
    values: figures.map((column) => roughValue(cellAt(table, index, column)) ?? 0),
    fixed: fixed === 'district' ? 'ignore' : fixed,
    place: { row: index + 1 },
    as: (role) => rowAs(row, role),
  };
}

/** Whether the cell before this one and this one could be the two halves of `12,345`. */
const splitsAt = (row: Cells, column: number): boolean =>
  /^\d{3}$/.test(String(row[column])) && /^ *\d{1,3}$/.test(String(row[column - 1]));

/** In a text file, a separator inside a number or a name moves every later cell of its row to the right. */
export function checkRowLengths(table: Table, indexes: readonly number[], separator: string): void {
  const { sheet, header, columns, findings } = table;
  const rows = indexes.map((index) => sheet.rows[index] ?? []);
  const headings = sheet.rows.slice(header.start, header.end);
  const shortest = rows.reduce((least, row) => Math.min(least, row.length), Infinity);
  const width = headings.length === 0 ? shortest : Math.max(...headings.map((row) => row.length));
  const headed = headings.length === 0 ? width : Math.max(...headings.map((row) => row.findLastIndex(isFilled) + 1));
  // A header that was padded with empty cells hides the overflow, which then holds nothing but ends of numbers.
  const overflows = separator === ',' && rows.every((row) => !isFilled(row[headed]) || splitsAt(row, headed));
  for (const [position, row] of rows.entries()) {
    const index = at(indexes, position);
    const beyond = row.some(
      (cell, column) => column >= (overflows ? headed : width) && isFigure(cell) && !columns[column]?.fixed,
    );
    const shifted =
      separator === ',' &&
      row.length === Math.max(width, shortest) + 1 &&
      row.some((_, column) => splitsAt(row, column));
    if (beyond || shifted) {
      findings.ask('longRow', { row: index + 1 }, { text: excerpt(row.join(separator)) }, [
        answer('ignore', leaveOut(index)),
      ]);
    } else if (row.length < headed && row.some(isFigure)) findings.warn('shortRow', { row: index + 1 });
  }
}

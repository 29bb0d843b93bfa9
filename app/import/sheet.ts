import { LIMITS } from '../../core/count/limits.ts';
import { readingsOf } from '../../forms/typed-numbers.ts';
import { refuse, type Problem, type Refusal } from '../../core/problem.ts';
import type { Mapping, Separator } from '../../forms/mapping.ts';

/** A number only where a spreadsheet stored one. Everything else, dates and errors included, is text. */
export type Cell = string | number | undefined;
export type Cells = readonly Cell[];

export interface Sheet {
  /** Absent for a text file. */
  readonly name?: string;
  readonly hidden?: boolean;
  readonly rows: readonly Cells[];
  /** Rows and columns that a spreadsheet does not show, counted from 0. */
  readonly hiddenRows?: readonly number[];
  readonly hiddenColumns?: readonly number[];
}

/** A file of any format, opened. */
export interface Source {
  readonly sheets: readonly Sheet[];
  readonly encoding?: string;
  readonly separator?: Separator;
  readonly warnings?: readonly Problem[];
  /** What a self-describing format says of itself. */
  readonly mapping?: Mapping;
  readonly election?: { readonly title?: string; readonly date?: string; readonly authority?: string };
}

/** Room for the largest count in any layout, with its totals and a few more figures for each list. */
export const TABLE_LIMITS = {
  rows: LIMITS.listEntries + 100_000,
  columns: 16_384,
  cells: 4_000_000,
  xmlCells: 2_000_000,
} as const;

export function refuseOversized(size: Partial<Record<keyof typeof TABLE_LIMITS, number>>): Refusal | null {
  const over = (['rows', 'columns', 'cells', 'xmlCells'] as const).find(
    (part) => (size[part] ?? 0) > TABLE_LIMITS[part],
  );
  return over ? refuse(`import:limit.${over}`, {}, { limit: TABLE_LIMITS[over], entries: LIMITS.listEntries }) : null;
}

/** Stops counting once past `most`. */
export function occurrences(text: string, part: string, most = Infinity): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0 && count <= most; at = text.indexOf(part, at + 1)) count += 1;
  return count;
}

/** As a spreadsheet names the column with this index: A, B, … Z, AA. */
export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCodePoint(65 + (index % 26));

/** Nearly every cell is tidy as it stands, and a large table has millions. */
const UNTIDY = /[^ -~\u00a1-\u00ac\u00ae-\u02ff\u0400-\u045f]|^[ '=]| $| {2}/;

/** On one line, without the invisible characters and the guards (`="007"`, `'=A`) that exports add. */
export function textOf(cell: Cell): string {
  if (typeof cell !== 'string') return cell === undefined ? '' : String(cell);
  if (!UNTIDY.test(cell)) return cell;
  return cell
    .replaceAll(/[\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff\u00ad]/g, '')
    .replaceAll(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[-=+@]|[\d.,]+$)/, '')
    .normalize('NFC');
}

/** For quoting a cell in a message. */
export const excerpt = (text: string): string => (text.length > 80 ? `${text.slice(0, 80)}…` : text);

export const isDash = (text: string): boolean => /^[-‐‑‒–—―−]{1,3}$/.test(text);

/** What published tables put where a list did not stand. */
const MARK = /^(?:[.·…x×/]|\.{2,3}|n\/a|N\/A|n\. ?[adp]\.|c\. ?r\.|k\. ?A\.)$/;

/** A `figure` is meant as a number, even if it is mistyped (`88OO3`), a percentage or a date. */
export function kindOf(cell: Cell): 'empty' | 'mark' | 'figure' | 'text' {
  if (cell === undefined || cell === '') return 'empty';
  if (typeof cell === 'number' || /^(?:\d+|\d[\d.,]{1,20}%?)$/.test(cell)) return 'figure';
  if (/^[A-Za-z]\w/.test(cell)) return 'text';
  const text = textOf(cell);
  if (text === '') return 'empty';
  if (isDash(text) || MARK.test(text)) return 'mark';
  if (text.length > 60 || !/^[-+−(~<>]? ?[.,]?\p{Nd}/u.test(text)) return 'text';
  return text.replaceAll(/\P{Nd}/gu, '').length > text.replaceAll(/\P{L}/gu, '').length ? 'figure' : 'text';
}

export const isFilled = (cell: Cell): boolean => kindOf(cell) !== 'empty';
export const isFigure = (cell: Cell): boolean => kindOf(cell) === 'figure';

/** A cell's likeliest value, for recognising totals and percentages. No vote is ever taken from this. */
export function roughValue(cell: Cell): number | null {
  if (typeof cell !== 'string') return cell ?? null;
  // The three commonest kinds of cell are told at a glance, since a large table has millions.
  if (/^\d{1,15}$/.test(cell)) return Number(cell);
  if (/^(?:[A-Za-z]|$)/.test(cell)) return null;
  if (/^\d{1,3}[.,]\d{1,2}$/.test(cell)) return Number(cell.replace(',', '.'));
  const { '.': point, ',': comma } = readingsOf(textOf(cell));
  return point === null && comma === null ? null : Math.max(Number(point), Number(comma));
}

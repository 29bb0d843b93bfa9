import type { Mapping, RowRole } from '../../../forms/mapping.ts';
import { isFigure, isFilled, kindOf, roughValue, textOf } from '../sheet.ts';
import { isComment } from './header.ts';
import { cellAt, type Table } from './table.ts';
import { folded, meaningOf, says } from '../words/words.ts';

/** A row of the body before it is judged by its name and its figures. */
export interface Row {
  readonly index: number;
  readonly name: string;
  /** The role that the mapping gives it. */
  readonly given: RowRole | undefined;
  /** Whether it is a title, a note or a repeated header, and so no part of the table. */
  readonly isAside: boolean;
}

/** A row's name where it has one, so that a saved mapping fits the next table too; otherwise its position. */
export const rowSelector = (name: string, index: number): string =>
  name === '' || name.length > 200 || /^#\d+$/.test(name) ? `#${index + 1}` : name;

export const leaveOut = (index: number): Mapping => ({ rows: { [`#${index + 1}`]: 'ignore' } });

function repeatsHeader({ written: { rows }, header }: Table, index: number): boolean {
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

/** Where the figures lie. */
interface Span {
  readonly first: number;
  readonly last: number;
  /** The last row before the first empty one after the figures. */
  readonly beforeGap: number;
}

/** A title above a table with no header, or a footnote below the last figures. */
function isTitleOrNote(table: Table, index: number, figures: readonly number[], span: Span, name: string): boolean {
  const row = table.sheet.rows[index] ?? [];
  const text = textOf(row.find(isFilled));
  const isRule = /^[-=_+|:`\s]+(?:csv)?$/.test(row.join(''));
  if (isRule) return true;
  const values = figures.map((column) => textOf(row[column])).filter(Boolean);
  if (index >= span.first && index <= span.last) {
    // `Source: electoral board, 2027` has a figure only because of its comma.
    const { has, plain } = meaningOf(text);
    const dated = values.length === 1 && says(values[0] ?? '', 'year') && (plain || !has('list'));
    return (index === span.first || index === span.last) && has('note') && (dated || text.includes(': '));
  }
  if (name !== '' && !readsAsNote(name) && values.some(isMistyped)) return false;
  // One word with an empty cell beside it is more likely a list whose votes are missing than a title.
  const mayBeList = index === span.first - 1 && row.length > 1 && /^\p{L}+$/u.test(name) && !meaningOf(name).plain;
  if (index < span.first) return table.header.end === 0 && !mayBeList && !values.some(isFigure);
  const followsTotal = table.sheet.rows[span.last]?.some((cell) => says(textOf(cell), 'total')) ?? false;
  return index > span.beforeGap || name === '' || readsAsNote(text) || followsTotal;
}

/** The roles that the mapping gives to rows, by `#number` or by folded label. */
export const rowRolesOf = ({ rows = {} }: Mapping): Map<string, RowRole> =>
  new Map(Object.entries(rows).map(([selector, role]) => [folded(selector), role]));

/** `names` is the column that names the rows, and `figures` those that hold votes. */
export function rowsOf(table: Table, names: number | undefined, figures: readonly number[]): Row[] {
  const chosen = rowRolesOf(table.mapping);
  const hasFigures = (index: number): boolean =>
    figures.some((column) => roughValue(cellAt(table, index, column)) !== null);
  const first = table.figured.find(hasFigures) ?? 0;
  const last = table.figured.findLast(hasFigures) ?? Infinity;
  const beforeGap = table.body.find((index, position) => index >= last && table.body[position + 1] !== index + 1);
  const span = { first, last, beforeGap: beforeGap ?? Infinity };
  return table.body.map((index) => {
    const name = textOf(cellAt(table, index, names));
    const given = chosen.size === 0 ? undefined : (chosen.get(`#${index + 1}`) ?? chosen.get(folded(name)));
    const isInner = index > first && index < last && hasFigures(index);
    const isAside =
      isComment(table.sheet.rows[index] ?? []) ||
      repeatsHeader(table, index) ||
      (!isInner && isTitleOrNote(table, index, figures, span, name));
    return { index, name, given, isAside: isAside && given === undefined };
  });
}

export const lacksFigures = (table: Table, { index }: Row, figures: readonly number[]): boolean =>
  figures.every((column) => kindOf(cellAt(table, index, column)) === 'empty');

import type { Content, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { at } from '../../core/at.ts';
import { allowance, heightOf, widestOf, wordsOf } from './measure.ts';
import { INK, SIZE } from './sheet.ts';
import type { Block } from './text.ts';

export interface Column {
  readonly heading: string;
  /** Figures stand to the right and are never broken. Text columns wrap, and share the room that figures leave. */
  readonly kind: 'figure' | 'text';
  /** In points. Without it, the column is sized by what it holds. */
  readonly width?: number;
}

interface StyledCell {
  readonly text: string;
  readonly bold?: boolean;
  readonly shaded?: boolean;
  readonly quiet?: boolean;
}

export type Cell =
  | string
  | StyledCell
  /** A drawing or a page reference, in a column that has a width. */
  | { readonly text?: undefined; readonly content: Content };

export interface Table {
  /** Repeated with the headings on every page that the table reaches. */
  readonly caption?: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
  /** A last row, in bold under a rule. */
  readonly total?: readonly string[];
  readonly size?: number;
  /** This many rows stay on one page with the headings. One, unless more are asked for. */
  readonly leadRows?: number;
}

/** A table of no more rows than this reads better whole on the next page than split. */
export const SHORT_TABLE = 8;

/** Between two columns. */
export const GUTTER = 7;
const PADDING = 1.25;
const HAIRLINE = 0.3;
const RULE = 0.6;
const BELOW = 6;
const LEAST_TEXT_WIDTH = 40;
const AIR = 16;
const MOST_WIDENING = 60;

export const figure = (heading: string, width?: number): Column => ({ heading, kind: 'figure', width });
export const words = (heading: string, width?: number): Column => ({ heading, kind: 'text', width });

export const textOf = (cell: Cell): string => (typeof cell === 'string' ? cell : (cell.text ?? ''));
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const bodyOf = ({ rows, total }: Table): Table['rows'] => (total ? [...rows, total] : rows);

/** A heading may wrap between words. A Chinese one may anywhere, but is not made narrower than this many ems. */
const NARROWEST_HEADING = 4;

/** Wide enough for every cell on one line, and for each word of the heading. */
export function naturalWidth(heading: string, cells: readonly Cell[], size: number): number {
  const widest = widestOf([...wordsOf(heading).map((word) => word.trim()), ...cells.map(textOf)], size);
  return 1 + Math.max(widest, Math.min(NARROWEST_HEADING * size, widestOf([heading], size)));
}

function widthsOf(table: Table, width: number): number[] {
  const { columns, size = SIZE.table } = table;
  const body = bodyOf(table);
  const wanted = columns.map((column, index) => {
    if (column.width !== undefined) return column.width;
    const cells = body.map((row) => at(row, index));
    return Math.max(naturalWidth(column.heading, cells, size), Math.min(70, widestOf([column.heading], size)));
  });
  const isElastic = columns.map((column) => column.kind === 'text' && column.width === undefined);
  const room = width - GUTTER * columns.length;
  const elastic = wanted.filter((_, index) => isElastic[index]);
  const spare = room - sum(wanted);
  if (spare >= 0) {
    // Everything fits on one line: the figures get some air, and the text columns the rest.
    const air = Math.min(AIR, spare / columns.length);
    const aired = wanted.map((each, index) => each + (index > 0 && at(columns, index).width === undefined ? air : 0));
    return aired.map((each, index) => each + (isElastic[index] ? (room - sum(aired)) / elastic.length : 0));
  }
  const widest = Math.max(LEAST_TEXT_WIDTH, allowance(elastic, sum(elastic) + spare));
  const wrapped = wanted.map((each, index) => (isElastic[index] ? Math.min(each, widest) : each));
  return wrapped.map((each) => each * Math.min(1, room / sum(wrapped)));
}

function cellNode(cell: Cell, column: Column, width: number, size: number): TableCell {
  if (typeof cell !== 'string' && cell.text === undefined) return cell.content;
  const { text, bold, shaded, quiet }: StyledCell = typeof cell === 'string' ? { text: cell } : cell;
  // Told not to wrap, pdfmake also drops a line break, and two figures would read as one.
  const fitsOneLine = !text.includes('\n') && widestOf([text], size) <= width;
  return {
    text,
    ...(column.kind === 'figure' && { alignment: 'right', noWrap: fitsOneLine }),
    ...(bold && { bold }),
    ...(shaded && { fillColor: INK.shade }),
    ...(quiet && { color: INK.quiet }),
  };
}

function layoutOf({ caption, rows, total }: Table): CustomTableLayout {
  const top = caption === undefined ? 0 : 1;
  const end = top + 1 + rows.length;
  const isRule = (line: number): boolean => line <= top + 1 || line >= end;
  return {
    hLineWidth: (line) => (line < top || (total && line > end) ? 0 : isRule(line) ? RULE : HAIRLINE),
    hLineColor: (line) => (isRule(line) ? INK.rule : INK.hairline),
    vLineWidth: () => 0,
    paddingLeft: () => GUTTER / 2,
    paddingRight: () => GUTTER / 2,
    paddingTop: () => PADDING,
    paddingBottom: () => PADDING,
  };
}

/** A table that keeps within `width`, repeats its headings on each page and never splits a row. */
export function table(spec: Table, width: number): Content {
  const { caption, columns, rows, total, size = SIZE.table } = spec;
  const widths = widthsOf(spec, width);
  const nodes = (row: readonly Cell[]): TableCell[] =>
    row.map((cell, index) => cellNode(cell, at(columns, index), at(widths, index), size));
  const headings = columns.map(({ heading, kind }): TableCell => ({
    text: heading,
    bold: true,
    alignment: kind === 'figure' ? 'right' : 'left',
  }));
  const head: TableCell[][] = [headings];
  if (caption !== undefined) {
    const title: TableCell = { text: caption, bold: true, fontSize: SIZE.caption, margin: [-GUTTER / 2, 4, 0, 1] };
    head.unshift([{ ...title, colSpan: columns.length }, ...columns.slice(1).map(() => ({}))]);
  }
  const foot = total ? [nodes(total.map((text) => ({ text, bold: true })))] : [];
  return {
    table: {
      widths,
      headerRows: head.length,
      keepWithHeaderRows: Math.min(spec.leadRows ?? 1, rows.length),
      dontBreakRows: true,
      body: [...head, ...rows.map(nodes), ...foot],
    },
    layout: layoutOf(spec),
    fontSize: size,
    margin: [0, 0, 0, BELOW],
  };
}

/** A table without a caption, with its expected height. */
export function tableBlock(spec: Omit<Table, 'caption'>, width: number): Block {
  const { columns, size = SIZE.table } = spec;
  const widths = widthsOf(spec, width);
  const rowHeight = (row: readonly Cell[]): number =>
    Math.max(...row.map((cell, index) => heightOf(textOf(cell), at(widths, index), size))) + 2 * PADDING + HAIRLINE;
  const rows = [columns.map(({ heading }) => heading), ...bodyOf(spec)];
  return { content: table(spec, width), height: sum(rows.map(rowHeight)) + 2 * RULE + BELOW };
}

/** Deals columns out evenly to as few panels as hold them in `room`, and widens them into what is left of it. */
export function panelsOf<Sized extends { readonly width: number }>(columns: readonly Sized[], room: number): Sized[][] {
  const deal = (most: number): Sized[][] => {
    const panels: Sized[][] = [];
    let used = Infinity;
    for (const column of columns) {
      if (used + column.width + GUTTER > room || (panels.at(-1)?.length ?? 0) >= most) {
        panels.push([]);
        used = 0;
      }
      panels.at(-1)?.push(column);
      used += column.width + GUTTER;
    }
    return panels;
  };
  const tight = deal(Infinity);
  const even = deal(Math.ceil(columns.length / tight.length));
  return (even.length === tight.length ? even : tight).map((panel) => {
    const spare = Math.min(MOST_WIDENING, (room - sum(panel.map(({ width }) => width + GUTTER))) / panel.length);
    return panel.map((column) => ({ ...column, width: column.width + spare }));
  });
}

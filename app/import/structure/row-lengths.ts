import { answer } from '../findings.ts';
import { columnLetter, excerpt, isFigure, isFilled, type Cells, type Sheet } from '../sheet.ts';
import { meaningOf, roleOfWords } from '../words/words.ts';
import type { Column, Table } from './table.ts';

// In a text file, a separator inside a number or a name moves every later cell of its row to the right.

/** A row whose cells seem to have moved. */
export interface BrokenRow {
  readonly index: number;
  /** Whether it has more cells than the rest. If not, the end of a number has fallen into a column with room for it. */
  readonly isLong: boolean;
  /** The columns that hold the ends of numbers, if there is just one way to put the row together again. */
  readonly ends: readonly number[];
}

/** Whether the cell before this one and this one could be the two halves of `12,345`. */
const splitsAt = (row: Cells, column: number): boolean =>
  /^\d{3}$/.test(String(row[column])) && /^ *\d{1,3}$/.test(String(row[column - 1]));

/** An unused column just after the votes, whose only figures could all be the ends of numbers. */
function catchesEnds(column: Column, rows: readonly Cells[]): boolean {
  const meaning = meaningOf(column.label);
  const figured = rows.filter((row) => isFigure(row[column.index]));
  const isForFigures = roleOfWords(meaning) !== null || meaning.has('year', 'variant', 'id');
  if (column.given || isForFigures || !figured.every((row) => splitsAt(row, column.index))) return false;
  const hasLeadingZero = figured.some((row) => String(row[column.index]).startsWith('0'));
  return figured.length < rows.length || hasLeadingZero || meaning.has('note');
}

/** Whether a cell of three digits is more than its column could hold: a share over 100, or more seats or wins than votes. */
function isTooLarge({ index, label, given }: Column, row: Cells): boolean {
  const { has } = meaningOf(label);
  const figure = Number(row[index]);
  if (!splitsAt(row, index)) return false;
  const exceedsVotes = figure > Number(row[index - 1]);
  if (given) return given === 'constituencyWins' && exceedsVotes;
  return (has('percent') && figure !== 100) || (has('seats') && exceedsVotes);
}

/** `indexes` are the rows that hold figures of the count, and `spare` the columns of no votes that follow the votes. */
export function brokenRows(
  table: Table,
  indexes: readonly number[],
  spare: readonly Column[],
  separator: string,
): BrokenRow[] {
  const { written: sheet, header, columns, findings } = table;
  const rows = indexes.map((index) => sheet.rows[index] ?? []);
  const headings = sheet.rows.slice(header.start, header.end);
  const shortest = rows.reduce((least, row) => Math.min(least, row.length), Infinity);
  const width = headings.length === 0 ? shortest : Math.max(...headings.map((row) => row.length));
  const headed = headings.length === 0 ? width : Math.max(...headings.map((row) => row.findLastIndex(isFilled) + 1));
  const isComma = separator === ',';
  // A header that was padded with empty cells hides the overflow, which then holds nothing but ends of numbers.
  const overflows = isComma && rows.every((row) => !isFilled(row[headed]) || splitsAt(row, headed));
  const catchers = isComma ? spare.filter((column) => catchesEnds(column, rows)) : [];

  const broken: BrokenRow[] = [];
  for (const index of indexes) {
    const row = sheet.rows[index] ?? [];
    const room = overflows ? headed : width;
    const isBeyond = row.some((cell, column) => column >= room && isFigure(cell) && !columns[column]?.given);
    const isOneOver = isComma && row.length === Math.max(width, shortest) + 1;
    const isCaught = (column: Column): boolean =>
      isComma && (catchers.includes(column) ? isFigure(row[column.index]) : isTooLarge(column, row));
    const caught = spare.filter(isCaught).map((column) => column.index);
    const ends = isComma && (isBeyond || isOneOver) ? [...row.keys()].filter((column) => splitsAt(row, column)) : [];
    if (isBeyond || ends.length > 0) {
      const isOneWay = ends.length === Math.max(1, row.length - width);
      broken.push({ index, isLong: true, ends: isOneWay ? ends : [] });
    } else if (caught.length > 0) broken.push({ index, isLong: false, ends: caught });
    else if (row.length < headed && row.some(isFigure)) findings.warn('shortRow', { row: index + 1 });
  }
  return broken;
}

function joined(row: Cells, ends: readonly number[]): Cells {
  const cells: string[] = [];
  for (const [column, cell = ''] of row.entries()) {
    cells.push(ends.includes(column) ? `${cells.pop() ?? ''}${cell}` : String(cell));
  }
  return cells;
}

export function withNumbersJoined(sheet: Sheet, broken: readonly BrokenRow[]): Sheet {
  const rows = [...sheet.rows];
  for (const { index, isLong, ends } of broken) {
    const cells = joined(rows[index] ?? [], ends);
    rows[index] = isLong ? cells : [...cells, ...ends.map(() => '')];
  }
  return { ...sheet, rows };
}

export function askAboutBrokenRows(
  { written: sheet, findings }: Table,
  broken: readonly BrokenRow[],
  separator: string,
): void {
  for (const { index, isLong, ends } of broken) {
    const row = sheet.rows[index] ?? [];
    const [end] = ends;
    const number = end === undefined ? '' : `${String(row[end - 1]).trim()},${row[end]}`;
    const answers = end === undefined ? [] : [answer('oneNumber', { splitNumbers: 'join' }, { number })];
    if (isLong)
      findings.ask(
        'longRow',
        { row: index + 1 },
        { text: excerpt(row.join(separator).replaceAll(/[\r\n]+/g, ' ')) },
        answers,
      );
    else findings.ask('splitNumber', { row: index + 1, column: columnLetter(end ?? 0) }, { number }, answers);
  }
}

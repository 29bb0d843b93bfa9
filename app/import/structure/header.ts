import { at } from '../../../core/at.ts';
import { isFigure, isFilled, kindOf, textOf, type Cells } from '../sheet.ts';
import { meaningOf, says, type Word } from '../words/words.ts';

/** The rows of headings: from `start` up to, but not including, `end`, where the figures begin. */
export interface Header {
  readonly start: number;
  readonly end: number;
}

/** How far down a header is looked for, in rows that are not empty. */
const DEPTH = 80;
const MOST_ROWS = 4;

export const widthOf = (row: Cells): number => row.filter(isFilled).length;
const texts = (row: Cells): string[] => row.filter((cell) => kindOf(cell) === 'text').map(textOf);
export const isWordy = (row: Cells): boolean => row.every((cell) => kindOf(cell) === 'text' || !isFilled(cell));

/** `#` alone heads a column of numbers, and `#1 List` is a name. */
export const isComment = (row: Cells): boolean =>
  /^\s*[#/]/.test(String(row[0])) && (/^(?:#+ |##|\/\/)/.test(textOf(row[0])) || widthOf(row) === 1);

const NAMING: readonly Word[] = ['list', 'name', 'district', 'area'];

/** `Party` heads a column of names. `Party A` is one of them. */
export const headsNames = (text: string): boolean =>
  says(text, ...NAMING) &&
  !/(?:^|[\s_])\p{L}$/u.test(text) &&
  !meaningOf(text).has('votes', 'total', 'together', 'blank', 'rest', 'variant');

const namesVotes = (row: Cells): boolean =>
  isWordy(row) && texts(row).some((text) => meaningOf(text).has('votes', 'population'));

/** How surely a row is a header: 2 if it names both the lists and their votes, 1 if either, and 0 if neither. */
export const strengthOf = (row: Cells): number =>
  Number(texts(row).some(headsNames)) + Number(namesVotes(row) && widthOf(row) > 1);

/** Years, or the numbers of districts or lists, as against votes. */
function areHeadings(figures: readonly string[]): boolean {
  if (figures.every((figure) => says(figure, 'year') || /^\d+[-./]\d+[-./]\d+$/.test(figure))) return true;
  const rising = figures.every(
    (figure, index) => /^\d{1,5}$/.test(figure) && (index === 0 || Number(figure) > Number(figures[index - 1])),
  );
  return rising && (figures.length > 2 || Number(figures.at(-1)) <= 20);
}

/** Figures may stand in a header, but only after a heading for the names, or an empty corner. */
function mayHead(row: Cells, isFirst: boolean, next: Cells): boolean {
  const names = next.findIndex(isFilled);
  const cornered = !isFilled(row[names]) && kindOf(next[names]) === 'text';
  if (isWordy(row)) return widthOf(row) > 1 || (cornered && isFigure(next[row.findIndex(isFilled)]));
  const figures = row.filter(isFigure).map(textOf);
  return figures.length > 0 && areHeadings(figures) && (strengthOf(row) > 0 || (isFirst && cornered));
}

/** The likeliest row of headings. Figures above it must look like a preamble: apart from it, or narrower. */
function mainRow(rows: readonly Cells[], top: readonly number[]): number | undefined {
  const lines = top.map((index) => rows[index] ?? []);
  const first = lines.findIndex((row) => widthOf(row) > 1);
  const lastFigures = lines.findLastIndex((row) => row.some(isFigure));
  let best: { position: number; rank: number } | undefined;
  let above: Cells | undefined;
  for (const [position, row] of lines.slice(0, Math.max(lastFigures, 0)).entries()) {
    const [width, strength, wordy] = [widthOf(row), strengthOf(row), isWordy(row)];
    const apart = top[position - 1] !== at(top, position) - 1 && lines.length - position > position / 2;
    const wider = above !== undefined && width > above.findLastIndex(isFilled) + 1;
    const clear = !above || wider || (wordy && (apart || strength > 0));
    // A pivot table has a caption such as `Sum of Votes` above its fuller row of headings.
    const next = at(lines, position + 1);
    const isCaption = isWordy(next) && widthOf(next) > width;
    const rank = (strength + (apart && namesVotes(row) && strength < 2 && !isCaption ? 0.5 : 0)) * 1e6 + width;
    // Of two rows alike with no figures between, the lower is the header and the upper a title.
    const better = !best || ((wordy || wider) && rank > best.rank) || (wordy && !above && rank === best.rank);
    if (clear && better && mayHead(row, position === first, next)) best = { position, rank };
    if (width > 1 && row.some(isFigure)) above = row;
  }
  return best && top[best.position];
}

/** A row under the header with no figures is more of the header, unless it has a name of its own. */
function continuesHeader(row: Cells, above: Cells, body: Cells): boolean {
  const names = body.findIndex((cell) => kindOf(cell) === 'text');
  const unnamed = !isFilled(row[names]) || !isFilled(above[names]) || textOf(row[names]) === textOf(above[names]);
  if (!isWordy(row))
    return !isFilled(row[names]) && names >= 0 && row.filter(isFilled).every((cell) => says(textOf(cell), 'year'));
  return row.some((cell, column) => isFilled(cell) && isFigure(body[column])) && (unnamed || strengthOf(row) === 2);
}

/** Each column's headings from the top down. A heading over a group of columns stands in the first of them only. */
export function headingsOf(rows: readonly Cells[], { start, end }: Header, width: number): string[][] {
  const lines = rows.slice(start, end);
  let left: string[] = [];
  return Array.from({ length: width }, (_, column) => {
    const own = lines.map((row) => String(row[column] ?? '').trim());
    const first = own.findIndex(isFilled);
    left = own.map((text, level) => (level < first ? (left[level] ?? '') : text));
    return left.filter((text, level) => isFilled(text) && text !== left[level - 1]);
  });
}

/** Takes in the rows above for as long as the headings over the figures are missing or alike. */
function startOf(rows: readonly Cells[], main: number, end: number, body: Cells): number {
  for (let start = main; ; start -= 1) {
    const headings = headingsOf(rows, { start, end }, body.length).filter((_, column) => isFigure(body[column]));
    const distinct = new Set(headings.map((parts) => parts.join('\n')).filter(Boolean)).size === headings.length;
    const above = rows[start - 1] ?? [];
    const groups = above.some((cell, column) => column > 0 && isFilled(cell) && isFigure(body[column]));
    if (distinct || !groups || isComment(above) || end - start >= MOST_ROWS) return start;
  }
}

/** `chosen` is the number of the header's last row, or 0 for none. */
export function findHeader(rows: readonly Cells[], chosen?: number): Header {
  const top: number[] = [];
  for (let index = 0; index < rows.length && top.length < DEPTH; index += 1) {
    const row = rows[index] ?? [];
    if (row.some(isFilled) && (!isComment(row) || strengthOf(row) === 2)) top.push(index);
  }
  const main = chosen === undefined ? mainRow(rows, top) : chosen - 1;
  if (main === undefined || main < 0) return { start: 0, end: 0 };
  const below = top.filter((index) => index > main).map((index) => rows[index] ?? []);
  const body = below.reduce(
    (fullest, row) =>
      row.filter(isFigure).length > fullest.filter(isFigure).length ||
      (row.some(isFigure) && widthOf(row) > widthOf(fullest))
        ? row
        : fullest,
    [],
  );
  let end = main + 1;
  while (chosen === undefined && end - main < MOST_ROWS && continuesHeader(rows[end] ?? [], rows[main] ?? [], body))
    end += 1;
  return { start: startOf(rows, main, end, body), end };
}

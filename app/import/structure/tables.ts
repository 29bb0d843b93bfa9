import type { Mapping } from '../../../forms/mapping.ts';
import { answer, type Findings } from '../findings.ts';
import {
  columnLetter,
  excerpt,
  isFigure,
  isFilled,
  kindOf,
  roughValue,
  textOf,
  type Cells,
  type Sheet,
} from '../sheet.ts';
import { folded, isYear, meaningOf, says } from '../words/words.ts';
import { headsNames, isComment, isWordy, strengthOf, widthOf } from './header.ts';

// Finds the separate tables on one sheet. A table that goes on after a gap, a title or a repeated header is still one.

/** From `top` and `left` up to, but not including, `bottom` and `right`. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Rows of figures, with the rows of words that lead into them. */
interface Block {
  readonly top: number;
  readonly title: string;
  readonly header: Cells | undefined;
  /** Whether an empty row stands before it. */
  readonly hasGap: boolean;
  readonly rows: Cells[];
}

const FEWEST_ROWS_OF_PAGE = 15;

const nameOf = (row: Cells): string => textOf(row.find((cell) => kindOf(cell) === 'text'));
const countsIn = (row: Cells): number => row.filter((cell) => Number.isInteger(roughValue(cell))).length;
const headerKey = (row: Cells | undefined): string => folded(row?.map(textOf).join(' ') ?? '');

const isAllKnown = (row: Cells): boolean => row.filter(isFilled).every((cell) => meaningOf(textOf(cell)).plain);

/** `Party,2027` is a header, though it has a figure. */
function hasVotes(row: Cells): boolean {
  const figures = row.filter(isFigure);
  if (figures.length === 0 || isComment(row)) return false;
  const areYears = figures.every((cell) => isYear(textOf(cell)));
  return !(areYears && headsNames(nameOf(row)));
}

/** The start of a new block, if these rows of words are more than a stray row among the figures. */
function blockAfter(
  words: readonly Cells[],
  next: Cells,
  top: number,
  hasGap: boolean,
  before?: Block,
): Block | undefined {
  const standsOverFigures = (row: Cells): boolean =>
    widthOf(row) > 1 && row.some((cell, column) => isFilled(cell) && kindOf(cell) !== 'mark' && isFigure(next[column]));
  const header = words.find(standsOverFigures);
  const title = textOf(words.find((row) => widthOf(row) === 1 && !isComment(row))?.find(isFilled));
  const isHeader =
    header !== undefined &&
    (strengthOf(header) === 2 || isAllKnown(header) || headerKey(header) === headerKey(before?.header));
  const starts = !before || isHeader || (hasGap && (header !== undefined || title !== ''));
  return starts ? { top, title, header, hasGap, rows: [] } : undefined;
}

function blocksIn({ rows }: Sheet, mapping: Mapping): Block[] {
  const blocks: Block[] = [];
  const givenRows = new Set(Object.keys(mapping.rows ?? {}).map(folded));
  let words: Cells[] = [];
  let top = 0;
  let hasGap = false;
  for (const [index, row] of rows.entries()) {
    // The official has dealt with a row that the mapping names.
    const isGiven = givenRows.size > 0 && (givenRows.has(`#${index + 1}`) || givenRows.has(folded(nameOf(row))));
    if (!row.some(isFilled)) hasGap = true;
    else if (hasVotes(row)) {
      const started =
        words.length > 0 || blocks.length === 0 ? blockAfter(words, row, top, hasGap, blocks.at(-1)) : undefined;
      if (started) blocks.push(started);
      blocks.at(-1)?.rows.push(row);
      words = [];
      hasGap = false;
    } else if (!isGiven || blocks.length === 0) {
      if (words.length === 0) top = index;
      words.push(row);
    }
  }
  return blocks;
}

const isOwnName = (name: string): boolean => !meaningOf(name).plain || meaningOf(name).isAlsoName;

/** The rows that have a name of their own and a count, as against `Electorate,5000` or `Checked,2027-05-09`. */
const entriesIn = ({ rows }: Block): Cells[] => rows.filter((row) => countsIn(row) > 0 && isOwnName(nameOf(row)));

function isTable(block: Block, isFirst: boolean): boolean {
  const [entry, second] = entriesIn(block);
  if (!entry || second) return entry !== undefined;
  return block.header !== undefined && (!isFirst || countsIn(entry) > 1);
}

/** Whether two titles differ only in their year, as those of two elections do. */
function areDatedAlike({ title: one }: Block, { title: other }: Block): boolean {
  const undated = (title: string): string => title.replaceAll(/\d/g, '');
  return one !== other && undated(one) === undated(other) && meaningOf(one).has('year');
}

/** Whether a block is another page or another district of the table above it. */
function continues(above: Block, block: Block): boolean {
  if (block.header && headerKey(block.header) !== headerKey(above.header)) return false;
  if (areDatedAlike(above, block)) return false;
  const names = new Set(entriesIn(above).map(nameOf));
  const shared = entriesIn(block).filter((row) => names.has(nameOf(row))).length;
  if (shared > Math.min(names.size, entriesIn(block).length) / 2) return true;
  const hasPlaces = above.header?.some((cell) => meaningOf(textOf(cell)).has('district', 'area')) ?? false;
  const isGrid = !block.header && block.rows.every((row) => countsIn(row) > 2);
  const isClosed = says(nameOf(above.rows.at(-1) ?? []), 'total', 'valid');
  // A header comes again at the top of each printed page, but no page ends after only a few rows.
  const startsAfresh = block.hasGap && block.header !== undefined && above.rows.length < FEWEST_ROWS_OF_PAGE;
  return hasPlaces || isGrid || (block.title === '' && !isClosed && !startsAfresh);
}

/** The first rows of the tables in a sheet with no words between them, known by a change in the rows' form. */
function topsByForm({ rows }: Sheet): number[] {
  const formOf = (row: Cells): string => row.slice(0, 3).map(kindOf).join();
  const tops: number[] = [];
  let current: Cells | undefined;
  for (const [index, row] of rows.entries()) {
    const run = rows.slice(index, index + 3);
    if (current && (formOf(row) === formOf(current) || row.length === current.length)) continue;
    if (run.length < 3 || !run.every((each) => each.some(isFigure) && formOf(each) === formOf(row))) continue;
    tops.push(current ? index : 0);
    current = row;
  }
  return tops;
}

function topsOfTables(sheet: Sheet, mapping: Mapping): number[] {
  const blocks = blocksIn(sheet, mapping);
  const [first] = blocks;
  if (blocks.length === 1 && !first?.header && mapping.headerRow === undefined) return topsByForm(sheet);
  if (blocks.length === 1) return [0];
  const tables: Block[] = [];
  for (const block of blocks) {
    const above = tables.at(-1);
    if (!isTable(block, !above)) continue;
    if (!above || !continues(above, block)) tables.push(block);
  }
  return tables.map(({ top }, position) => (position === 0 ? 0 : top));
}

/** The empty columns that have a table on either side: names that never repeat, with figures after them. */
function leftsOfTables(rows: readonly Cells[], width: number): number[] {
  const body = rows.slice(0, 200).filter((row) => !isWordy(row));
  const cellsOf = (column: number): Cells => body.map((row) => row[column]).filter(isFilled);
  const lefts = [0];
  let left = 0;
  let hasNames = false;
  let tables = 0;
  for (let column = 0; column < width; column += 1) {
    const cells = cellsOf(column);
    if (cells.length === 0 && !hasNames) left = column + 1;
    else if (cells.length > 1 && cells.every((cell) => kindOf(cell) === 'text')) {
      hasNames ||= left >= 0 && new Set(cells).size === cells.length;
    } else if (hasNames && cells.some(isFigure)) {
      if (tables > 0) lefts.push(left);
      tables += 1;
      hasNames = false;
      left = -1;
    }
  }
  return lefts;
}

export function tablesIn(sheet: Sheet, mapping: Mapping): Area[] {
  const { rows } = sheet;
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (mapping.table === 'all') return [];
  const tops = topsOfTables(sheet, mapping);
  const namesColumns = Object.values(mapping.columns ?? {}).includes('list');
  const areas = (tops.length > 1 ? tops : [0]).flatMap((top, position) => {
    const bottom = tops[position + 1] ?? rows.length;
    const lefts = namesColumns ? [0] : leftsOfTables(rows.slice(top, bottom), width);
    return lefts.map((left, next) => ({ top, bottom, left, right: lefts[next + 1] ?? width }));
  });
  // What stands above the header that the official chose has always been left out.
  return areas.filter(({ bottom }, position) => bottom >= (mapping.headerRow ?? 0) || position === areas.length - 1);
}

/** Such as `A7 “School board”`. */
export function areaText({ rows }: Sheet, { top, bottom, left, right }: Area): string {
  const parts = rows.slice(top, Math.min(bottom, top + 50)).map((row) => row.slice(left, right).filter(isFilled));
  const first = Math.max(
    0,
    parts.findIndex((cells) => cells.length > 0),
  );
  const words = parts[first]?.slice(0, 3).map(textOf).join(' | ') ?? '';
  return `${columnLetter(left)}${top + first + 1} “${excerpt(words)}”`;
}

/** The sheet with all but one table emptied, so that every cell keeps its address. */
export function onlyArea(sheet: Sheet, { top, bottom, left, right }: Area): Sheet {
  const rows = sheet.rows.map((row, index) =>
    index < top || index >= bottom ? [] : row.slice(0, right).map((cell, column) => (column < left ? '' : cell)),
  );
  return { ...sheet, rows };
}

/** Whether two tables have one header and a list in common, and no years for titles, as two districts would. */
function mayBeDistricts(sheet: Sheet, ...areas: Area[]): boolean {
  const [one, other] = areas.map((area) => blocksIn(onlyArea(sheet, area), {})[0]);
  if (!one || !other || headerKey(one.header) !== headerKey(other.header) || areDatedAlike(one, other)) return false;
  return entriesIn(one).some((row) => entriesIn(other).map(nameOf).includes(nameOf(row)));
}

/** The table to read. Where that is in doubt, it asks, and gives the first. */
export function chooseTable(
  sheet: Sheet,
  areas: readonly Area[],
  mapping: Mapping,
  findings: Findings,
): Area | undefined {
  const [first, second] = areas;
  if (typeof mapping.table === 'number') {
    const chosen = areas[mapping.table - 1];
    if (!chosen) findings.ask('noSuchTable', {}, { number: mapping.table, tables: areas.length });
    return chosen ?? first;
  }
  if (!first || !second) return first;
  const answers = areas
    .slice(0, 30)
    .map((area, index) => answer('table', { table: index + 1 }, { start: areaText(sheet, area) }));
  if (mayBeDistricts(sheet, first, second)) answers.push(answer('allTables', { table: 'all' }));
  const code = second.top === first.top ? 'sideBySide' : 'severalTables';
  findings.ask(code, { row: second.top + 1, column: columnLetter(second.left) }, { tables: areas.length }, answers);
  return first;
}

import { ok, refuse, type Checked } from '../../../core/problem.ts';
import { refuseOversized } from '../sheet.ts';
import { attributeOf, repeatsOf, tagsNamed, withoutSpans, type Tag } from './markup.ts';

/** Entities are never expanded, and a name or a number that relies on one would be misread. */
export const declaresEntities = (xml: string): boolean => xml.includes('<!ENTITY');

/** Charts and links to other programs hold tables of their own, which the library would take for sheets. */
function withoutForeignTables(xml: string): string {
  const uncommented = withoutSpans(xml, /<!--/g, '-->');
  const withoutCharts = withoutSpans(uncommented, /<draw:object(?:\s[^<>]*)?(?<!\/)>/g, '</draw:object>');
  return withoutSpans(withoutCharts, /<table:dde-links>/g, '</table:dde-links>');
}

/** The library makes a cell for every address that a link covers, and for every empty one that has a colour. */
const NEEDLESS = /<(?:\w+:)?hyperlink [^<>]*>|<c r="\w+"(?: s="\d+")?\/>(?=<c r=|<\/row>)/g;

/** A formula that was never calculated. The library would give it the value 0. */
const UNCALCULATED =
  /<((?:\w+:)?)c( [^<>]*)?>\s*<\1f(?: [^<>]*)?(?:\/>|>[^<]*<\/\1f>)\s*(?:(?:<\1v ?\/>|<\1v><\/\1v>)\s*)?<\/\1c>/g;

const markedUncalculated = (cell: string, prefix: string, attributes = ''): string =>
  attributes.includes('t="str"') && cell.includes(`<${prefix}v`)
    ? cell
    : `<${prefix}c${attributes.replace(/ t="\w+"/, '')} t="str"><${prefix}v>=?</${prefix}v></${prefix}c>`;

/** A self-closed OpenDocument cell with a value, which the library would take as empty. */
const BARE_VALUE = /<(table:table-cell)(?=[^<>]*office:value=)( [^<>]*)\/>/g;

/** A self-closed OpenDocument row, which the library would not count, so that every row below it would move up. */
const BARE_ROW = /<(table:table-row)((?:\s[^<>]*)?)\/>/g;

/** In Excel 2003 XML the library takes a column as hidden if it has this attribute at all. */
const SHOWN_COLUMN = /(<(?:\w+:)?Column(?=\s)[^<>]*?)\s(?:\w+:)?Hidden="0"/g;

/** The library spells out every digit that an OpenDocument number format asks for, though none changes a value. */
const ENDLESS_DIGITS = /(:(?:min-[a-z]+-digits|(?:min-)?decimal-places))="(?!\d{1,2}")[^"<]*"/g;

const WEB_CELL = /<t[dh]\s[^<>]*/gi;
const WEB_SPAN = /(colspan|rowspan)\s*=\s*("[^"]*"|'[^']*'|[^\s"']+)/gi;
/** The most rows that the HTML standard lets a cell cover. */
const LONGEST_WEB_SPAN = 65_534;

/** A browser reads the digits at the start of a span, or else 1. The library would lose cells or never finish. */
function asBrowserReads(_: string, name: string, value: string): string {
  const stated = Number.parseInt(value.replace(/^["']/, ''), 10);
  const span = stated >= 1 ? Math.min(stated, LONGEST_WEB_SPAN) : 1;
  return `${name}="${span}"`;
}

function rewritten(xml: string): string {
  return withoutForeignTables(xml)
    .replaceAll(NEEDLESS, '')
    .replaceAll(UNCALCULATED, markedUncalculated)
    .replaceAll(BARE_VALUE, '<$1$2></$1>')
    .replaceAll(BARE_ROW, '<$1$2></$1>')
    .replaceAll(SHOWN_COLUMN, '$1')
    .replaceAll(ENDLESS_DIGITS, '$1="1"')
    .replaceAll(WEB_CELL, (tag) => tag.replaceAll(WEB_SPAN, asBrowserReads));
}

/** The attributes that give a place or a number of cells, with the least that each may be. */
const COUNTS: ReadonlyMap<string, readonly (readonly [string, number])[]> = new Map(
  Object.entries({
    // OpenDocument
    'table-row': { 'number-rows-repeated': 1 },
    'table-column': { 'number-columns-repeated': 1 },
    'table-cell': { 'number-columns-repeated': 1, 'number-columns-spanned': 0, 'number-rows-spanned': 0 },
    'covered-table-cell': { 'number-columns-repeated': 1 },
    s: { c: 0 },
    // xlsx
    row: { r: 0 },
    col: { min: 0, max: 0 },
    // Excel 2003 XML
    Row: { Index: 1 },
    Column: { Index: 1, Span: 0 },
    Cell: { Index: 1, MergeAcross: 0, MergeDown: 0 },
  }).map(([name, counts]) => [name, Object.entries(counts)]),
);

/** The library loops over a count such as `-9`, `1e999` or `9x`, each of which it reads in a way of its own. */
function hasPlainCounts(tag: Tag): boolean {
  return (COUNTS.get(tag.name) ?? []).every(([attribute, least]) => {
    const value = attributeOf(tag, attribute);
    return value === undefined || (/^\d{1,15}$/.test(value.trim()) && Number(value) >= least);
  });
}

/** So many letters make a column number infinite, and the library never finishes spelling it. */
const ENDLESS_ADDRESS = /\s(?:r|ref)\s*=\s*["'][^"'<>]{200}/;

/** The first and the last column that a tag of xlsx or Excel 2003 XML describes. */
function columnsOf(tag: Tag): { first: number; last: number } {
  if (tag.name === 'col') return { first: repeatsOf(tag, 'min'), last: repeatsOf(tag, 'max') };
  const first = repeatsOf(tag, 'Index');
  return { first, last: first + Number(attributeOf(tag, 'Span') ?? 0) };
}

/** A run of equal cells, rows, columns or spaces is written once, so a few bytes can stand for billions. */
class Size {
  rows = 0;
  columns = 0;
  xmlCells = 0;
  #down = 1;
  #across = 1;
  /** Rows count only once they prove to have a cell, because a spreadsheet pads its sheets with empty ones. */
  #uncountedRows = 0;

  add(tag: Tag): void {
    if (tag.name === 'table-cell' || tag.name === 'covered-table-cell') this.#addRepeatedCell(tag);
    else if (tag.kind === 'closing') return;
    else if (tag.name === 'c' || tag.name === 'Cell') this.#addCells(1);
    else if (tag.name === 's') this.xmlCells += repeatsOf(tag, 'c') - 1;
    else if (tag.name === 'col' || tag.name === 'Column') this.#addColumns(tag);
    else if (tag.name !== 'table-column') this.#startRow(tag);
  }

  #startRow(tag: Tag): void {
    this.#down = repeatsOf(tag, 'number-rows-repeated');
    this.#uncountedRows = this.#down;
  }

  /** The library makes the copies at each closing tag, even at one that nothing opened. */
  #addRepeatedCell(tag: Tag): void {
    if (tag.kind !== 'closing') this.#across = repeatsOf(tag, 'number-columns-repeated');
    const isFilled = tag.kind === 'closing' || (tag.kind === 'empty' && tag.attributes.includes('value'));
    if (!isFilled || tag.name !== 'table-cell') return;
    this.columns = Math.max(this.columns, this.#across);
    this.#addCells(this.#down * this.#across);
  }

  #addCells(count: number): void {
    this.xmlCells += count;
    this.rows += this.#uncountedRows;
    this.#uncountedRows = 0;
  }

  /** The library keeps as much for each column that is described as for a cell. */
  #addColumns(tag: Tag): void {
    const { first, last } = columnsOf(tag);
    // Some programs describe one column more than a sheet has.
    this.columns = Math.max(this.columns, last - 1);
    this.xmlCells += Math.max(0, last - first);
  }
}

/** One part of a workbook, measured and put into a form that the spreadsheet library reads rightly. */
export function vetSheetXml(original: string): Checked<string> {
  if (declaresEntities(original)) return refuse('import:entities');
  const xml = rewritten(original);
  if (ENDLESS_ADDRESS.test(xml)) return refuse('import:damaged');
  const size = new Size();
  for (const tag of tagsNamed(xml, [...COUNTS.keys(), 'c'])) {
    if (!hasPlainCounts(tag)) return refuse('import:damaged');
    size.add(tag);
  }
  return refuseOversized(size) ?? ok(xml);
}

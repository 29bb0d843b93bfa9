import { ok, refuse, type Checked } from '../../../core/problem.ts';
import { refuseOversized, TABLE_LIMITS } from '../sheet.ts';
import { withoutSpans } from './markup.ts';

/** Entities are never expanded, and a name or a number that relies on one would be misread. */
export const declaresEntities = (xml: string): boolean => xml.includes('<!ENTITY');

const TAG = /<(?:\w+:)?(table-row|table-cell|row|col|c|s)(?=[\s/>])([^<>]*)>/g;

const repeats = (attributes: string, name: RegExp): number => Math.max(1, Number(name.exec(attributes)?.[1] ?? 1));

/** OpenDocument writes a run of equal cells, rows or spaces once, so a few bytes can stand for billions. */
function sizeOf(xml: string): { rows: number; columns: number; xmlCells: number } {
  const size = { rows: 0, columns: 0, xmlCells: 0 };
  let down = 1;
  let uncounted = 0;
  for (const [, tag, attributes = ''] of xml.matchAll(TAG)) {
    if (tag === 'row' || tag === 'table-row') {
      down = repeats(attributes, /rows-repeated\s*=\s*["']([^"']*)/);
      uncounted = down;
    } else if (tag === 'col') size.columns = Math.max(size.columns, repeats(attributes, /max\s*=\s*["']([^"']*)/) - 1);
    else if (tag === 's') size.xmlCells += repeats(attributes, /:c\s*=\s*["']([^"']*)/) - 1;
    else if (tag === 'c' || !attributes.endsWith('/') || attributes.includes('value')) {
      size.xmlCells += tag === 'c' ? 1 : down * repeats(attributes, /columns-repeated\s*=\s*["']([^"']*)/);
      size.rows += uncounted;
      uncounted = 0;
    }
    if (size.xmlCells > TABLE_LIMITS.xmlCells) break;
  }
  return size;
}

/** The library makes a cell for every address that a link covers, and for every empty one that has a colour. */
const NEEDLESS = /<(?:\w+:)?hyperlink [^<>]*>|<c r="\w+"(?: s="\d+")?\/>(?=<c r=|<\/row>)/g;

/** A formula that was never calculated. The library would give it the value 0. */
const UNCALCULATED =
  /<((?:\w+:)?)c( [^<>]*)?>\s*<\1f(?: [^<>]*)?(?:\/>|>[^<]*<\/\1f>)\s*(?:<\1v ?\/>|<\1v><\/\1v>)?\s*<\/\1c>/g;

/** A self-closed OpenDocument cell with a value, which the library would take as empty. */
const BARE_VALUE = /<(table:table-cell)( [^<>]*office:value=[^<>]*)\/>/g;

/** A self-closed OpenDocument row, which the library would not count, so that every row below it would move up. */
const BARE_ROW = /<(table:table-row)((?:\s[^<>]*)?)\/>/g;

/** In Excel 2003 XML the library takes a column as hidden if it has this attribute at all. */
const SHOWN_COLUMN = /(<(?:\w+:)?Column(?=\s)[^<>]*?)\s(?:\w+:)?Hidden="0"/g;

/** Charts and links to other programs hold tables of their own, which the library would take for sheets. */
function withoutForeignTables(xml: string): string {
  const uncommented = withoutSpans(xml, /<!--/g, '-->');
  const withoutCharts = withoutSpans(uncommented, /<draw:object(?:\s[^<>]*)?(?<!\/)>/g, '</draw:object>');
  return withoutSpans(withoutCharts, /<table:dde-links>/g, '</table:dde-links>');
}

/** One part of a workbook, measured and put into a form that the spreadsheet library reads rightly. */
export function vetSheetXml(xml: string): Checked<string> {
  if (declaresEntities(xml)) return refuse('import:entities');
  const lean = withoutForeignTables(xml).replaceAll(NEEDLESS, '');
  const oversized = refuseOversized(sizeOf(lean));
  if (oversized) return oversized;
  const uncalculated = (cell: string, prefix: string, attributes = ''): string =>
    attributes.includes('t="str"') && cell.includes(`<${prefix}v`)
      ? cell
      : `<${prefix}c${attributes.replace(/ t="\w+"/, '')} t="str"><${prefix}v>=?</${prefix}v></${prefix}c>`;
  return ok(
    lean
      .replaceAll(UNCALCULATED, uncalculated)
      .replaceAll(BARE_VALUE, '<$1$2></$1>')
      .replaceAll(BARE_ROW, '<$1$2></$1>')
      .replaceAll(SHOWN_COLUMN, '$1'),
  );
}

import { ok, refuse, type Checked } from '../../../core/problem.ts';
import { refuseOversized, TABLE_LIMITS } from '../sheet.ts';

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

/** One part of a workbook, measured and put into a form that the spreadsheet library reads rightly. */
export function vetSheetXml(xml: string): Checked<string> {
  if (declaresEntities(xml)) return refuse('import:entities');
  const lean = xml.replaceAll(NEEDLESS, '');
  const oversized = refuseOversized(sizeOf(lean));
  if (oversized) return oversized;
  const uncalculated = (cell: string, prefix: string, attributes = ''): string =>
    attributes.includes('t="str"') && cell.includes(`<${prefix}v`)
      ? cell
      : `<${prefix}c${attributes.replace(/ t="\w+"/, '')} t="str"><${prefix}v>=?</${prefix}v></${prefix}c>`;
  return ok(lean.replaceAll(UNCALCULATED, uncalculated).replaceAll(BARE_VALUE, '<$1$2></$1>'));
}

/** The library does not report which OpenDocument sheets are hidden. This says so for each, in order. */
export function hiddenOpenSheets(xml: string): boolean[] {
  const styles = xml.matchAll(
    /<style:style [^<>]*style:name="([^"]*)"[^<>]*>\s*<style:table-properties [^<>]*table:display="false"/g,
  );
  const hidden = new Set(Array.from(styles, ([, name]) => name));
  return Array.from(xml.matchAll(/<table:table ([^<>]*[^/])>/g), ([, attributes = '']) =>
    hidden.has(/style-name="([^"]*)"/.exec(attributes)?.[1]),
  );
}

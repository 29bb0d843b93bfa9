import {
  CFB,
  read,
  set_cptable,
  SSF,
  utils,
  type CellObject,
  type ParsingOptions,
  type Range,
  type WorkSheet,
} from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { ok, refuse, within, type Checked } from '../../../core/problem.ts';
import { kindOf, refuseOversized, TABLE_LIMITS, type Cell, type Sheet, type Source } from '../sheet.ts';
import { unpack } from './archive.ts';
import { hiddenInOpenDocument, linesOf, type Hidden } from './open-document.ts';
import { vetSheetXml } from './sheet-xml.ts';

set_cptable(codePages);

/** `raw` keeps the text of an HTML table as text, where the library would read `1.234` in its own way. */
const OPTIONS: ParsingOptions = { cellNF: true, cellText: false, cellHTML: false, cellFormula: false, raw: true };

/** The digits that a spreadsheet itself keeps; those beyond are noise from binary arithmetic. */
const tidy = (value: number): number => Number(value.toPrecision(15));

function cellOf({ t, v, z }: CellObject): Cell {
  if (t === 'e') return '#ERROR';
  if (t === 'z' || v === undefined || v === null) return undefined;
  if (v instanceof Date) return v.toISOString().slice(0, 10);
  if (typeof v !== 'number') return String(v);
  if (typeof z !== 'string' || z === 'General') return tidy(v);
  if (SSF.is_date(z)) return String(SSF.format('yyyy-mm-dd', v)) || '#ERROR';
  return z.replaceAll(/"[^"]*"|[\\_*]./g, '').includes('%') ? `${tidy(v * 100)}%` : tidy(v);
}

/**
 * Text that is merged down names each of its rows. Text that is merged across is left in its first cell, as it is in a
 * CSV file, and a merged figure is never repeated.
 */
function fillMerged(rows: Cell[][], merges: readonly Range[]): void {
  let budget: number = TABLE_LIMITS.cells;
  for (const { s: start, e: end } of merges) {
    const value = rows[start.r]?.[start.c];
    if (kindOf(value) !== 'text') continue;
    for (const row of rows.slice(start.r + 1, Math.min(end.r + 1, start.r + budget))) {
      if (row.length > 0) row[start.c] ??= value;
      budget -= 1;
    }
  }
}

const hiddenAmong = (lines: readonly ({ hidden?: boolean } | undefined)[] = []): number[] =>
  lines.flatMap((line, index) => (line?.hidden ? [index] : []));

/** Goes by the cells that exist, never by the extent that the sheet claims. */
function sheetOf(name: string, sheet: WorkSheet, hidden?: Hidden): Checked<Sheet> {
  const filled = new Map<number, Cell[]>();
  const extent = { rows: 0, columns: 0 };
  for (const address of Object.keys(sheet)) {
    const cell = address.startsWith('!') ? undefined : cellOf(sheet[address]);
    if (cell === undefined || cell === '') continue;
    const { r, c } = utils.decode_cell(address);
    const row = filled.get(r) ?? [];
    filled.set(r, row);
    row[c] = cell;
    extent.rows = Math.max(extent.rows, r + 1);
    extent.columns = Math.max(extent.columns, c + 1);
  }
  const oversized = refuseOversized({ ...extent, cells: filled.size * extent.columns });
  if (oversized) return within({ sheet: name }, oversized);
  const rows = Array.from({ length: extent.rows }, (_, index) => Array.from(filled.get(index) ?? []));
  fillMerged(rows, sheet['!merges'] ?? []);
  return ok({
    name,
    rows,
    hiddenRows: hidden ? linesOf(hidden.rows, extent.rows) : hiddenAmong(sheet['!rows']),
    hiddenColumns: hidden ? linesOf(hidden.columns, extent.columns) : hiddenAmong(sheet['!cols']),
  });
}

function readBook(data: Buffer | string, options: ParsingOptions, hidden: readonly Hidden[] = []): Checked<Source> {
  const sheets: Sheet[] = [];
  try {
    const book = read(data, { ...OPTIONS, ...options, type: typeof data === 'string' ? 'string' : 'buffer' });
    for (const [index, name] of book.SheetNames.entries()) {
      const content = book.Sheets[name];
      // The library skips a sheet that it cannot parse.
      if (content === undefined) return refuse('import:damaged', { sheet: name });
      const sheet = sheetOf(name, content, hidden[index]);
      if (!sheet.ok) return sheet;
      const isHidden = Boolean(hidden[index]?.sheet || book.Workbook?.Sheets?.[index]?.Hidden);
      sheets.push({ ...sheet.value, hidden: isHidden });
      const oversized = refuseOversized({ cells: sheets.reduce((sum, { rows }) => sum + rows.length, 0) });
      if (oversized) return oversized;
    }
  } catch (error) {
    return refuse(/password|encrypt/i.test(String(error)) ? 'import:encrypted' : 'import:damaged');
  }
  return ok({ sheets });
}

/** An xls file. Styles are read because they say which rows are hidden. */
export const readBinaryWorkbook = (bytes: Buffer): Checked<Source> => readBook(bytes, { cellStyles: true });

/** A web page, flat OpenDocument or Excel 2003 XML, all of which are handed out under the name xls. */
export function readMarkupWorkbook(text: string): Checked<Source> {
  const xml = vetSheetXml(text.trimStart());
  return xml.ok ? readBook(xml.value, {}, hiddenInOpenDocument(xml.value)) : xml;
}

/** An xlsx or ods file. */
export async function readZippedWorkbook(bytes: Buffer): Promise<Checked<Source>> {
  const files = await unpack(bytes);
  if (!files.ok) return files;
  if (!files.value.has('content.xml') && ![...files.value.keys()].some((name) => /workbook\.(xml|bin)$/i.test(name)))
    return refuse('import:notTable');
  const vetted: unknown = CFB.utils.cfb_new();
  let hidden: Hidden[] | undefined;
  for (const [name, content] of files.value) {
    const xml = name.endsWith('.xml') ? vetSheetXml(content.toString('latin1')) : null;
    if (xml && !xml.ok) return xml;
    if (xml && name === 'content.xml') hidden = hiddenInOpenDocument(xml.value);
    CFB.utils.cfb_add(vetted, name, xml ? Buffer.from(xml.value, 'latin1') : content, { unsafe: true });
  }
  const zip: Buffer = CFB.write(vetted, { fileType: 'zip', type: 'buffer' });
  return hidden ? readBook(zip, {}, hidden) : readBook(zip, { cellStyles: true });
}

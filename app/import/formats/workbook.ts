import {
  CFB,
  read,
  set_cptable,
  SSF,
  utils,
  type CellObject,
  type ParsingOptions,
  type Range,
  type WorkBook,
  type WorkSheet,
} from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { ok, refuse, within, type Checked } from '../../../core/problem.ts';
import { kindOf, refuseOversized, TABLE_LIMITS, type Cell, type Sheet, type Source } from '../sheet.ts';
import { unpack } from './archive.ts';
import { vetBinarySheet } from './binary-sheet.ts';
import { streamOf } from './compound-file.ts';
import { hiddenInOpenDocument, linesOf, type Hidden } from './open-document.ts';
import { vetSheetRecords } from './sheet-records.ts';
import { vetSheetXml } from './sheet-xml.ts';

set_cptable(codePages);

/** `raw` keeps the text of an HTML table as text, where the library would read `1.234` in its own way. */
const OPTIONS: ParsingOptions = { cellNF: true, cellText: false, cellHTML: false, cellFormula: false, raw: true };

/** The digits that a spreadsheet itself keeps; those beyond are noise from binary arithmetic. */
const tidy = (value: number): number => Number(value.toPrecision(15));

/** Far longer than any name or number. */
const LONGEST_TEXT = 2000;

/** A damaged file can give thousands of cells the same huge text. The mark keeps a cut text from reading as a number. */
const bounded = (text: string): string =>
  text.length > LONGEST_TEXT ? `${text.trim().slice(0, LONGEST_TEXT)}…` : text;

function cellOf({ t, v, z }: CellObject): Cell {
  if (t === 'e') return '#ERROR';
  if (t === 'z' || v === undefined || v === null) return undefined;
  if (v instanceof Date) return v.toISOString().slice(0, 10);
  if (typeof v !== 'number') return bounded(String(v));
  if (!Number.isFinite(v)) return '#ERROR';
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

/** Goes by the entries that exist, because one far row makes the array billions long. */
const hiddenAmong = (lines: readonly ({ hidden?: boolean } | undefined)[] = []): number[] =>
  Object.entries(lines).flatMap(([index, line]) => (line?.hidden ? [Number(index)] : []));

/** Goes by the cells that exist, never by the extent that the sheet claims. */
function sheetOf(name: string, sheet: WorkSheet, hidden?: Hidden): Checked<Sheet> {
  const filled = new Map<number, Cell[]>();
  const extent = { rows: 0, columns: 0 };
  for (const address of Object.keys(sheet)) {
    const cell = address.startsWith('!') ? undefined : cellOf(sheet[address]);
    if (cell === undefined || cell === '') continue;
    const { r, c } = utils.decode_cell(address);
    // A cell without a place would drop out of the table unnoticed.
    if (r < 0 || c < 0) return refuse('import:damaged', { sheet: name });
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

/** The library writes its doubts about a file to the terminal, where they would stand among Seatwise's sentences. */
function readQuietly(data: Buffer | string, options: ParsingOptions): WorkBook {
  const { error, log } = console;
  console.error = () => {};
  console.log = () => {};
  try {
    return read(data, { ...OPTIONS, ...options, type: typeof data === 'string' ? 'string' : 'buffer' });
  } finally {
    console.error = error;
    console.log = log;
  }
}

/** An empty row takes room too. */
const cellsIn = ({ rows }: Sheet): number => rows.reduce((sum, row) => sum + Math.max(1, row.length), 0);

function readBook(data: Buffer | string, options: ParsingOptions, hidden: readonly Hidden[] = []): Checked<Source> {
  const book = readQuietly(data, options);
  // The library keeps only the last of the sheets that share a name.
  if (new Set(book.SheetNames).size < book.SheetNames.length) return refuse('import:damaged');
  const sheets: Sheet[] = [];
  let cells = 0;
  for (const [index, key] of book.SheetNames.entries()) {
    // OpenDocument lets a sheet go without a name. It is given one as the library names the tables of a web page.
    const name = key || `Sheet${index + 1}`;
    const content = book.Sheets[key];
    // The library skips a sheet that it cannot parse.
    if (!content) return refuse('import:damaged', { sheet: name });
    const sheet = sheetOf(name, content, hidden[index]);
    if (!sheet.ok) return sheet;
    const isHidden = Boolean(hidden[index]?.sheet || book.Workbook?.Sheets?.[index]?.Hidden);
    sheets.push({ ...sheet.value, hidden: isHidden });
    cells += cellsIn(sheet.value);
    const oversized = refuseOversized({ cells });
    if (oversized) return oversized;
  }
  return sheets.length > 0 ? ok({ sheets }) : refuse('import:damaged');
}

/** The library has no other way to refuse a file than to throw, and it throws strings as well as errors. */
function refusingThrown(readWorkbook: () => Checked<Source>): Checked<Source> {
  try {
    return readWorkbook();
  } catch (error) {
    return refuse(/password|encrypt/i.test(String(error)) ? 'import:encrypted' : 'import:damaged');
  }
}

/** An xls file, or an xlsx file with a password, which is wrapped in the same way. */
export function readBinaryWorkbook(bytes: Buffer): Checked<Source> {
  return refusingThrown(() => {
    if (streamOf(bytes, ['EncryptedPackage', 'encryption'])) return refuse('import:encrypted');
    const stream = streamOf(bytes, ['Workbook', 'Book']);
    if (!stream) return refuse('import:damaged');
    const records = vetSheetRecords(stream);
    // Styles are read because they say which rows are hidden.
    return records.ok ? readBook(records.value, { cellStyles: true }) : records;
  });
}

/** A web page, flat OpenDocument or Excel 2003 XML, all of which are handed out under the name xls. */
export function readMarkupWorkbook(text: string): Checked<Source> {
  return refusingThrown(() => {
    const xml = vetSheetXml(text.trimStart());
    return xml.ok ? readBook(xml.value, {}, hiddenInOpenDocument(xml.value)) : xml;
  });
}

/** Other parts hold no cells, and the library would unpack an archive among them without any limit. */
const NEEDED_PART = /\.(?:xml|rels|bin)$|\/worksheets\/[^.]+$/i;

/** One character for each byte of UTF-8, as the library reads a part. It would also read UTF-16, past every check. */
function textOfPart(content: Buffer): string {
  const isUtf16 = content.toString('hex', 0, 2) === 'fffe';
  const utf8 = isUtf16 ? Buffer.from(content.toString('utf16le', 2)) : content;
  return utf8.toString('latin1');
}

/** The library takes minutes over a name with thousands of folders, which no spreadsheet writes. */
const LONGEST_PART_NAME = 255;

/** The metadata of xlsb only describes formulas, but the library needs the part, so it gets the opening record alone. */
const EMPTY_METADATA = [0xcc, 0x02, 0x00];

function vetPart(name: string, content: Buffer): Checked<Buffer> {
  if (name.endsWith('/metadata.bin')) return ok(Buffer.from(EMPTY_METADATA));
  if (name.endsWith('.bin')) return /sheets\/[^/]*$|workbook\.bin$/i.test(name) ? vetBinarySheet(content) : ok(content);
  const xml = vetSheetXml(textOfPart(content));
  return xml.ok ? ok(Buffer.from(xml.value, 'latin1')) : xml;
}

function readParts(parts: ReadonlyMap<string, Buffer>): Checked<Source> {
  const vetted: unknown = CFB.utils.cfb_new();
  let hidden: Hidden[] | undefined;
  for (const [name, content] of parts) {
    if (name.length > LONGEST_PART_NAME || !NEEDED_PART.test(name)) continue;
    const part = vetPart(name, content);
    if (!part.ok) return part;
    if (name === 'content.xml') hidden = hiddenInOpenDocument(part.value.toString());
    CFB.utils.cfb_add(vetted, name, part.value, { unsafe: true });
  }
  const zip: Buffer = CFB.write(vetted, { fileType: 'zip', type: 'buffer' });
  return hidden ? readBook(zip, {}, hidden) : readBook(zip, { cellStyles: true });
}

/** An xlsx, xlsb or ods file. */
export async function readZippedWorkbook(bytes: Buffer): Promise<Checked<Source>> {
  const parts = await unpack(bytes);
  if (!parts.ok) return parts;
  const names = [...parts.value.keys()];
  const isWorkbook = names.some((name) => name === 'content.xml' || /workbook\.(xml|bin)$/i.test(name));
  return isWorkbook ? refusingThrown(() => readParts(parts.value)) : refuse('import:notTable');
}

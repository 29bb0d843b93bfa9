import { ok, refuse, type Checked } from '../../../core/problem.ts';
import { refuseOversized } from '../sheet.ts';

// The workbook in an xls file is a row of records, each with its type and length first; see [MS-XLS] 2.3. The
// spreadsheet library believes every range and count in them, so it is shown only those that the cells need.

const HEAD_BYTES = 4;

/** Where a kind has several types, some are of older versions of Excel, which other programs still write. */
const TYPES = {
  beginning: [0x0809, 0x0409, 0x0209, 0x0009],
  end: [0x000a],
  password: [0x002f],
  codePage: [0x0042],
  firstYearOfDates: [0x0022],
  style: [0x00e0, 0x0443, 0x0243, 0x0043],
  numberFormat: [0x041e, 0x001e],
  sharedTexts: [0x00fc],
  continuation: [0x003c],
  sheetName: [0x0085],
  extent: [0x0200, 0x0000],
  row: [0x0208],
  columns: [0x007d],
  merges: [0x00e5],
  number: [0x0203, 0x027e, 0x0003, 0x0002],
  severalNumbers: [0x00bd],
  text: [0x00fd, 0x0204, 0x00d6, 0x0004],
  truthOrError: [0x0205, 0x0005],
  formula: [0x0006, 0x0406, 0x0206],
  textOfFormula: [0x0207, 0x0007],
};
const NEEDED = new Set(Object.values(TYPES).flat());
const SINGLE_CELLS = new Set([...TYPES.number, ...TYPES.text, ...TYPES.truthOrError, ...TYPES.formula]);

/** Where a record ends before the length of its text, the library reads that text without end. */
const LEAST_BYTES: ReadonlyMap<number, number> = new Map([
  [0x0204, 8],
  [0x00d6, 8],
  [0x0004, 8],
  [0x0085, 7],
  [0x041e, 3],
  [0x0207, 2],
  [0x0007, 1],
  [0x001e, 1],
]);

/** A drawing, which the library steps over. Records cannot be removed, because sheets are found by their offsets. */
const IGNORED = 0x00ec;

/** A formula's stored value comes first, and from here on the length and the steps of its calculation. */
const CALCULATION_AT = 20;
const BYTES_FOR_EACH_NUMBER = 6;
const BYTES_FOR_EACH_MERGE = 8;

const columnsIn = (body: Buffer): number => Math.max(0, body.readUInt16LE(2) - body.readUInt16LE(0) + 1);

const holdsItsMerges = (body: Buffer): boolean => body.readUInt16LE(0) * BYTES_FOR_EACH_MERGE < body.length;

/** The records of a workbook, measured and cut down to those that give cells. Throws if one is too short to read. */
export function vetSheetRecords(original: Buffer): Checked<Buffer> {
  const stream = Buffer.from(original);
  if (!TYPES.beginning.includes(stream.readUInt16LE(0))) return refuse('import:damaged');
  let cells = 0;
  let depth = 0;
  let at = 0;
  while (at + HEAD_BYTES <= stream.length) {
    const type = stream.readUInt16LE(at);
    // Whatever follows the last sheet is padding.
    if (depth === 0 && !TYPES.beginning.includes(type)) break;
    const next = at + HEAD_BYTES + stream.readUInt16LE(at + 2);
    const body = stream.subarray(at + HEAD_BYTES, next);
    if (body.length < (LEAST_BYTES.get(type) ?? 0)) return refuse('import:damaged');
    if (!NEEDED.has(type)) stream.writeUInt16LE(IGNORED, at);
    if (TYPES.beginning.includes(type)) depth += 1;
    if (TYPES.end.includes(type)) depth -= 1;
    if (TYPES.formula.includes(type)) body.subarray(CALCULATION_AT).fill(0);
    if (TYPES.merges.includes(type) && !holdsItsMerges(body)) return refuse('import:damaged');
    if (TYPES.columns.includes(type)) cells += columnsIn(body);
    if (TYPES.severalNumbers.includes(type)) cells += Math.floor(body.length / BYTES_FOR_EACH_NUMBER) - 1;
    if (SINGLE_CELLS.has(type)) cells += 1;
    at = next;
  }
  return refuseOversized({ cells }) ?? ok(stream);
}

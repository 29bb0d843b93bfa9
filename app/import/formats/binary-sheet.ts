import { ok, refuse, type Checked } from '../../../core/problem.ts';
import { refuseOversized } from '../sheet.ts';

// An xlsb file is an archive like xlsx, whose sheets are records instead of XML; see [MS-XLSB] 2.1.4. The spreadsheet
// library makes an entry for every column and every address that a record covers.

const COLUMNS = 0x003c;
/** Links, named ranges and the list of sheets that formulas refer to, none of which gives a cell. */
const NEEDLESS = new Set([0x01ee, 0x0027, 0x016a]);
const COLUMN_RANGE_BYTES = 8;

/** A record's type and length are written seven bits to a byte, and the eighth bit says that another byte follows. */
function numberAt(part: Buffer, start: number, mostBytes: number): { value: number; end: number } {
  let value = 0;
  let end = start;
  let hasMore = true;
  while (hasMore && end - start < mostBytes) {
    const byte = part[end] ?? 0;
    value += (byte & 0x7f) * 128 ** (end - start);
    hasMore = byte >= 0x80;
    end += 1;
  }
  return { value, end };
}

/** A sheet of an xlsb file, or its list of sheets, measured and without its needless records. */
export function vetBinarySheet(part: Buffer): Checked<Buffer> {
  const kept = Buffer.alloc(part.length);
  const size = { columns: 0, xmlCells: 0 };
  let keptLength = 0;
  let at = 0;
  while (at < part.length) {
    const type = numberAt(part, at, 2);
    const length = numberAt(part, type.end, 4);
    const next = length.end + length.value;
    if (next > part.length) return refuse('import:damaged');
    if (type.value === COLUMNS) {
      if (length.value < COLUMN_RANGE_BYTES) return refuse('import:damaged');
      const first = part.readUInt32LE(length.end);
      const last = part.readUInt32LE(length.end + 4);
      size.columns = Math.max(size.columns, last);
      size.xmlCells += Math.max(0, last - first);
    }
    if (!NEEDLESS.has(type.value)) keptLength += part.copy(kept, keptLength, at, next);
    at = next;
  }
  return refuseOversized(size) ?? ok(kept.subarray(0, keptLength));
}

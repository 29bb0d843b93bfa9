import { crc32, inflateRawSync } from 'node:zlib';
import { LIMITS } from '../../../core/count/limits.ts';
import { ok, refuse, type Checked } from '../../../core/problem.ts';
import { errorCode } from '../../files/file-problem.ts';

// The spreadsheet library unpacks without a limit and checks no checksum, so it is only given what has passed here.

const END_OF_DIRECTORY = Buffer.from('PK\u0005\u0006');
const ZIP64 = 0xffffffff;
const STORED = 0;

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly checksum: number;
  readonly packed: Buffer;
  /** Where the directory's next entry starts. */
  readonly next: number;
}

/** The unpacked size, the packed size and the offset, any of which may have moved to a Zip64 field. */
function extentOf(zip: Buffer, at: number, extra: Buffer): number[] {
  const fields = [24, 20, 42].map((field) => zip.readUInt32LE(at + field));
  if (!fields.includes(ZIP64)) return fields;
  let offset = 0;
  while (extra.readUInt16LE(offset) !== 1) offset += 4 + extra.readUInt16LE(offset + 2);
  offset -= 4;
  return fields.map((field) => (field === ZIP64 ? Number(extra.readBigUInt64LE((offset += 8))) : field));
}

function entryAt(zip: Buffer, at: number): Entry {
  const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
  const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
  const [, size = 0, header = 0] = extentOf(zip, at, zip.subarray(nameEnd, extraEnd));
  const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
  return {
    name: zip.toString('utf8', at + 46, nameEnd),
    method: zip.readUInt16LE(at + 10),
    checksum: zip.readUInt32LE(at + 16),
    packed: zip.subarray(start, start + size),
    next: extraEnd + zip.readUInt16LE(at + 32),
  };
}

/** The files of a zip archive. Sizes are counted as they are unpacked, whatever the archive claims. */
export function unpack(zip: Buffer): Checked<Map<string, Buffer>> {
  const tooLarge = refuse('import:limit.unpacked', {}, { limit: LIMITS.fileBytes / 2 ** 20 });
  const files = new Map<string, Buffer>();
  let room: number = LIMITS.fileBytes;
  try {
    const end = zip.lastIndexOf(END_OF_DIRECTORY);
    if (end < 0) return refuse('import:damaged');
    let at = zip.readUInt32LE(end + 16);
    for (let left = zip.readUInt16LE(end + 10); left > 0; left -= 1) {
      const { name, method, checksum, packed, next } = entryAt(zip, at);
      const content = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: room + 1 });
      room -= Math.max(content.length, packed.length);
      if (room < 0) return tooLarge;
      if (crc32(content) !== checksum) return refuse('import:damaged');
      files.set(name, content);
      at = next;
    }
    return ok(files);
  } catch (error) {
    return errorCode(error) === 'ERR_BUFFER_TOO_LARGE' ? tooLarge : refuse('import:damaged');
  }
}

import { crc32, inflateRawSync } from 'node:zlib';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import { LIMITS } from '../../../core/count/limits.ts';
import { ok, refuse, type Checked } from '../../../core/problem.ts';
import { errorCode } from '../../files/file-problem.ts';

// The spreadsheet library unpacks without a limit and checks no checksum, so it is only given what has passed here.

const END_RECORD = { signature: Buffer.from('PK\u0005\u0006'), commentLengthAt: 20, length: 22 };
const STORED = 0;

/**
 * Stated sizes are not checked, because the real ones are counted. Names are not decoded, because yauzl would then
 * refuse one with a leading slash, which does no harm where nothing is written to disk.
 */
const OPTIONS = { validateEntrySizes: false, decodeStrings: false };

/** Some web servers append a line end or a page to a download, and yauzl refuses any bytes that it cannot explain. */
function withoutTrailingBytes(zip: Buffer): Buffer {
  const recordStart = zip.lastIndexOf(END_RECORD.signature);
  const recordEnd = recordStart + END_RECORD.length;
  if (recordStart < 0 || recordEnd > zip.length) return zip;
  const trimmed = Buffer.from(zip.subarray(0, recordEnd));
  trimmed.writeUInt16LE(0, recordStart + END_RECORD.commentLengthAt);
  return trimmed;
}

/** The bytes are taken from the buffer instead of a stream, so that zlib itself can stop at the limit. */
async function packedBytesOf(entry: Entry, archive: ZipFile, zip: Buffer): Promise<Buffer> {
  const { fileDataStart } = await archive.readLocalFileHeaderPromise(entry, { minimal: true });
  return zip.subarray(fileDataStart, fileDataStart + entry.compressedSize);
}

/** Some Windows programs write backslashes between folders. */
const nameOf = (entry: Entry): string => entry.fileNameRaw.toString().replaceAll('\\', '/');

/** The files of a zip archive. Sizes are counted as they are unpacked, whatever the archive claims. */
export async function unpack(zip: Buffer): Promise<Checked<Map<string, Buffer>>> {
  const tooLarge = refuse('import:limit.unpacked', {}, { limit: LIMITS.fileBytes / 2 ** 20 });
  const files = new Map<string, Buffer>();
  let room: number = LIMITS.fileBytes;
  try {
    const archive = await fromBufferPromise(withoutTrailingBytes(zip), OPTIONS);
    for await (const entry of archive.eachEntry()) {
      const packed = await packedBytesOf(entry, archive, zip);
      const isStored = entry.compressionMethod === STORED;
      const content = isStored ? packed : inflateRawSync(packed, { maxOutputLength: room + 1 });
      // Packed bytes count too, because many entries may point at the same ones.
      room -= Math.max(content.length, packed.length);
      if (room < 0) return tooLarge;
      if (crc32(content) !== entry.crc32) return refuse('import:damaged');
      files.set(nameOf(entry), content);
    }
    return ok(files);
  } catch (error) {
    return errorCode(error) === 'ERR_BUFFER_TOO_LARGE' ? tooLarge : refuse('import:damaged');
  }
}

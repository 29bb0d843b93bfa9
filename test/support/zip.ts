import { crc32, deflateRawSync } from 'node:zlib';
import { CFB } from '@e965/xlsx';

export type Parts = Map<string, Buffer>;

/** The files of a workbook, as the spreadsheet library unpacks them. */
export function partsOf(book: Buffer): Parts {
  const { FullPaths, FileIndex } = CFB.read(book, { type: 'buffer' });
  const parts: Parts = new Map();
  for (const [index, { type, content, name }] of FileIndex.entries()) {
    const isFile = type === 2 && content?.length > 0 && !name.startsWith('\u0001');
    if (isFile) parts.set(FullPaths[index].slice(FullPaths[0].length), Buffer.from(content));
  }
  return parts;
}

export interface ZipStyle {
  readonly stored?: boolean;
  /** The checksum and the sizes follow the data, as when an archive is written to a stream. */
  readonly descriptors?: boolean;
  readonly zip64?: boolean;
  readonly comment?: string;
  /** The unpacked size that every entry states, in place of the true one. */
  readonly claimedSize?: number;
}

/** Little-endian numbers, each given as its width in bytes and its value. */
function fields(...numbers: [2 | 4 | 8, number][]): Buffer {
  const written = numbers.map(([width, value]) => {
    const bytes = Buffer.alloc(8);
    bytes.writeBigUInt64LE(BigInt(value));
    return bytes.subarray(0, width);
  });
  return Buffer.concat(written);
}

const IN_ZIP64 = 0xffffffff;

/** A zip archive with right checksums, laid out as in PKWARE's APPNOTE. */
export function zipOf(parts: Iterable<readonly [string, Buffer]>, style: ZipStyle = {}): Buffer {
  const [body, directory]: [Buffer[], Buffer[]] = [[], []];
  const narrow = (value: number) => (style.zip64 ? IN_ZIP64 : value);
  let offset = 0;
  for (const [path, content] of parts) {
    const name = Buffer.from(path);
    const packed = style.stored ? content : deflateRawSync(content);
    const size = style.claimedSize ?? content.length;
    const method = fields([2, 45], [2, style.descriptors ? 8 : 0], [2, style.stored ? 0 : 8], [4, 0]);
    const sums = fields([4, crc32(content)], [4, packed.length], [4, size]);
    const local = Buffer.concat([
      fields([4, 0x04034b50]),
      method,
      style.descriptors ? Buffer.alloc(12) : sums,
      fields([2, name.length], [2, 0]),
      name,
      packed,
      ...(style.descriptors ? [fields([4, 0x08074b50]), sums] : []),
    ]);
    const extra = style.zip64 ? fields([2, 1], [2, 24], [8, size], [8, packed.length], [8, offset]) : fields();
    const entry = Buffer.concat([
      fields([4, 0x02014b50], [2, 45]),
      method,
      fields([4, crc32(content)], [4, narrow(packed.length)], [4, narrow(size)]),
      fields([2, name.length], [2, extra.length], [2, 0], [8, 0], [4, narrow(offset)]),
      name,
      extra,
    ]);
    body.push(local);
    directory.push(entry);
    offset += local.length;
  }
  const listing = Buffer.concat(directory);
  const count = directory.length;
  const zip64End = [
    fields([4, 0x06064b50], [8, 44], [2, 45], [2, 45], [8, 0]),
    fields([8, count], [8, count], [8, listing.length], [8, offset]),
    fields([4, 0x07064b50], [4, 0], [8, offset + listing.length], [4, 1]),
  ];
  const comment = Buffer.from(style.comment ?? '');
  const shortCount = style.zip64 ? 0xffff : count;
  return Buffer.concat([
    ...body,
    listing,
    ...(style.zip64 ? zip64End : []),
    fields([4, 0x06054b50], [4, 0], [2, shortCount], [2, shortCount]),
    fields([4, narrow(listing.length)], [4, narrow(offset)], [2, comment.length]),
    comment,
  ]);
}

/** A workbook with one of its parts rewritten. */
export function edited(book: Buffer, part: string, change: (xml: string) => string | Buffer): Buffer {
  const parts = partsOf(book);
  parts.set(part, Buffer.from(change(parts.get(part)!.toString())));
  return zipOf(parts);
}

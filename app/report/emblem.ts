import { inflateSync } from 'node:zlib';
import { ok, refuse, within, type Checked } from '../../core/problem.ts';
import { readBytes } from '../files/read.ts';
import { MOST_EMBLEM_BYTES } from './settings.ts';

const MOST_PIXELS_ACROSS = 4_000;
const PNG_START = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
const JPEG_START = Buffer.from('ffd8ff', 'hex');
const JPEG_END = Buffer.from('ffd9', 'hex');

/** By a PNG's colour type. */
const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

type Fault = 'damaged' | 'tooManyPixels' | 'printColours' | 'interlaced';

// pdfmake embeds most images unread, so a damaged one would show only as a gap on a certified page.
function pngFault(bytes: Buffer): Fault | null {
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (Math.max(width, height) > MOST_PIXELS_ACROSS) return 'tooManyPixels';
  // pdfmake scrambles an interlaced image that has several pixels to a byte.
  if (bytes.readUInt8(28) === 1 && bytes.readUInt8(24) < 8) return 'interlaced';
  const packed: Buffer[] = [];
  for (let at = 8; bytes.toString('latin1', at + 4, at + 8) !== 'IEND'; at += 12 + bytes.readUInt32BE(at)) {
    const isPixels = bytes.toString('latin1', at + 4, at + 8) === 'IDAT';
    if (isPixels) packed.push(bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at)));
  }
  const size = height * Math.ceil((width * bytes.readUInt8(24) * (CHANNELS[bytes.readUInt8(25)] ?? 0)) / 8);
  const pixels = inflateSync(Buffer.concat(packed), { maxOutputLength: size + 16 * height + 64 });
  return size > 0 && pixels.length > size ? null : 'damaged';
}

function jpegFault(bytes: Buffer): Fault | null {
  let at = 2;
  // On to the segment that describes the picture: baseline, extended or progressive.
  while (![0xffc0, 0xffc1, 0xffc2].includes(bytes.readUInt16BE(at))) at += 2 + bytes.readUInt16BE(at + 2);
  if (!bytes.includes(JPEG_END, at)) return 'damaged';
  if (Math.max(bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7)) > MOST_PIXELS_ACROSS) return 'tooManyPixels';
  // PDF/A allows no CMYK image beside the report's RGB colours.
  return bytes.readUInt8(at + 9) === 4 ? 'printColours' : null;
}

function faultOf(bytes: Buffer, type: 'png' | 'jpeg'): Fault | null {
  try {
    return type === 'png' ? pngFault(bytes) : jpegFault(bytes);
  } catch {
    return 'damaged';
  }
}

/** The data URL of a sound PNG or JPEG image, which is known by its content and not by its name. */
export function emblemFromBytes(bytes: Buffer): Checked<string> {
  const startsWith = (start: Buffer): boolean => start.equals(bytes.subarray(0, start.length));
  const type = startsWith(PNG_START) ? 'png' : startsWith(JPEG_START) ? 'jpeg' : null;
  if (type === null) return refuse('printing:emblem.notImage');
  const fault = faultOf(bytes, type);
  if (fault) return refuse(`printing:emblem.${fault}`, {}, { limit: MOST_PIXELS_ACROSS });
  return ok(`data:image/${type};base64,${bytes.toString('base64')}`);
}

export async function readEmblem(file: string): Promise<Checked<string>> {
  const bytes = await readBytes(file, MOST_EMBLEM_BYTES);
  return bytes.ok ? within({ file }, emblemFromBytes(bytes.value)) : bytes;
}

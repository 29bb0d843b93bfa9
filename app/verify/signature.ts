import { sha256 } from '../identity/fingerprint.ts';
import type { CertificateInfo } from '../seal/certificate.ts';
import { openEnvelope, type Envelope } from './envelope.ts';

export type SignatureCheck =
  | { readonly status: 'valid'; readonly signer: CertificateInfo; readonly chain: readonly string[] }
  | { readonly status: 'notPdf' | 'truncated' | 'unsigned' | 'changed' | 'appended' | 'irregular' };

/** A PDF's signature lies in a gap of the file, and covers every other byte up to `signedEnd`. */
interface ByteRange {
  readonly gapStart: number;
  readonly gapEnd: number;
  readonly signedEnd: number;
}

const BYTE_RANGE_KEY = '/ByteRange';
/** The start and the length of the part before the gap, and then those of the part after it. */
const BYTE_RANGE_VALUE = /^\s*\[\s*0\s+(\d+)\s+(\d+)\s+(\d+)\s*\]/;
const LONGEST_BYTE_RANGE = 100;
const MOST_BYTE_RANGES = 1000;
const LARGEST_SIGNATURE = 2 ** 22;
/** How far from the start and the end of a file its two marks are looked for. */
const HEADER_BYTES = 1024;
const TRAILER_BYTES = 32;

function byteRangeAt(file: Buffer, keyOffset: number): ByteRange | null {
  const written = file.toString('latin1', keyOffset + BYTE_RANGE_KEY.length, keyOffset + LONGEST_BYTE_RANGE);
  const match = BYTE_RANGE_VALUE.exec(written);
  if (!match) return null;
  const gapStart = Number(match[1]);
  const gapEnd = Number(match[2]);
  const lengthAfterGap = Number(match[3]);
  return { gapStart, gapEnd, signedEnd: gapEnd + lengthAfterGap };
}

function byteRangesIn(file: Buffer): ByteRange[] {
  const ranges: ByteRange[] = [];
  let keyOffset = file.indexOf(BYTE_RANGE_KEY);
  while (keyOffset >= 0 && ranges.length < MOST_BYTE_RANGES) {
    const range = byteRangeAt(file, keyOffset);
    if (range) ranges.push(range);
    keyOffset = file.indexOf(BYTE_RANGE_KEY, keyOffset + 1);
  }
  return ranges;
}

/** A signature is written as hexadecimal digits between angle brackets, and fills its gap. */
function holdsSignature(file: Buffer, { gapStart, gapEnd }: ByteRange): boolean {
  const size = gapEnd - gapStart;
  if (size <= 0 || size >= LARGEST_SIGNATURE) return false;
  return file[gapStart] === '<'.charCodeAt(0) && file[gapEnd - 1] === '>'.charCodeAt(0);
}

/** A file that has a byte range but no signature in it was signed once, and has been changed since. */
function whyNoSignature(file: Buffer, hasByteRange: boolean): SignatureCheck {
  const startsAsPdf = file.subarray(0, HEADER_BYTES).includes('%PDF-');
  if (!startsAsPdf) return { status: hasByteRange ? 'changed' : 'notPdf' };
  const endsAsPdf = file.subarray(-TRAILER_BYTES).includes('%%EOF');
  if (!endsAsPdf) return { status: 'truncated' };
  return { status: hasByteRange ? 'changed' : 'unsigned' };
}

/** No signature covers the gap itself, so the gap must hold just what Seatwise writes there, padded with zeros. */
function isAsSeatwiseWrites(hexInGap: string, envelope: Envelope): boolean {
  const expectedHex = envelope.expectedBytes.toString('hex').toUpperCase();
  return hexInGap === expectedHex.padEnd(hexInGap.length, '0');
}

function checkSignatureIn(file: Buffer, { gapStart, gapEnd, signedEnd }: ByteRange): SignatureCheck {
  if (signedEnd > file.length) return { status: 'truncated' };
  const hexInGap = file.toString('latin1', gapStart + 1, gapEnd - 1);
  const envelope = openEnvelope(Buffer.from(hexInGap, 'hex'));
  if (!envelope) return { status: 'irregular' };

  const signedParts = [file.subarray(0, gapStart), file.subarray(gapEnd, signedEnd)];
  if (!envelope.signs(signedParts)) return { status: 'changed' };
  if (signedEnd < file.length) return { status: 'appended' };
  if (!isAsSeatwiseWrites(hexInGap, envelope)) return { status: 'irregular' };

  const chain = envelope.chain.map(({ raw }) => sha256(raw));
  return { status: 'valid', signer: envelope.signer, chain };
}

/**
 * Works on the bytes alone, so that no PDF parser's leniency bears on the answer. Only the first signature counts:
 * a second one is something appended.
 */
export function checkSignature(bytes: Uint8Array): SignatureCheck {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const ranges = byteRangesIn(file);
  const range = ranges.find((candidate) => holdsSignature(file, candidate));
  return range ? checkSignatureIn(file, range) : whyNoSignature(file, ranges.length > 0);
}

import { sha256 } from '../identity/fingerprint.ts';
import type { CertificateInfo } from '../seal/certificate.ts';
import { openEnvelope } from './envelope.ts';

export type SignatureCheck =
  | { readonly status: 'valid'; readonly signer: CertificateInfo; readonly chain: readonly string[] }
  | { readonly status: 'notPdf' | 'truncated' | 'unsigned' | 'changed' | 'appended' | 'irregular' };

/** The signature fills the gap from `from` to `to`, and covers all else up to `end`. */
interface Range {
  readonly from: number;
  readonly to: number;
  readonly end: number;
}

const MARK = '/ByteRange';
const LARGEST_SIGNATURE = 2 ** 22;
const MOST_RANGES = 1000;

function rangesIn(file: Buffer): Range[] {
  const ranges: Range[] = [];
  for (let at = file.indexOf(MARK); at >= 0 && ranges.length < MOST_RANGES; at = file.indexOf(MARK, at + 1)) {
    const written = file.toString('latin1', at + MARK.length, at + 100);
    const [from = 0, to = 0, length] =
      /^\s*\[\s*0\s+(\d+)\s+(\d+)\s+(\d+)\s*\]/.exec(written)?.slice(1).map(Number) ?? [];
    if (length !== undefined) ranges.push({ from, to, end: to + length });
  }
  return ranges;
}

const holdsSignature = (file: Buffer, { from, to }: Range): boolean =>
  from < to && to - from < LARGEST_SIGNATURE && file[from] === '<'.charCodeAt(0) && file[to - 1] === '>'.charCodeAt(0);

function withoutSignature(file: Buffer, claimsOne: boolean): SignatureCheck {
  if (!file.subarray(0, 1024).includes('%PDF-')) return { status: claimsOne ? 'changed' : 'notPdf' };
  if (!file.subarray(-32).includes('%%EOF')) return { status: 'truncated' };
  return { status: claimsOne ? 'changed' : 'unsigned' };
}

function signerOf(file: Buffer, { from, to, end }: Range): SignatureCheck {
  const hex = file.toString('latin1', from + 1, to - 1);
  const envelope = openEnvelope(Buffer.from(hex, 'hex'));
  if (!envelope) return { status: 'irregular' };
  if (!envelope.signs([file.subarray(0, from), file.subarray(to, end)])) return { status: 'changed' };
  if (end < file.length) return { status: 'appended' };
  if (hex !== envelope.expected.toString('hex').toUpperCase().padEnd(hex.length, '0')) return { status: 'irregular' };
  const chain = envelope.chain.map(({ raw }) => sha256(raw));
  return { status: 'valid', signer: envelope.signer, chain };
}

/**
 * Works on the bytes alone, so that no PDF parser's leniency bears on the answer. Only the first signature counts:
 * a second one is something appended.
 */
export function checkSignature(bytes: Uint8Array): SignatureCheck {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const ranges = rangesIn(file);
  const range = ranges.find((candidate) => holdsSignature(file, candidate));
  if (!range) return withoutSignature(file, ranges.length > 0);
  return range.end > file.length ? { status: 'truncated' } : signerOf(file, range);
}

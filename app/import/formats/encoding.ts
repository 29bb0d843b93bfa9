import { isUtf8 } from 'node:buffer';
import { ok, problem, refuse, type Checked, type Problem } from '../../../core/problem.ts';
import { excerpt, occurrences } from '../sheet.ts';

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly warnings: readonly Problem[];
}

const MARKS: readonly (readonly [string, string])[] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The encoding that the bytes themselves prove, if any. */
function unicodeOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Digits and separators have a zero byte in UTF-16, always on the same side.
  const head = bytes.subarray(0, 2000);
  const zeros = (side: number): number => head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  if (Math.abs(zeros(1) - zeros(0)) > head.length / 10) return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

const declaredIn = (bytes: Buffer): string | undefined =>
  /^\s*<(?:\?xml[^>]*encoding|[^]*charset)=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 1000))?.[1];

/** Mostly UTF-8, with a few bytes from elsewhere: no code page would read that right. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('utf8', 0, 1 << 20);
  return text.replaceAll(/[\p{ASCII}\ufffd]/gu, '').length >= Math.max(2, text.replaceAll(/[^\ufffd]/g, '').length);
}

/** The lines are counted and not split, because there may be many millions before any limit is checked. */
function lineAt(text: string, offset: number): number {
  const before = text.slice(0, offset);
  return 1 + occurrences(before, '\n') + occurrences(before, '\r') - occurrences(before, '\r\n');
}

/** The cell, more or less, in which a pattern first shows. */
function sampleOf(text: string, pattern: RegExp): { line: number; sample: string } | null {
  const offset = text.search(pattern);
  if (offset < 0) return null;
  const before = /[^\r\n\t;,"<>]*$/.exec(text.slice(Math.max(0, offset - 30), offset))?.[0] ?? '';
  const after = /^[^\r\n\t;,"<>]*/.exec(text.slice(offset, offset + 40))?.[0] ?? '';
  return { line: lineAt(text, offset), sample: excerpt(before + after).trim() };
}

function warningsOf(text: string, encoding: string, guessed: boolean): Problem[] {
  const found = sampleOf(text, guessed ? /[^\p{ASCII}\s]/u : /\ufffd|[ÃÅÄ][\u0080-\u00bf‚„…†‡™›œž]|â€/);
  if (!found) return [];
  const { line, sample } = found;
  return [problem(guessed ? 'import:encoding.guessed' : 'import:encoding.garbled', { line }, { encoding, sample })];
}

async function decodeAs(bytes: Buffer, encoding: string): Promise<string | null> {
  if (/^utf-?8$/i.test(encoding)) return bytes.toString('utf8');
  const { default: iconv } = await import('iconv-lite');
  return iconv.encodingExists(encoding) ? iconv.decode(bytes, encoding) : null;
}

/** DOS programs end a file with Ctrl-Z. Only the end is searched, because every line end is such a character too. */
function withoutFinalControls(text: string): string {
  const [controls = ''] = /\p{Cc}+$/u.exec(text.slice(-512)) ?? [];
  return text.slice(0, text.length - controls.length);
}

/** A file that proves its encoding is read in it, even under a mapping that was saved for another. */
export async function decodeText(bytes: Buffer, chosen?: string): Promise<Checked<Decoded>> {
  const known = unicodeOf(bytes) ?? chosen ?? declaredIn(bytes) ?? (isDamagedUtf8(bytes) ? 'utf-8' : undefined);
  const encoding = known ?? (await import('./code-page.ts')).likeliestCodePage(bytes);
  const decoded = await decodeAs(bytes, encoding);
  if (decoded === null) return refuse('import:encoding.unknown', {}, { encoding });
  const text = withoutFinalControls(decoded.replace(/^\ufeff+/, ''));
  if (text.slice(0, 4000).replaceAll(/\P{Cc}|[\s\u0080-\u009f]/gu, '').length > 8) return refuse('import:notTable');
  if (/^utf-?8$/i.test(encoding) && !isUtf8(bytes)) {
    return refuse('import:encoding.damaged', { line: lineAt(text, text.indexOf('\ufffd')) });
  }
  return ok({ text, encoding, warnings: warningsOf(text, encoding, known === undefined) });
}

import { inflateSync } from 'node:zlib';
import { PDF, PdfDict, PdfName, PdfRef, PdfStream, PdfString, type PdfObject } from '@libpdf/core';
import { LIMITS } from '../../core/count/limits.ts';
import { ATTACHED } from '../certify/record.ts';
import { parseJson } from '../files/json.ts';

type Part = keyof typeof ATTACHED;

/** Unpacked sizes. A small file can hold a huge attachment, so unpacking stops here. */
const LARGEST: Readonly<Record<Part, number>> = {
  count: LIMITS.fileBytes,
  result: 3 * LIMITS.fileBytes,
  record: 2 ** 20,
};

/** Each part as JSON that is still to be validated. */
export type Attachments = Readonly<Record<Part, unknown>> | 'absent' | 'unreadable';

function embeddedFiles(pdf: PDF): [name: string, stream: PdfStream | undefined][] {
  const resolve = (ref: PdfRef): PdfObject | null => pdf.getObject(ref);
  const tree = pdf.getCatalog().getDict('Names', resolve)?.getDict('EmbeddedFiles', resolve);
  const items = tree?.getArray('Names', resolve)?.toArray() ?? [];
  return items.flatMap((name, index) => {
    if (!(name instanceof PdfString)) return [];
    const item = items[index + 1];
    const spec = item instanceof PdfRef ? resolve(item) : item;
    const stream = spec instanceof PdfDict ? spec.getDict('EF', resolve)?.get('F', resolve) : undefined;
    return [[name.asString(), stream instanceof PdfStream ? stream : undefined]];
  });
}

function unpacked(stream: PdfStream, maxOutputLength: number): Uint8Array | null {
  const filter = stream.get('Filter');
  if (filter === undefined) return stream.data.length > maxOutputLength ? null : stream.data;
  const isDeflated = filter instanceof PdfName && filter.value === 'FlateDecode' && !stream.has('DecodeParms');
  return isDeflated ? inflateSync(stream.data, { maxOutputLength }) : null;
}

function partsOf(pdf: PDF): Attachments {
  const files = embeddedFiles(pdf);
  if (!files.some(([name]) => name === ATTACHED.record)) return 'absent';
  const read = (part: Part): unknown => {
    // With two of one name, another program might show the one that was not checked.
    const [stream, ...twins] = files.filter(([name]) => name === ATTACHED[part]).map(([, found]) => found);
    const bytes = stream && twins.length === 0 ? unpacked(stream, LARGEST[part]) : null;
    const json = bytes && parseJson(bytes);
    return json?.ok ? json.value : undefined;
  };
  const parts = { count: read('count'), result: read('result'), record: read('record') };
  return Object.values(parts).every((part) => part instanceof Object) ? parts : 'unreadable';
}

/**
 * The PDF library unpacks object and cross-reference streams with no limit on their size, and has no setting for one.
 * A report has neither kind, so the library may unpack nothing while `read` runs. It parses without ever awaiting.
 */
function withoutUnpacking<T>(read: () => T): T {
  const { getDecodedData } = Object.getOwnPropertyDescriptors(PdfStream.prototype);
  PdfStream.prototype.getDecodedData = (): never => {
    throw new Error('A report has no packed objects.');
  };
  try {
    return read();
  } finally {
    Object.defineProperties(PdfStream.prototype, { getDecodedData });
  }
}

export async function readAttachments(bytes: Uint8Array): Promise<Attachments> {
  try {
    const pdf = await withoutUnpacking(() => PDF.load(new Uint8Array(bytes)));
    return withoutUnpacking(() => partsOf(pdf));
  } catch {
    // The parser and the unpacker throw on whatever is damaged or too large.
    return 'unreadable';
  }
}

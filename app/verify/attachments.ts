import { inflateSync } from 'node:zlib';
import { PDF, PdfDict, PdfName, PdfRef, PdfStream, PdfString, type PdfObject } from '@libpdf/core';
import { LIMITS } from '../../core/count/limits.ts';
import { ATTACHED } from '../certify/record.ts';
import { parseJson } from '../files/json.ts';

type Part = keyof typeof ATTACHED;

/** A small file can hold a huge attachment, so unpacking stops at these sizes. */
const LARGEST_UNPACKED: Readonly<Record<Part, number>> = {
  count: LIMITS.fileBytes,
  result: 3 * LIMITS.fileBytes,
  record: 2 ** 20,
};

/** Each part as JSON that is still to be validated. */
export type Attachments = Readonly<Record<Part, unknown>> | 'absent' | 'unreadable';

interface EmbeddedFile {
  readonly name: string;
  readonly stream: PdfStream | null;
}

/** A PDF lists its attachments in one array, in which each name is followed by the description of its file. */
function embeddedFiles(pdf: PDF): EmbeddedFile[] {
  const resolve = (ref: PdfRef): PdfObject | null => pdf.getObject(ref);
  const nameTrees = pdf.getCatalog().getDict('Names', resolve);
  const fileTree = nameTrees?.getDict('EmbeddedFiles', resolve);
  const items = fileTree?.getArray('Names', resolve)?.toArray() ?? [];

  function streamOf(item: PdfObject | undefined): PdfStream | null {
    const description = item instanceof PdfRef ? resolve(item) : item;
    if (!(description instanceof PdfDict)) return null;
    const stream = description.getDict('EF', resolve)?.get('F', resolve);
    return stream instanceof PdfStream ? stream : null;
  }

  return items.flatMap((item, index) => {
    if (!(item instanceof PdfString)) return [];
    return [{ name: item.asString(), stream: streamOf(items[index + 1]) }];
  });
}

/** A report's attachments are stored as they are or plainly deflated. Any other packing gives null. */
function unpacked(stream: PdfStream, maxOutputLength: number): Uint8Array | null {
  const filter = stream.get('Filter');
  if (filter === undefined) return stream.data.length > maxOutputLength ? null : stream.data;
  const isDeflated = filter instanceof PdfName && filter.value === 'FlateDecode' && !stream.has('DecodeParms');
  return isDeflated ? inflateSync(stream.data, { maxOutputLength }) : null;
}

/** The JSON of one part, or null if it cannot be read. */
function readPart(files: readonly EmbeddedFile[], part: Part): unknown {
  const named = files.filter(({ name }) => name === ATTACHED[part]);
  // With two of one name, another program might show the one that was not checked.
  if (named.length > 1) return null;
  const stream = named[0]?.stream;
  if (!stream) return null;
  const bytes = unpacked(stream, LARGEST_UNPACKED[part]);
  if (!bytes) return null;
  const json = parseJson(bytes);
  return json.ok ? json.value : null;
}

function partsOf(pdf: PDF): Attachments {
  const files = embeddedFiles(pdf);
  const hasRecord = files.some(({ name }) => name === ATTACHED.record);
  if (!hasRecord) return 'absent';
  const parts = {
    count: readPart(files, 'count'),
    result: readPart(files, 'result'),
    record: readPart(files, 'record'),
  };
  const areAllRead = Object.values(parts).every((part) => part instanceof Object);
  return areAllRead ? parts : 'unreadable';
}

/**
 * The PDF library unpacks object and cross-reference streams with no limit on their size, and has no setting for one.
 * A report has neither kind, so the library may unpack nothing while `read` runs. The library parses without ever
 * awaiting, so all its parsing is done before unpacking is allowed again.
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

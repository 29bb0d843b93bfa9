import { ok, refuse, type Checked } from '../../../core/problem.ts';
import type { Mapping } from '../../../forms/mapping.ts';
import type { Source } from '../sheet.ts';
import { decodeText } from './encoding.ts';
import { declaresEntities } from './sheet-xml.ts';

async function openText(text: string, mapping: Mapping): Promise<Checked<Source>> {
  const head = text.slice(0, 4000).trimStart();
  if (/^\{\s*"|^\[\s*[{[]/.test(head)) return refuse('import:isJson');
  if (!/^<(?:[?!]|(?:\w+:)?(?:EML|html|table|Workbook|meta)\b)/i.test(head)) {
    return (await import('./delimited.ts')).readDelimited(text, mapping.separator);
  }
  if (declaresEntities(text)) return refuse('import:entities');
  if (/<(?:\w+:)?EML[\s>]/.test(head)) return (await import('./eml.ts')).readEml(text);
  if (!/<(?:\w+:)?table[\s>]/i.test(text)) return refuse('import:notTable');
  return (await import('./workbook.ts')).readMarkupWorkbook(text);
}

/** Goes by a file's content, never by its name. Each format's library is loaded only when it is needed. */
export async function openSource(content: Uint8Array, mapping: Mapping): Promise<Checked<Source>> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const start = bytes.toString('hex', 0, 4);
  if (start === '504b0304') return (await import('./workbook.ts')).readZippedWorkbook(bytes);
  if (start === 'd0cf11e0') return (await import('./workbook.ts')).readBinaryWorkbook(bytes);
  if (bytes.toString('latin1', 0, 5) === '%PDF-') return refuse('import:notTable');
  const decoded = await decodeText(bytes, mapping.encoding);
  if (!decoded.ok) return decoded;
  const { text, encoding, warnings } = decoded.value;
  const source = await openText(text, mapping);
  return source.ok
    ? ok({ ...source.value, encoding, warnings: [...warnings, ...(source.value.warnings ?? [])] })
    : source;
}

import { utils, write, type BookType, type WorkSheet } from '@e965/xlsx';
import { importTable, type Imported } from '../../app/import/import-table.ts';
import type { Mapping } from '../../forms/mapping.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import { english, problemsOf, valueOf } from './counts.ts';

type Content = string | Uint8Array;

const fileOf = (name: string, content: Content) => ({
  name,
  bytes: typeof content === 'string' ? Buffer.from(content) : content,
});

export const tryImport = (content: Content, mapping: Mapping = {}, seats?: Content) =>
  importTable({
    file: fileOf('votes', content),
    mapping,
    soleDistrict: '*',
    seatsFile: seats === undefined ? undefined : fileOf('seats', seats),
  });

export const importOf = async (content: Content, mapping: Mapping = {}, seats?: Content) =>
  valueOf(await tryImport(content, mapping, seats));

export const inWords = (problems: Imported['warnings']) =>
  problems.map((problem) => problemText(problem, english)).join('\n');

/** Why a table is not imported, as the official reads it. Empty if it is. */
export async function stopOf(content: Content, mapping: Mapping = {}, seats?: Content) {
  const imported = await tryImport(content, mapping, seats);
  return imported.ok
    ? inWords(imported.value.questions.map(({ problem }) => problem))
    : problemsOf(imported).join('\n');
}

/** The districts in a line, such as `North[5] A=10 B=7 blank:2; South A=3`. An unnamed district shows no name. */
export function outline({ districts, questions }: Imported) {
  if (questions.length > 0) throw new Error(inWords(questions.map(({ problem }) => problem)));
  const lines = districts.map(({ name, seats, lists, blank, invalid }) => [
    (name === '*' ? '' : name) + (seats ? `[${seats}]` : ''),
    ...lists.map((list) => `${list.name}=${list.votes}`),
    blank === undefined ? '' : `blank:${blank}`,
    invalid === undefined ? '' : `invalid:${invalid}`,
  ]);
  return lines.map((parts) => parts.filter(Boolean).join(' ')).join('; ');
}

export const read = async (content: Content, mapping: Mapping = {}, seats?: Content) =>
  outline(await importOf(content, mapping, seats));

/** A workbook with these sheets. `change` may alter each before it is written. */
export function workbook(
  bookType: BookType,
  sheets: Record<string, unknown[][]>,
  change?: (sheet: WorkSheet) => void,
  hidden: string[] = [],
): Buffer {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = utils.aoa_to_sheet(rows);
    change?.(sheet);
    utils.book_append_sheet(book, sheet, name);
  }
  book.Workbook = { Sheets: book.SheetNames.map((name) => ({ name, Hidden: hidden.includes(name) ? 1 : 0 })) };
  return write(book, { bookType, type: 'buffer' });
}

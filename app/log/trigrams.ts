import type { Database } from 'better-sqlite3';

// An index of every run of three characters in a count's searchable words. It finds parts of words in any script, and
// unlike SQLite's own full-text index it is a plain table, every row of which `log verify` can account for.

/** Where this many counts match, no index is needed, because reading from the newest count down soon fills a page. */
export const MANY_MATCHES = 200;
/** A long search is narrowed well enough by its first trigrams. */
const MOST_TRIGRAMS_TRIED = 24;
/** Three characters within one word. The look-ahead consumes nothing, so runs that overlap are all found. */
const TRIGRAM = /(?=([^ \n]{3}))/gu;

function trigramsOf(text: string): string[] {
  const trigrams = new Set<string>();
  for (const [, trigram = ''] of text.matchAll(TRIGRAM)) trigrams.add(trigram);
  return [...trigrams];
}

export function indexWords(db: Database, id: number, words: string): void {
  const insert = db.prepare('INSERT INTO trigrams VALUES (?, ?)');
  for (const trigram of trigramsOf(words)) insert.run(trigram, id);
}

/** A trigram of the search that few counts have, if there is one. */
export function rareTrigram(db: Database, search: string): string | undefined {
  const selectMatchAfter = db.prepare<[string, number]>('SELECT 1 FROM trigrams WHERE trigram = ? LIMIT 1 OFFSET ?');
  const isRare = (trigram: string): boolean => selectMatchAfter.get(trigram, MANY_MATCHES) === undefined;
  const tried = trigramsOf(search).slice(0, MOST_TRIGRAMS_TRIED);
  return tried.find(isRare);
}

/** How many rows index this count, or null if one is missing. */
export function indexedRows(db: Database, id: number): number | null {
  const words = db.prepare<[number], string>('SELECT words FROM counts WHERE id = ?').pluck().get(id) ?? '';
  const selectRow = db.prepare('SELECT 1 FROM trigrams WHERE trigram = ? AND id = ?');
  const trigrams = trigramsOf(words);
  const areAllIndexed = trigrams.every((trigram) => selectRow.get(trigram, id) !== undefined);
  return areAllIndexed ? trigrams.length : null;
}

import type { Database } from 'better-sqlite3';

// An index of every run of three characters in a count's searchable words. It finds parts of words in any script, and
// unlike SQLite's own full-text index it is a plain table, every row of which `log verify` can account for.

/** Where this many counts match, reading from the newest count down soon fills a page. */
export const COMMON = 200;
/** A long search is narrowed well enough by its start. */
const MOST_TRIED = 24;

function trigramsOf(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(/(?=([^ \n]{3}))/gu), ([, trigram = '']) => trigram))];
}

export function indexWords(db: Database, id: number, words: string): void {
  const insert = db.prepare('INSERT INTO trigrams VALUES (?, ?)');
  for (const trigram of trigramsOf(words)) insert.run(trigram, id);
}

/** A trigram of the search that few counts have, if there is one. */
export function rareTrigram(db: Database, search: string): string | undefined {
  const query = db.prepare<[string, number], number>('SELECT 1 FROM trigrams WHERE trigram = ? LIMIT 1 OFFSET ?');
  return trigramsOf(search)
    .slice(0, MOST_TRIED)
    .find((trigram) => query.get(trigram, COMMON) === undefined);
}

/** How many rows index this count, or null if one is missing. */
export function indexedRows(db: Database, id: number): number | null {
  const words = db.prepare<[number], string>('SELECT words FROM counts WHERE id = ?').pluck().get(id) ?? '';
  const query = db.prepare('SELECT 1 FROM trigrams WHERE trigram = ? AND id = ?');
  const trigrams = trigramsOf(words);
  return trigrams.every((trigram) => query.get(trigram, id) !== undefined) ? trigrams.length : null;
}

import type { Database } from 'better-sqlite3';
import { ok, type Checked, type Problem } from '../../core/problem.ts';
import { entryOf, type EntryRow } from './chain.ts';
import { consultLog } from './connection.ts';
import {
  countFinder,
  documentOf,
  openCount,
  SEARCHED_FINGERPRINT_DIGITS,
  searchForm,
  type LoggedCount,
  type OpenedCount,
} from './counts.ts';
import type { Entry } from './events.ts';
import type { CountQuery, EventQuery } from './queries.ts';
import { MANY_MATCHES, rareTrigram } from './trigrams.ts';

/** Newest first. */
export interface Page<Item> {
  readonly items: readonly Item[];
  /** The `before` of the next page, if there is one. */
  readonly next: number | null;
  /** One for each row that is left out because it was changed. The sound rows stay readable. */
  readonly faults: readonly Problem[];
}

/** A part of a WHERE clause, with a value for each of its question marks. */
interface Condition {
  readonly sql: string;
  readonly values: readonly (string | number)[];
}

/** A row's number, and what was read from the row or why it could not be. */
interface ReadRow<Item> {
  readonly number: number;
  readonly item: Checked<Item>;
}

const NO_LIMIT = -1;
const FINGERPRINT_OR_ITS_START = /^[\dA-F]{1,64}$/;

const condition = (sql: string, ...values: (string | number)[]): Condition => ({ sql, values });

/** Selects a page, newest first. It takes one row more than the page holds, to show whether another page follows. */
function selectPage<Row>(
  db: Database,
  select: string,
  numberColumn: string,
  filters: readonly Condition[],
  { before, limit }: Pick<EventQuery, 'before' | 'limit'>,
): Row[] {
  const conditions = [condition('TRUE'), ...filters];
  if (before !== undefined) conditions.push(condition(`${numberColumn} < ?`, before));
  const where = conditions.map(({ sql }) => sql).join(' AND ');
  const values = conditions.flatMap((each) => each.values);
  const mostRows = limit === undefined ? NO_LIMIT : limit + 1;
  const query = db.prepare<unknown[], Row>(`${select} WHERE ${where} ORDER BY ${numberColumn} DESC LIMIT ?`);
  return query.all(...values, mostRows);
}

function pageOf<Item>(rows: readonly ReadRow<Item>[], limit = Infinity): Page<Item> {
  const shown = rows.slice(0, limit);
  const items: Item[] = [];
  const faults: Problem[] = [];
  for (const { item } of shown) {
    if (item.ok) items.push(item.value);
    else faults.push(...item.problems);
  }
  const hasNextPage = rows.length > limit;
  const lastNumber = shown.at(-1)?.number ?? null;
  return { items, next: hasNextPage ? lastNumber : null, faults };
}

const wordsOf = (typed: string): string[] => searchForm(typed).split(/\s+/).filter(Boolean);

/** Only the start of a fingerprint is kept for searching, so a longer one is cut to that. */
const cutIfFingerprint = (word: string): string =>
  FINGERPRINT_OR_ITS_START.test(word) ? word.slice(0, SEARCHED_FINGERPRINT_DIGITS) : word;

/**
 * Every word must be found. A rare trigram changes nothing in what is found, but spares SQLite from reading every
 * count.
 */
function wordConditions(db: Database, { text = '', official = '' }: CountQuery): Condition[] {
  const words = wordsOf(text).map(cutIfFingerprint);
  const names = wordsOf(official);
  const conditions = [
    ...words.map((word) => condition('instr(words, ?)', word)),
    ...names.map((name) => condition('instr(official, ?)', name)),
  ];
  const trigram = rareTrigram(db, [...words, ...names].join(' '));
  if (trigram === undefined) return conditions;
  return [condition('id IN (SELECT id FROM trigrams WHERE trigram = ?)', trigram), ...conditions];
}

function statusConditions({ status }: CountQuery): Condition[] {
  switch (status) {
    case undefined:
      return [];
    case 'superseded':
      return [condition('id IN (SELECT supersedes FROM counts WHERE supersedes > 0)')];
    case 'current':
      return [condition('NOT EXISTS (SELECT 1 FROM counts AS later WHERE later.supersedes = counts.id)')];
  }
}

/**
 * Where a period has few counts they are named outright, because SQLite by itself would read every count to find them.
 */
function periodConditions(db: Database, { from, to }: CountQuery): Condition[] {
  if (from === undefined && to === undefined) return [];
  const selectIds = db.prepare('SELECT id FROM counts WHERE day BETWEEN ? AND ? LIMIT ?').pluck();
  const ids = selectIds.all(from ?? '0000', to ?? '9999-12-31', MANY_MATCHES);

  const conditions: Condition[] = [];
  if (ids.length < MANY_MATCHES) {
    conditions.push(condition('id IN (SELECT value FROM json_each(?))', JSON.stringify(ids)));
  }
  if (from !== undefined) conditions.push(condition('day >= ?', from));
  if (to !== undefined) conditions.push(condition('day <= ?', to));
  return conditions;
}

export function listCounts(folder: string, query: CountQuery = {}): Checked<Page<LoggedCount>> {
  return consultLog(folder, (db) => {
    const filters = [...wordConditions(db, query), ...statusConditions(query), ...periodConditions(db, query)];
    const found = selectPage<{ id: number }>(db, 'SELECT id FROM counts', 'id', filters, query);
    const findCount = countFinder(db);
    const rows = found.map(({ id }) => ({ number: id, item: findCount(id) }));
    return ok(pageOf(rows, query.limit));
  });
}

export function listEvents(folder: string, query: EventQuery = {}): Checked<Page<Entry>> {
  const filters = query.kind === undefined ? [] : [condition('kind = ?', query.kind)];
  return consultLog(folder, (db) => {
    const found = selectPage<EntryRow>(db, 'SELECT * FROM entries', 'entry', filters, query);
    const rows = found.map((row) => ({ number: row.entry, item: entryOf(row) }));
    return ok(pageOf(rows, query.limit));
  });
}

export const getCount = (folder: string, id: number): Checked<OpenedCount> =>
  consultLog(folder, (db) => openCount(db, id));

/** The very bytes that were signed. */
export const getReport = (folder: string, id: number): Checked<Uint8Array> =>
  consultLog(folder, (db) => {
    const findCount = countFinder(db);
    const logged = findCount(id);
    if (!logged.ok) return logged;
    return documentOf(db, logged.value, 'report');
  });

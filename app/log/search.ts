import type { Database } from 'better-sqlite3';
import { ok, type Checked, type Problem } from '../../core/problem.ts';
import { entryOf, type EntryRow } from './chain.ts';
import { consultLog } from './connection.ts';
import { countFinder, documentOf, folded, openCount, type LoggedCount, type OpenedCount } from './counts.ts';
import type { Entry } from './events.ts';
import type { CountQuery, EventQuery } from './queries.ts';
import { COMMON, rareTrigram } from './trigrams.ts';

/** Newest first. */
export interface Page<Item> {
  readonly items: readonly Item[];
  /** The `before` of the next page, if there is one. */
  readonly next: number | null;
  /** One for each row that is left out because it was changed. The sound rows stay readable. */
  readonly faults: readonly Problem[];
}

type Condition = readonly [sql: string, value: string | number | undefined];

function pageQuery(select: string, key: string, conditions: Condition[], page: EventQuery): [string, unknown[]] {
  const all: Condition[] = [...conditions, [`${key} < ?`, page.before]];
  const given = all.filter(([, value]) => value !== undefined);
  const where = ['1', ...given.map(([sql]) => sql)].join(' AND ');
  const limit = page.limit === undefined ? -1 : page.limit + 1;
  return [`${select} WHERE ${where} ORDER BY ${key} DESC LIMIT ?`, [...given.map(([, value]) => value), limit]];
}

function pageOf<Item>(rows: readonly (readonly [key: number, item: Checked<Item>])[], limit = Infinity): Page<Item> {
  const shown = rows.slice(0, limit);
  return {
    items: shown.flatMap(([, item]) => (item.ok ? [item.value] : [])),
    next: rows.length > limit ? (shown.at(-1)?.[0] ?? null) : null,
    faults: shown.flatMap(([, item]) => (item.ok ? [] : item.problems)),
  };
}

/** The counts of a period as JSON, if they are few. SQLite by itself would read every count in order to find them. */
function fewInPeriod(db: Database, from = '0000', to = '9999-12-31'): string | undefined {
  const query = db.prepare('SELECT id FROM counts WHERE day BETWEEN ? AND ? LIMIT ?');
  const ids = query.pluck().all(from, to, COMMON);
  return ids.length < COMMON ? JSON.stringify(ids) : undefined;
}

function countConditions(db: Database, { text = '', official = '', from, to, status }: CountQuery): Condition[] {
  const wordsOf = (typed: string): string[] => folded(typed).split(/\s+/).filter(Boolean);
  // Only the start of a fingerprint is kept for searching.
  const shortened = (word: string): string => (/^[\dA-F]{17,64}$/.test(word) ? word.slice(0, 16) : word);
  const [words, names] = [wordsOf(text).map(shortened), wordsOf(official)];
  const isSuperseded = 'EXISTS (SELECT 1 FROM counts AS later WHERE later.supersedes = counts.id)';
  return [
    ['id IN (SELECT id FROM trigrams WHERE trigram = ?)', rareTrigram(db, [...words, ...names].join(' '))],
    status === 'superseded'
      ? ['id IN (SELECT supersedes FROM counts WHERE supersedes > ?)', 0]
      : [`${isSuperseded} = ?`, status && 0],
    ...words.map((word): Condition => ['instr(words, ?)', word]),
    ...names.map((word): Condition => ['instr(official, ?)', word]),
    ['id IN (SELECT value FROM json_each(?))', (from ?? to) && fewInPeriod(db, from, to)],
    ['day >= ?', from],
    ['day <= ?', to],
  ];
}

export function listCounts(folder: string, query: CountQuery = {}): Checked<Page<LoggedCount>> {
  return consultLog(folder, (db) => {
    const [sql, values] = pageQuery('SELECT id FROM counts', 'id', countConditions(db, query), query);
    const find = countFinder(db);
    const ids = db.prepare<unknown[], number>(sql).pluck().all(values);
    const rows = ids.map((id) => [id, find(id)] as const);
    return ok(pageOf(rows, query.limit));
  });
}

export function listEvents(folder: string, query: EventQuery = {}): Checked<Page<Entry>> {
  const [sql, values] = pageQuery('SELECT * FROM entries', 'entry', [['kind = ?', query.kind]], query);
  return consultLog(folder, (db) => {
    const stored = db.prepare<unknown[], EntryRow>(sql).all(values);
    const rows = stored.map((row) => [row.entry, entryOf(row)] as const);
    return ok(pageOf(rows, query.limit));
  });
}

export const getCount = (folder: string, id: number): Checked<OpenedCount> =>
  consultLog(folder, (db) => openCount(db, id));

/** The very bytes that were signed. */
export const getReport = (folder: string, id: number): Checked<Uint8Array> =>
  consultLog(folder, (db) => {
    const logged = countFinder(db)(id);
    return logged.ok ? documentOf(db, logged.value, 'report') : logged;
  });

import { ok, type Checked } from '../../core/problem.ts';
import { entriesOf, type EntryRow } from './chain.ts';
import { consultLog } from './connection.ts';
import { countFinder, documentOf, folded, openCount, type LoggedCount, type OpenedCount } from './counts.ts';
import type { Entry } from './events.ts';
import type { CountQuery, EventQuery } from './queries.ts';

/** Newest first. */
export interface Page<Item> {
  readonly items: readonly Item[];
  readonly hasMore: boolean;
}

type Condition = readonly [sql: string, value: string | number | undefined];

function pageQuery(select: string, key: string, conditions: Condition[], page: EventQuery): [string, unknown[]] {
  const all: Condition[] = [...conditions, [`${key} < ?`, page.before]];
  const given = all.filter(([, value]) => value !== undefined);
  const where = ['1', ...given.map(([sql]) => sql)].join(' AND ');
  const limit = page.limit === undefined ? -1 : page.limit + 1;
  return [`${select} WHERE ${where} ORDER BY ${key} DESC LIMIT ?`, [...given.map(([, value]) => value), limit]];
}

const pageOf = <Item>(items: readonly Item[], limit = Infinity): Page<Item> => ({
  items: items.slice(0, limit),
  hasMore: items.length > limit,
});

function countConditions({ text = '', official = '', from, to }: CountQuery): Condition[] {
  const wordsOf = (typed: string): string[] => folded(typed).split(/\s+/).filter(Boolean);
  // Only the start of a fingerprint is kept for searching.
  const shortened = (word: string): string => (/^[\dA-F]{17,64}$/.test(word) ? word.slice(0, 16) : word);
  return [
    ...wordsOf(text).map((word): Condition => ['instr(words, ?)', shortened(word)]),
    ...wordsOf(official).map((word): Condition => ['instr(official, ?)', word]),
    ['day >= ?', from],
    ['day <= ?', to],
  ];
}

export function listCounts(folder: string, query: CountQuery = {}): Checked<Page<LoggedCount>> {
  const { status, before, limit } = query;
  const among = `id ${status === 'current' ? 'NOT IN' : 'IN'} (SELECT supersedes FROM counts WHERE supersedes > ?)`;
  const conditions: Condition[] = [...countConditions(query), [among, status && 0]];
  const [sql, values] = pageQuery('SELECT id FROM counts', 'id', conditions, { before, limit });
  return consultLog(folder, (db) => {
    const found = db.prepare<unknown[], number>(sql).pluck().all(values).map(countFinder(db));
    const counts = found.flatMap((count) => (count.ok ? [count.value] : []));
    return found.find((count) => !count.ok) ?? ok(pageOf(counts, limit));
  });
}

export function listEvents(folder: string, query: EventQuery = {}): Checked<Page<Entry>> {
  const [sql, values] = pageQuery('SELECT * FROM entries', 'entry', [['kind = ?', query.kind]], query);
  return consultLog(folder, (db) => {
    const entries = entriesOf(db.prepare<unknown[], EntryRow>(sql).all(values));
    return entries.ok ? ok(pageOf(entries.value, query.limit)) : entries;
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

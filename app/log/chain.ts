import { userInfo } from 'node:os';
import type { Database } from 'better-sqlite3';
import { ok, refuse, type Checked, type Refusal, type Values } from '../../core/problem.ts';
import { canonicalJson, sha256 } from '../identity/fingerprint.ts';
import { eventSchema, type Entry, type Head, type LogEvent } from './events.ts';

export interface EntryRow {
  readonly entry: number;
  readonly at: string;
  readonly kind: string;
  readonly actor: string;
  readonly details: string;
  readonly previous: string;
  readonly hash: string;
}

/** A sign that the log is not as it was written, at the entry where it shows. */
export const fault = (code: string, entry: number, values: Values = {}): Refusal =>
  refuse(`log:fault.${code}`, {}, { entry: String(entry), ...values });

function storedDetails(text: string): unknown {
  try {
    const details: unknown = JSON.parse(text);
    return details instanceof Object && canonicalJson(details) === text ? details : null;
  } catch {
    return null;
  }
}

/** The one way to read an entry, so that nothing is shown that its hash does not cover. */
export function entryOf({ hash, ...row }: EntryRow): Checked<Entry> {
  const { entry, at, kind, actor, previous } = row;
  const content = { entry, at, kind, actor, details: storedDetails(row.details), previous };
  if (sha256(canonicalJson(content)) !== hash) return fault('changed', entry);
  const event = eventSchema.safeParse(content);
  return event.success ? ok({ entry, at, actor, ...event.data, previous, hash }) : fault('unknown', entry);
}

export function entriesOf(rows: readonly EntryRow[]): Checked<Entry[]> {
  const entries = rows.map(entryOf);
  return entries.find((entry) => !entry.ok) ?? ok(entries.flatMap((entry) => (entry.ok ? [entry.value] : [])));
}

/** The entry, if it is the one that follows `before`. */
export function nextEntry(before: Head, row: EntryRow): Checked<Entry> {
  if (row.entry !== before.entry + 1) return fault('missing', before.entry + 1);
  const entry = entryOf(row);
  return entry.ok && row.previous !== before.hash ? fault('unlinked', row.entry) : entry;
}

export function headOf(db: Database): Checked<Head> {
  const [head, ...more] = db.prepare<[], Head>('SELECT entry, hash FROM head').all();
  const last = db.prepare<[], Head>('SELECT entry, hash FROM entries ORDER BY entry DESC LIMIT 1').get();
  const reached = last?.entry ?? 0;
  if (head && head.entry > reached) return fault('missing', reached + 1);
  const agrees = head && more.length === 0 && head.entry === reached && (!last || last.hash === head.hash);
  return agrees ? ok(head) : fault('head', reached);
}

/** Enough to stop a write onto a broken chain, at a cost that does not grow with the log. */
const RECENT_ENTRIES = 500;

export function checkRecent(db: Database): Checked<Head> {
  const query = db.prepare<[number], EntryRow>('SELECT * FROM entries ORDER BY entry DESC LIMIT ?');
  const rows = query.all(RECENT_ENTRIES).reverse();
  for (const [index, row] of rows.entries()) {
    const entry = nextEntry(rows[index - 1] ?? { entry: row.entry - 1, hash: row.previous }, row);
    if (!entry.ok) return entry;
  }
  return headOf(db);
}

function computerUser(): string {
  try {
    return userInfo().username;
  } catch {
    // An account need not have a name, as in many containers.
    return '';
  }
}

/** Call it inside `writeLog`, which has checked the head. */
export function append(db: Database, event: LogEvent, actor = computerUser(), at = new Date().toISOString()): Head {
  const before = db.prepare<[], Head>('SELECT entry, hash FROM head').get();
  if (!before) throw new Error('The log has no head');
  const content = { entry: before.entry + 1, at, actor, ...eventSchema.parse(event), previous: before.hash };
  const head = { entry: content.entry, hash: sha256(canonicalJson(content)) };
  db.prepare('INSERT INTO entries VALUES (@entry, @at, @kind, @actor, @details, @previous, @hash)').run({
    ...content,
    ...head,
    details: canonicalJson(content.details),
  });
  db.prepare('UPDATE head SET entry = @entry, hash = @hash').run(head);
  return head;
}

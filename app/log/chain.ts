import { userInfo } from 'node:os';
import type { Database } from 'better-sqlite3';
import { ok, type Checked } from '../../core/problem.ts';
import { canonicalJson, sha256 } from '../identity/fingerprint.ts';
import { eventSchema, type Entry, type Head, type LogEvent } from './events.ts';
import { fault } from './refusals.ts';

// Each entry's hash covers its content and the hash of the entry before it, so a change to one shows in all that
// follow.

/** An entry as it is stored, not yet held against its hash. */
export interface EntryRow {
  readonly entry: number;
  readonly at: string;
  readonly kind: string;
  readonly actor: string;
  readonly details: string;
  readonly previous: string;
  readonly hash: string;
}

/** Enough to stop a write onto a broken chain, at a cost that does not grow with the log. */
const RECENT_ENTRIES = 500;

/**
 * The details are stored as canonical JSON. Any other spelling is a change that the hash would not show, so it is read
 * as null, which no entry that Seatwise wrote has.
 */
function storedDetails(text: string): unknown {
  try {
    const details: unknown = JSON.parse(text);
    const isCanonical = details instanceof Object && canonicalJson(details) === text;
    return isCanonical ? details : null;
  } catch {
    return null;
  }
}

/** The one way to read an entry, so that nothing is shown that its hash does not cover. */
export function entryOf(row: EntryRow): Checked<Entry> {
  const { entry, at, kind, actor, previous, hash } = row;
  const content = { entry, at, kind, actor, details: storedDetails(row.details), previous };
  if (sha256(canonicalJson(content)) !== hash) return fault('log:fault.changed', entry, {});
  const event = eventSchema.safeParse(content);
  if (!event.success) return fault('log:fault.unknown', entry, {});
  return ok({ entry, at, actor, ...event.data, previous, hash });
}

/** All the entries, or the first fault among them. */
export function entriesOf(rows: readonly EntryRow[]): Checked<Entry[]> {
  const entries: Entry[] = [];
  for (const row of rows) {
    const entry = entryOf(row);
    if (!entry.ok) return entry;
    entries.push(entry.value);
  }
  return ok(entries);
}

/** The entry, if it is the one that follows `before`. */
export function nextEntry(before: Head, row: EntryRow): Checked<Entry> {
  if (row.entry !== before.entry + 1) return fault('log:fault.missing', before.entry + 1, {});
  const entry = entryOf(row);
  if (!entry.ok) return entry;
  return row.previous === before.hash ? entry : fault('log:fault.unlinked', row.entry, {});
}

/** The head is noted apart from the entries, so that the loss of the last entries shows. The two must agree. */
export function headOf(db: Database): Checked<Head> {
  const notedHeads = db.prepare<[], Head>('SELECT entry, hash FROM head').all();
  const lastEntry = db.prepare<[], Head>('SELECT entry, hash FROM entries ORDER BY entry DESC LIMIT 1').get();
  const lastNumber = lastEntry?.entry ?? 0;

  const [head] = notedHeads;
  if (!head) return fault('log:fault.head', lastNumber, {});
  if (head.entry > lastNumber) return fault('log:fault.missing', lastNumber + 1, {});
  const isOnlyHead = notedHeads.length === 1;
  const isAtLastEntry = head.entry === lastNumber && (!lastEntry || lastEntry.hash === head.hash);
  return isOnlyHead && isAtLastEntry ? ok(head) : fault('log:fault.head', lastNumber, {});
}

/** Checks the most recent entries, and gives the head. */
export function checkRecent(db: Database): Checked<Head> {
  const newestFirst = db.prepare<[number], EntryRow>('SELECT * FROM entries ORDER BY entry DESC LIMIT ?');
  const rows = newestFirst.all(RECENT_ENTRIES).toReversed();
  for (const [index, row] of rows.entries()) {
    // The entry before the oldest of these is not read, so the oldest one's own account of it is taken.
    const before = rows[index - 1] ?? { entry: row.entry - 1, hash: row.previous };
    const entry = nextEntry(before, row);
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

/** Adds an entry and gives the new head. Call it inside `writeLog`, which has checked the old head. */
export function append(db: Database, event: LogEvent, actor = computerUser(), at = new Date().toISOString()): Head {
  const before = db.prepare<[], Head>('SELECT entry, hash FROM head').get();
  if (!before) throw new Error('The log has no head');

  const { kind, details } = eventSchema.parse(event);
  const entry = before.entry + 1;
  const content = { entry, at, kind, actor, details, previous: before.hash };
  const hash = sha256(canonicalJson(content));
  const row: EntryRow = { ...content, details: canonicalJson(details), hash };

  db.prepare('INSERT INTO entries VALUES (@entry, @at, @kind, @actor, @details, @previous, @hash)').run(row);
  db.prepare('UPDATE head SET entry = @entry, hash = @hash').run({ entry, hash });
  return { entry, hash };
}

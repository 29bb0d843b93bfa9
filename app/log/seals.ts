import type { Database } from 'better-sqlite3';
import { ok, type Checked } from '../../core/problem.ts';
import type { SealInfo } from '../seal/certificate.ts';
import { entriesOf, type EntryRow } from './chain.ts';
import type { Entry, LogEvent } from './events.ts';

export type SealEntry = Extract<Entry, { kind: 'seal-made' | 'seal-replaced' }>;

const isSealEntry = (entry: Entry): entry is SealEntry => entry.kind === 'seal-made' || entry.kind === 'seal-replaced';

/** Every seal that the log has seen, oldest first. */
export function sealEntries(db: Database): Checked<SealEntry[]> {
  const query = "SELECT * FROM entries WHERE kind IN ('seal-made', 'seal-replaced') ORDER BY entry";
  const entries = entriesOf(db.prepare<[], EntryRow>(query).all());
  return entries.ok ? ok(entries.value.filter(isSealEntry)) : entries;
}

/** The event that makes this the log's present seal, or null if it is that already. */
export function sealEvent(db: Database, { name, fingerprint, origin, validUntil }: SealInfo): Checked<LogEvent | null> {
  const entries = sealEntries(db);
  if (!entries.ok) return entries;
  const replaces = entries.value.at(-1)?.details.fingerprint;
  if (replaces === fingerprint) return ok(null);
  const details = { name, fingerprint, origin, validUntil };
  return ok(replaces ? { kind: 'seal-replaced', details: { ...details, replaces } } : { kind: 'seal-made', details });
}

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
  const rows = db.prepare<[], EntryRow>(query).all();
  const entries = entriesOf(rows);
  if (!entries.ok) return entries;
  return ok(entries.value.filter(isSealEntry));
}

/** The event that makes this the log's present seal, or null if it is that already. */
export function sealEvent(db: Database, { name, fingerprint, origin, validUntil }: SealInfo): Checked<LogEvent | null> {
  const entries = sealEntries(db);
  if (!entries.ok) return entries;
  const presentFingerprint = entries.value.at(-1)?.details.fingerprint;
  if (presentFingerprint === fingerprint) return ok(null);
  const details = { name, fingerprint, origin, validUntil };
  if (presentFingerprint === undefined) return ok({ kind: 'seal-made', details });
  return ok({ kind: 'seal-replaced', details: { ...details, replaces: presentFingerprint } });
}

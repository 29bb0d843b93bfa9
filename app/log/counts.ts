import type { Database } from 'better-sqlite3';
import { parseCount } from '../../core/count/parse.ts';
import type { Count } from '../../core/count/schema.ts';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import type { CertificationRecord } from '../certify/record.ts';
import { canonicalJson, sha256 } from '../identity/fingerprint.ts';
import { append, entryOf, fault, type EntryRow } from './chain.ts';
import type { CertifiedDetails } from './events.ts';
import { indexWords } from './trigrams.ts';

/** A certified count, as its entry describes it. */
export interface LoggedCount extends CertifiedDetails {
  readonly entry: number;
  readonly certifiedAt: string;
  readonly official: string;
  readonly status: 'current' | 'superseded';
  readonly supersededBy: number | null;
}

export interface Documents {
  /** In canonical JSON, so that its SHA-256 is the fingerprint. */
  readonly count: string;
  readonly result: string;
  readonly report: Uint8Array;
}

interface IndexRow {
  readonly id: number;
  readonly entry: number;
  readonly supersedes: number | null;
  readonly day: string;
  readonly official: string;
  readonly words: string;
}

/** Text as it is searched: without case or accents. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toUpperCase()
    .replaceAll(/[\u0300-\u036f]/gu, '')
    .normalize('NFC');

const indexHash = ({ id, entry, supersedes, day, official, words }: IndexRow): string =>
  sha256(canonicalJson({ id, entry, supersedes, day, official, words }));

export const lastCountId = (db: Database): number =>
  db.prepare<[], number | null>('SELECT max(id) FROM counts').pluck().get() ?? 0;

/** What the log says of a count, all of which follows from what its report carries. */
export function detailsOf(count: Count, record: CertificationRecord): Omit<CertifiedDetails, 'sha256'> {
  const { title, date, authority } = count.election;
  const { id, seal, appVersion } = record.certification;
  return {
    id,
    title,
    date,
    authority,
    method: count.rules.method.name,
    districts: count.districts.length,
    seats: count.districts.reduce((total, { seats }) => total + seats, 0),
    fingerprint: record.fingerprint,
    seal,
    appVersion,
    supersedes: record.statement.supersedes,
  };
}

export function insertCount(db: Database, count: Count, record: CertificationRecord, documents: Documents): void {
  const { official, supersedes } = record.statement;
  const { id, certifiedAt, logHead } = record.certification;
  const { title, date, authority = '' } = count.election;
  const day = date ?? certifiedAt.slice(0, 10);
  const words = folded([title, authority, official, day, record.fingerprint.slice(0, 16)].join('\n'));
  const entry = logHead.entry + 1;
  const index = { id, entry, supersedes: supersedes?.id ?? null, day, official: folded(official), words };
  const hashes = { result: sha256(documents.result), report: sha256(documents.report), index: indexHash(index) };
  const details = { ...detailsOf(count, record), sha256: hashes };

  if (append(db, { kind: 'count-certified', details }, official, certifiedAt).entry !== entry) {
    throw new Error('The log moved on while its only writer was signing');
  }
  db.prepare('INSERT INTO counts VALUES (@id, @entry, @supersedes, @day, @official, @words)').run(index);
  indexWords(db, id, words);
  db.prepare('INSERT INTO documents VALUES (@id, @count, @result, @report)').run({ id, ...documents });
  if (!supersedes) return;
  const replaced = { id: supersedes.id, by: id, reason: supersedes.reason };
  append(db, { kind: 'count-superseded', details: replaced }, official, certifiedAt);
}

/** Looks counts up by number, each checked against its entry's hash. */
export function countFinder(db: Database): (id: number) => Checked<LoggedCount> {
  const indexOf = db.prepare<[number], IndexRow>('SELECT * FROM counts WHERE id = ?');
  const rowOf = db.prepare<[number], EntryRow>('SELECT * FROM entries WHERE entry = ?');
  const successorOf = db.prepare<[number], number>('SELECT id FROM counts WHERE supersedes = ?').pluck();
  return (id) => {
    const index = indexOf.get(id);
    if (!index) return refuse('log:noSuchCount', {}, { id: String(id) });
    const row = rowOf.get(index.entry);
    const read = row ? entryOf(row) : fault('missing', index.entry);
    if (!read.ok) return read;
    const { kind, details, entry, at, actor } = read.value;
    if (kind !== 'count-certified' || details.sha256.index !== indexHash(index)) {
      return fault('index', entry, { id: String(id) });
    }
    const supersededBy = successorOf.get(id) ?? null;
    const status = supersededBy === null ? 'current' : 'superseded';
    return ok({ ...details, entry, certifiedAt: at, official: actor, status, supersededBy });
  };
}

/** A stored document, only if it is still the one that was hashed. */
export function documentOf<Name extends keyof Documents>(
  db: Database,
  { id, entry, fingerprint, sha256: hashes }: LoggedCount,
  name: Name,
): Checked<Documents[Name]> {
  const query = db.prepare<[number], Documents[Name] | null>(`SELECT ${name} FROM documents WHERE id = ?`);
  const stored: unknown = query.pluck().get(id);
  const isOfItsType = (value: unknown): value is Documents[Name] =>
    name === 'report' ? value instanceof Uint8Array : typeof value === 'string';
  if (isOfItsType(stored) && sha256(stored) === { ...hashes, count: fingerprint }[name]) return ok(stored);
  return fault(`document.${name}`, entry, { id: String(id) });
}

export interface OpenedCount {
  readonly logged: LoggedCount;
  readonly count: Count;
}

export function openCount(db: Database, id: number): Checked<OpenedCount> {
  const logged = countFinder(db)(id);
  if (!logged.ok) return logged;
  const text = documentOf(db, logged.value, 'count');
  const count = text.ok ? parseCount(JSON.parse(text.value)) : text;
  return count.ok ? ok({ logged: logged.value, count: count.value }) : count;
}

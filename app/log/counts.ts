import type { Database } from 'better-sqlite3';
import { parseCount } from '../../core/count/parse.ts';
import { z } from 'zod';
import type { Count } from '../../core/count/schema.ts';
import { systemOf } from '../../core/count/system.ts';
import { sumOfSeats } from '../../core/numbers/seats.ts';
import { ok, refuse, type Checked, type Refusal } from '../../core/problem.ts';
import type { CertificationRecord } from '../certify/record.ts';
import { canonicalJson, sha256 } from '../identity/fingerprint.ts';
import { append, entryOf, type EntryRow } from './chain.ts';
import type { CertifiedDetails } from './events.ts';
import { fault } from './refusals.ts';
import { indexWords } from './trigrams.ts';

/** A certified count, as its entry describes it. */
export interface LoggedCount extends CertifiedDetails {
  readonly entry: number;
  readonly certifiedAt: string;
  readonly official: string;
  readonly status: 'current' | 'superseded';
  readonly supersededBy: number | null;
}

/** What the log keeps of a count beside its entry, which holds the hash of each. */
export interface Documents {
  /** In canonical JSON, so that its SHA-256 is the fingerprint. */
  readonly count: string;
  readonly result: string;
  readonly report: Uint8Array;
}

/** A row of the table by which counts are found. The count's entry holds its hash, so no count can be hidden. */
interface IndexRow {
  readonly id: number;
  readonly entry: number;
  readonly supersedes: number | null;
  readonly day: string;
  readonly official: string;
  readonly words: string;
}

/** How much of a fingerprint is kept for searching. */
export const SEARCHED_FINGERPRINT_DIGITS = 16;

const DOCUMENT_FAULTS = {
  count: 'log:fault.document.count',
  result: 'log:fault.document.result',
  report: 'log:fault.document.report',
} as const;

/** Text as it is searched: without case or accents. */
export const searchForm = (text: string): string =>
  text
    .normalize('NFKD')
    .toUpperCase()
    .replaceAll(/[\u0300-\u036f]/gu, '')
    .normalize('NFC');

const indexHash = ({ id, entry, supersedes, day, official, words }: IndexRow): string =>
  sha256(canonicalJson({ id, entry, supersedes, day, official, words }));

export const lastCountId = (db: Database): number =>
  db.prepare<[], number | null>('SELECT max(id) FROM counts').pluck().get() ?? 0;

const districtSizesSchema = z.object({ districts: z.array(z.object({ seats: z.int() })) });

/** Stages can add to a house, so the size of a count that has them is taken from its result. */
function seatsIn(count: Count, resultJson: string): number {
  const sizes = systemOf(count) === 'one-stage' ? count : districtSizesSchema.safeParse(JSON.parse(resultJson)).data;
  return sumOfSeats(sizes?.districts.map(({ seats = 0 }) => seats) ?? []);
}

/** What the log says of a count, all of which follows from what its report carries. */
export function detailsOf(
  count: Count,
  resultJson: string,
  record: CertificationRecord,
): Omit<CertifiedDetails, 'sha256'> {
  const { title, date, authority } = count.election;
  const { id, seal, appVersion } = record.certification;
  return {
    id,
    title,
    date,
    authority,
    method: count.rules.method.name,
    districts: count.districts.length,
    seats: seatsIn(count, resultJson),
    fingerprint: record.fingerprint,
    seal,
    appVersion,
    supersedes: record.statement.supersedes,
    preset: record.statement.preset,
  };
}

function indexRowOf({ election }: Count, { fingerprint, statement, certification }: CertificationRecord): IndexRow {
  const { title, date, authority = '' } = election;
  const { official, supersedes } = statement;
  const dayCertified = certification.certifiedAt.slice(0, 'YYYY-MM-DD'.length);
  const day = date ?? dayCertified;
  const searched = [title, authority, official, day, fingerprint.slice(0, SEARCHED_FINGERPRINT_DIGITS)];
  return {
    id: certification.id,
    entry: certification.logHead.entry + 1,
    supersedes: supersedes?.id ?? null,
    day,
    official: searchForm(official),
    words: searchForm(searched.join('\n')),
  };
}

/** Stores a certified count. Call it inside `writeLog`, so that all of it is stored or none. */
export function insertCount(db: Database, count: Count, record: CertificationRecord, documents: Documents): void {
  const { official, supersedes } = record.statement;
  const { id, certifiedAt } = record.certification;
  const index = indexRowOf(count, record);
  const hashes = { result: sha256(documents.result), report: sha256(documents.report), index: indexHash(index) };
  const details = { ...detailsOf(count, documents.result, record), sha256: hashes };

  // The report names the entry before its own, so its entry must come straight after that one.
  const head = append(db, { kind: 'count-certified', details }, official, certifiedAt);
  if (head.entry !== index.entry) throw new Error('The log moved on while its only writer was signing');

  db.prepare('INSERT INTO counts VALUES (@id, @entry, @supersedes, @day, @official, @words)').run(index);
  indexWords(db, id, index.words);
  db.prepare('INSERT INTO documents VALUES (@id, @count, @result, @report)').run({ id, ...documents });
  if (supersedes) {
    const correction = { id: supersedes.id, by: id, reason: supersedes.reason };
    append(db, { kind: 'count-superseded', details: correction }, official, certifiedAt);
  }
}

/** Looks counts up by number, each checked against its entry's hash. */
export function countFinder(db: Database): (id: number) => Checked<LoggedCount> {
  const selectIndexRow = db.prepare<[number], IndexRow>('SELECT * FROM counts WHERE id = ?');
  const selectEntryRow = db.prepare<[number], EntryRow>('SELECT * FROM entries WHERE entry = ?');
  const selectSuccessor = db.prepare<[number], number>('SELECT id FROM counts WHERE supersedes = ?').pluck();
  return (id) => {
    const index = selectIndexRow.get(id);
    if (!index) return refuse('log:noSuchCount', {}, { id: String(id) });
    const row = selectEntryRow.get(index.entry);
    if (!row) return fault('log:fault.missing', index.entry, {});
    const read = entryOf(row);
    if (!read.ok) return read;

    const { kind, details, entry, at, actor } = read.value;
    const entryVouchesForIndex = kind === 'count-certified' && details.sha256.index === indexHash(index);
    if (!entryVouchesForIndex) return fault('log:fault.index', entry, { id: String(id) });

    const supersededBy = selectSuccessor.get(id) ?? null;
    const status = supersededBy === null ? 'current' : 'superseded';
    return ok({ ...details, entry, certifiedAt: at, official: actor, status, supersededBy });
  };
}

const hasTypeOf = <Name extends keyof Documents>(name: Name, stored: unknown): stored is Documents[Name] =>
  name === 'report' ? stored instanceof Uint8Array : typeof stored === 'string';

const documentFault = ({ id, entry }: LoggedCount, name: keyof Documents): Refusal =>
  fault(DOCUMENT_FAULTS[name], entry, { id: String(id) });

/** A stored document, only if it is still the one that was hashed. */
export function documentOf<Name extends keyof Documents>(
  db: Database,
  logged: LoggedCount,
  name: Name,
): Checked<Documents[Name]> {
  const select = db.prepare<[number]>(`SELECT ${name} FROM documents WHERE id = ?`).pluck();
  const stored: unknown = select.get(logged.id);
  const hashes = { ...logged.sha256, count: logged.fingerprint };
  const isUnchanged = hasTypeOf(name, stored) && sha256(stored) === hashes[name];
  return isUnchanged ? ok(stored) : documentFault(logged, name);
}

/** Anybody can work out new hashes, so a document that matches its hash may still not be JSON. That is a fault too. */
export function jsonDocumentOf(db: Database, logged: LoggedCount, name: 'count' | 'result'): Checked<unknown> {
  const text = documentOf(db, logged, name);
  if (!text.ok) return text;
  try {
    return ok(JSON.parse(text.value));
  } catch {
    return documentFault(logged, name);
  }
}

export interface OpenedCount {
  readonly logged: LoggedCount;
  readonly count: Count;
}

export function openCount(db: Database, id: number): Checked<OpenedCount> {
  const findCount = countFinder(db);
  const logged = findCount(id);
  if (!logged.ok) return logged;
  const json = jsonDocumentOf(db, logged.value, 'count');
  if (!json.ok) return json;
  const count = parseCount(json.value);
  if (!count.ok) return count;
  return ok({ logged: logged.value, count: count.value });
}

import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import { ok, refuse, refuseAll, within, type Checked } from '../../core/problem.ts';
import { canonicalJson, sha256 } from '../identity/fingerprint.ts';
import { examineReport, type Contents } from '../verify/examine.ts';
import { isFailure, problemOf } from '../verify/finding.ts';
import { headOf, nextEntry, type EntryRow } from './chain.ts';
import { readLog } from './connection.ts';
import { countFinder, detailsOf, documentOf } from './counts.ts';
import type { Entry, Head } from './events.ts';
import { fault } from './refusals.ts';
import { NO_HASH } from './schema.ts';
import { indexedRows } from './trigrams.ts';

export interface LogState {
  readonly head: Head;
  readonly counts: number;
}

export interface VerifyOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

type CertifiedEntry = Extract<Entry, { kind: 'count-certified' }>;

/** The log as it stands when the check begins. What is added later is left to the next check. */
interface Snapshot {
  readonly lastEntry: number;
  readonly head: Checked<Head>;
  /** The number of every count of which anything is stored. */
  readonly storedIds: readonly number[];
  /** How many rows the search index has. */
  readonly indexRows: number;
}

/** What the entries account for. Anything that is stored beyond it was not put there by Seatwise. */
interface AccountedFor {
  readonly counts: number;
  readonly indexRows: number;
}

interface StoredCount {
  readonly report: Uint8Array;
  readonly indexRows: number;
}

/** The log is read in short transactions, so that a long check never keeps an official from certifying. */
const ENTRIES_PER_READ = 200;

function snapshotOf(db: Database): Checked<Snapshot> {
  const lastEntry = db.prepare<[], number | null>('SELECT max(entry) FROM entries').pluck().get() ?? 0;
  const head = headOf(db);
  const storedIds = db.prepare<[], number>('SELECT id FROM counts UNION SELECT id FROM documents').pluck().all();
  const indexRows = db.prepare<[], number>('SELECT count(*) FROM trigrams').pluck().get() ?? 0;
  return ok({ lastEntry, head, storedIds, indexRows });
}

/** Holds a count's rows in the search index and its three documents against its entry. */
function checkStoredCount(db: Database, { entry, details: { id } }: CertifiedEntry): Checked<StoredCount> {
  const indexFault = fault('log:fault.index', entry, { id: String(id) });
  const findCount = countFinder(db);
  const logged = findCount(id);
  if (!logged.ok || logged.value.entry !== entry) return indexFault;
  const indexRows = indexedRows(db, id);
  if (indexRows === null) return indexFault;

  const count = documentOf(db, logged.value, 'count');
  if (!count.ok) return count;
  const result = documentOf(db, logged.value, 'result');
  if (!result.ok) return result;
  const report = documentOf(db, logged.value, 'report');
  if (!report.ok) return report;
  return ok({ report: report.value, indexRows });
}

/** Anybody can work out new hashes. What cannot be redone without the seal is the report that names them. */
function agreesWithReport(entry: CertifiedEntry, { record, count, result }: Contents): boolean {
  const inLog = {
    details: entry.details,
    certifiedAt: entry.at,
    official: entry.actor,
    headBefore: { entry: entry.entry - 1, hash: entry.previous },
  };
  // A report cannot carry its own hash or that of its index row, so those two are taken from the entry.
  const resultJson = JSON.stringify(result);
  const hashes = { ...entry.details.sha256, result: sha256(resultJson) };
  const inReport = {
    details: { ...detailsOf(count, resultJson, record), sha256: hashes },
    certifiedAt: record.certification.certifiedAt,
    official: record.statement.official,
    headBefore: record.certification.logHead,
  };
  return canonicalJson(inLog) === canonicalJson(inReport);
}

/** `presentSeal` is the fingerprint of the last seal that the log noted before this entry. */
async function checkCount(
  file: string,
  entry: CertifiedEntry,
  presentSeal: string | null,
): Promise<Checked<StoredCount>> {
  const stored = readLog(file, (db) => checkStoredCount(db, entry));
  if (!stored.ok) return stored;

  const whichCount = { id: String(entry.details.id) };
  const { findings, contents } = await examineReport(stored.value.report);
  const failures = findings.filter(isFailure).map(problemOf);
  if (!contents || failures.length > 0) {
    const { problems } = fault('log:fault.report', entry.entry, whichCount);
    return refuseAll([...problems, ...failures]);
  }
  if (!agreesWithReport(entry, contents)) return fault('log:fault.disagrees', entry.entry, whichCount);
  if (entry.details.seal.fingerprint !== presentSeal) return fault('log:fault.strangeSeal', entry.entry, whichCount);
  return stored;
}

function readRowsAfter(file: string, before: Head, lastEntry: number): Checked<EntryRow[]> {
  // The first read has no lower limit, so that a row numbered below 1 is met and refused.
  const lowerLimit = before.entry === 0 ? -Infinity : before.entry;
  return readLog(file, (db) => {
    const query = 'SELECT * FROM entries WHERE entry > ? AND entry <= ? ORDER BY entry LIMIT ?';
    const rows = db.prepare<number[], EntryRow>(query).all(lowerLimit, lastEntry, ENTRIES_PER_READ);
    return rows.length > 0 ? ok(rows) : fault('log:fault.missing', before.entry + 1, {});
  });
}

/** Each entry in order, held against the one before it. The caller stops at the first fault. */
function* entriesInOrder(file: string, lastEntry: number): Generator<Checked<Entry>> {
  let before: Head = { entry: 0, hash: NO_HASH };
  while (before.entry < lastEntry) {
    const rows = readRowsAfter(file, before, lastEntry);
    if (!rows.ok) {
      yield rows;
      return;
    }
    for (const row of rows.value) {
      yield nextEntry(before, row);
      before = row;
    }
  }
}

async function checkEntries(file: string, lastEntry: number, options: VerifyOptions): Promise<Checked<AccountedFor>> {
  let counts = 0;
  let indexRows = 0;
  let presentSeal: string | null = null;
  for (const read of entriesInOrder(file, lastEntry)) {
    if (!read.ok) return read;
    const entry = read.value;
    if (entry.kind === 'seal-made' || entry.kind === 'seal-replaced') presentSeal = entry.details.fingerprint;
    if (entry.kind !== 'count-certified') continue;

    // Counts are numbered from 1, with no gaps.
    counts += 1;
    if (entry.details.id !== counts) return fault('log:fault.index', entry.entry, { id: String(counts) });
    const stored = await checkCount(file, entry, presentSeal);
    if (!stored.ok) return stored;
    indexRows += stored.value.indexRows;

    options.onProgress?.(entry.entry / lastEntry);
    // A request to cancel arrives as a message, which this thread receives only when it pauses.
    await yieldToEventLoop();
    if (options.signal?.aborted) return refuse('log:cancelled');
  }
  return ok({ counts, indexRows });
}

function checkFileStructure(db: Database): Checked<null> {
  const isSound = db.pragma('integrity_check(1)', { simple: true }) === 'ok';
  return isSound ? ok(null) : refuse('log:fault.damaged');
}

/** Checks the chain, every stored document, every report's signature and seats, and the file itself. */
export async function verifyLog(file: string, options: VerifyOptions = {}): Promise<Checked<LogState>> {
  const snapshot = readLog(file, snapshotOf);
  if (!snapshot.ok) return snapshot;
  const { lastEntry, head, storedIds, indexRows } = snapshot.value;

  // The entries are judged before the head, so that the fault which is named is the earliest one.
  const accountedFor = await checkEntries(file, lastEntry, options);
  if (!accountedFor.ok) return within({ file }, accountedFor);
  if (!head.ok) return within({ file }, head);

  const { counts } = accountedFor.value;
  const strayId = storedIds.find((id) => id < 1 || id > counts);
  if (strayId !== undefined) return refuse('log:fault.stray', { file }, { id: String(strayId) });
  if (indexRows !== accountedFor.value.indexRows) return refuse('log:fault.strayIndex', { file });

  const structure = readLog(file, checkFileStructure);
  if (!structure.ok) return structure;
  return ok({ head: head.value, counts });
}

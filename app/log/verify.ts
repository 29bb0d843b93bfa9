import { setImmediate as breathe } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import { ok, problem, refuse, refuseAll, within, type Checked } from '../../core/problem.ts';
import { canonicalJson, sha256 } from '../identity/fingerprint.ts';
import { examineReport, type Contents } from '../verify/examine.ts';
import { fault, headOf, nextEntry, type EntryRow } from './chain.ts';
import { readLog } from './connection.ts';
import { countFinder, detailsOf, documentOf, type Documents } from './counts.ts';
import type { Entry, Head } from './events.ts';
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

interface Indexed {
  /** Rows of the search index. */
  readonly trigrams: number;
}

type CertifiedEntry = Extract<Entry, { kind: 'count-certified' }>;

/** The log is read in short turns, so that a long check never keeps an official from certifying. */
const ENTRIES_PER_TURN = 200;

/** The log as it stands when the check begins. What is added later is left to the next check. */
interface Extent extends Indexed {
  readonly last: number;
  readonly head: Checked<Head>;
  readonly ids: readonly number[];
}

const extentOf = (db: Database): Checked<Extent> =>
  ok({
    last: db.prepare<[], number | null>('SELECT max(entry) FROM entries').pluck().get() ?? 0,
    head: headOf(db),
    ids: db.prepare<[], number>('SELECT id FROM counts UNION SELECT id FROM documents').pluck().all(),
    trigrams: db.prepare<[], number>('SELECT count(*) FROM trigrams').pluck().get() ?? 0,
  });

function storedDocuments(db: Database, { entry, details: { id } }: CertifiedEntry): Checked<Documents & Indexed> {
  const logged = countFinder(db)(id);
  const trigrams = logged.ok && logged.value.entry === entry ? indexedRows(db, id) : null;
  if (!logged.ok || trigrams === null) return fault('index', entry, { id: String(id) });
  const count = documentOf(db, logged.value, 'count');
  if (!count.ok) return count;
  const result = documentOf(db, logged.value, 'result');
  if (!result.ok) return result;
  const report = documentOf(db, logged.value, 'report');
  return report.ok ? ok({ count: count.value, result: result.value, report: report.value, trigrams }) : report;
}

/** Anybody can work out new hashes. What cannot be redone without the seal is the report that names them. */
function agreesWithReport({ details, entry, at, actor, previous }: CertifiedEntry, signed: Contents): boolean {
  const { record, count, result } = signed;
  const { certifiedAt, logHead } = record.certification;
  const hashes = { ...details.sha256, result: sha256(JSON.stringify(result)) };
  const stated = [{ ...detailsOf(count, record), sha256: hashes }, certifiedAt, record.statement.official, logHead];
  return canonicalJson(stated) === canonicalJson([details, at, actor, { entry: entry - 1, hash: previous }]);
}

async function checkCount(file: string, entry: CertifiedEntry, seal: string): Promise<Checked<Indexed>> {
  const values = { id: String(entry.details.id) };
  const documents = readLog(file, (db) => storedDocuments(db, entry));
  if (!documents.ok) return documents;
  const { findings, contents } = await examineReport(documents.value.report);
  const failures = findings.filter(({ state }) => state === 'bad').map(({ code, values }) => problem(code, {}, values));
  if (!contents || failures.length > 0)
    return refuseAll([...fault('report', entry.entry, values).problems, ...failures]);
  if (!agreesWithReport(entry, contents)) return fault('disagrees', entry.entry, values);
  return entry.details.seal.fingerprint === seal ? documents : fault('strangeSeal', entry.entry, values);
}

/** Each entry in order, or the first fault in the chain. */
function* walk(file: string, last: number): Generator<Checked<Entry>> {
  let before: Head = { entry: 0, hash: NO_HASH };
  while (before.entry < last) {
    const bounds = [before.entry === 0 ? -Infinity : before.entry, last, ENTRIES_PER_TURN];
    const query = 'SELECT * FROM entries WHERE entry > ? AND entry <= ? ORDER BY entry LIMIT ?';
    const rows = readLog(file, (db) => ok(db.prepare<number[], EntryRow>(query).all(...bounds)));
    if (!rows.ok) return yield rows;
    if (rows.value.length === 0) return yield fault('missing', before.entry + 1);
    for (const row of rows.value) {
      yield nextEntry(before, row);
      before = row;
    }
  }
}

async function checkEntries(
  file: string,
  last: number,
  options: VerifyOptions,
): Promise<Checked<Indexed & { counts: number }>> {
  let [counts, trigrams, seal] = [0, 0, ''];
  for (const read of walk(file, last)) {
    if (!read.ok) return read;
    const entry = read.value;
    if (entry.kind === 'seal-made' || entry.kind === 'seal-replaced') seal = entry.details.fingerprint;
    if (entry.kind !== 'count-certified') continue;
    if (entry.details.id !== ++counts) return fault('index', entry.entry, { id: String(counts) });
    const checked = await checkCount(file, entry, seal);
    if (!checked.ok) return checked;
    trigrams += checked.value.trigrams;
    options.onProgress?.(entry.entry / last);
    await breathe();
    if (options.signal?.aborted) return refuse('log:cancelled');
  }
  return ok({ counts, trigrams });
}

/** Checks the chain, every stored document, every report's signature and seats, and the file itself. */
export async function verifyLog(file: string, options: VerifyOptions = {}): Promise<Checked<LogState>> {
  const extent = readLog(file, extentOf);
  if (!extent.ok) return extent;
  const { last, head, ids, trigrams } = extent.value;
  const checked = within({ file }, await checkEntries(file, last, options));
  if (!checked.ok) return checked;
  const { counts } = checked.value;
  if (!head.ok) return within({ file }, head);
  const stray = ids.find((id) => id < 1 || id > counts);
  if (stray !== undefined) return refuse('log:fault.stray', { file }, { id: String(stray) });
  if (trigrams !== checked.value.trigrams) return refuse('log:fault.strayIndex', { file });
  return readLog(file, (db) =>
    db.pragma('integrity_check(1)', { simple: true }) === 'ok'
      ? ok({ head: head.value, counts })
      : refuse('log:fault.damaged'),
  );
}

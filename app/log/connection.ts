import { statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { ok, refuse, refuseAll, problem, within, type Checked, type Refusal } from '../../core/problem.ts';
import { errorCode, refuseFile } from '../files/file-problem.ts';
import { writeWhole } from '../files/write.ts';
import { append, checkRecent } from './chain.ts';
import type { Head, LogEvent } from './events.ts';
import { asOnlyWriter, onceFree } from './lock.ts';
import { APPLICATION_ID, MIGRATIONS, migrate, versionOf } from './schema.ts';

// Each operation opens its own connection and closes it, so the window never holds on to a log that was replaced.

export const logFile = (folder: string): string => join(folder, 'seatwise.sqlite');

/** A reader waits only for another's commit. */
const READ_WAIT_MS = 30_000;
/** A writer's every try keeps new readers out for this long, so that a stream of them cannot starve it. */
const WRITE_TRY_MS = 50;
/** Up to this size, every page is looked over before a write. Past it, that is left to `log verify`. */
const QUICKLY_CHECKED_BYTES = 32 * 2 ** 20;

export function refuseLog(file: string, error: unknown): Refusal {
  const code = errorCode(error) ?? '';
  if (!code.startsWith('SQLITE')) return refuseFile(file, error);
  if (/^SQLITE_(FULL|IOERR_WRITE)/.test(code)) return refuse('files:ENOSPC', { file });
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) return refuse('log:busy', { file });
  if (/^SQLITE_(READONLY|CANTOPEN|PERM)/.test(code)) return refuse('log:unwritable', { file });
  if (code.startsWith('SQLITE_IOERR')) return refuse('files:other', { file }, { detail: code });
  return refuse('log:fault.damaged', { file });
}

/** Whether the refusal says that the log is not as it was written, rather than that it could not be reached. */
const isFault = ({ problems }: Refusal): boolean => problems.some(({ code }) => code.startsWith('log:fault.'));

export const withAdvice = (refusal: Refusal): Refusal =>
  isFault(refusal) ? refuseAll([...refusal.problems, problem('log:advice')]) : refusal;

/** Null where there is no file. A folder that cannot be read is an error, and never taken for an empty one. */
export const sizeOf = (file: string): number | null => statSync(file, { throwIfNoEntry: false })?.size ?? null;

function emptyLog(): Database {
  const db = new Sqlite(':memory:');
  migrate(db);
  return db;
}

function admit(db: Database): Checked<null> {
  db.pragma('trusted_schema = OFF');
  db.pragma('synchronous = EXTRA');
  const version = versionOf(db);
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID || version < 1) {
    return refuse('log:fault.damaged');
  }
  if (version > MIGRATIONS.length) return refuse('log:newer', {}, { version, known: MIGRATIONS.length });
  migrate(db);
  return ok(null);
}

const open = (file: string): Database => new Sqlite(file, { fileMustExist: true, timeout: READ_WAIT_MS });

/** Reads one consistent state of the log. Where there is none yet it reads an empty one, and creates nothing. */
export function readLog<T>(file: string, read: (db: Database) => Checked<T>): Checked<T> {
  let db: Database | undefined;
  try {
    db = sizeOf(file) === null ? emptyLog() : open(file);
    const admitted = admit(db);
    return within({ file }, admitted.ok ? db.transaction(read)(db) : admitted);
  } catch (error) {
    return refuseLog(file, error);
  } finally {
    db?.close();
  }
}

/** Reads the data folder's log for a user, who is told what to do if it is damaged. */
export function consultLog<T>(folder: string, read: (db: Database) => Checked<T>): Checked<T> {
  const found = readLog(logFile(folder), read);
  return found.ok ? found : withAdvice(found);
}

/** The head of a log that is sound enough to add to. */
export function writableHead(file: string): Checked<Head> {
  const head = readLog(file, (db) => {
    const isSmall = (sizeOf(file) ?? 0) <= QUICKLY_CHECKED_BYTES;
    if (isSmall && db.pragma('quick_check(1)', { simple: true }) !== 'ok') return refuse('log:fault.damaged');
    return checkRecent(db);
  });
  return head.ok ? head : withAdvice(head);
}

/** A log appears whole or not at all, so an empty file is always damage and never a fresh start. */
function createLog(file: string): Promise<Checked<null>> {
  const db = emptyLog();
  const bytes = db.serialize();
  db.close();
  return writeWhole(file, bytes);
}

/** One transaction, with no pause in which a reader on this thread could meet its lock. The caller is the folder's only writer. */
export async function writeLog<T>(file: string, write: (db: Database) => T, signal?: AbortSignal): Promise<Checked<T>> {
  let db: Database | undefined;
  try {
    const ready = sizeOf(file) === null ? await createLog(file) : writableHead(file);
    if (!ready.ok) return ready;
    db = open(file);
    db.pragma('synchronous = EXTRA');
    db.pragma(`busy_timeout = ${WRITE_TRY_MS}`);
    const transaction = db.transaction(write);
    const connection = db;
    return await onceFree(() => transaction.exclusive(connection), signal);
  } catch (error) {
    return withAdvice(refuseLog(file, error));
  } finally {
    db?.close();
  }
}

export const recordEvent = (folder: string, event: LogEvent): Promise<Checked<Head>> =>
  asOnlyWriter(folder, () => writeLog(logFile(folder), (db) => append(db, event)));

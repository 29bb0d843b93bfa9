import { statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { ok, refuse, within, type Checked } from '../../core/problem.ts';
import { writeWhole } from '../files/write.ts';
import { append, checkRecent } from './chain.ts';
import type { Head, LogEvent } from './events.ts';
import { asOnlyWriter, retryWhileBusy } from './lock.ts';
import { refuseLog, withAdvice } from './refusals.ts';
import { APPLICATION_ID, MIGRATIONS, migrate, versionOf } from './schema.ts';

// Each operation opens its own connection and closes it, so the window never holds on to a log that was replaced.

export const logFile = (folder: string): string => join(folder, 'seatwise.sqlite');

/** A reader has to wait only while another process commits, so this is ample. */
const READ_WAIT_MS = 30_000;
/** Each try at writing keeps new readers out for this long, so that a stream of readers cannot starve the writer. */
const WRITE_TRY_MS = 50;
/** Up to this size, every page is looked over before a write. Past it, that is left to `log verify`. */
const QUICKLY_CHECKED_BYTES = 32 * 2 ** 20;

/** Null where there is no file. A folder that cannot be read is an error, and never taken for an empty one. */
const sizeOf = (file: string): number | null => statSync(file, { throwIfNoEntry: false })?.size ?? null;

function emptyLog(): Database {
  const db = new Sqlite(':memory:');
  migrate(db);
  return db;
}

/** Refuses a file that is no log or is from a later version, and brings an earlier version's log up to date. */
function prepareLog(db: Database): Checked<null> {
  // The file may be a stranger's, so its triggers and views must not call functions that have side effects.
  db.pragma('trusted_schema = OFF');
  db.pragma('synchronous = EXTRA');
  const version = versionOf(db);
  const isSeatwiseLog = db.pragma('application_id', { simple: true }) === APPLICATION_ID && version >= 1;
  if (!isSeatwiseLog) return refuse('log:fault.damaged');
  if (version > MIGRATIONS.length) return refuse('log:newer', {}, { version, known: MIGRATIONS.length });
  migrate(db);
  return ok(null);
}

const openLog = (file: string): Database => new Sqlite(file, { fileMustExist: true, timeout: READ_WAIT_MS });

/** Reads one consistent state of the log. Where there is none yet it reads an empty one, and creates nothing. */
export function readLog<T>(file: string, read: (db: Database) => Checked<T>): Checked<T> {
  let db: Database | undefined;
  try {
    db = sizeOf(file) === null ? emptyLog() : openLog(file);
    const prepared = prepareLog(db);
    if (!prepared.ok) return within({ file }, prepared);
    const readInOneTransaction = db.transaction(read);
    return within({ file }, readInOneTransaction(db));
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
    if (!isSmall) return checkRecent(db);
    const pagesAreSound = db.pragma('quick_check(1)', { simple: true }) === 'ok';
    return pagesAreSound ? checkRecent(db) : refuse('log:fault.damaged');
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

/**
 * Writes in one transaction. `write` is synchronous, so that no reader on this thread can run into the transaction's
 * lock and wait for it. The caller must be the folder's only writer.
 */
export async function writeLog<T>(file: string, write: (db: Database) => T, signal?: AbortSignal): Promise<Checked<T>> {
  let db: Database | undefined;
  try {
    const isNew = sizeOf(file) === null;
    const ready = isNew ? await createLog(file) : writableHead(file);
    if (!ready.ok) return ready;
    db = openLog(file);
    db.pragma('synchronous = EXTRA');
    db.pragma(`busy_timeout = ${WRITE_TRY_MS}`);
    const transaction = db.transaction(write);
    const connection = db;
    return await retryWhileBusy(() => transaction.exclusive(connection), signal);
  } catch (error) {
    return withAdvice(refuseLog(file, error));
  } finally {
    db?.close();
  }
}

/** Adds one entry to the data folder's log, after waiting for any other writer. */
export const recordEvent = (folder: string, event: LogEvent): Promise<Checked<Head>> =>
  asOnlyWriter(folder, () => writeLog(logFile(folder), (db) => append(db, event)));

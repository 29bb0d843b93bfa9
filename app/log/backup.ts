import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, open, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ok, problem, refuse, refuseAll, type Checked } from '../../core/problem.ts';
import { errorCode } from '../files/file-problem.ts';
import { setAside } from '../files/set-aside.ts';
import { checkTarget } from '../files/target.ts';
import { asideOf, syncFolder } from '../files/write.ts';
import { append } from './chain.ts';
import { logFile, readLog, writableHead, writeLog } from './connection.ts';
import { noteExport, type Exported } from './export.ts';
import { asOnlyWriter } from './lock.ts';
import { refuseSystemError } from './refusals.ts';
import { verifyLog, type LogState, type VerifyOptions } from './verify.ts';

export type BackedUp = LogState & Exported;

/** What became of the log that a restore replaced. */
interface Replaced {
  /** Where the log that was in use now lies, if there was one. */
  readonly setAside: string | null;
  /** How many of that log's counts the backup lacks. Null if that log cannot be read. */
  readonly leftBehind: number | null;
}

export type Restored = LogState & Replaced;

/** Runs `work`, and tells an error of the system as a refusal of `file`. */
async function onFile<T>(file: string, work: () => Promise<T>): Promise<Checked<T>> {
  try {
    return ok(await work());
  } catch (error) {
    return refuseSystemError(file, error);
  }
}

/** Copies without the source's permissions: a backup is often read-only, and a log must not be. */
async function copyBytes(from: string, to: string): Promise<void> {
  await pipeline(createReadStream(from), createWriteStream(to, { flags: 'wx' }));
  const handle = await open(to, 'r+');
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Gives `work` a free name beside `file`, and afterwards removes whatever is left under that name. */
async function withTemporaryFile<T>(
  file: string,
  work: (temporary: string) => Promise<Checked<T>>,
): Promise<Checked<T>> {
  const temporary = asideOf(file);
  try {
    return await work(temporary);
  } catch (error) {
    return refuseSystemError(file, error);
  } finally {
    await rm(temporary, { force: true }).catch(() => undefined);
  }
}

/** The official has never heard of the copy, so its faults are told as those of the original. */
async function verifyCopy(copy: string, original: string, options: VerifyOptions): Promise<Checked<LogState>> {
  const state = await verifyLog(copy, options);
  if (state.ok) return state;
  const problems = state.problems.map((found) => (found.place.file ? { ...found, place: { file: original } } : found));
  return refuseAll(problems);
}

/** The caller must be the folder's only writer, so that the log does not change while it is copied. */
async function copyLog(log: string, copy: string): Promise<Checked<null>> {
  // Reading first makes SQLite undo whatever a killed writer left half done.
  const recovered = readLog(log, () => ok(null));
  if (!recovered.ok) return recovered;
  await copyBytes(log, copy);
  return ok(null);
}

/** The copy is verified before it takes the place of any earlier backup. */
function writeBackup(folder: string, file: string, options: VerifyOptions): Promise<Checked<LogState>> {
  const log = logFile(folder);
  return withTemporaryFile(file, async (copy) => {
    const copied = await asOnlyWriter(folder, () => copyLog(log, copy), options.signal);
    if (!copied.ok) return copied;
    const state = await verifyCopy(copy, log, options);
    if (!state.ok) return state;
    await rename(copy, file);
    await syncFolder(dirname(file));
    return state;
  });
}

/** Saves the log, without the seal, as one SQLite file. */
export async function backUp(folder: string, file: string, options: VerifyOptions = {}): Promise<Checked<BackedUp>> {
  const target = await checkTarget(folder, file);
  if (!target.ok) return target;
  const head = writableHead(logFile(folder));
  if (!head.ok) return head;
  if (head.value.entry === 0) return refuse('log:nothingToBackUp');

  const state = await writeBackup(folder, file, options);
  if (!state.ok) return state;
  const details = { file: basename(file), head: state.value.head };
  const noted = await noteExport(folder, file, { kind: 'backup-made', details });
  if (!noted.ok) return noted;
  return ok({ ...state.value, ...noted.value });
}

function certifiedHashes(file: string): Checked<string[]> {
  const query = "SELECT hash FROM entries WHERE kind = 'count-certified'";
  return readLog(file, (db) => ok(db.prepare<[], string>(query).pluck().all()));
}

function countsLeftBehind(log: string, backup: string): number | null {
  const inLog = certifiedHashes(log);
  const inBackup = certifiedHashes(backup);
  if (!inLog.ok || !inBackup.ok) return null;
  const kept = new Set(inBackup.value);
  return inLog.value.filter((hash) => !kept.has(hash)).length;
}

/** A journal belongs to the log that it was written for, and would corrupt any other. Mostly there is none. */
async function moveJournal(log: string, newPlace: string): Promise<void> {
  try {
    await rename(`${log}-journal`, `${newPlace}-journal`);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}

/** At every moment the folder has a whole log: the old one is copied aside, and then one rename swaps them. */
async function replaceLog(log: string, copy: string, backup: string): Promise<Checked<Replaced>> {
  const leftBehind = countsLeftBehind(log, copy);
  const kept = await setAside(log);
  if (!kept.ok) return kept;
  const oldLog = kept.value;

  const details = { file: basename(backup), ...(oldLog && { setAside: basename(oldLog) }) };
  const noted = await writeLog(copy, (db) => append(db, { kind: 'log-restored', details }));
  if (!noted.ok) return noted;

  await moveJournal(log, oldLog ?? asideOf(log));
  await rename(copy, log);
  await syncFolder(dirname(log));
  return ok({ setAside: oldLog, leftBehind });
}

async function copyAndVerify(backup: string, copy: string, options: VerifyOptions): Promise<Checked<LogState>> {
  const copied = await onFile(backup, () => copyBytes(backup, copy));
  if (!copied.ok) return copied;
  return verifyCopy(copy, backup, options);
}

/** Verifies a copy of the backup, and only then puts that copy in the log's place. The backup is never written to. */
export async function restore(folder: string, file: string, options: VerifyOptions = {}): Promise<Checked<Restored>> {
  const source = await onFile(file, () => stat(file));
  if (!source.ok) return source;
  if (!source.value.isFile()) return refuse('files:EISDIR', { file });

  const log = logFile(folder);
  return withTemporaryFile(log, async (copy) => {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const state = await copyAndVerify(file, copy, options);
    if (!state.ok) return refuseAll([...state.problems, problem('log:notRestored')]);
    const replaced = await asOnlyWriter(folder, () => replaceLog(log, copy, file), options.signal);
    if (!replaced.ok) return replaced;
    return ok({ ...state.value, ...replaced.value });
  });
}

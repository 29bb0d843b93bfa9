import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, open, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ok, problem, refuse, refuseAll, type Checked } from '../../core/problem.ts';
import { errorCode, refuseFile } from '../files/file-problem.ts';
import { setAside } from '../files/set-aside.ts';
import { asideOf, syncFolder } from '../files/write.ts';
import { append } from './chain.ts';
import { logFile, readLog, writableHead, writeLog } from './connection.ts';
import { checkTarget } from '../files/target.ts';
import { noteExport, type Exported } from './export.ts';
import { asOnlyWriter } from './lock.ts';
import { verifyLog, type LogState, type VerifyOptions } from './verify.ts';

export type BackedUp = LogState & Exported;

export interface Restored extends LogState {
  /** Where the log that was in use now lies, if there was one. */
  readonly setAside: string | null;
  /** How many of that log's counts the backup lacks. Null if that log cannot be read. */
  readonly leftBehind: number | null;
}

/** Copies without the source's permissions: a backup is often read-only, and a log must not be. */
async function copyBytes(from: string, to: string): Promise<void> {
  await pipeline(createReadStream(from), createWriteStream(to, { flags: 'wx' }));
  const handle = await open(to, 'r+');
  await handle.sync().finally(() => handle.close());
}

/** Gives `work` a free name beside `file`, and clears it afterwards. */
async function withAside<T>(file: string, work: (aside: string) => Promise<Checked<T>>): Promise<Checked<T>> {
  const aside = asideOf(file);
  try {
    return await work(aside);
  } catch (error) {
    return refuseFile(file, error);
  } finally {
    await rm(aside, { force: true }).catch(() => undefined);
  }
}

/** A copy's faults are told as those of the file that it came from. */
async function verifyCopy(copy: string, file: string, options: VerifyOptions): Promise<Checked<LogState>> {
  const state = await verifyLog(copy, options);
  if (state.ok) return state;
  return refuseAll(state.problems.map((found) => (found.place.file ? { ...found, place: { file } } : found)));
}

/** The log only, as one SQLite file. The file is verified before it takes the place of any earlier backup. */
export async function backUp(folder: string, file: string, options: VerifyOptions = {}): Promise<Checked<BackedUp>> {
  const log = logFile(folder);
  const target = await checkTarget(folder, file);
  const head = target.ok ? writableHead(log) : target;
  if (!head.ok) return head;
  if (head.value.entry === 0) return refuse('log:nothingToBackUp');

  const state = await withAside(file, async (aside) => {
    const copy = async (): Promise<Checked<void>> => {
      // Reading first undoes whatever a killed writer left half done.
      const settled = readLog(log, () => ok(null));
      return settled.ok ? ok(await copyBytes(log, aside)) : settled;
    };
    const copied = await asOnlyWriter(folder, copy, options.signal);
    const verified = copied.ok ? await verifyCopy(aside, log, options) : copied;
    if (verified.ok) await rename(aside, file).then(() => syncFolder(dirname(file)));
    return verified;
  });
  if (!state.ok) return state;
  const details = { file: basename(file), head: state.value.head };
  const noted = await noteExport(folder, file, { kind: 'backup-made', details });
  return noted.ok ? ok({ ...state.value, ...noted.value }) : noted;
}

function certifiedHashes(file: string): Checked<string[]> {
  const query = "SELECT hash FROM entries WHERE kind = 'count-certified'";
  return readLog(file, (db) => ok(db.prepare<[], string>(query).pluck().all()));
}

function countsLeftBehind(log: string, backup: string): number | null {
  const [present, restored] = [certifiedHashes(log), certifiedHashes(backup)];
  if (!present.ok || !restored.ok) return null;
  const kept = new Set(restored.value);
  return present.value.filter((hash) => !kept.has(hash)).length;
}

/** A journal belongs to the log that it was written for, and would corrupt any other. */
async function moveJournal(log: string, kept: string): Promise<void> {
  await rename(`${log}-journal`, `${kept}-journal`).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw error;
  });
}

/** At every moment the folder has a whole log: the old one is copied aside, and then one rename swaps them. */
async function swapIn(log: string, copy: string, file: string): Promise<Checked<Omit<Restored, keyof LogState>>> {
  const leftBehind = countsLeftBehind(log, copy);
  const kept = await setAside(log);
  if (!kept.ok) return kept;
  const details = { file: basename(file), ...(kept.value && { setAside: basename(kept.value) }) };
  const noted = await writeLog(copy, (db) => append(db, { kind: 'log-restored', details }));
  if (!noted.ok) return noted;
  await moveJournal(log, kept.value ?? asideOf(log));
  await rename(copy, log);
  await syncFolder(dirname(log));
  return ok({ setAside: kept.value, leftBehind });
}

/** Verifies a copy of the backup, and only then puts that copy in the log's place. The backup is never written to. */
export async function restore(folder: string, file: string, options: VerifyOptions = {}): Promise<Checked<Restored>> {
  const log = logFile(folder);
  const source = await stat(file).then(ok, (error: unknown) => refuseFile(file, error));
  if (!source.ok) return source;
  if (!source.value.isFile()) return refuse('files:EISDIR', { file });

  return withAside(log, async (copy) => {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const copied = await copyBytes(file, copy).then(ok, (error: unknown) => refuseFile(file, error));
    const state = copied.ok ? await verifyCopy(copy, file, options) : copied;
    if (!state.ok) return refuseAll([...state.problems, problem('log:notRestored')]);
    const swapped = await asOnlyWriter(folder, () => swapIn(log, copy, file), options.signal);
    return swapped.ok ? ok({ ...state.value, ...swapped.value }) : swapped;
  });
}

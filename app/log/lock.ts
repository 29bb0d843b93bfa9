import { mkdir, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite, { type Database } from 'better-sqlite3';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import { errorCode, refuseFile } from '../files/file-problem.ts';

/** Others may be rendering long reports, one after another. */
const LONGEST_WAIT_MS = 10 * 60_000;
const RETRY_MS = 25;

/** Waits without blocking the thread, so that a window stays alive and can cancel. */
export async function onceFree<T>(attempt: () => T, signal?: AbortSignal): Promise<Checked<T>> {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  while (!signal?.aborted) {
    try {
      return ok(attempt());
    } catch (error) {
      if (!errorCode(error)?.startsWith('SQLITE_BUSY')) throw error;
    }
    if (performance.now() > deadline) return refuse('log:busy');
    await sleep(RETRY_MS);
  }
  return refuse('log:cancelled');
}

async function takeLock(folder: string, signal?: AbortSignal): Promise<Checked<Database>> {
  const file = join(folder, 'seatwise.lock');
  let lock: Database | undefined;
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    lock = new Sqlite(file, { timeout: 0 });
    const begun = await onceFree(lock.exec.bind(lock, 'BEGIN EXCLUSIVE'), signal);
    if (!begun.ok) lock.close();
    return begun;
  } catch (error) {
    lock?.close();
    const code = errorCode(error);
    if (code === 'SQLITE_NOTADB') return truncate(file).then(() => takeLock(folder, signal));
    return code?.startsWith('SQLITE') ? refuse('log:unwritable', { file: folder }) : refuseFile(folder, error);
  }
}

/**
 * Runs `work` as the data folder's only writer. The lock is SQLite's, on an empty file of its own: the system frees it
 * when a process dies, readers of the log are not held up, and it outlasts the swap of logs in a restore.
 */
export async function asOnlyWriter<T>(
  folder: string,
  work: () => Promise<Checked<T>>,
  signal?: AbortSignal,
): Promise<Checked<T>> {
  const lock = await takeLock(folder, signal);
  if (!lock.ok) return lock;
  try {
    return await work();
  } finally {
    lock.value.close();
  }
}

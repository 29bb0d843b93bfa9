import { mkdir, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite, { type Database } from 'better-sqlite3';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import { errorCode } from '../files/file-problem.ts';
import { refuseSystemError } from './refusals.ts';

/** The wait can be long, because other processes may be laying out long reports, one after another. */
const LONGEST_WAIT_MS = 10 * 60_000;
const RETRY_MS = 25;

/** Waits without blocking the thread, so that a window stays alive and can cancel. */
export async function retryWhileBusy<T>(attempt: () => T, signal?: AbortSignal): Promise<Checked<T>> {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  while (!signal?.aborted) {
    try {
      return ok(attempt());
    } catch (error) {
      const isBusy = errorCode(error)?.startsWith('SQLITE_BUSY');
      if (!isBusy) throw error;
    }
    if (performance.now() > deadline) return refuse('log:busy');
    await sleep(RETRY_MS);
  }
  return refuse('log:cancelled');
}

/** The lock is held for as long as the connection that this gives stays open. */
async function lockFile(file: string, signal?: AbortSignal): Promise<Checked<Database>> {
  const connection = new Sqlite(file, { timeout: 0 });
  let isHeld = false;
  try {
    const lock = await retryWhileBusy(() => connection.exec('BEGIN EXCLUSIVE'), signal);
    isHeld = lock.ok;
    return lock;
  } finally {
    if (!isHeld) connection.close();
  }
}

/** The lock's file holds nothing of value, so one that has been filled with something else is simply emptied. */
async function lockOrMendFile(file: string, signal?: AbortSignal): Promise<Checked<Database>> {
  try {
    return await lockFile(file, signal);
  } catch (error) {
    if (errorCode(error) !== 'SQLITE_NOTADB') throw error;
    await truncate(file);
    return lockFile(file, signal);
  }
}

async function takeLock(folder: string, signal?: AbortSignal): Promise<Checked<Database>> {
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    return await lockOrMendFile(join(folder, 'seatwise.lock'), signal);
  } catch (error) {
    const isFromSqlite = errorCode(error)?.startsWith('SQLITE');
    return isFromSqlite ? refuse('log:unwritable', { file: folder }) : refuseSystemError(folder, error);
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

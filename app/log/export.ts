import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { ok, problem, refuse, type Checked, type Problem } from '../../core/problem.ts';
import { writeWhole } from '../files/write.ts';
import { recordEvent } from './connection.ts';
import type { LogEvent } from './events.ts';
import { getReport } from './search.ts';

export interface Exported {
  readonly file: string;
  /** The file was saved, but the log could not note it. */
  readonly warnings: readonly Problem[];
}

/** The log with its journal and lock, the seal, and any of either that was set aside. */
const RECORD_NAMES = /^(seatwise(-set-aside.*)?\.(sqlite(-\w+)?|lock)|seal(-set-aside.*)?\.json)[. ]*$/i;

export async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all([first, second].map((file) => stat(file, { bigint: true }).catch(() => null)));
  return a && b ? a.dev === b.dev && a.ino === b.ino : resolve(first) === resolve(second);
}

/** Refuses to write over the records in the data folder, or over a file that the command reads. */
export async function checkTarget(
  folder: string,
  file: string,
  inputs: readonly string[] = [],
): Promise<Checked<null>> {
  for (const name of [file, await realpath(file).catch(() => file)]) {
    const isRecord = RECORD_NAMES.test(basename(name)) && (await isSameFile(dirname(name), folder));
    if (isRecord) return refuse('log:targetIsRecord', { file });
  }
  for (const input of inputs) if (await isSameFile(file, input)) return refuse('log:targetIsInput', { file });
  return ok(null);
}

/** A log that cannot be added to, as on a full disk, must still give up what it holds. */
export async function noteExport(folder: string, file: string, event: LogEvent): Promise<Checked<Exported>> {
  const noted = await recordEvent(folder, event);
  return ok({ file, warnings: noted.ok ? [] : [problem('log:notNoted'), ...noted.problems] });
}

export async function writeExport(folder: string, file: string, content: Uint8Array | string): Promise<Checked<null>> {
  const target = await checkTarget(folder, file);
  return target.ok ? writeWhole(file, content) : target;
}

/** Saves a copy of a certified report, and notes that in the log. */
export async function exportReport(folder: string, id: number, file: string): Promise<Checked<Exported>> {
  const report = getReport(folder, id);
  const written = report.ok ? await writeExport(folder, file, report.value) : report;
  if (!written.ok) return written;
  return noteExport(folder, file, { kind: 'report-exported', details: { id, file: basename(file) } });
}

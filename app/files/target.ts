import { fstatSync, type BigIntStats } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import { STANDARD_INPUT } from './read.ts';
import { writeWhole } from './write.ts';

/** The log with its journal and lock, the seal, and any of either that was set aside. */
const RECORD_NAMES = /^(seatwise(-set-aside.*)?\.(sqlite(-\w+)?|lock)|seal(-set-aside.*)?\.json)[. ]*$/i;

/** Standard input may have been redirected from a file, which must not be overwritten either. */
async function statsOf(file: string): Promise<BigIntStats> {
  return file === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : stat(file, { bigint: true });
}

export async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all([first, second].map((file) => statsOf(file).catch(() => null)));
  return a && b ? a.dev === b.dev && a.ino === b.ino : resolve(first) === resolve(second);
}

/** Refuses to write over the records in the data folder, or over a file that the command reads. */
export async function checkTarget(
  folder: string,
  file: string,
  inputs: readonly (string | undefined)[] = [],
): Promise<Checked<null>> {
  for (const name of [file, await realpath(file).catch(() => file)]) {
    const isRecord = RECORD_NAMES.test(basename(name)) && (await isSameFile(dirname(name), folder));
    if (isRecord) return refuse('log:targetIsRecord', { file });
  }
  for (const input of inputs)
    if (input && (await isSameFile(file, input))) return refuse('log:targetIsInput', { file });
  return ok(null);
}

export async function writeExport(folder: string, file: string, content: Uint8Array | string): Promise<Checked<null>> {
  const target = await checkTarget(folder, file);
  return target.ok ? writeWhole(file, content) : target;
}

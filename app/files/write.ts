import { randomBytes } from 'node:crypto';
import { open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ok, type Checked } from '../../core/problem.ts';
import { refuseFile } from './file-problem.ts';

/** A name in the same folder, so that renaming it onto `file` is one step. */
export const asideOf = (file: string): string =>
  join(dirname(file), `.seatwise-${randomBytes(6).toString('hex')}.part`);

/** Makes a rename survive a power cut, on the systems that can. */
export async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => null);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** Writes aside and then renames: the file is the old one or the new one, never half of either. */
export async function writeWhole(file: string, content: Uint8Array | string, mode = 0o666): Promise<Checked<null>> {
  const aside = asideOf(file);
  try {
    const handle = await open(aside, 'wx', mode);
    try {
      await handle.writeFile(content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(aside, file);
    await syncFolder(dirname(file));
    return ok(null);
  } catch (error) {
    await rm(aside, { force: true }).catch(() => undefined);
    return refuseFile(file, error);
  }
}

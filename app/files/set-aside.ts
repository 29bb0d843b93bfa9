import { constants, copyFile, open } from 'node:fs/promises';
import { format, parse } from 'node:path';
import { ok, type Checked } from '../../core/problem.ts';
import { errorCode, refuseFile } from './file-problem.ts';

/** Keeps a dated copy beside a file that is about to be replaced. Gives its path, or null if there is no such file. */
export async function setAside(file: string): Promise<Checked<string | null>> {
  const { dir, name, ext } = parse(file);
  const copy = format({ dir, name: `${name}-set-aside-${new Date().toISOString().replaceAll(/[:.]/g, '')}`, ext });
  try {
    await copyFile(file, copy, constants.COPYFILE_EXCL);
    const handle = await open(copy, 'r+').catch(() => open(copy, 'r'));
    await handle.sync().finally(() => handle.close());
    return ok(copy);
  } catch (error) {
    return errorCode(error) === 'ENOENT' ? ok(null) : refuseFile(copy, error);
  }
}

import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { LIMITS } from '../../core/count/limits.ts';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import { refuseFile } from './file-problem.ts';

/** Reads no further than one byte past the limit, so a pipe or a device with no known size is refused too. */
export async function readBytes(file: string, limit: number = LIMITS.fileBytes): Promise<Checked<Buffer>> {
  try {
    const bytes = await buffer(createReadStream(file, { end: limit, highWaterMark: 1 << 20 }));
    if (bytes.length > limit) return refuse('files:tooLarge', { file }, { limit: Math.round(limit / 2 ** 20) });
    return bytes.length === 0 ? refuse('files:empty', { file }) : ok(bytes);
  } catch (error) {
    return refuseFile(file, error);
  }
}

import { createReadStream } from 'node:fs';
import { LIMITS } from '../../core/count/limits.ts';
import { ok, refuse, type Checked } from '../../core/problem.ts';
import { refuseFile } from './file-problem.ts';

/** How a command line names standard input. */
export const STANDARD_INPUT = '-';

/** Stops once past the limit, so that a pipe or a device with no known size is refused too. */
async function readUpTo(limit: number, open: () => AsyncIterable<Buffer>, file: string): Promise<Checked<Buffer>> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of open()) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > limit) return refuse('files:tooLarge', { file }, { limit: Math.round(limit / 2 ** 20) });
    }
  } catch (error) {
    return refuseFile(file, error);
  }
  return length === 0 ? refuse('files:empty', { file }) : ok(Buffer.concat(chunks));
}

export const readBytes = (file: string, limit: number = LIMITS.fileBytes): Promise<Checked<Buffer>> =>
  readUpTo(limit, () => createReadStream(file, { end: limit, highWaterMark: 1 << 20 }), file);

let standardInput: Promise<Checked<Buffer>> | undefined;

/** It can be read only once, so its bytes are kept. `name` is what a refusal calls it. */
export function readStandardInput(name: string): Promise<Checked<Buffer>> {
  standardInput ??= readUpTo(LIMITS.fileBytes, () => process.stdin, name);
  return standardInput;
}

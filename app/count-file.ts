import { parseCount } from '../core/count/parse.ts';
import type { Count } from '../core/count/schema.ts';
import { within, type Checked } from '../core/problem.ts';
import { jsonText, parseJson } from './files/json.ts';
import { readBytes } from './files/read.ts';
import { writeWhole } from './files/write.ts';

export function countFromBytes(bytes: Uint8Array): Checked<Count> {
  const data = parseJson(bytes);
  return data.ok ? parseCount(data.value) : data;
}

export async function readCountFile(file: string): Promise<Checked<Count>> {
  const bytes = await readBytes(file);
  return bytes.ok ? within({ file }, countFromBytes(bytes.value)) : bytes;
}

export const writeCountFile = (file: string, count: Count): Promise<Checked<null>> => writeWhole(file, jsonText(count));

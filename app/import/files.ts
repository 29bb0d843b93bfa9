import { ok, type Checked } from '../../core/problem.ts';
import { jsonText } from '../files/json.ts';
import { readBytes } from '../files/read.ts';
import { writeWhole } from '../files/write.ts';
import type { TableFile } from './import-table.ts';
import { MAPPING_FORMAT, type Mapping } from '../../forms/mapping.ts';

export async function readTableFile(name: string): Promise<Checked<TableFile>> {
  const bytes = await readBytes(name);
  return bytes.ok ? ok({ name, bytes: bytes.value }) : bytes;
}

/** Goes by the first character, in UTF-8 or UTF-16, so that a count file may have any name or come through a pipe. */
export function isCountFile({ name, bytes }: TableFile): boolean {
  const start = Buffer.from(bytes.subarray(0, 400).filter((byte) => byte > 0x20 && byte < 0x80)).toString();
  return start.startsWith('{') || /\.json$/i.test(name);
}

export const writeMapping = (file: string, mapping: Mapping): Promise<Checked<null>> =>
  writeWhole(file, jsonText({ format: MAPPING_FORMAT, ...mapping }));

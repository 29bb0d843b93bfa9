import { ok, type Checked } from '../../core/problem.ts';
import type { Wording } from '../../locales/wording.ts';
import { readStandardInput, STANDARD_INPUT } from '../files/read.ts';
import { readTableFile } from '../import/files.ts';
import type { TableFile } from '../import/import-table.ts';

/** A file that is named on the command line, where `-` is standard input. */
export async function readInputFile(name: string, w: Wording): Promise<Checked<TableFile>> {
  if (name !== STANDARD_INPUT) return readTableFile(name);
  const spokenName = w.t('import:command.standardInput');
  const bytes = await readStandardInput(spokenName);
  return bytes.ok ? ok({ name: spokenName, bytes: bytes.value }) : bytes;
}

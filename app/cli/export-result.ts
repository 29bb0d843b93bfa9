import { refuse, type Checked } from '../../core/problem.ts';
import type { Result } from '../../core/result.ts';
import type { Wording } from '../../locales/wording.ts';
import { isSameFile } from '../files/same.ts';
import { EXPORT_KINDS, writeResult } from '../result-export.ts';

/** Saves a result in the format that the file's name asks for, but never over the votes that it came from. */
export async function exportResult(file: string, input: string, result: Result, w: Wording): Promise<Checked<null>> {
  const kind = EXPORT_KINDS.find((ending) => file.toLowerCase().endsWith(`.${ending}`));
  if (!kind) return refuse('import:command.exportKind', { file });
  return (await isSameFile(file, input))
    ? refuse('import:command.sameFile', { file })
    : writeResult(file, kind, result, w);
}

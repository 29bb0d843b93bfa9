import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { nameField } from '../../core/count/fields.ts';
import { nameKey } from '../../core/count/names.ts';
import { problemsOfIssue } from '../../core/count/issues.ts';
import { ok, refuseAll, within, type Checked, type Problem } from '../../core/problem.ts';
import { sha256 } from '../identity/fingerprint.ts';
import { errorCode, refuseFile } from './file-problem.ts';
import { jsonText, parseJson } from './json.ts';
import { readBytes } from './read.ts';
import { writeWhole } from './write.ts';

// A folder of small JSON files that the official has saved under names of their own, which need not suit a file system.

export async function readJsonFile<T>(file: string, parse: (data: unknown) => Checked<T>): Promise<Checked<T>> {
  const bytes = await readBytes(file);
  const data = bytes.ok ? parseJson(bytes.value) : bytes;
  return within({ file }, data.ok ? parse(data.value) : data);
}

export interface Shelf<T> {
  readonly items: readonly (T & { readonly file: string })[];
  /** A file that cannot be read is named here, and left as it is. */
  readonly problems: readonly Problem[];
}

export async function listNamed<T extends object>(
  folder: string,
  parse: (data: unknown) => Checked<T>,
): Promise<Shelf<T>> {
  const items: (T & { file: string })[] = [];
  const problems: Problem[] = [];
  const names = await readdir(folder).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') problems.push(...refuseFile(folder, error).problems);
    return [];
  });
  for (const file of names.filter((name) => name.endsWith('.json')).map((name) => join(folder, name))) {
    const item = await readJsonFile(file, parse);
    if (item.ok) items.push({ ...item.value, file });
    else problems.push(...item.problems.slice(0, 1));
  }
  return { items, problems };
}

export async function saveNamed(folder: string, item: { readonly name: string }): Promise<Checked<null>> {
  const { error } = nameField.safeParse(item.name);
  if (error) return refuseAll(error.issues.flatMap((issue) => problemsOfIssue(item.name, issue)));
  const made = await mkdir(folder, { recursive: true }).then(
    () => ok(null),
    (cause: unknown) => refuseFile(folder, cause),
  );
  return made.ok ? writeWhole(join(folder, `${sha256(nameKey(item.name)).slice(0, 16)}.json`), jsonText(item)) : made;
}

export const removeFile = (file: string): Promise<Checked<null>> =>
  rm(file, { force: true }).then(
    () => ok(null),
    (error: unknown) => refuseFile(file, error),
  );

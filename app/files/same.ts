import { stat } from 'node:fs/promises';

/** Whether two paths lead to one file that exists, through links or in another case. */
export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [a, b] = await Promise.all([one, other].map((path) => stat(path, { bigint: true }).catch(() => null)));
  return Boolean(a && b && a.dev === b.dev && a.ino === b.ino);
}

import { spawnSync } from 'node:child_process';

/** Tests that need a system program skip without it, except in CI, where its absence is a failure. */
export function hasPrograms(...names: string[]) {
  const absent = names.filter((name) => spawnSync(name, ['-h']).error);
  if (absent.length > 0 && process.env.CI) throw new Error(`CI needs ${absent.join(', ')}`);
  return absent.length === 0;
}

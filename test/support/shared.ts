import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url));

/** Tests that read the reference material skip without it, except in CI, where its absence is a failure. */
export const hasShared = existsSync(join(SHARED, 'elections'));
if (!hasShared && process.env.CI) throw new Error('CI needs the reference material in ../shared');

export const sharedPath = (...parts: string[]) => join(SHARED, ...parts);
export const readShared = (...parts: string[]) => JSON.parse(readFileSync(sharedPath(...parts), 'utf8'));

export const electionNames = hasShared
  ? readdirSync(sharedPath('elections')).flatMap((file) => /^(.*)\.count\.json$/.exec(file)?.[1] ?? [])
  : [];

export const readElection = (name: string) => ({
  file: sharedPath('elections', `${name}.count.json`),
  count: readShared('elections', `${name}.count.json`),
  expected: readShared('elections', `${name}.expected.json`),
});

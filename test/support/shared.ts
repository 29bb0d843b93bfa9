import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const ELECTIONS = fileURLToPath(new URL('../elections', import.meta.url));
const SYSTEMS = join(ELECTIONS, 'systems');
const EXAMPLES = fileURLToPath(new URL('../../examples', import.meta.url));

/** The folder of published files and large reference sets, which are not the project's to distribute. */
const REFERENCE = process.env['SEATWISE_REFERENCE'] ?? '';

const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8'));

/** Naming a folder is enough, so that a wrong one fails the tests that read it instead of skipping them. */
export const hasShared = REFERENCE !== '';

export function sharedPath(...parts: string[]) {
  if (!hasShared) throw new Error('A test that reads the reference folder must skip unless `hasShared`');
  const path = resolve(REFERENCE, ...parts);
  if (!existsSync(path)) throw new Error(`SEATWISE_REFERENCE names a folder without ${path}`);
  return path;
}

export const readShared = (...parts: string[]) => readJson(sharedPath(...parts));

const namesIn = (folder: string) =>
  readdirSync(folder).flatMap((file) => /^(.*)\.expected\.json$/.exec(file)?.[1] ?? []);

/** The elections of one stage, and those of several. */
export const electionNames = namesIn(ELECTIONS);
export const stagedElectionNames = namesIn(SYSTEMS);

/** An election that ships as an example is read from there, so that its figures are kept once. */
export function readElection(name: string) {
  const folder = stagedElectionNames.includes(name) ? SYSTEMS : ELECTIONS;
  const example = join(EXAMPLES, `${name}.count.json`);
  const file = existsSync(example) ? example : join(folder, `${name}.count.json`);
  const count = readJson(file);
  // The credit is in `expected`. An example repeats it for display, and rewording that must not change a fingerprint here.
  delete count.election.source;
  return { file, count, expected: readJson(join(folder, `${name}.expected.json`)) };
}

export const edgeCases = readJson(join(ELECTIONS, 'edge-cases.json'));
export const stagedEdgeCases = readJson(join(SYSTEMS, 'edge-cases.json'));
export const stagedEdgeCase = (title: string) => stagedEdgeCases.find(({ count }) => count.election.title === title);

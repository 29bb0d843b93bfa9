// Certifies an example election with the real command line, in a throwaway data folder. It needs no display.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './paths.mjs';

const folder = mkdtempSync(join(tmpdir(), 'seatwise-example-'));
const count = join(ROOT, 'examples', 'nl-tweede-kamer-2023.count.json');
const report = join(folder, 'report.pdf');
const env = {
  ...process.env,
  SEATWISE_DATA_DIR: join(folder, 'data'),
  // Nobody learns this passphrase, so the seal can never sign anything else.
  SEATWISE_PASSPHRASE: randomBytes(24).toString('base64'),
};

/** @param {string} script @param {string[]} args @param {'inherit' | 'ignore'} output */
function run(script, args, output = 'inherit') {
  const { status } = spawnSync(process.execPath, [join(ROOT, script), ...args], {
    env,
    stdio: ['ignore', output, 'inherit'],
  });
  if (status !== 0) process.exit(status ?? 1);
}

run('scripts/build.mjs', ['node']);
run('dist/cli.js', ['allocate', count]);
run('dist/cli.js', ['seal', 'create', '--name', 'Demonstration seal, not an official one'], 'ignore');
run('dist/cli.js', ['certify', count, '--official', 'Demonstration', '--out', report], 'ignore');
console.log(`\nThe signed report: ${report}\nTo verify it: npx seatwise verify "${report}"`);

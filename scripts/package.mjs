// Builds the installers for this system into release/, on the official Electron. Other arguments go to electron-builder.
// With --trial-runtime it builds an unpacked Linux app on the trial runtime instead, for tests only.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSqlite } from './build-sqlite.mjs';
import { ROOT } from './paths.mjs';
import { buildApp, officialElectron, stop } from './runtime.mjs';
import { bareTrialRuntime, hasTrialRuntime, TRIAL_VERSION } from './trial-runtime.mjs';

const TRIAL_FLAG = '--trial-runtime';

/** @param {string[]} args */
function electronBuilder(args) {
  buildApp();
  const builder = join(ROOT, 'node_modules', 'electron-builder', 'cli.js');
  const { status } = spawnSync(process.execPath, [builder, '--publish', 'never', ...args], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string[]} args */
async function packageForTrial(args) {
  if (!hasTrialRuntime) stop('The trial runtime exists for Linux x64 only.');
  console.log(`Packaging on the trial runtime (Electron ${TRIAL_VERSION}), for tests only. Never release the result.`);
  buildSqlite();
  const output = join(ROOT, 'release', 'trial');
  rmSync(output, { recursive: true, force: true });
  electronBuilder([
    ...(args.length > 0 ? args : ['--linux', 'dir', '--x64']),
    `-c.electronDist=${await bareTrialRuntime()}`,
    `-c.electronVersion=${TRIAL_VERSION}`,
    `-c.directories.output=${output}`,
    '-c.artifactName=Seatwise-TRIAL-not-for-release.${ext}',
    '-c.afterPack=./scripts/trial-after-pack.mjs',
    // Playwright drives the window through the inspector.
    '-c.electronFuses.enableNodeCliInspectArguments=true',
  ]);
}

const args = process.argv.slice(2);
if (args.includes(TRIAL_FLAG)) await packageForTrial(args.filter((arg) => arg !== TRIAL_FLAG));
else if (officialElectron()) electronBuilder(args);
else {
  stop(
    'A release is built on the official Electron, which could not be downloaded. Nothing was packaged.\n' +
      'Check the connection, or set ELECTRON_MIRROR. For a test package only: npm run package:trial',
  );
}

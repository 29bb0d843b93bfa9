import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSqlite } from './build-sqlite.mjs';
import { ROOT } from './paths.mjs';
import { hasTrialRuntime, TRIAL_VERSION, trialRuntimeFor } from './trial-runtime.mjs';

const ELECTRON = join(ROOT, 'node_modules', 'electron');
const LIBRARIES = 'libgtk-3-0 libnss3 libasound2 libgbm1';

/** @param {string} advice @returns {never} */
export function stop(advice) {
  console.error(`\n${advice}\n`);
  process.exit(1);
}

export function buildApp() {
  const { status } = spawnSync(process.execPath, [join(ROOT, 'scripts', 'build.mjs')], { stdio: 'inherit' });
  if (status !== 0) process.exit(1);
}

/** Chromium refuses to start as root with its sandbox on. */
export const ROOT_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

export const lacksDisplay = process.platform === 'linux' && !process.env['DISPLAY'] && !process.env['WAYLAND_DISPLAY'];

/** @returns {string | null} the official Electron's executable, downloaded if need be */
export function officialElectron() {
  const pathFile = join(ELECTRON, 'path.txt');
  if (!existsSync(pathFile) && !process.env['SEATWISE_SKIP_ELECTRON_DOWNLOAD']) {
    console.log('Downloading Electron…');
    spawnSync(process.execPath, [join(ELECTRON, 'install.js')], { stdio: 'ignore', timeout: 15 * 60_000 });
  }
  return existsSync(pathFile) ? join(ELECTRON, 'dist', readFileSync(pathFile, 'utf8')) : null;
}

/** @param {string} executable */
function requireLibraries(executable) {
  if (process.platform !== 'linux') return;
  const listing = spawnSync('ldd', [executable], { encoding: 'utf8' }).stdout ?? '';
  const missing = Array.from(listing.matchAll(/(\S+) => not found/g), ([, name]) => name);
  if (missing.length === 0) return;
  stop(
    `Electron needs system libraries that are missing: ${[...new Set(missing)].join(', ')}.\n` +
      `On Debian or Ubuntu: sudo apt-get install ${LIBRARIES}`,
  );
}

/**
 * How to start an app here: on the official Electron, or else on the trial runtime.
 * @param {string} appFolder
 * @returns {Promise<{ executable: string, args: string[] }>}
 */
export async function findRuntime(appFolder = ROOT) {
  const official = officialElectron();
  if (official) {
    requireLibraries(official);
    return { executable: official, args: [appFolder, ...ROOT_FLAGS] };
  }
  if (!hasTrialRuntime) {
    stop('Electron could not be downloaded. Check the connection, or set ELECTRON_MIRROR, and try again.');
  }
  console.log(
    `The official Electron was not downloaded, so this runs on the trial runtime (Electron ${TRIAL_VERSION}).\n` +
      'That runtime is out of support: use it for trials and tests, not for a real count.',
  );
  buildSqlite();
  const executable = await trialRuntimeFor(appFolder).catch((/** @type {Error} */ error) =>
    stop(`The trial runtime could not be set up: ${error.message}`),
  );
  requireLibraries(executable);
  return { executable, args: ROOT_FLAGS };
}

/**
 * Runs a Node script to its end, under a virtual display if there is no real one.
 * @param {string[]} args @param {NodeJS.ProcessEnv} env @returns {number} its exit code
 */
export function runWithDisplay(args, env) {
  const virtual = ['--auto-servernum', '--server-args=-screen 0 1920x1200x24', process.execPath];
  const options = /** @type {const} */ ({ cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } });
  const { status, error } = lacksDisplay
    ? spawnSync('xvfb-run', [...virtual, ...args], options)
    : spawnSync(process.execPath, args, options);
  if (error) stop(`There is no display. On Debian or Ubuntu: sudo apt-get install xvfb xauth ${LIBRARIES}`);
  return status ?? 1;
}

/** @param {string[]} args @param {{ executable: string, args: string[] }} runtime @returns {number} */
export function runPlaywright(args, runtime) {
  const playwright = join(ROOT, 'node_modules', '@playwright', 'test', 'cli.js');
  return runWithDisplay([playwright, 'test', ...args], { SEATWISE_TEST_RUNTIME: JSON.stringify(runtime) });
}

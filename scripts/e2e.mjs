// Builds the app and drives it in a real window. Arguments go to Playwright.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './paths.mjs';
import { findRuntime, runWithDisplay } from './runtime.mjs';

const runtime = await findRuntime();
const built = spawnSync(process.execPath, [join(ROOT, 'scripts', 'build.mjs')], { stdio: 'inherit' });
if (built.status !== 0) process.exit(1);

const playwright = join(ROOT, 'node_modules', '@playwright', 'test', 'cli.js');
process.exit(
  runWithDisplay([playwright, 'test', ...process.argv.slice(2)], { SEATWISE_TEST_RUNTIME: JSON.stringify(runtime) }),
);

// Packages the app on the trial runtime, and tries that package and the npm package outside the checkout.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './paths.mjs';
import { ROOT_FLAGS, runPlaywright } from './runtime.mjs';

execFileSync(process.execPath, [join(ROOT, 'scripts', 'package.mjs'), '--trial-runtime'], { stdio: 'inherit' });
const executable = join(ROOT, 'release', 'trial', 'linux-unpacked', 'seatwise');
process.exit(runPlaywright(['--project=package', ...process.argv.slice(2)], { executable, args: ROOT_FLAGS }));

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildApp, findRuntime, lacksDisplay, stop } from './runtime.mjs';

if (lacksDisplay) {
  stop(
    'Seatwise opens a window, and there is no display here.\n' +
      'Start it from a desktop, or try the command line, which needs none: npm run example',
  );
}

const { executable, args } = await findRuntime();
buildApp();

// Some editors set this in their terminals, and it would start Electron as plain Node.
const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
const { status, signal } = spawnSync(executable, [...args, ...process.argv.slice(2)], { stdio: 'inherit', env });
if (signal === 'SIGTRAP') {
  const helper = join(executable, '..', 'chrome-sandbox');
  stop(
    'Electron could not start. If the message above names its sandbox helper, run:\n' +
      `  sudo chown root "${helper}" && sudo chmod 4755 "${helper}"`,
  );
}
process.exit(status ?? 1);

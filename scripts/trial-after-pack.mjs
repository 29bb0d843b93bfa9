import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.mjs';

/**
 * The SQLite binary that releases carry crashes the trial runtime, so a trial package gets the local build in its place.
 * @param {{ appOutDir: string }} context
 */
export default function swapSqlite({ appOutDir }) {
  const library = join('node_modules', 'better-sqlite3');
  copyFileSync(
    join(ROOT, library, 'build', 'Release', 'better_sqlite3.node'),
    join(appOutDir, 'resources', 'app.asar.unpacked', library, 'prebuilds', 'linux-x64.node'),
  );
}

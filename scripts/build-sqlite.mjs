// better-sqlite3 ships binaries for N-API 10 (Node 22), which crash older runtimes. Those need it built in place.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const FLAGS = [
  '-UNAPI_VERSION',
  '-DNAPI_EXPERIMENTAL',
  '-DNODE_API_EXPERIMENTAL_BASIC_ENV_OPT_OUT',
  '-DNODE_API_EXPERIMENTAL_NOGC_ENV_OPT_OUT',
];

export const nodeNeedsOwnBuild = Number(process.versions['napi']) < 10;

export function buildSqlite() {
  const folder = dirname(createRequire(import.meta.url).resolve('better-sqlite3/package.json'));
  if (existsSync(join(folder, 'build', 'Release', 'better_sqlite3.node'))) return;
  console.log('Building SQLite for this runtime. It takes a minute or two, once.');
  const { status, stderr } = spawnSync('npm run build-release', {
    cwd: folder,
    shell: true,
    encoding: 'utf8',
    maxBuffer: 64 * 2 ** 20,
    env: { ...process.env, CXXFLAGS: FLAGS.join(' '), JOBS: 'max' },
  });
  if (status === 0) return;
  console.error(stderr.split('\n').slice(-20).join('\n'));
  console.error('SQLite could not be built. Install Python 3, make and a C++ compiler, or use Node 22 or newer.');
  process.exit(1);
}

import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { desk } from '../support/cli.ts';
import { countOf } from '../support/counts.ts';

test.runIf(Number(process.versions.napi) < 10)(
  'on Node 20 without SQLite built, the log is refused in words and allocating still works',
  () => {
    const { path, write, env, folder } = desk();
    write('package.json', { type: 'module' });
    cpSync('dist', path('dist'), { recursive: true, filter: (file) => !/(fonts|renderer|types)$/.test(file) });
    const library = 'node_modules/better-sqlite3';
    cpSync(library, path(library), { recursive: true, filter: (file) => !/(build|deps|src)$/.test(file) });
    const run = (...args: string[]) =>
      spawnSync(process.execPath, ['dist/cli.js', ...args], { cwd: folder, env, encoding: 'utf8' });

    expect(run('log', 'list')).toMatchObject({ status: 2, stderr: expect.stringContaining('Use Node 22 or newer') });
    expect(run('allocate', write('count.json', countOf('dhondt', 2, [5, 3]))).status).toBe(0);
  },
);

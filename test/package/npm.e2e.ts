import { execFileSync } from 'node:child_process';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, PASSPHRASE, test, type Desk } from '../e2e/support/app.ts';
import { expectValidSignature, TOWN_LISTS, townCount } from '../e2e/support/steps.ts';

/** What `npm run` tells its children about this checkout must not reach an install made elsewhere. */
const OWN_VARIABLES = /^(npm_(package|lifecycle|config_local_prefix|config_prefix)|INIT_CWD)/;

function runner(desk: Desk, more = {}) {
  const inherited = Object.entries(desk.env).filter(([name]) => !OWN_VARIABLES.test(name));
  const env = { ...Object.fromEntries(inherited), SEATWISE_PASSPHRASE: PASSPHRASE, ...more };
  return (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd: desk.folder, env, encoding: 'utf8' });
}

const SOURCES = {
  'a tarball': (run) => `./${run('npm', 'pack', resolve('.'), '--silent').trim().split('\n').at(-1)}`,
  'a git URL': () => `git+${pathToFileURL(resolve('.')).href}`,
};

/** A current Node, which npm carries as a package. There SQLite needs no compiling. */
function onCurrentNode(desk: Desk) {
  const name = `node-${process.platform}-${process.arch}`;
  runner(desk)('npm', 'install', '--prefix', 'current', `${name}@24`);
  const run = runner(desk, { PATH: desk.path(`current/node_modules/${name}/bin`) + delimiter + process.env.PATH });
  expect(run('node', '--version')).toMatch(/^v24\./);
  return run;
}

const INSTALLS = [
  ['a tarball', 'this Node', runner],
  ['a git URL', 'this Node', runner],
  ['a tarball', 'Node 24', onCurrentNode],
  ['a git URL', 'Node 24', onCurrentNode],
] as const;

const LIBRARY_USE = `
import { allocate, parseCount, type Count } from 'seatwise';
const parsed = parseCount(${JSON.stringify(townCount(TOWN_LISTS))});
if (!parsed.ok) throw new Error();
const count: Count = parsed.value;
// @ts-expect-error The types are real ones, which know that seats are a number.
const wrong: string = count.districts[0]!.seats;
const result = allocate(count);
console.log(result.ok && result.value.totals.map(({ seats }) => seats).join());
`;

for (const [source, node, runnerFor] of INSTALLS) {
  test(`installed from ${source} on ${node}, the command certifies and the library has types`, ({ desk }) => {
    const run = runnerFor(desk);
    desk.write('package.json', { name: 'consumer', private: true, type: 'module' });
    run('npm', 'install', SOURCES[source](run));

    const seatwise = desk.path('node_modules/.bin/seatwise');
    run(seatwise, 'seal', 'create', '--name', 'Electoral board');
    run(
      seatwise,
      'certify',
      desk.write('count.json', townCount(TOWN_LISTS)),
      '--official',
      'Clerk',
      '--out',
      'report.pdf',
    );
    expectValidSignature(desk.path('report.pdf'));

    const tsc = join(resolve('.'), 'node_modules', '.bin', 'tsc');
    run(tsc, desk.write('use.ts', LIBRARY_USE), '--strict', '--module', 'nodenext', '--target', 'es2023');
    expect(run('node', 'use.js').trim()).toBe('4,2,1');
  });
}

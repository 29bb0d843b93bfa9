import { spawnSync, type StdioOptions } from 'node:child_process';
import { closeSync, cpSync, existsSync, mkdirSync, openSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { listCounts } from '../../../app/log/search.ts';
import { LANGUAGES, wordingFor } from '../../../locales/wording.ts';
import manifest from '../../../package.json';
import { CLI, desk } from '../../support/cli.ts';
import { valueOf } from '../../support/counts.ts';
import { election, giveSeal } from '../../support/records.ts';

const DIST = dirname(CLI);
const ALLOCATE = ['allocate', 'count.json', '--json'];
const CERTIFY = ['certify', 'count.json', '--official', 'Returning officer', '--out', 'report.pdf'];

function deskWithCount() {
  const made = desk();
  made.write('count.json', election());
  const runNode = (args: string[], stdio?: StdioOptions) =>
    spawnSync(process.execPath, args, { cwd: made.folder, env: made.env, encoding: 'utf8', stdio });
  return { ...made, runNode };
}

/** A copy of the built program, without its fonts, for a test to break. */
function installedCopy() {
  const made = deskWithCount();
  made.write('package.json', { type: 'module' });
  cpSync(DIST, made.path('dist'), { recursive: true, filter: (file) => !/(fonts|renderer|types)$/.test(file) });
  symlinkSync(join(DIST, '..', 'node_modules'), made.path('node_modules'), 'junction');
  return { ...made, run: (args: string[]) => made.runNode(['dist/cli.js', ...args]) };
}

/** Runs the built program after `script`, which makes something that it relies on misbehave. */
function runAfter(script: string, args: string[], moreEnv = {}) {
  const { write, path, run } = deskWithCount();
  const preload = pathToFileURL(path(write('preload.mjs', script)));
  return run(args, { NODE_OPTIONS: `--import=${preload.href}`, ...moreEnv });
}

const onPrinting = (statement: string) => `process.stdout.write = () => { ${statement}; return true; };`;

function expectInternalError({ status, stderr }: { status: number | null; stderr: string }, detail: string) {
  expect(stderr).toContain('Seatwise stopped on a fault of its own');
  expect(stderr).toContain(detail);
  expect(stderr).toContain('Please report it');
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(70);
}

describe('an internal error exits with 70 and asks to be reported', () => {
  test.each([
    ['thrown in a command', 'throw new TypeError("Broken")'],
    ['that is no Error', 'throw "Broken"'],
    ['with a code of Node’s', 'throw Object.assign(new Error("Broken"), { code: "ERR_INVALID_ARG_TYPE" })'],
    ['thrown after the command has ended', 'setTimeout(() => { throw new Error("Broken"); })'],
    ['in a promise that nothing awaits', 'Promise.reject(new Error("Broken"))'],
  ])('%s', (_, statement) => {
    expectInternalError(runAfter(onPrinting(statement), ALLOCATE), 'Broken');
  });

  test.each(LANGUAGES)('in the language %s, with the version', (language) => {
    const { t } = wordingFor(language);
    const lines = [t('cli:unexpected', { detail: 'Broken' }), t('cli:pleaseReport', { version: manifest.version })];
    const ended = runAfter(onPrinting('throw new Error("Broken")'), ALLOCATE, { SEATWISE_LANG: language });
    expect(ended).toMatchObject({ status: 70, stderr: `${lines.join('\n')}\n` });
  });

  test('when all of the program but its first file is missing', () => {
    const { path, run } = installedCopy();
    for (const name of readdirSync(path('dist'))) if (name !== 'cli.js') rmSync(path(`dist/${name}`));
    expectInternalError(run(ALLOCATE), 'Cannot find module');
  });

  test.each([
    ['throws', 'throw new Error("Broken")', 'Broken'],
    ['stops without an answer', '', 'stopped without an answer'],
    ['cannot find its fonts', null, 'ENOENT'],
  ])('when the report worker %s, and nothing is certified', async (_, script, detail) => {
    const { write, path, run, dataDir } = installedCopy();
    await giveSeal(dataDir);
    if (script !== null) write('dist/report-worker.js', script);
    expectInternalError(run(CERTIFY), detail);
    expect(valueOf(listCounts(dataDir)).items).toEqual([]);
    expect(existsSync(path('report.pdf'))).toBe(false);
  });

  test('when the import worker throws', () => {
    const { write, run } = installedCopy();
    write('dist/import-worker.js', 'throw new Error("Broken")');
    write('votes.csv', 'List,Votes\nA,5\nB,3\n');
    expectInternalError(run(['allocate', 'votes.csv', '--method', 'dhondt', '--seats', '2']), 'Broken');
  });

  test.each(['ERR_DLOPEN_FAILED', 'SQLITE_MISUSE'])('when SQLite fails with %s, and the log is not blamed', (code) => {
    const script = `
      import { createRequire } from 'node:module';
      createRequire(${JSON.stringify(CLI)})('better-sqlite3').prototype.pragma = () => {
        throw Object.assign(new Error('Broken'), { code: '${code}' });
      };`;
    expectInternalError(runAfter(script, ['log', 'verify']), 'Broken');
  });
});

describe('a failure that is not the program’s still exits with 2', () => {
  function expectBadInput({ status, stderr }: { status: number | null; stderr: string }, cause: string) {
    expect(stderr).toContain(cause);
    expect(stderr).not.toContain('Please report it');
    expect(status).toBe(2);
  }

  function fullDisk() {
    const descriptor = openSync('/dev/full', 'w');
    onTestFinished(() => closeSync(descriptor));
    return descriptor;
  }

  test('for bad usage, a missing file and a file that is no count', () => {
    const { run, write } = deskWithCount();
    expectBadInput(run(['allocate', 'count.json', '--nonsense']), 'unknown option');
    expectBadInput(run(['verify', 'missing.pdf']), 'no such file');
    expectBadInput(run(['allocate', write('cut.json', '{"format":')]), 'not valid JSON');
  });

  test('for a data folder or a backup that cannot be used', () => {
    const { run, path } = deskWithCount();
    expectBadInput(run(['seal', 'create', '--name', 'Board', '--data-dir', 'count.json/data']), 'is a file');
    expectBadInput(run(['log', 'restore', 'missing.sqlite']), 'no such file');
    mkdirSync(path('data/seatwise.lock'), { recursive: true });
    expectBadInput(run(['seal', 'create', '--name', 'Board']), path('data'));
  });

  test('for an error of the system that no command expected', () => {
    const script = `import { statSync } from 'node:fs'; ${onPrinting('statSync("missing")')}`;
    expectBadInput(runAfter(script, ALLOCATE), 'There is no such file or folder');
  });

  test.runIf(existsSync('/dev/full'))('for a result that is sent to a full disk', () => {
    const ended = deskWithCount().runNode([CLI, ...ALLOCATE], ['ignore', fullDisk(), 'pipe']);
    expectBadInput(ended, 'standard output: The disk is full');
  });

  test.runIf(existsSync('/dev/full'))('when the refusal itself cannot be written', () => {
    const ended = deskWithCount().runNode([CLI, 'allocate', 'missing.json'], ['ignore', 'pipe', fullDisk()]);
    expect(ended.status).toBe(2);
  });
});

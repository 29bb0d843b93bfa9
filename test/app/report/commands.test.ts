import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { desk } from '../../support/cli.ts';
import { countOf } from '../../support/counts.ts';
import { readPdf } from '../../support/pdf.ts';
import { pngOf } from '../../support/png.ts';
import { hasPrograms } from '../../support/programs.ts';
import { linesOf, textOf } from '../../support/reports.ts';

const COUNT = countOf('dhondt', 4, [2000, 600]);
const read = (file: string) => readPdf(readFileSync(file));

test('a draft needs no seal, follows the options, and leaves the data folder alone', async () => {
  const { run, write, path, dataDir } = desk();
  const look = ['--paper', 'letter', '--digits', '1', '--cut', '--emblem', write('arms.png', pngOf(8, 8))];
  const members = ['--board-member', 'Chair', '--board-member', 'Secretary'];
  expect(run(['draft', write('c.json', COUNT), '--out', 'd.pdf', ...look, ...members])).toMatchObject({
    status: 0,
    stderr: '',
  });
  const pages = await read(path('d.pdf'));
  expect(pages[0]).toMatchObject({ width: 612, slanted: 'DRAFT' });
  expect(linesOf(pages)).toEqual(expect.arrayContaining(['3 [3] 666.6 200.0', 'Chair', 'Secretary']));
  expect(existsSync(dataDir)).toBe(false);
});

test.each([
  [['--paper', 'A5'], 'no paper size “A5”'],
  [['--digits', '1.5'], 'from 0 to 12, not “1.5”'],
  [['--board-member', 'Chair', '--board-member', ' '], 'Board member 2'],
  [['--emblem', 'c.json'], 'c.json: The emblem must be a PNG or JPEG'],
  [['--lang', 'xx'], 'no report language “xx”'],
])('%j is refused by name', (options, cause) => {
  const { run, write, path } = desk();
  const { status, stderr } = run(['draft', write('c.json', COUNT), '--out', 'd.pdf', ...options]);
  expect([status, existsSync(path('d.pdf'))]).toEqual([2, false]);
  expect(stderr).toContain(cause);
});

test('a notice names its certified count, until that count is superseded', async () => {
  const { run, write, path } = desk();
  run(['seal', 'create', '--name', 'Board']);
  const certify = ['certify', write('c.json', COUNT), '--official', 'Clerk', '--out', 'r.pdf'];
  expect(run([...certify, '--notice', 'r.pdf']).stderr).toContain('need different files');
  const { fingerprint } = JSON.parse(
    run([...certify, '--notice', 'n.pdf', '--board-member', 'Chair', '--json']).stdout,
  );
  expect(textOf(await read(path('r.pdf')))).toContain('Clerk Chair');
  expect(run(['notice', '1', '--out', 'again.pdf']).status).toBe(0);
  for (const file of ['n.pdf', 'again.pdf']) {
    const [{ lines, text }] = await read(path(file));
    expect(lines).toContain(fingerprint);
    expect(text).toMatch(/Certified by Clerk on .* as count no\. 1\./);
  }
  run([...certify, '--supersedes', '1', '--reason', 'Recount']);
  expect(run(['notice', '1', '--out', 'old.pdf'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('replaced by count 2'),
  });
});

test('a name that cannot be printed stops certifying, and nothing is logged', () => {
  const { run, write } = desk();
  run(['seal', 'create', '--name', 'Board']);
  const count = countOf('dhondt', 1, [{ name: 'Vote 🗳', votes: 5 }]);
  const { status, stderr } = run(['certify', write('c.json', count), '--official', 'Clerk', '--out', 'r.pdf']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('U+1F5F3')]);
  expect(JSON.parse(run(['log', 'list', '--json']).stdout)).toEqual([]);
});

test.skipIf(!hasPrograms('qpdf', 'pdffonts', 'pdftotext'))(
  'other programs find a report sound and its rows readable',
  () => {
    const { run, write, path } = desk();
    run(['seal', 'create', '--name', 'Board']);
    const count = countOf('dhondt', 4, [{ name: 'Office 民主黨', votes: 2000 }, 600]);
    const { stdout } = run(['certify', write('c.json', count), '--official', 'Clerk', '--out', 'r.pdf', '--json']);
    const ask = (program: string, ...args: string[]) =>
      execFileSync(program, args, { cwd: path('.'), encoding: 'utf8' });
    expect(ask('qpdf', '--check', 'r.pdf')).toContain('No syntax or stream encoding errors');
    const fonts = ask('pdffonts', 'r.pdf').trim().split('\n').slice(2);
    expect(fonts.length).toBeGreaterThan(2);
    for (const font of fonts) expect(font, 'embedded, a subset, and mapped to Unicode').toContain('yes yes yes');
    const pages = ask('pdftotext', '-layout', 'r.pdf', '-').split('\f').slice(0, -1);
    expect(pages[0]).toMatch(/Office 民主黨 +2,000 +76\.92% +3\n/);
    for (const page of pages) expect(page).toContain(JSON.parse(stdout).fingerprint);
  },
);

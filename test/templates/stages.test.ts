import { expect, test } from 'vitest';
import { makeDocument } from '../../app/report/make.ts';
import { printingProblems } from '../../app/report/unprintable.ts';
import { exampleCounts } from '../../app/workspace/examples.ts';
import { LANGUAGES } from '../../locales/wording.ts';
import { countOf, problemsOf } from '../support/counts.ts';
import { emptyBoxes, misplaced, readPdf } from '../support/pdf.ts';
import { jobOf, linesOf, pagesOf, pdfOf, textOf } from '../support/reports.ts';
import { readElection, stagedEdgeCase, stagedEdgeCases } from '../support/shared.ts';

const AS_DRAFT = { certification: null };
const printed = (title: string, more = {}) => pagesOf(jobOf(stagedEdgeCase(title).count, {}, more));

test('Norway’s report gives the stages in order, and marks and explains each levelling seat', async () => {
  const pages = await pagesOf(jobOf(readElection('no-storting-2021').count));
  const lines = linesOf(pages);
  const starts = ['District seats: Østfold', 'District seats: Finnmark', 'Levelling seats', 'Placing'].map((title) =>
    lines.indexOf(title),
  );
  expect(starts[0]).toBeGreaterThan(0);
  expect(starts).toEqual(starts.toSorted((a, b) => a - b));
  expect(pages[0]!.text).toContain('The result includes 19 levelling seats.');
  expect(lines).toContain('2 SV 9,840 6.08% 1 1 levelling seat');
  expect(lines).toContain('Østfold 9 3 2 2 1 * 1 0 0 0 0');
  expect(lines.filter((line) => /^Levelling seat \d+ goes to/.test(line))).toHaveLength(19);
  expect(misplaced(pages)).toEqual([]);
});

test('every printed cell of a matrix gives its seats from the printed votes and divisors', async () => {
  const { count, expected } = readElection('ch-zug-2018');
  const lines = linesOf(await pagesOf(jobOf(count)));
  const numbersIn = (line: string) => line.match(/[\d,.]+/g)!.map((text) => Number(text.replaceAll(',', '')));
  const matrix = lines.slice(lines.lastIndexOf('The matrix'));
  const lists = ['Alternative', 'CVP', 'FDP', 'glp', 'SP', 'SVP'];
  const listDivisors = numbersIn(matrix.find((line) => line.startsWith('List’s divisor'))!);
  for (const { name, lists: standing } of count.districts) {
    const [, ...figures] = numbersIn(matrix.find((line) => line.startsWith(`${name} `))!);
    const districtDivisor = figures.pop()!;
    const columns = lists.filter((list) => standing.some((each) => each.name === list));
    const seats = figures.map((votes, at) =>
      Math.round(votes / districtDivisor / listDivisors[lists.indexOf(columns[at]!)]!),
    );
    expect(seats).toEqual(columns.map((list) => expected.seats[name][list] ?? 0));
  }
});

test.for([
  ['overhang-and-independent', /\d overhang seat/],
  ['bonus-rounds-up-and-is-not-divided', /\d bonus seats/],
  ['levelling-surplus-returned', /\d seats? returned/],
  ['link-shared-by-remainders', /Link of B and C/],
  ['top-down-placing-decided', /by lot/],
  ['biproportional-winner-takes-one', /↑ has its seat as the district’s strongest list/],
] as const)('the report of %s says so', async ([title, words]) => expect(textOf(await printed(title))).toMatch(words));

test('a tied matrix shows the totals that its open seats must meet', async () => {
  const lines = linesOf(await printed('biproportional-tie', AS_DRAFT));
  expect(lines).toEqual(expect.arrayContaining(['North 1 30 20 60', 'Seats 2 1 1']));
});

const COUNTED = stagedEdgeCases.filter(({ expected }) => expected).map(({ count }) => count);

test.for(LANGUAGES)('every kind of stage, open or settled, is printed whole in %s', async (language) => {
  for (const count of COUNTED) {
    const bytes = await pdfOf(jobOf(count, { language }, AS_DRAFT));
    const pages = await readPdf(bytes);
    expect(textOf(pages), count.election.title).not.toMatch(/\{\{|stages:|undefined|NaN|\[object/);
    expect(misplaced(pages), count.election.title).toEqual([]);
    expect(await emptyBoxes(bytes), count.election.title).toBe(0);
  }
});

test('a link whose name cannot be printed is named with its list', async () => {
  const count = countOf('dhondt', 3, [{ votes: 7, link: 'ברית' }, { votes: 5, link: 'ברית' }, 4]);
  const made = await makeDocument({ kind: 'report', job: jobOf(count) }, () => {});
  expect(problemsOf(made)).toEqual([expect.stringMatching(/^District “North”, list “A”: Reports cannot print/)]);
});

test('every example can be printed', () => {
  expect(exampleCounts().flatMap((count) => printingProblems(jobOf(count)))).toEqual([]);
});

import { describe, expect, test } from 'vitest';
import { METHOD_NAMES } from '../../core/index.ts';
import { countOf, resultOf } from '../support/counts.ts';
import { misplaced } from '../support/pdf.ts';
import { CERTIFICATION, jobOf, linesOf, pagesOf, textOf } from '../support/reports.ts';
import { readElection } from '../support/shared.ts';

const LISTS = [
  { name: 'Harbour List', votes: 646 },
  { name: 'Valley List', votes: 646 },
  { name: 'Hill List', votes: 30 },
];
const RULES = { threshold: { share: '3%' }, district: { blank: 12, invalid: 7, declared: { valid: 1322 } } };
const LOT = [{ district: 'North', winners: ['Valley List'], how: 'lot', note: 'Drawn in public' }];
const election = { title: 'Town council', date: '2027-05-09', authority: 'Electoral board' };
const TIED = { ...countOf('dhondt', 11, LISTS, RULES), election };
const SETTLED = { ...countOf('dhondt', 11, LISTS, { ...RULES, decisions: LOT }), election };

describe('a certified report', async () => {
  const job = jobOf(SETTLED, { boardMembers: ['Chair', 'Secretary', 'Assessor'] });
  const pages = await pagesOf(job);

  test('page one stands alone: authority, election, rules, seats and statement', () => {
    const [{ text, lines }] = pages;
    expect(lines).toEqual(
      expect.arrayContaining([
        'Electoral board',
        'Town council',
        'Valley List 646 48.87% 6',
        'Harbour List 646 48.87% 5',
      ]),
    );
    for (const words of ['9 May 2027', 'divided by 1, 2, 3, 4', 'at least 3%', 'I, Returning officer, certify']) {
      expect(text).toContain(words);
    }
    expect(lines).toContain(CERTIFICATION.seal.fingerprint);
  });

  test('every page has its number and the whole fingerprint on one line, and none says draft', () => {
    for (const [index, { lines, text, slanted }] of pages.entries()) {
      expect(lines).toContain(job.fingerprint);
      expect(text).toContain(`Page ${index + 1} of ${pages.length}`);
      expect(text + slanted).not.toMatch(/draft/i);
    }
  });

  test('it says who missed the threshold, how the ballots add up, and how a tie was settled', () => {
    expect(linesOf(pages)).toContain('3 Hill List 30 2.27% 0 Misses the threshold: 2.27% against 3%');
    expect(textOf(pages)).toContain('Ballots cast: 1,341. Valid votes: 1,322. Blank: 12. Invalid: 7.');
    expect(textOf(pages)).toContain('were tied for 1 seat. Valley List took a seat by lot. Note: Drawn in public');
  });

  test('winning quotients and the first loser are marked in the text, not by shading alone', () => {
    expect(linesOf(pages)).toEqual(
      expect.arrayContaining(['3 [5] 215.33 [6] 215.33', '6 * 107.67 [11] 107.67', '7 92.29 92.29']),
    );
    expect(linesOf(pages)).toContain('11 Valley List 6 646 6 107.67 by lot');
  });

  test('every board member has a line to sign on, above the way to verify', () => {
    const { text, lines } = pages.at(-1)!;
    expect(lines).toEqual(
      expect.arrayContaining(['Returning officer Chair', 'Secretary Assessor', CERTIFICATION.logHead.hash]),
    );
    expect(text).toContain('seatwise verify');
  });
});

test('a draft is marked on every page, certifies nothing, and shows an open tie as open', async () => {
  const pages = await pagesOf(jobOf(TIED, {}, { certification: null }));
  for (const { text, slanted } of pages) {
    expect(slanted).toBe('DRAFT');
    expect(text).toContain('DRAFT: not a certified result');
  }
  expect(textOf(pages)).not.toContain('certify that');
  expect(pages[0].lines).toContain('Seats that await a decision 1');
  expect(linesOf(pages)).toContain('6 ? 107.67 ? 107.67');
});

test('paper, digits and cutting follow the settings', async () => {
  const pages = await pagesOf(jobOf(SETTLED, { paper: 'Letter', precision: { digits: 4, mode: 'cut' } }));
  expect(pages.map(({ width, height }) => [width, height])).toEqual(pages.map(() => [612, 792]));
  expect(linesOf(pages)).toContain('6 * 107.6666 [11] 107.6666');
  expect(textOf(pages)).toContain('cut to 4 decimal places');
});

test('quotients that decide a seat never look equal, whatever digits were asked for', async () => {
  const pages = await pagesOf(jobOf(countOf('dhondt', 3, [3001, 1000]), { precision: { digits: 0, mode: 'round' } }));
  expect(linesOf(pages)).toEqual(expect.arrayContaining(['1 [1] 3,001.0 * 1,000.0', '3 [3] 1,000.3 333.3']));
});

test('margins, warnings with their note, a second entry and a correction are all printed', async () => {
  const supersedes = { id: 3, fingerprint: 'ef56'.repeat(16), reason: 'Two rows were swapped' };
  const statement = {
    official: 'Clerk',
    warningsNote: 'A boycott',
    secondEntry: { by: 'Deputy', differences: 2 },
    supersedes,
  };
  const pages = await pagesOf(
    jobOf(countOf('dhondt', 1, [700, 400], { district: { invalid: 900 } }), {}, { statement }),
  );
  expect(pages[0].text).toContain(`replaces count no. 3`);
  expect(pages[0].lines).toContain(supersedes.fingerprint);
  expect(linesOf(pages)).toContain('A – −300 B +301 –');
  for (const words of [
    '45.00% of the ballots are invalid',
    'A boycott',
    'second time by Deputy. 2 differences',
    supersedes.reason,
  ]) {
    expect(textOf(pages)).toContain(words);
  }
});

test('page one says so when a list has a rule of its own, and only then', async () => {
  const says = async (rules: object) =>
    (await pagesOf(jobOf(countOf('dhondt', 2, [{ votes: 70, ...rules }, 20]))))[0].text.includes('rules of their own');
  expect(await says({ excluded: false, priorSeats: 0 })).toBe(false);
  expect(await says({ excluded: false, priorSeats: 0, maxSeats: 1 })).toBe(true);
});

test('Hamilton shows the quota, whole seats and remainders', async () => {
  const lines = linesOf(await pagesOf(jobOf(countOf('hamilton', 10, [560, 310, 130]))));
  expect(lines).toEqual(
    expect.arrayContaining([
      'Quota: 100.00 votes a seat',
      'A 560 5 [1] 60.00 6',
      'B 310 3 10.00 3',
      'C 130 1 * 30.00 1',
    ]),
  );
});

const OPTIONS: Record<string, object> = {
  custom: { divisors: ['1', '2'], step: '1.5' },
  stationary: { d: '1/3' },
  randomised: { seed: 'dice 3 5 2' },
};

test.each(METHOD_NAMES)('a count by %s prints its seats', async (name) => {
  const count = countOf({ name, ...OPTIONS[name] }, 9, [5113, 3071, 1297, 0]);
  const pages = await pagesOf(jobOf(count));
  const [a, b] = resultOf(count).totals;
  expect(pages[0].lines).toEqual(expect.arrayContaining([`A 5,113 53.93% ${a.seats}`, `B 3,071 32.39% ${b.seats}`]));
  expect(misplaced(pages)).toEqual([]);
});

test('a count in which nobody has a vote prints its seats as unfilled', async () => {
  const count = countOf('dhondt', 4, [0, 0]);
  const pages = await pagesOf(
    jobOf({ ...count, districts: [count.districts[0], { ...count.districts[0], name: 'South' }] }),
  );
  expect(pages[0].lines).toContain('Unfilled seats 8');
});

test('the notice is one page with the seats and the fingerprint of the full report', async () => {
  const job = jobOf(SETTLED);
  const pages = await pagesOf(job, 'notice');
  expect(pages).toHaveLength(1);
  expect(pages[0].lines).toEqual(expect.arrayContaining(['Notice of the result', 'Valley List 646 48.87% 6']));
  expect(pages[0].text).toContain(`The full report bears this fingerprint on every page ${job.fingerprint}`);
});

describe('real elections', () => {
  test('Spain 2023: the contents lead to each district, whose rows have its published seats', async () => {
    const { count } = readElection('es-congress-2023-07');
    const pages = await pagesOf(jobOf(count));
    expect(pages[0].lines).toEqual(expect.arrayContaining(['PP 8,160,837 33.33% 137', 'Total 24,487,414 100.00% 350']));
    expect(linesOf(pages)).toContain('Madrid 37 16 10 5 6');
    for (const { name, seats } of count.districts) {
      const page = pages.findIndex(({ lines }) => lines.includes(`${name}: ${seats} seat${seats === 1 ? '' : 's'}`));
      expect(`${pages[1].text} `).toContain(`${name} ${page + 1} `);
      expect(pages[page].lines, 'a heading stays with its table').toContain(`${name}: Votes and seats`);
    }
    expect(misplaced(pages)).toEqual([]);
  });

  test.each(['mo-assembly-2017', 'jp-councillors-2022', 'ee-riigikogu-2023', 'de-bundestag-2017-upper'])(
    '%s: page one has the seats, and the quotient table marks each round once',
    async (name) => {
      const { count } = readElection(name);
      const pages = await pagesOf(jobOf(count));
      const [{ lists, rounds }] = resultOf(count).districts;
      for (const list of lists.filter(({ seats }) => seats > 0)) {
        expect(pages[0].lines.find((line) => line.startsWith(`${list.name} `))).toMatch(new RegExp(`% ${list.seats}$`));
      }
      const marked = Array.from(textOf(pages).matchAll(/\[(\d+)\]/g), ([, round]) => Number(round));
      expect(marked.toSorted((a, b) => a - b)).toEqual(rounds.map((_, index) => index + 1));
      expect(misplaced(pages)).toEqual([]);
    },
  );
});

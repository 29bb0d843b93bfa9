import { describe, expect, test } from 'vitest';
import type { Count } from '../../core/index.ts';
import { LANGUAGES, wordingFor } from '../../locales/wording.ts';
import { countOf, resultOf } from '../support/counts.ts';
import { drawnText, misplaced, unspaced } from '../support/pdf.ts';
import { CERTIFICATION, EMBLEM, jobOf, linesOf, pagesOf, textOf } from '../support/reports.ts';

const FILLERS = ['Wahlgemeinschaft unabhängiger Bürgerinnen ', 'W', 'Щ', '民主', 'aनb'];
const longName = (index: number) => `${index}x${FILLERS[index % FILLERS.length].repeat(200)}`.slice(0, 200).trim();
const listsOf = (length: number, name: (index: number) => string, top = 999_999_999_999) =>
  Array.from({ length }, (_, index) => ({ name: name(index), votes: Math.floor(top / (1 + index / 9.1)) - index }));
const ORDERED = { ties: ['first-listed'] };

function inDistricts(count: Count, length: number, name = (index: number) => `District ${index + 1}`): Count {
  return { ...count, districts: Array.from({ length }, (_, index) => ({ ...count.districts[0], name: name(index) })) };
}

describe.each(LANGUAGES)('in %s', (language) => {
  const w = wordingFor(language);
  const long = {
    ...inDistricts(
      countOf('sainte-lague', 70, listsOf(60, longName), { ...ORDERED, threshold: { share: '0.8%' } }),
      2,
      longName,
    ),
    election: { title: longName(1), authority: longName(2), date: '2027-05-09' },
  };
  const settings = {
    language,
    paper: 'Letter',
    emblem: EMBLEM,
    boardMembers: Array.from({ length: 25 }, (_, index) => longName(100 + index)),
  };
  const more = {
    statement: {
      official: longName(3),
      supersedes: { id: 3, fingerprint: 'ef56'.repeat(16), reason: 'Why '.repeat(500) },
    },
    certification: { ...CERTIFICATION, seal: { ...CERTIFICATION.seal, name: longName(6) } },
  };

  test('60 lists with 200-character names and 12-digit votes are whole and inside the margins', async () => {
    const pages = await pagesOf(jobOf(long, settings, more));
    expect(misplaced(pages)).toEqual([]);
    const text = drawnText(pages);
    for (const { name, votes, seats } of resultOf(long).districts[0].lists) {
      expect(text).toMatch(new RegExp(`${unspaced(name + w.number(votes))}[\\d.,%]+%${seats}`));
    }
    for (const member of settings.boardMembers) expect(text).toContain(unspaced(member));
    expect(pages[0].lines, 'the statement is still on page one').toContain(CERTIFICATION.seal.fingerprint);
    expect(pages[0].lines).toContain('ef56'.repeat(16));
  });

  test('the notice keeps to one page whatever the lists', async () => {
    for (const count of [
      long,
      countOf(
        'dhondt',
        120,
        listsOf(60, (index) => `List ${index}`),
        ORDERED,
      ),
    ]) {
      const pages = await pagesOf(jobOf(count, settings, more), 'notice');
      expect(pages).toHaveLength(1);
      expect(misplaced(pages)).toEqual([]);
    }
  });
});

test('60 lists with seats all stand on page one, and their quotients split into panels', async () => {
  const count = countOf(
    'sainte-lague',
    200,
    listsOf(60, (index) => `List ${index + 1}`),
    ORDERED,
  );
  const pages = await pagesOf(jobOf(count, { precision: { digits: 12, mode: 'round' } }));
  for (const { name, seats } of resultOf(count).totals) expect(`${pages[0].text} `).toContain(`${name} ${seats} `);
  expect(textOf(pages)).toMatch(/Quotients, part (\d\d) of \1/);
  expect(textOf(pages).match(/\[\d+\]/g)).toHaveLength(200);
  expect(misplaced(pages)).toEqual([]);
});

test('709 seats are all in order, and each page of a long table repeats its headings', async () => {
  const pages = await pagesOf(jobOf(countOf('sainte-lague', 709, [12_447_656, 9_539_381, 5_878_115, 4_999_449])));
  const isRound = (line: string) => /^\d+ [A-D] \d+ [\d,]+ \d+ [\d,.]+$/.test(line);
  const rounds = linesOf(pages)
    .filter(isRound)
    .map((line) => Number.parseInt(line));
  expect(rounds).toEqual(Array.from({ length: 709 }, (_, index) => index + 1));
  for (const { lines } of pages) {
    if (lines.some(isRound)) expect(lines).toContain('Round List List’s seat Votes Divisor Quotient');
    if (lines.some((line) => /\[\d+\]/.test(line))) expect(lines).toContain('Divisor A B C D');
  }
  expect(misplaced(pages)).toEqual([]);
});

test('a very long custom sequence is cut on page one, and printed in full after it', async () => {
  const divisors = Array.from({ length: 900 }, (_, index) => String(index + 1));
  const pages = await pagesOf(jobOf(countOf({ name: 'custom', divisors }, 3, [70, 20])));
  expect(pages[0].lines).toContain(CERTIFICATION.seal.fingerprint);
  expect(drawnText(pages)).toContain(divisors.join(','));
});

test('10,000 seats and 200 lists finish, abridged and saying so, with every list’s seats', async () => {
  const count = countOf(
    'dhondt',
    10_000,
    listsOf(200, (index) => `List ${index + 1}`, 90_000_000),
    ORDERED,
  );
  const pages = await pagesOf(jobOf(count));
  const text = textOf(pages);
  expect(text).toContain('The whole table is too large to print.');
  expect(text).toContain('The first 9,800 rounds are not printed.');
  for (const { name, seats } of resultOf(count).totals) expect(text).toMatch(new RegExp(`${name} ${seats} \\[`));
  expect(misplaced(pages)).toEqual([]);
});

test('with too many districts for a section each, every one still has a row with its seats', async () => {
  const pages = await pagesOf(jobOf(inDistricts(countOf('dhondt', 21, [200, ...Array(19).fill(110), 7]), 1001)));
  expect(textOf(pages)).toContain('too large to print a section for each district');
  expect(linesOf(pages).filter((line) => /^District \d+ 21 A: 2; B: 1; C: 1;/.test(line))).toHaveLength(1001);
});

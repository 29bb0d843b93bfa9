import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { deletePreset, findPreset, lawPresets, listPresets, savePreset } from '../../app/presets/presets.ts';
import { desk } from '../support/cli.ts';
import { countOf, english, problemsOf, resultOf, seatsOf, valueOf } from '../support/counts.ts';
import { readElection } from '../support/shared.ts';

const LAWS = lawPresets(english);
const rulesOf = (id: string) => LAWS.find((preset) => preset.id === id)!.rules;

/** The real election that each preset of several stages is held to. */
const STAGED_ELECTIONS = {
  'ch-national-council': 'ch-nationalrat-2019',
  'ch-zug': 'ch-zug-2018',
  'ch-zurich': 'ch-zurich-2019',
  'de-bundestag': 'de-bundestag-2025',
  'fr-municipal': 'fr-municipal-2026-a',
  'il-knesset': 'il-knesset-24',
  'nl-house-2017': 'nl-tweede-kamer-2017',
  'no-storting-levelling': 'no-storting-2021',
  'nz-house-overhang': 'nz-house-2014',
  'se-riksdag-levelling': 'se-riksdag-2022-constituencies',
};

test.each(LAWS.filter(({ id }) => !(id in STAGED_ELECTIONS)))('$id allocates', ({ rules }) => {
  expect(seatsOf({ ...countOf('dhondt', 3, [600, 390]), rules })).toEqual([2, 1]);
});

test.each(Object.entries(STAGED_ELECTIONS))('%s gives every district the seats of %s', (id, election) => {
  const { count } = readElection(election);
  const seatsUnder = (rules) =>
    resultOf({ ...count, rules }).districts.map(({ lists }) => lists.map(({ seats }) => seats));
  expect(seatsUnder(rulesOf(id))).toEqual(seatsUnder(count.rules));
});

test.each(LAWS)('$id says what it covers, what it follows and how it is sourced', ({ about }) => {
  expect(about.join('\n')).toMatch(
    /^Covers: .+\n(This preset counts only part of the law\. .+\n)?Follows: .+\nMethod: .+ Threshold: .+ Ties: .+\n.+/,
  );
});

test('a preset says that it counts part of a law, unless it counts all of it', () => {
  const isPartial = (id: string) =>
    LAWS.find((preset) => preset.id === id)!
      .about.join()
      .includes('only part');
  expect(['no-storting', 'se-riksdag', 'nz-house', 'dk-folketing'].filter((id) => !isPartial(id))).toEqual([]);
  expect(['no-storting-levelling', 'se-riksdag-levelling', 'nz-house-overhang'].filter(isPartial)).toEqual([]);
});

describe('nl-house, where one list has just over half of the votes', () => {
  const dutch = (lists) => ({ ...countOf('dhondt', 150, lists), rules: rulesOf('nl-house') });

  test('it gets 76 seats, where highest averages alone give it 75', () => {
    expect(seatsOf(countOf('dhondt', 150, [50_100, 49_900]))).toEqual([75, 75]);
    expect(seatsOf(dutch([50_100, 49_900]))).toEqual([76, 74]);
  });

  test('a method laid over it, or seats already won, still count, and the command says what it leaves out', () => {
    const here = desk();
    const run = (lists, ...options: string[]) => {
      const file = here.write('count.json', countOf('dhondt', 150, lists));
      const { stdout, stderr } = here.run(['allocate', file, '--preset', 'nl-house', '--json', ...options]);
      return [JSON.parse(stdout).totals[0].seats, stderr.includes('absolute majority is left out')];
    };
    expect(run([50_100, 49_900])).toEqual([76, false]);
    expect(run([50_100, 49_900], '--method', 'droop')).toEqual([75, true]);
    expect(run([{ votes: 50_100, priorSeats: 3 }, 49_900])).toEqual([75, true]);
  });

  test('linked lists are refused, and do not switch the rule off', () => {
    const here = desk();
    const lists = [50_100, { votes: 30_000, link: 'Left' }, { votes: 19_900, link: 'Left' }];
    const file = here.write('count.json', countOf('dhondt', 150, lists));
    const { status, stderr } = here.run(['allocate', file, '--preset', 'nl-house']);
    expect(status).toBe(2);
    expect(stderr).toContain('list “B”, link: A count uses one system');
  });

  test('with exactly half it gains nothing', () => expect(seatsOf(dutch([50_000, 50_000]))).toEqual([75, 75]));

  test('lists are cut to their candidates after the majority has its seat', () => {
    expect(seatsOf(dutch([50_100, { votes: 49_900, maxSeats: 70 }]))).toEqual([80, 70]);
    expect(seatsOf(dutch([50_100, { votes: 49_900, maxSeats: 75 }]))).toEqual([76, 74]);
    expect(seatsOf(dutch([{ votes: 50_100, maxSeats: 75 }, 49_900]))).toEqual([75, 75]);
  });
});

test('a tie rule that is not confirmed leaves the tie to a decision', () => {
  const unconfirmed = LAWS.filter(({ about }) => about.join().includes('Ties: not confirmed'));
  expect(unconfirmed.length).toBeGreaterThan(0);
  expect(unconfirmed.filter(({ rules }) => rules.ties)).toEqual([]);
});

test('Portugal gives a tie to the fewest votes, and Spain to the most', () => {
  const tied = countOf('dhondt', 2, [200, 100]);
  expect(seatsOf({ ...tied, rules: rulesOf('pt-assembly') })).toEqual([1, 1]);
  expect(seatsOf({ ...tied, rules: rulesOf('es-congress') })).toEqual([2, 0]);
});

test.each([
  ['es-congress', 'es-congress-1993-06'],
  ['be-chamber', 'be-chamber-2024'],
  ['be-municipal', 'be-municipal-2000-ties'],
  ['no-storting', 'no-storting-2021-district-seats'],
  ['nz-house', 'nz-house-2020-election-night'],
  ['np-representatives', 'np-representatives-2017'],
  ['ee-compensation', 'ee-riigikogu-2023'],
  ['mo-assembly', 'mo-assembly-2017'],
  ['nl-house', 'nl-tweede-kamer-2023'],
])('%s gives the seats of %s', (id, election) => {
  const { count } = readElection(election);
  expect(resultOf({ ...count, rules: rulesOf(id) }).totals).toEqual(resultOf(count).totals);
});

test('the official’s own presets are kept under any name, and none is replaced', async () => {
  const { dataDir } = desk();
  const save = (name: string, rules: object = { method: { name: 'danish' } }) =>
    savePreset(dataDir, { name, rules }, english);
  valueOf(await save('../Our council'));
  expect(valueOf(await findPreset(dataDir, '../our council', english)).rules).toEqual({ method: { name: 'danish' } });
  expect(problemsOf(await save('../OUR COUNCIL')).join()).toContain('already a preset');
  expect(problemsOf(await save('es-congress')).join()).toContain('already a preset');
  expect(problemsOf(await save('Falling', { method: { name: 'custom', divisors: ['2', '1'] } })).join()).toContain(
    'must be above',
  );
  expect(problemsOf(await deletePreset(dataDir, 'es-congress')).join()).toContain('no preset');
  valueOf(await deletePreset(dataDir, '../Our council'));
  expect((await listPresets(dataDir, english)).presets).toEqual(LAWS);
});

test('a damaged preset is named, and the others are still offered', async () => {
  const { dataDir } = desk();
  mkdirSync(join(dataDir, 'presets'), { recursive: true });
  writeFileSync(join(dataDir, 'presets', 'cut.json'), '{');
  const { presets, problems } = await listPresets(dataDir, english);
  expect(presets).toEqual(LAWS);
  expect(problems[0]!.place.file).toContain('cut.json');
});

test('--preset takes the official’s own from the chosen data folder, and asks for confirmation', () => {
  const here = desk();
  const elsewhere = ['--data-dir', here.path('other')];
  here.run(['presets', 'save', 'Ours', here.write('count.json', countOf('sainte-lague', 1, [1])), ...elsewhere]);
  const args = ['allocate', here.write('votes.csv', 'A,50\nB,24'), '--seats', '2', '--preset', 'Ours', '--json'];
  const { stdout, stderr } = here.run([...args, ...elsewhere]);
  expect(JSON.parse(stdout).totals).toMatchObject([{ seats: 1 }, { seats: 1 }]);
  expect(stderr).toContain('Confirm it against the law');
  expect(here.run(args).stderr).toContain('There is no preset “Ours”');
});

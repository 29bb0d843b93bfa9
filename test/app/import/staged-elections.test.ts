import { mkdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Count, List } from '../../../core/count/schema.ts';
import { desk } from '../../support/cli.ts';
import { readElection } from '../../support/shared.ts';

type Headings = Partial<Record<keyof List | 'district' | 'seats', string>>;

/** The count as a table with a row for each district and list, and these columns. */
function tableOf({ districts }: Count, headings: Headings) {
  const rows = districts.flatMap(({ name, seats, lists }) =>
    lists.map((list) => Object.keys(headings).map((field) => Reflect.get({ district: name, seats, ...list }, field))),
  );
  const quoted = (cell: string | number = '') => `"${String(cell).replaceAll('"', '""')}"`;
  return [Object.values(headings), ...rows].map((row) => row.map(quoted).join(',')).join('\n');
}

/** A desk with the table as `votes.csv`, and the rules as the preset `law`. */
function deskWith(table: string, rules: object) {
  const here = desk();
  mkdirSync(here.path('data/presets'), { recursive: true });
  here.write('data/presets/law.json', { format: 'seatwise.preset/1', name: 'law', rules });
  here.write('votes.csv', table);
  const run = (command: string, ...options: string[]) =>
    here.run([command, 'votes.csv', '--preset', 'law', ...options]);
  return { ...here, count: () => JSON.parse(readFileSync(here.path('count.json'), 'utf8')), on: run };
}

function seatsIn({ status, stdout, stderr }: ReturnType<ReturnType<typeof desk>['run']>) {
  expect(status, stderr).toBe(0);
  const districts: { name: string; lists: { name: string; seats: number }[] }[] = JSON.parse(stdout).districts;
  return Object.fromEntries(
    districts.map(({ name, lists }) => [
      name,
      Object.fromEntries(lists.filter(({ seats }) => seats > 0).map((list) => [list.name, list.seats])),
    ]),
  );
}

describe('a real election as a table gives its published seats', () => {
  const ENGLISH = { district: 'District', seats: 'Seats', name: 'List', votes: 'Votes' };
  const SWISS = { district: 'Kanton', seats: 'Sitze', name: 'Liste', votes: 'Stimmen' };

  test.each<[string, Headings, object, string[]]>([
    [
      'ch-nationalrat-2019',
      { ...SWISS, link: 'Listenverbindung', subLink: 'Unterlistenverbindung' },
      { links: {} },
      [],
    ],
    [
      'ch-nationalrat-2019',
      { link: 'LV', subLink: 'ULV', ...SWISS },
      {},
      ['--column', 'LV=link', '--column', 'ULV=subLink'],
    ],
    ['il-knesset-24', { ...ENGLISH, link: 'Surplus agreement' }, { links: {} }, []],
    ['nl-tweede-kamer-2017', { ...ENGLISH, link: 'Lijstencombinatie' }, {}, []],
    ['nz-house-2014', { ...ENGLISH, constituencyWins: 'Electorate seats' }, {}, []],
  ])('%s %#', (name, headings, moreRules, options) => {
    const { count, expected } = readElection(name);
    const here = deskWith(tableOf(count, headings), { ...count.rules, ...moreRules });
    expect(seatsIn(here.on('allocate', '--json', ...options))).toEqual(expected.seats);
  });

  test('de-bundestag-2025, once the minority list is exempted in the count file', () => {
    const { count, expected } = readElection('de-bundestag-2025');
    const headings = { district: 'Land', name: 'Partei', votes: 'Zweitstimmen', constituencyWins: 'Wahlkreissiege' };
    const here = deskWith(tableOf(count, headings), count.rules);
    expect(here.on('import', '--out', 'count.json').stderr).not.toContain('Warning');
    const written = here.count();
    written.districts[0].lists.find(({ name }: List) => name === 'SSW').threshold = '0%';
    expect(written.districts).toEqual(count.districts);
    expect(seatsIn(here.run(['allocate', here.write('count.json', written), '--json']))).toEqual(expected.seats);
  });
});

describe('top-down on the command line', () => {
  const TABLE = 'District,Seats,Party,Votes\nNorth,4,Red,600\nNorth,4,Blue,300\nSouth,2,Red,200\nSouth,2,Blue,100';
  const RULES = { method: { name: 'sainte-lague' }, topDown: { seats: 6 } };

  test('--seats sets the house, for a table and for a count file', () => {
    const here = deskWith(TABLE, RULES);
    const twelve = { North: { Red: 6, Blue: 3 }, South: { Red: 2, Blue: 1 } };
    expect(seatsIn(here.on('allocate', '--json', '--seats', '12'))).toEqual(twelve);
    expect(here.on('import', '--out', 'count.json').stderr).not.toContain('No seats are given');
    expect(here.count().rules.topDown).toEqual({ seats: 6 });
    expect(seatsIn(here.run(['allocate', 'count.json', '--json', '--seats', '12']))).toEqual(twelve);
  });

  test.each([
    ['--seats-from', 'votes.csv'],
    ['--district-seats', 'North=4'],
  ])('%s is refused', (...option) => {
    const { status, stderr } = deskWith(TABLE, RULES).on('allocate', ...option);
    expect([status, stderr]).toEqual([2, expect.stringContaining('--seats sets the size of the house')]);
  });
});

test('a column of links that no rule asks for is named with the option that reads it, which a mapping keeps', () => {
  const table = 'Party,Votes,Link\nRed,500,\nBlue,290,L\nGreen,240,L';
  const here = deskWith(table, { method: { name: 'dhondt' } });
  const unlinked = here.on('allocate', '--json', '--seats', '1');
  expect(seatsIn(unlinked)).toEqual({ 'Whole area': { Red: 1 } });
  expect(unlinked.stderr).toMatch(/column C: “Link” seems to hold links.*\n.*add --column Link=link/);
  here.on('import', '--out', 'count.json', '--column', 'Link=link', '--save-mapping', 'mapping.json');
  const linked = here.on('allocate', '--json', '--seats', '1', '--mapping', 'mapping.json');
  expect(seatsIn(linked)).toEqual({ 'Whole area': { Blue: 1 } });
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Mapping } from '../../../forms/mapping.ts';
import { desk } from '../../support/cli.ts';
import { hasShared, readElection, sharedPath } from '../../support/shared.ts';
import { importOf, stopOf } from '../../support/tables.ts';

const raw = (name: string) => readFileSync(sharedPath('raw', name));
const total = (figures: unknown[]) => figures.reduce((sum: number, figure) => sum + Number(figure ?? 0), 0);

const BELGIAN_SEATS = {
  C92094: 7,
  C81001: 4,
  C71022: 12,
  C62063: 14,
  C53053: 17,
  C44021: 20,
  C31005: 16,
  C25072: 5,
  C24062: 15,
  C21004: 16,
  C11002: 24,
};

describe.skipIf(!hasShared)('result files as they were published', () => {
  test.each<[string, Mapping, number, number, number]>([
    ['es-2011-PROV_02_201111_1.csv', {}, 52, 24_015_425, 350],
    ['es-2023-202307.csv', {}, 52, 24_487_414, 350],
    ['pt-2024.csv', {}, 22, 6_194_709, 0],
    ['pl-2023-by-district.csv', {}, 41, 21_596_674, 0],
    ['no-2021.csv', { votes: 'Antall stemmer totalt' }, 19, 2_984_187, 169],
    [
      'de-2017-kerg.csv',
      { votes: 'Zweitstimmen / Endgültig', only: ['Bundesgebiet'], seats: { Bundesgebiet: 709 } },
      1,
      46_515_492,
      709,
    ],
    ['de-2017-kerg.csv', { votes: 'Zweitstimmen / Endgültig' }, 299, 46_515_492, 0],
    ['nl-2023-Telling_TK2023_kieskring_Rotterdam.eml.xml', {}, 1, 294_040, 0],
    [
      'be-2024-CK_CEListes_2024.xlsx',
      { sheets: ['C*'], votes: 'Chiffre électoral', seats: BELGIAN_SEATS },
      11,
      6_984_906,
      150,
    ],
    ['be-2019-chamber.csv', {}, 11, 6_780_538, 150],
    ['us-2020-apportionment.csv', {}, 1, 331_108_434, 435],
  ])('%s gives its published totals', async (name, mapping, districtCount, votes, seats) => {
    const { districts, questions } = await importOf(raw(name), mapping);
    expect(questions).toEqual([]);
    expect(districts).toHaveLength(districtCount);
    expect(total(districts.flatMap(({ lists }) => lists.map((list) => list.votes)))).toBe(votes);
    expect(total(districts.map((district) => district.seats))).toBe(seats);
  });

  test.each(['no-2021.csv', 'de-2017-kerg.csv', 'be-2024-CK_CEListes_2024.xlsx'])(
    '%s is not guessed at',
    async (name) => {
      expect(await stopOf(raw(name))).toMatch(/Which/);
    },
  );

  test('an EML count gives its lists once, with its ballots and its election', async () => {
    const { districts, election } = await importOf(raw('nl-2023-Telling_TK2023_kieskring_Rotterdam.eml.xml'));
    expect(districts[0]).toMatchObject({
      name: 'Rotterdam',
      blank: 769,
      invalid: 1521,
      declared: { valid: 294_040, electorate: 461_855 },
    });
    expect(districts[0]!.lists).toHaveLength(24);
    expect(districts[0]!.lists[0]).toEqual({ name: 'VVD', votes: 34_543 });
    expect(election).toMatchObject({ title: 'Tweede Kamer der Staten-Generaal 2023', date: '2023-11-22' });
  });

  test.each([
    ['es-2023-202307.csv', 'es-congress-2023-07', 'es-congress'],
    ['es-2011-PROV_02_201111_1.csv', 'es-congress-2011-11', 'es-congress'],
    ['pl-2023-by-district.csv', 'pl-sejm-2023', 'pl-sejm'],
    ['pt-2024.csv', 'pt-assembly-2024', 'pt-assembly'],
    ['be-2019-chamber.csv', 'be-chamber-2019', 'be-chamber'],
    ['us-2020-apportionment.csv', 'us-house-2020', 'us-house'],
  ])('%s goes from the raw file to the published seats', (file, election, preset) => {
    const here = desk();
    const { count, file: countFile } = readElection(election);
    const seatsFrom = {
      'pl-sejm': sharedPath('raw', 'pl-2023-okregi.csv'),
      'pt-assembly': here.write(
        'seats.csv',
        count.districts
          .map(({ name, seats }: never) => `${String(name).replace(/.*(Açores|Madeira).*/, '$1')};${Number(seats)}`)
          .join('\n'),
      ),
    }[preset];
    // Labels differ between sources, so lists are told apart by their votes. Another test holds the count file to the published seats.
    const winners = (args: string[]) => {
      const { status, stdout, stderr } = here.run(['allocate', ...args, '--json']);
      expect(status, stderr).toBe(0);
      const lists = JSON.parse(stdout).districts.flatMap((district: { lists: [] }) => district.lists);
      return lists
        .flatMap(({ votes, seats }: Record<string, number>) => (seats ? [`${votes}: ${seats}`] : []))
        .toSorted();
    };
    const options = ['--preset', preset, ...(seatsFrom ? ['--seats-from', seatsFrom] : [])];
    expect(winners([sharedPath('raw', file), ...options])).toEqual(winners([countFile]));
  });
});

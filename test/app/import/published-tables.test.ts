import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mergeMappings, type Mapping } from '../../../forms/mapping.ts';
import { hasShared, readShared, sharedPath } from '../../support/shared.ts';
import { isTrueReading, type Truth } from '../../support/table-truth.ts';
import { importOf, stopOf } from '../../support/tables.ts';

const published = (file: string) => readFileSync(sharedPath('tables', 'published', file));

function truthOf(file: string): Truth {
  const manifest: { file: string; truth: Truth }[] = readShared('tables', 'published', 'manifest.json');
  return manifest.find((each) => each.file === file)!.truth;
}

/** Gives each answer in turn, which must be one that the first open question offers. */
async function answered(file: string, answers: Mapping[]) {
  let mapping: Mapping = {};
  for (const change of answers) {
    const { questions } = await importOf(published(file), mapping);
    expect(questions[0]?.answers.map((answer) => answer.change)).toContainEqual(change);
    mapping = mergeMappings(mapping, change);
  }
  return importOf(published(file), mapping);
}

describe.skipIf(!hasShared)('published tables of many kinds', () => {
  test.each<[string, Mapping[]]>([
    ['pl-2015-sejm.xls', []],
    ['cz-2021.csv', []],
    ['nz-2014.csv', []],
    ['sk-2020.csv', []],
    ['il-2021.csv', []],
    ['fr-2019-european.csv', []],
    ['hr-bistra.csv', []],
    ['at-tirol-2018.csv', []],
    ['hu-2022.xlsx', []],
    ['at-upper-austria-2019.tsv', []],
    ['pt-2024.xlsx', []],
    ['ch-sg-2015-national-council.csv', [{ votes: 'StimmenTotal' }]],
    ['se-2022.csv', [{ repeats: 'add' }]],
    ['de-2013-kerg.csv', [{ votes: 'Zweitstimmen / Vorläufig' }]],
    ['no-2009.xls', [{ sheets: ['KOMMUNER'] }, { votes: 'StemmerTotalt' }]],
    ['de-saxony-2024.xlsx', [{ sheets: ['LW24_vorlErgebnisse_SN&WK'] }, { columns: { gültige_2: 'total' } }]],
    ['is-2013.csv', [{ columns: { cons: 'seats' } }, { columns: { adj: 'ignore' } }]],
  ])('%s is read right after the offered answers %j', async (file, answers) => {
    const { districts, questions } = await answered(file, answers);
    expect(questions).toEqual([]);
    expect(isTrueReading(districts, truthOf(file))).toBe(true);
  });

  test('a file that holds several tables is not read as one', async () => {
    expect(await stopOf(published('si-2024-european.csv'))).toContain('holds 4 separate tables');
  });
});

import { describe, expect, test } from 'vitest';
import { importTable } from '../../../app/import/import-table.ts';
import { mergeMappings, type Mapping } from '../../../forms/mapping.ts';
import { valueOf } from '../../support/counts.ts';
import { importOf, inWords, outline, read, stopOf } from '../../support/tables.ts';

const table = (rows: string) => rows.replaceAll(' / ', '\n').replaceAll('¶', '\n');

async function withTotal(rows: string, total: string) {
  const file = { name: 'votes', bytes: Buffer.from(table(rows)) };
  return valueOf(await importTable({ file, mapping: {}, soleDistrict: '*', total }));
}

async function answersTo(rows: string, mapping: Mapping = {}) {
  const { questions } = await importOf(table(rows), mapping);
  return questions[0]?.answers ?? [];
}

describe('how a reading ends', () => {
  test('sums prove a table whose headings are in no known language', async () => {
    const imported = await importOf(
      table(
        'Zeg,Tiv,Mup,Rak,Osh,Dwa,Kel,Vun / N,9120,6511,87,6424,3104,2207,1113 / S,7033,4980,41,4939,1266,2871,802' +
          ' / E,12877,8402,133,8269,4490,1732,2047',
      ),
    );
    expect(outline(imported)).toBe(
      'N Dwa=3104 Kel=2207 Vun=1113; S Dwa=1266 Kel=2871 Vun=802; E Dwa=4490 Kel=1732 Vun=2047',
    );
    expect(imported.proof.ofLists).toBe('Osh');
    expect(imported.record.checkedAgainst).toEqual(['table']);
  });

  test('a table without a total is plain, and is not called proved', async () => {
    const { questions, proof, record } = await importOf(table('Party,Votes / A,500 / B,310'));
    expect([questions, Object.values(proof).filter(Boolean), record.checkedAgainst]).toEqual([[], [], []]);
  });

  test('a total in only some districts proves nothing', async () => {
    const { proof } = await importOf(table('District,Party,Votes / N,A,500 / N,B,310 / N,Total,810 / S,A,77 / S,B,45'));
    expect(proof.ofLists).toBeUndefined();
  });

  test('one coincidence is asked about, and neither answer is called proved', async () => {
    const answers = await answersTo('A,861 / B,509 / C,352');
    expect(answers.map(({ outcome }) => outcome)).toEqual([
      { read: { districts: 1, lists: 2, votes: '861' } },
      { read: { districts: 1, lists: 3, votes: '1722' } },
    ]);
  });

  test('a round sum of figures that are not round is as suspect as any other', async () => {
    expect(await stopOf(table('Zeg,Tiv / Mup,7 / Rak,4184 / Osh,2516 / Dwa,6700'))).toContain(
      '“Dwa” is exactly the sum',
    );
    expect(await read(table('A,1000 / B,600 / C,400'))).toBe('A=1000 B=600 C=400');
  });

  test('a district without votes is kept, and is not taken for a total', async () => {
    expect(await read(table('District,A,B / N,0,0 / S,310,120 / E,77,45'))).toBe(
      'N A=0 B=0; S A=310 B=120; E A=77 B=45',
    );
  });

  test.each(['Somme', 'Leer', 'Mesa', 'Blanco', 'Nichtwähler', 'Alliance', 'County Party'])(
    'a list named “%s” stays a list where the valid votes need it',
    async (name) => {
      const rows = `Party,Votes / A,5213 / ${name},1877 / B,940 / Valid votes,8030`;
      expect(await read(table(rows))).toBe(`A=5213 ${name}=1877 B=940`);
    },
  );

  test('a list whose name has words for other figures in it is never left out unasked', async () => {
    expect(await stopOf(table('Party,Votes / A,5213 / Majority Vote Front,1877 / B,940'))).toContain(
      '“Majority Vote Front” is named like a figure',
    );
  });

  test('very small lists among large ones raise no question', async () => {
    const districts = ['N', 'S', 'E'].map(
      (name, index) =>
        `${name},A,${52_130 + 7919 * index} / ${name},B,${4 + index ** 2} / ${name},C,${41_877 - 6007 * index} / ${name},D,${9 - index ** 2}`,
    );
    expect(await stopOf(table(`District,Party,Votes / ${districts.join(' / ')}`))).toBe('');
  });

  test('ballots cast that exceed the table’s are warned of once, and not in every district', async () => {
    const rows = 'District,A,B,Valid votes,Ballots cast / N,500,310,810,822 / S,77,45,122,125 / E,231,98,329,340';
    const { warnings } = await importOf(table(rows));
    expect(warnings.map(({ code }) => code)).toEqual(['import:castDiffers']);
  });
});

describe('the total from the paper record', () => {
  test.each([
    ['1722', 'A=861 B=509 C=352'],
    ['1 722', 'A=861 B=509 C=352'],
    ['861', 'B=509 C=352'],
  ])('%s settles a question that only one reading agrees with', async (total, reading) => {
    const imported = await withTotal('A,861 / B,509 / C,352', total);
    expect(outline(imported)).toBe(reading);
    expect(imported.record.checkedAgainst).toContain('paper');
  });

  test('a total that fits no reading leaves the question open', async () => {
    const { questions } = await withTotal('A,861 / B,509 / C,352', '900');
    expect(questions.map(({ problem }) => problem.code)).toEqual(['import:mayBeSum']);
  });

  test('a total that two readings agree with settles nothing', async () => {
    const { questions } = await withTotal('Party,Votes 2023,Votes 2027 / A,500,310 / B,310,500', '810');
    expect(questions.map(({ problem }) => problem.code)).toEqual(['import:whichVotes']);
  });

  test('a reading that disagrees is refused with the difference, and no answer gets round it', async () => {
    const { questions } = await withTotal('Party,Votes / A,500 / B,310 / Total,810', '819');
    expect(inWords(questions.map(({ problem }) => problem))).toMatch(/has 819 .* add up to 810: a difference of 9/);
    expect(questions.flatMap(({ answers }) => answers)).toEqual([]);
  });

  test('a total that is no number is refused', async () => {
    const { questions } = await withTotal('Party,Votes / A,500 / B,310', '81O');
    expect(inWords(questions.map(({ problem }) => problem))).toContain('“81O”, is not a number of votes');
  });
});

describe('the answers that are offered', () => {
  const STATIONS = 'District,Station,A,B,Total / N,1,120,45,165 / N,2,77,91,168 / S,1,310,12,';

  test('a total that differs can be kept, which blocks certifying, but never left out', async () => {
    const answers = await answersTo('Party,Votes / A,500 / B,310 / Total,819');
    expect(answers.map(({ change, outcome }) => [change, outcome?.end])).toEqual([[{ mismatches: 'keep' }, 'blocked']]);
  });

  test('adding up rows adds up their totals, and still checks each', async () => {
    const { districts } = await importOf(table(`${STATIONS}322`), { repeats: 'add' });
    expect(districts.map(({ declared }) => declared?.valid)).toEqual([333, 322]);
    expect(await stopOf(table(`${STATIONS}323`), { repeats: 'add' })).toMatch(/row 4, column E.*a difference of 1/i);
  });

  test('rows that repeat can be added up by the column that the answer names, or be told apart', async () => {
    const rows = 'Zeg,Mup,Tiv,A,B / X,N,Au,120,45 / X,N,Berg,77,91 / X,S,Tal,310,12 / X,S,See,64,203';
    const across: Mapping = { layout: 'lists-across' };
    const answers = await answersTo(rows, across);
    expect(await Promise.all(answers.map(({ change }) => read(table(rows), mergeMappings(across, change))))).toEqual([
      'N A=197 B=136; S A=374 B=215',
      'N / Au A=120 B=45; N / Berg A=77 B=91; S / Tal A=310 B=12; S / See A=64 B=203',
    ]);
  });

  test('a number that its comma has split can be put together', async () => {
    const rows = 'Party,Votes,Note / A,1,346 / B,310, / C,2,120';
    const [join] = await answersTo(rows);
    expect(await read(table(rows), join?.change)).toBe('A=1346 B=310 C=2120');
  });

  test('two short tables under one header are asked about, and each or both can be read', async () => {
    const rows = table('Party,Votes / A,500 / B,310¶¶Party,Votes / C,50 / D,31');
    expect(await stopOf(rows)).toContain('holds 2 separate tables');
    expect(await read(rows, { table: 1 })).toBe('A=500 B=310');
    expect(await read(rows, { table: 2 })).toBe('C=50 D=31');
    expect(await read(rows, { table: 'all' })).toBe('A=500 B=310 C=50 D=31');
    expect(await stopOf(rows, { table: 3 })).toContain('names table 3');
  });
});

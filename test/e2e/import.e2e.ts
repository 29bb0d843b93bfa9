import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { hasShared, sharedPath } from '../support/shared.ts';
import { expect, test, type Desk } from './support/app.ts';
import { button, certifyAndSave, field, goToStep, makeSeal, pdfText } from './support/steps.ts';

const TABLE = [
  'Regional council;;;;',
  'District;List;Votes 2023;Votes 2027;%',
  'North;Grüne <b>;900;1.200;58,7',
  'North;Valley List;800;845;41,3',
  'North;Withdrawn;70;0;0,0',
  'Süd;Grüne <b>;10;310;24,8',
  'Süd;Valley List;20;770;61,6',
  'Süd;Kura batili;5;17;13,6',
].join('\r\n');

async function open(desk: Desk, name: string, content: string | Uint8Array) {
  const page = await desk.launch();
  await page.getByRole('button', { name: 'Import votes' }).click();
  await expect(page.getByRole('button', { name: 'Choose a file…' })).toBeFocused();
  await desk.answerDialogs(desk.write(name, content));
  return page;
}

test('a table goes through the preview to its seats, and its mapping serves the command line', async ({ desk }) => {
  const page = await open(desk, 'votes.csv', iconv.encode(TABLE, 'windows-1252'));
  await desk.inspect('import-start');
  await page.keyboard.press('Enter');
  const create = page.getByRole('button', { name: 'Start a count with these votes' });
  await expect(page.getByText('More than one column could hold the votes.')).toBeVisible();
  await expect(create).toBeDisabled();
  await desk.inspect('import-question');

  await page.getByRole('button', { name: 'Column D “Votes 2027”' }).click();
  await expect(page.getByText('Districts: 2. Lists: 4. List votes: 3,142.')).toBeVisible();
  await page.getByLabel('Row 8').selectOption('invalid');
  await expect(page.getByText('Districts: 2. Lists: 3. List votes: 3,125.')).toBeVisible();
  await page.getByLabel('Row 5').selectOption('ignore');
  await expect(page.getByText(/Left out: rows 1 “Regional council” and 5/)).toBeVisible();
  await expect(page.getByText('It was read as windows-1252')).toBeVisible();

  await desk.answerDialogs(desk.write('seats.csv', 'District,Seats\nNorth,5\n'));
  await page.getByRole('button', { name: 'From another file…' }).click();
  await expect(page.getByLabel('North', { exact: true })).toHaveValue('5');
  await page.getByLabel('Süd', { exact: true }).fill('3');
  await expect(page.getByText('8 seats in all.')).toBeVisible();
  await desk.inspect('import-preview');

  await desk.answerDialogs('mapping.json');
  await page.getByRole('button', { name: 'Save the mapping…' }).click();
  await expect(page.getByText(/Saved.*mapping\.json/)).toBeVisible();

  await create.click();
  await expect(page.getByRole('radio', { name: 'd’Hondt' })).toBeVisible();
  await expect(page.getByRole('radio', { checked: true }), 'a table names no method, so none is assumed').toHaveCount(
    0,
  );
  await page.getByRole('radio', { name: 'd’Hondt' }).check();
  await page.getByRole('button', { name: 'Allocation' }).click();
  const exported = await desk.answerDialogs('result.csv');
  await page.getByRole('button', { name: 'Export CSV…' }).click();
  await expect(page.getByText(/Saved.*result\.csv/)).toBeVisible();
  await desk.inspect('import-allocated');
  expect(readFileSync(exported, 'utf8').split('\r\n').slice(1, -1)).toEqual([
    'North,Grüne <b>,1200,3,qualified',
    'North,Valley List,845,2,qualified',
    'Süd,Grüne <b>,310,1,qualified',
    'Süd,Valley List,770,2,qualified',
  ]);

  desk.cli(
    'allocate',
    'votes.csv',
    '--mapping',
    'mapping.json',
    '--seats-from',
    'seats.csv',
    '--method',
    'dhondt',
    '--export',
    'again.csv',
  );
  expect(readFileSync(desk.path('again.csv'), 'utf8')).toBe(readFileSync(exported, 'utf8'));
});

test('a saved mapping is opened, a column is changed, and the choices are undone', async ({ desk }) => {
  const page = await open(desk, 'votes.csv', TABLE);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Open a mapping…' }).waitFor();
  await desk.answerDialogs(desk.write('mapping.json', { votes: 'Votes 2027', seats: { North: 4 } }));
  await page.getByRole('button', { name: 'Open a mapping…' }).click();
  await expect(page.getByLabel('North', { exact: true })).toHaveValue('4');
  await page.getByRole('combobox', { name: 'Column C' }).selectOption('votes');
  await expect(page.getByText('List votes: 1,805.')).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Column D' })).toHaveValue('ignore');
  await page.getByRole('button', { name: 'Undo my choices' }).click();
  await expect(page.getByText('More than one column could hold the votes.')).toBeVisible();
});

test('a file that is no table is refused by name', async ({ desk }) => {
  const page = await open(desk, 'votes.xlsx', 'PK\u0003\u0004 cut short');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('votes.xlsx: The workbook is damaged');
  await expect(page.getByRole('button', { name: 'Start a count with these votes' })).toBeDisabled();
  await desk.inspect('import-refused');
});

test('the paper record’s total closes a doubt, and the report says what was checked', async ({ desk }) => {
  const table = 'Party,Votes,Seats\nHarbour List,861,5\nValley List,509,5\nHill List,352,5';
  makeSeal(desk);
  const page = await open(desk, 'town.csv', table);
  await page.keyboard.press('Enter');
  const create = button(page, 'Start a count with these votes');
  await expect(page.getByRole('button', { name: /^It is a total/ })).toContainText('Lists: 2. List votes: 861.');
  await expect(page.getByRole('button', { name: /^It is a list/ })).toContainText('Lists: 3. List votes: 1,722.');
  await expect(create).toBeDisabled();
  await desk.inspect('import-coincidence');

  const total = field(page, 'Valid votes on the paper record');
  await total.fill('1722');
  await expect(page.getByText('Proved: the votes add up to the paper record’s total of 1,722.')).toBeVisible();
  await desk.inspect('import-proved');
  await create.click();
  await page.getByRole('radio', { name: 'd’Hondt' }).check();
  await goToStep(page, 'Certify');
  const checked = 'The votes were checked against the total on the paper record, and agree.';
  await expect(page.getByText(checked)).toBeVisible();
  await desk.inspect('import-certify');

  const report = pdfText(await certifyAndSave(desk)).replaceAll(/\s+/g, ' ');
  expect(report).toContain(checked);
  expect(report).toContain('The votes were read from the table “town.csv”.');
  expect(report.replaceAll(' ', '').toLowerCase()).toContain(createHash('sha256').update(table).digest('hex'));
});

test('a total that disagrees refuses the reading, and an edit withdraws the check', async ({ desk }) => {
  const page = await open(desk, 'town.csv', 'Party,Votes,Seats\nHarbour List,900,5\nValley List,509,5');
  await page.keyboard.press('Enter');
  const create = button(page, 'Start a count with these votes');
  await expect(page.getByText('Not proved: no total confirms these votes.')).toBeVisible();
  const total = field(page, 'Valid votes on the paper record');
  await total.fill('1490');
  await expect(page.getByRole('alert')).toContainText('a difference of 81');
  await expect(create).toBeDisabled();
  await desk.inspect('import-disagrees');

  await total.fill('1409');
  await expect(page.getByText(/^Proved/)).toBeVisible();
  await create.click();
  await page.getByRole('radio', { name: 'd’Hondt' }).check();
  await goToStep(page, 'Votes');
  await field(page, 'Votes, row 2').fill('590');
  await goToStep(page, 'Certify');
  await expect(page.getByText('lists or votes were changed afterwards')).toBeVisible();
  await expect(page.getByText('The votes were not checked against a total')).toBeVisible();
});

const ANSWERED: [file: string, answers: RegExp[], summary: string][] = [
  ['fr-2019-european.csv', [], 'Districts: 107. Lists: 34.'],
  ['ch-sg-2015-national-council.csv', [/StimmenTotal/], 'List votes: 1,747,572.'],
  ['se-2022.csv', [/^Add up/], 'Districts: 29. Lists: 9. List votes: 6,477,970.'],
  ['de-2013-kerg.csv', [/Zweitstimmen \/ Vorläufig/], 'List votes: 43,702,474.'],
  ['no-2009.xls', [/^“KOMMUNER”/, /StemmerTotalt/], 'List votes: 2,682,903.'],
  ['de-saxony-2024.xlsx', [/SN&WK/, /gültige_2/], 'Districts: 60. Lists: 19. List votes: 2,347,916.'],
  ['is-2013.csv', [/^It is the district’s seats/, /^It holds no votes/], 'Lists: 15. List votes: 188,995.'],
];

for (const [file, answers, summary] of ANSWERED) {
  test(`the published table ${file} is read by its offered answers`, async ({ desk }) => {
    test.skip(!hasShared, 'The published files are not here.');
    const page = await open(desk, file, readFileSync(sharedPath('tables', 'published', file)));
    await page.keyboard.press('Enter');
    for (const name of answers) {
      const answer = page.locator('.import-answers').first().getByRole('button', { name });
      const offered = await answer.innerText();
      await answer.click();
      await expect(page.getByRole('button', { name: offered, exact: true })).toHaveCount(0, { timeout: 60_000 });
    }
    await expect(button(page, 'Start a count with these votes')).toBeEnabled({ timeout: 60_000 });
    await expect(page.getByText(summary)).toBeVisible();
  });
}

test('a column is taken as the links in the preview, and they change the seats', async ({ desk }) => {
  const table = 'Party,Votes,Pact,Direktmandate\nRed,500,,0\nBlue,290,Valley,1\nGreen,240,Valley,0';
  const page = await open(desk, 'votes.csv', table);
  await page.keyboard.press('Enter');
  await page.getByLabel('Column C').selectOption('link');
  await expect(page.getByLabel('Column C')).toHaveValue('link');
  await expect(page.getByRole('cell', { name: 'Valley' })).toHaveCount(2);
  await expect(page.getByText('“Direktmandate” seems to hold constituency wins')).toBeVisible();
  await desk.inspect('import-links');

  await page.getByLabel('Whole area').fill('1');
  await page.getByRole('button', { name: 'Start a count with these votes' }).click();
  await page.getByRole('radio', { name: 'd’Hondt' }).first().check();
  await page.getByRole('button', { name: 'Allocation' }).click();
  const exported = await desk.answerDialogs('result.csv');
  await page.getByRole('button', { name: 'Export CSV…' }).click();
  await expect(page.getByText(/Saved.*result\.csv/)).toBeVisible();
  expect(readFileSync(exported, 'utf8')).toContain('Blue,290,1,');
});

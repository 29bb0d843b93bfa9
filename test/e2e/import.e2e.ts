import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test, type Desk } from './support/app.ts';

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

import { readFileSync } from 'node:fs';
import { expect, test } from './support/app.ts';
import * as ui from './support/steps.ts';
import { button, enter, field, goToStep, gridSeats, openCount, TOWN_LISTS, townCount } from './support/steps.ts';

const column = (page, name: string) =>
  page.locator(`[data-column="${name}"]`).evaluateAll((inputs) => inputs.map((input) => input.value).slice(0, -1));

test('an unclear number is refused at its cell, and is still there after a restart', async ({ desk }) => {
  let page = await openCount(desk, townCount(TOWN_LISTS));
  await expect(gridSeats(page)).toHaveText(['4', '2', '1']);
  await field(page, 'Votes, row 3').fill('١٢٣٤٥');
  await expect(page.getByRole('cell', { name: '12,345', exact: true })).toBeVisible();
  await expect(gridSeats(page)).toHaveText(['3', '1', '3']);
  for (const unclear of ['12.34', '1.48E+06', '88OO3']) {
    await field(page, 'Votes, row 2').fill(unclear);
    await expect(field(page, 'Votes, row 2')).toHaveAccessibleDescription(new RegExp(unclear.replace('+', '\\+')));
    await expect(gridSeats(page)).toHaveCount(0);
  }
  await desk.inspect('votes-error');
  await field(page, 'List, row 1').fill('<b>{{x}}</b> $t(y)');

  page = await desk.launch();
  await button(page, 'Town council').click();
  await expect(field(page, 'Votes, row 2')).toHaveValue('88OO3');
  await expect(field(page, 'List, row 1')).toHaveValue('<b>{{x}}</b> $t(y)');
  await goToStep(page, 'Allocation');
  await desk.inspect('allocation-unfinished');
  await button(page, /District “North”, list “Valley List”, votes/).click();
  await field(page, 'Votes, row 2').fill('7600');
  await goToStep(page, 'Allocation');
  await expect(page.getByRole('rowheader', { name: '<b>{{x}}</b> $t(y)' })).toBeVisible();
});

test('arrows move, rows reorder and go, and undo and redo retrace it', async ({ desk }) => {
  const page = await openCount(desk, townCount(TOWN_LISTS));
  await field(page, 'List, row 1').selectText();
  for (const key of ['ArrowDown', 'ArrowRight']) await page.keyboard.press(key);
  await expect(field(page, 'Votes, row 2')).toBeFocused();
  await page.keyboard.type('13000');
  await page.keyboard.press('Alt+ArrowUp');
  await expect(field(page, 'Votes, row 1')).toBeFocused();
  expect(await column(page, 'name')).toEqual(['Valley List', 'Harbour List', 'Hill List']);
  await page.keyboard.press('Alt+Shift+Delete');
  expect(await column(page, 'votes')).toEqual(['12000', '4500']);

  for (let times = 0; times < 3; times++) await page.keyboard.press('Control+z');
  expect(await column(page, 'votes')).toEqual(['12000', '7600', '4500']);
  await page.keyboard.press('Control+y');
  expect(await column(page, 'votes')).toEqual(['12000', '13000', '4500']);
  await desk.menu('undo');
  await expect(field(page, 'Votes, row 2')).toHaveValue('7600');
});

test('a new district reuses the lists, a pasted block fills it, and the count saves as a file', async ({ desk }) => {
  const page = await openCount(desk, townCount(TOWN_LISTS));
  await button(page, 'Add a district').click();
  await enter(page, 'South', '5');
  expect(await column(page, 'name')).toEqual(['Harbour List', 'Valley List', 'Hill List']);
  expect(await column(page, 'votes')).toEqual(['', '', '']);

  const block =
    'Harbour List\t1.100\t11%\r\nValley List\t5 100\t51%\r\nHill List\t900\t9%\r\n"New" List\t3000\t30%\r\n';
  await desk.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), block);
  await page.keyboard.press('Control+v');
  await expect(gridSeats(page)).toHaveText(['0', '3', '0', '2']);
  await expect(page.getByText('1 more pasted column was left out')).toBeVisible();
  await field(page, 'Short name, row 2').fill('VL');
  await field(page, 'Colour, row 2').fill('#336699');
  await expect(page.getByText('All districts: VL 5 · Harbour List 4')).toBeVisible();
  await field(page, 'Rules for single lists').click();
  await field(page, 'Most seats, row 2').fill('2');
  await expect(gridSeats(page)).toHaveText(['1', '2', '0', '2']);
  await desk.inspect('votes-own-rules');

  const file = await desk.answerDialogs('saved.json');
  await desk.menu('save');
  await expect(page.getByText(`Saved as ${file}`)).toBeVisible();
  const [north, south] = JSON.parse(readFileSync(file, 'utf8')).districts;
  expect(north.lists[1]).toEqual({ name: 'Valley List', votes: 7600, shortName: 'VL', colour: '#336699' });
  expect(south.lists.slice(1, 4)).toMatchObject([{ votes: 5100, maxSeats: 2 }, { votes: 900 }, { name: '"New" List' }]);
});

test('a second entry finds two swapped rows, which are settled in place', async ({ desk }) => {
  ui.makeSeal(desk);
  const swapped = [TOWN_LISTS[0], { name: 'Valley List', votes: 4500 }, { name: 'Hill List', votes: 7600 }];
  const page = await openCount(desk, townCount(swapped, { blank: 15 }));
  await button(page, 'Enter a second time').click();
  await enter(page, 'Deputy clerk');
  await expect(field(page, 'Seats to fill')).toBeFocused();
  expect(await page.locator('main').innerHTML()).not.toMatch(/12,?000|4,?500|7,?600/);
  await enter(page, '7', '12.000', '7600', '4500', '15', '');
  await desk.inspect('second-typing');
  await page.keyboard.press('Enter');

  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('rowheader')).toHaveText([
    /Valley List.*swapped with Hill/,
    /Hill List.*swapped with Valley/,
  ]);
  await desk.inspect('second-differences');
  await button(page, 'Use 7,600 from the second entry for Valley List').click();
  await button(page, 'Close').click();
  await goToStep(page, 'Certify');
  await expect(button(page, 'Certify the count')).toBeDisabled();
  await button(page, /The second entry still differs/).click();
  await expect(field(page, 'Another figure for Hill List')).toBeFocused();
  await enter(page, '4500');
  await expect(dialog).toContainText('Both entries agree');
  await button(page, 'Close').click();
  await expect(gridSeats(page)).toHaveText(['4', '2', '1']);

  await goToStep(page, 'Certify');
  expect(ui.pdfText(await ui.certifyAndSave(desk)).replaceAll(/\s+/g, ' ')).toMatch(/entered twice.*Deputy clerk/);
});

test('a decision that an edit has outdated is named, and can be withdrawn', async ({ desk }) => {
  const tied = townCount([
    { name: 'A', votes: 646 },
    { name: 'B', votes: 646 },
  ]);
  const page = await openCount(desk, { ...tied, decisions: [{ district: 'North', winners: ['B'], how: 'lot' }] });
  await field(page, 'District').fill('Renamed');
  await expect(gridSeats(page)).toHaveText(['3', '4']);
  await field(page, 'Votes, row 1').fill('647');
  await expect(page.getByRole('alert')).toContainText('no tie to decide');
  await button(page, 'Withdraw the decision').click();
  await expect(gridSeats(page)).toHaveText(['4', '3']);
});

const twoDistricts = (lists: object[]) => ({
  ...townCount(lists),
  districts: ['North', 'South'].map((name) => ({ name, seats: 7, lists })),
});

test('a second entry stays blind through undo, a restart and an early comparison', async ({ desk }) => {
  let page = await openCount(desk, twoDistricts(TOWN_LISTS));
  await button(page, 'Enter a second time').click();
  await enter(page, 'Deputy clerk', '8');
  for (let times = 0; times < 3; times++) await page.keyboard.press('Control+z');
  await expect(field(page, 'Seats to fill')).toHaveValue('');
  await enter(page, '7', '12000', '7601', '4501');

  page = await desk.launch();
  await button(page, 'Town council').click();
  await expect(page.getByRole('heading', { name: 'Second entry: South' })).toBeVisible();
  await button(page, 'Compare the entries').click();
  await expect(page.getByRole('dialog')).toContainText('4 figures have not been typed yet');
  await button(page, 'Cancel').click();
  await field(page, 'Seats to fill').focus();
  await enter(page, '7', '12000', '7601', '4501', '', '', '');

  // The next difference moves up under the pointer, and must not be settled unread.
  await button(page, 'Use 7,601 from the second entry for Valley List').first().dblclick({ delay: 50 });
  await expect(page.getByRole('dialog')).toContainText('3 figures differ');
});

test('in a district of 2,000 lists, keys, undo and the list of faults all reach their row', async ({ desk }) => {
  const lists = Array.from({ length: 2000 }, (_, index) => ({ name: `List ${index + 1}`, votes: index + 1 }));
  const page = await openCount(desk, townCount(lists));
  expect(await page.locator('.votes-grid tr').count()).toBeLessThan(100);
  await field(page, 'Votes, row 1').focus();
  for (let times = 0; times < 40; times++) await page.keyboard.press('Enter');
  await page.keyboard.press('Delete');
  await goToStep(page, 'Allocation');
  await button(page, /list “List 41”, votes/).click();
  await expect(field(page, 'Votes, row 41')).toBeFocused();

  await page.locator('.votes-grid').evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
  await field(page, 'Votes, row 1,995').focus();
  await page.keyboard.press('Control+z');
  await expect(field(page, 'Votes, row 41')).toHaveValue('41');
  await expect(field(page, 'Votes, row 41')).toBeInViewport();
});

test('the smallest window holds the seats and the longest names, and a double click removes one row', async ({
  desk,
}) => {
  const lists = [...TOWN_LISTS, { name: 'W'.repeat(200), votes: 12_345_678 }];
  const page = await desk.launch({ args: [desk.write('count.json', twoDistricts(lists))], size: [960, 600] });
  await expect(gridSeats(page).last()).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.hemicycle')).toBeInViewport({ ratio: 0.99 });
  await button(page, 'Remove row 1').dblclick({ delay: 50 });
  expect(await column(page, 'votes')).toEqual(['7600', '4500', '12345678']);

  await button(page, 'Enter a second time').click();
  await enter(page, 'Deputy clerk');
  await expect(field(page, 'Seats to fill')).toBeInViewport();
  await expect(page.getByText('Hill List')).toBeInViewport();
  await button(page, 'Discard the second entry').click();
  await button(page, 'Discard').click();
  await expect(field(page, 'District')).toBeFocused();

  await goToStep(page, 'Rules');
  await field(page, 'Election').fill('T'.repeat(200));
  await desk.menu('home');
  await expect(button(page, 'T'.repeat(200))).toBeInViewport({ ratio: 0.99 });
});

test('one tie leads to the next, and undo shows the district whose decision it takes back', async ({ desk }) => {
  const page = await openCount(desk, twoDistricts(['A', 'B', 'C', 'D'].map((name) => ({ name, votes: 646 }))));
  await goToStep(page, 'Allocation');
  await button(page, 'Record the lot or ruling').click();
  for (const name of ['A', 'B', 'D']) await field(page, name).check();
  await button(page, 'Record').click();
  await expect(button(page, /^District “South”.*tied for 3 seats/)).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'South' })).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(page.getByRole('heading', { name: 'North' })).toBeVisible();
  await expect(button(page, 'Record the lot or ruling')).toBeVisible();
});

test('a rule that fails in a district is explained where it is set, in the words of the screen', async ({ desk }) => {
  const page = await openCount(desk, townCount([{ ...TOWN_LISTS[0], priorSeats: 2 }, ...TOWN_LISTS.slice(1)]));
  await goToStep(page, 'Rules');
  await field(page, 'Minimum seats').fill('5');
  await expect(page.getByRole('alert')).toContainText('but the district has 7');
  await field(page, 'Minimum seats').fill('');
  await button(page, 'More methods').click();
  await page.getByRole('radio', { name: 'Hamilton' }).check();
  await goToStep(page, 'Votes');
  await expect(page.getByText('The method Hamilton does not support “Seats already won”.')).toBeVisible();
});

test('lists pasted in another ballot order keep their own rules and short names', async ({ desk }) => {
  const [harbour, valley, hill] = TOWN_LISTS;
  const page = await openCount(desk, townCount([{ ...harbour, excluded: true }, { ...valley, shortName: 'VL' }, hill]));
  const block = 'New List\t5100\nHill List\t1900\nValley List\t900\nHarbour List\t9000';
  await desk.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), block);
  await field(page, 'List, row 1').focus();
  await page.keyboard.press('Control+v');
  await expect(gridSeats(page)).toHaveText(['5', '2', '0', '0']);
  expect(await column(page, 'shortName')).toEqual(['', '', 'VL', '']);
});

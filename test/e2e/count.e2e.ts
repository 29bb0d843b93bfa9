import { readFileSync } from 'node:fs';
import { expect, PASSPHRASE, test } from './support/app.ts';
import * as ui from './support/steps.ts';
import { button, enter, field, goToStep, gridSeats, tabTo } from './support/steps.ts';

test('a count with a tie is typed, decided and certified by keyboard alone, and exported after a restart', async ({
  desk,
}) => {
  let page = await desk.launch();
  await expect(button(page, 'New count')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(field(page, 'Election')).toBeFocused();
  await enter(page, 'Town council', 'Electoral board');
  await desk.inspect('rules');

  await page.keyboard.press('Control+2');
  await expect(field(page, 'District')).toBeFocused();
  await desk.inspect('votes-empty');
  await enter(page, 'North', '11', 'Harbour List', '1.646', 'Valley List', '1 646', 'Hill List', '120', '');
  await enter(page, '12', '7', '3,412', '3431', '');
  await expect(gridSeats(page)).toHaveText(['tied 5', 'tied 5', '0']);
  await expect(page.getByText('3,431 matches the sum')).toBeVisible();
  await desk.inspect('votes');

  await page.keyboard.press('Control+4');
  await expect(page.getByText('Harbour List and Valley List are tied for 1 seat')).toBeVisible();
  await desk.inspect('certify-blocked');
  await page.keyboard.press('Control+3');
  await expect(button(page, 'Record the lot or ruling')).toBeFocused();
  await desk.inspect('tie');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Record')).toBeDisabled();
  await tabTo(page, page.getByRole('checkbox', { name: 'Valley List' }));
  await page.keyboard.press('Space');
  await tabTo(page, page.getByRole('textbox', { name: 'Note' }));
  await page.keyboard.type('Drawn in public');
  await desk.inspect('decision');
  await tabTo(page, button(page, 'Record'));
  await page.keyboard.press('Enter');
  await expect(page.getByText('Valley List took a seat by lot.')).toBeVisible();
  await desk.inspect('seats');

  await page.keyboard.press('Control+4');
  await tabTo(page, button(page, 'Set up the seal'));
  await page.keyboard.press('Enter');
  await tabTo(page, page.getByRole('dialog').getByRole('textbox').first());
  for (const text of ['Electoral board', PASSPHRASE]) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await enter(page, PASSPHRASE);
  await expect(field(page, 'Certifying official')).toBeFocused();
  await enter(page, 'Returning officer', 'not the passphrase');
  await expect(page.getByRole('alert')).toContainText('passphrase');
  await desk.inspect('certify');
  await page.keyboard.press('Control+A');
  await enter(page, PASSPHRASE);
  await expect(page.getByRole('heading', { name: 'Certified as count 1' })).toBeVisible();
  await desk.inspect('certified');
  const first = await desk.answerDialogs('first.pdf');
  await page.keyboard.press('Enter');
  await expect(page.getByText(`Saved as ${first}`)).toBeVisible();

  page = await desk.launch();
  await expect(page.getByText('No drafts.')).toBeVisible();
  await desk.inspect('home');
  await button(page, 'Town council').click();
  const again = await desk.answerDialogs('again.pdf');
  await button(page, /(Save|Export) the report/).click();
  await expect(page.getByText(again)).toBeVisible();

  expect(readFileSync(again).equals(readFileSync(first))).toBe(true);
  ui.expectValidSignature(again);
  const text = ui.pdfText(again);
  expect(text).toMatch(/Harbour List +1,646 +48\.24% +5\b/);
  expect(text).toMatch(/Valley List +1,646 +48\.24% +6\b/);
  expect(text).toContain('Drawn in public');
});

test('Spain 2023 opens, shows its tables and certifies', async ({ desk }) => {
  ui.makeSeal(desk);
  const page = await desk.launch();
  await ui.openExample(page, /^Spain/);
  await desk.inspect('spain-votes');
  await goToStep(page, 'Allocation');
  await expect(page.locator('.seats-table td.seats')).toHaveText('137 121 33 31 7 7 6 5 1 1 1'.split(' '));
  await expect(page.getByText('The closest seat is in')).toBeVisible();
  await desk.inspect('spain-totals');

  await page.getByRole('listbox').focus();
  await page.keyboard.type('madr');
  await expect(page.getByRole('heading', { name: 'Madrid' })).toBeVisible();
  await desk.inspect('spain-seats');
  await page.getByRole('tab', { name: 'Quotient table' }).click();
  await expect(page.getByRole('img', { name: 'Won in round 1', exact: true })).toBeVisible();
  await desk.inspect('spain-quotients');
  await page.getByRole('tab', { name: 'Round by round' }).click();
  await button(page, 'Last').click();
  await expect(page.getByRole('status')).toHaveText(
    /^Round 37: PP takes the seat with [\d,]+ ÷ 16 . [\d,.]+, ahead of PSOE/,
  );
  await desk.inspect('spain-rounds');

  await goToStep(page, 'Certify');
  await desk.inspect('spain-certify');
  const report = await ui.certifyAndSave(desk);
  ui.expectValidSignature(report);
  expect(ui.pdfText(report)).toMatch(/PP +8,160,837 +[\d.]+% +137\b/);
  expect(desk.cli('verify', report).status).toBe(0);
});

test('the rounds are told in sentences, and Hamilton shows quota, whole seats and remainders', async ({ desk }) => {
  const page = await ui.openCount(desk, ui.townCount(ui.TOWN_LISTS));
  await goToStep(page, 'Allocation');
  await page.getByRole('tab', { name: 'Round by round' }).click();
  await button(page, 'Next').click();
  await expect(page.getByRole('status')).toHaveText(
    'Round 2: Valley List takes the seat with 7,600 ÷ 1 = 7,600, ahead of Harbour List with 6,000.',
  );

  await goToStep(page, 'Rules');
  await button(page, 'More methods').click();
  await page.getByRole('radio', { name: 'Hamilton' }).check();
  await goToStep(page, 'Allocation');
  await page.getByRole('tab', { name: 'Working' }).click();
  await expect(page.getByText('Quota: 3,442.86 votes a seat')).toBeVisible();
  await expect(page.getByRole('row', { name: /Harbour/ }).getByRole('cell')).toHaveText([
    '12,000',
    '3',
    '1,671.43',
    '1',
    '4',
  ]);
  await desk.inspect('hamilton');
});

test('a custom sequence and a threshold are shown as understood, and change the seats', async ({ desk }) => {
  const page = await ui.openCount(desk, ui.townCount(ui.TOWN_LISTS));
  await goToStep(page, 'Rules');
  await page.getByRole('radio', { name: 'Custom sequence' }).check();
  await field(page, 'Divisor 1').fill('1,4');
  await button(page, 'Add a divisor').click();
  await page.keyboard.type('1');
  await expect(field(page, 'Divisor 2')).toHaveAccessibleDescription('Divisor 2 must be above divisor 1.');
  await field(page, 'Divisor 2').fill('3');
  await field(page, 'Then rising by').fill('2');
  await field(page, 'Share that a list needs').fill('20');
  await expect(page.getByText(/divided by 1\.4, 3, 5, 7, ….*at least 20% of the valid votes/)).toBeVisible();
  await desk.inspect('rules-custom');
  await goToStep(page, 'Votes');
  await expect(gridSeats(page)).toHaveText(['4', '3', '0']);
});

test('a sum that differs blocks certifying, and a warning needs a note that the report prints', async ({ desk }) => {
  ui.makeSeal(desk);
  const page = await ui.openCount(desk, ui.townCount(ui.TOWN_LISTS, { invalid: 9000, declared: { valid: 24010 } }));
  await expect(field(page, 'Valid votes')).toHaveAccessibleDescription('The sum is 24,100: 90 more.');
  await goToStep(page, 'Certify');
  await field(page, 'Why the warnings are in order').fill('A misprinted ballot paper');
  await expect(button(page, 'Certify the count')).toBeDisabled();
  await desk.inspect('certify-warnings');
  await button(page, /a difference of 90/).click();
  await field(page, 'Valid votes').fill('24100');
  await goToStep(page, 'Certify');
  await expect(button(page, 'Certify the count')).toBeEnabled();
  await field(page, 'Why the warnings are in order').fill(' ');
  await expect(button(page, 'Certify the count')).toBeDisabled();
  await field(page, 'Why the warnings are in order').fill('A misprinted ballot paper');
  expect(ui.pdfText(await ui.certifyAndSave(desk))).toContain('A misprinted ballot paper');
});

test('a wrong passphrase is typed afresh, and neither a second Enter nor the menu disturbs certifying', async ({
  desk,
}) => {
  ui.makeSeal(desk);
  const page = await ui.openCount(desk, ui.townCount(ui.TOWN_LISTS));
  await goToStep(page, 'Certify');
  await field(page, 'Certifying official').focus();
  await enter(page, 'Returning officer', 'a wrong passphrase');
  await expect(page.getByRole('alert')).toContainText('passphrase');
  await enter(page, PASSPHRASE, '');
  await desk.menu('new');
  await expect(page.getByRole('heading', { name: 'Certified as count 1' })).toBeVisible();
});

test('a name that the report cannot print is among the checks, before any passphrase is typed', async ({ desk }) => {
  ui.makeSeal(desk);
  const page = await ui.openCount(desk, ui.townCount([...ui.TOWN_LISTS, { name: 'רשימה', votes: 10 }]));
  await goToStep(page, 'Certify');
  await expect(button(page, /runs from right to left/)).toBeVisible();
  await expect(button(page, 'Certify the count')).toBeDisabled();
  await button(page, /runs from right to left/).click();
  await field(page, 'List, row 4').fill('Reshima');
  await goToStep(page, 'Certify');
  await expect(button(page, 'Certify the count')).toBeEnabled();
});

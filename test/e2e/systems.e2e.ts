import { readFileSync } from 'node:fs';
import { readElection, stagedEdgeCase } from '../support/shared.ts';
import { expect, test } from './support/app.ts';
import * as ui from './support/steps.ts';

const edgeCase = (title: string) => stagedEdgeCase(title).count;
const stageTab = (page, name: string) =>
  page.getByRole('tablist', { name: 'Stages of the count' }).getByRole('tab', { name });
const viewTab = (page, name: string) =>
  page.getByRole('tablist', { name: 'Views of the result' }).getByRole('tab', { name });
const seatsShown = (page) => page.getByRole('table', { name: 'Seats' }).locator('tbody tr');
const system = (page) => ui.field(page, 'How are the seats shared?');

async function openAllocation(desk, count: object) {
  const page = await ui.openCount(desk, count);
  await ui.goToStep(page, 'Allocation');
  return page;
}

async function decide(page, ...winners: string[]) {
  await ui.button(page, 'Record the lot or ruling').click();
  for (const name of winners) await page.getByRole('checkbox', { name, exact: true }).check();
  await ui.button(page, 'Record').click();
}

test('one stage is the default and asks for nothing, and each system brings only its own fields', async ({ desk }) => {
  const page = await ui.openCount(desk, ui.townCount(ui.TOWN_LISTS));
  const headings = page.getByRole('table', { name: 'Votes' }).getByRole('columnheader');
  await expect(headings.filter({ hasText: /Link|Constituencies/ })).toHaveCount(0);
  await ui.goToStep(page, 'Rules');
  await expect(page.locator('.system-picker').locator('input, select')).toHaveCount(1);
  await desk.inspect('systems-rules-plain');

  await system(page).selectOption({ label: 'By district and by list at once (biproportional)' });
  await expect(page.locator('.system-picker')).toContainText('A biproportional count needs Sainte-Laguë.');
  await desk.inspect('systems-rules-biproportional');
  await system(page).selectOption({ label: 'District seats first, then levelling seats' });
  await page.getByRole('radio', { name: 'Sainte-Laguë', exact: true }).check();
  await ui.field(page, 'Levelling seats').fill('2');
  await ui.field(page, 'They are placed').selectOption({ label: 'One in each district' });
  await expect(page.locator('.system-picker')).toContainText(
    'as many levelling seats as districts, which is 1 and not 2',
  );
  await desk.inspect('systems-rules-levelling');

  await system(page).selectOption({ label: 'Among the lists nationally, then among each list’s districts' });
  await ui.field(page, 'Seats in the house').fill('10');
  await ui.goToStep(page, 'Votes');
  await expect(ui.field(page, 'Seats to fill')).toHaveCount(0);
  await expect(ui.gridSeats(page)).toHaveText(['5', '3', '2']);

  await ui.goToStep(page, 'Rules');
  await system(page).selectOption({ label: 'Each district shares its own seats, in one stage' });
  await ui.goToStep(page, 'Votes');
  await expect(ui.field(page, 'Seats to fill')).toHaveValue('7');
  await expect(ui.gridSeats(page)).toHaveText(['4', '2', '1']);
});

test('links are typed beside the votes, a link of one is named, and a tie names the link', async ({ desk }) => {
  ui.makeSeal(desk);
  const lists = [60, 20, 10].map((votes, index) => ({ name: 'ABC'[index], votes }));
  const page = await ui.openCount(desk, ui.townCount(lists, { seats: 2 }));
  await ui.goToStep(page, 'Rules');
  await system(page).selectOption({ label: 'Lists may be linked, and a link counts as one list' });
  await ui.goToStep(page, 'Votes');
  await ui.field(page, 'Link, row 2').fill('Left');
  await expect(page.getByText('Only this list names “Left”')).toBeVisible();
  await desk.inspect('systems-link-of-one');
  await ui.field(page, 'Link, row 3').fill('Left');

  await ui.button(page, 'A tie for 1 seat').click();
  await expect(page.getByText('A and Left are tied for 1 seat.')).toBeVisible();
  await desk.inspect('systems-link-tie');
  await decide(page, 'Left');
  await stageTab(page, 'Inside the links').click();
  await expect(page.getByText('Left has won 1 seat')).toBeVisible();
  await stageTab(page, 'Result').click();
  await expect(seatsShown(page)).toHaveText([/^A60.*1/, /^Blink “Left”20.*1/, /^Clink “Left”10.*0/]);

  await ui.goToStep(page, 'Certify');
  const report = await ui.certifyAndSave(desk);
  expect(ui.pdfText(report)).toContain('Left won the tie by lot.');
  expect(desk.cli('verify', report).status).toBe(0);
});

test('Norway’s stages are walked through, and each levelling seat is explained', async ({ desk }) => {
  const page = await openAllocation(desk, readElection('no-storting-2021').count);
  await expect(page.getByRole('tablist', { name: 'Stages of the count' }).getByRole('tab')).toHaveText([
    'Result',
    '1. District seats',
    '2. Levelling seats',
    '3. Placing',
  ]);
  await expect(page.getByRole('table', { name: 'Seats' }).locator('tfoot')).toContainText('169');
  await desk.inspect('systems-norway-result');
  await stageTab(page, 'Levelling seats').click();
  await desk.inspect('systems-norway-national');
  await viewTab(page, 'Quotient table').click();
  await expect(page.getByRole('table', { name: 'Quotient table' })).toBeVisible();
  await stageTab(page, 'Placing').click();
  await desk.inspect('systems-norway-placing');
  await viewTab(page, 'Round by round').click();
  await expect(page.getByText(/^Levelling seat \d+ goes to .+ in .+, with 0\.\d+/)).toHaveCount(19);
  await desk.inspect('systems-norway-rounds');
});

test('ties at the return and at the placing are decided in turn, and withdrawn together', async ({ desk }) => {
  const page = await openAllocation(desk, edgeCase('levelling-return-tie'));
  await expect(page.getByRole('heading', { name: 'Returned seats: A' })).toBeVisible();
  await ui.button(page, 'Record the lot or ruling').click();
  await expect(page.getByText('Tick the 1 that keeps its seat')).toBeVisible();
  await desk.inspect('systems-return-decision');
  await page.getByRole('checkbox', { name: 'A in South' }).check();
  await ui.button(page, 'Record').click();
  await expect(page.getByText('A in South won the tie by lot.')).toBeVisible();
  await desk.inspect('systems-return');
  await stageTab(page, 'Refilling').click();
  await viewTab(page, 'Round by round').click();
  await expect(
    page.getByText('Returned seat 1 goes to B in North, with 19, ahead of 17 for C in North.'),
  ).toBeVisible();

  await stageTab(page, 'Returned seats').click();
  await ui.button(page, 'Withdraw the decision').click();
  await expect(stageTab(page, 'Refilling')).toHaveCount(0);
  await ui.button(page, 'Undo').click();
  await expect(stageTab(page, 'Refilling')).toHaveCount(1);

  // With this, A's two last seats are no longer equal, and the decision has no tie.
  await ui.goToStep(page, 'Votes');
  await ui.field(page, 'Votes, row 1').fill('101');
  await ui.goToStep(page, 'Allocation');
  await expect(page.getByText('that stage has no tie to decide')).toBeVisible();
  await desk.inspect('systems-decision-outdated');
  await ui.button(page, 'Withdraw the decisions that no longer fit').click();
  await expect(stageTab(page, 'Returned seats')).toBeVisible();
});

test('the matrix shows its divisors, and a decision must keep its totals', async ({ desk }) => {
  ui.makeSeal(desk);
  const zurich = await openAllocation(desk, readElection('ch-zurich-2019').count);
  await stageTab(zurich, 'Seats by list').click();
  await desk.inspect('systems-zurich-national');
  await stageTab(zurich, 'The matrix').click();
  await expect(
    zurich.getByText(/For SVP in Stadt Zürich, Kreis 1\+2: 5,662 ÷ [\d,.]+ ÷ [\d.]+ ≈ [\d.]+, which rounds to 1\./),
  ).toBeVisible();
  await desk.inspect('systems-zurich-matrix');

  const page = await openAllocation(desk, edgeCase('biproportional-tie'));
  await desk.inspect('systems-matrix-tie');
  await ui.button(page, 'Record the lot or ruling').click();
  await page.getByRole('checkbox', { name: 'A in North' }).check();
  await page.getByRole('checkbox', { name: 'A in South' }).check();
  await expect(page.getByText('a district or a list would not have its number of seats')).toBeVisible();
  await expect(ui.button(page, 'Record')).toBeDisabled();
  await page.getByRole('checkbox', { name: 'A in South' }).uncheck();
  await page.getByRole('checkbox', { name: 'B in South' }).check();
  await ui.button(page, 'Record').click();
  await ui.goToStep(page, 'Certify');
  expect(desk.cli('verify', await ui.certifyAndSave(desk)).status).toBe(0);
});

test('a top-down example is certified, exported and opened again in Audit', async ({ desk }) => {
  test.setTimeout(240_000);
  ui.makeSeal(desk);
  const page = await desk.launch();
  await ui.openExample(page, /Germany, Bundestag, 2025/);
  await expect(ui.field(page, 'Constituencies won, row 2')).toHaveValue('9');
  await desk.inspect('systems-germany-votes');
  await ui.goToStep(page, 'Allocation');
  await stageTab(page, 'Seats by district').click();
  await viewTab(page, 'Round by round').click();
  await expect(page.getByRole('status').filter({ hasText: 'Seat 1 goes to SPD in Nordrhein-Westfalen' })).toBeVisible();
  await desk.inspect('systems-germany-placing');
  const exported = await desk.answerDialogs('seats.csv');
  await ui.button(page, /CSV/).click();
  await expect(page.getByText(`Saved as ${exported}`)).toBeVisible();
  expect(readFileSync(exported, 'utf8')).toContain('Schleswig-Holstein,SSW,76138,1');

  await ui.goToStep(page, 'Certify');
  const report = await ui.certifyAndSave(desk);
  expect(ui.pdfText(report)).toContain('Result: 630 seats in 16 districts');
  await page.getByRole('navigation').first().getByRole('button', { name: 'Audit' }).click();
  await page.getByRole('button', { name: /Germany, Bundestag, 2025/ }).click();
  await stageTab(page, 'Seats by list').click();
  await expect(page.getByText('This contest shares 630 seats among the lists')).toBeVisible();
  await desk.inspect('systems-germany-audit');
});

test('a preset that counts only part of a law says so where it is chosen, and on the report', async ({ desk }) => {
  ui.makeSeal(desk);
  const page = await ui.openCount(desk, ui.townCount(ui.TOWN_LISTS));
  await ui.goToStep(page, 'Rules');
  await ui.button(page, 'Use a preset…').click();
  await page.getByRole('listbox', { name: 'Presets' }).selectOption('no-storting');
  await expect(
    page.getByText('This preset counts only part of the law. It leaves out the levelling seats.'),
  ).toBeVisible();
  await page.getByRole('checkbox', { name: /I have checked/ }).check();
  await ui.button(page, 'Use these rules').click();
  await ui.goToStep(page, 'Certify');
  const report = await ui.certifyAndSave(desk);
  expect(ui.pdfText(report).replaceAll(/\s+/g, ' ')).toContain(
    'only part of the law. It leaves out the levelling seats.',
  );
});

test('Compare recounts every stage, and says what it leaves out', async ({ desk }) => {
  const page = await openAllocation(desk, readElection('no-storting-2021').count);
  await ui.button(page, 'Compare methods').click();
  await expect(page.getByText('Every stage of the count is recounted under each method.')).toBeVisible();
  // Venstre has 3 district seats, and 8 with its levelling seats.
  const venstre = page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: 'V', exact: true }) });
  await expect(venstre.first().getByRole('cell', { name: '8', exact: true }).first()).toBeVisible();
  await desk.inspect('systems-compare');
});

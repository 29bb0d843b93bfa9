import { expect, test } from './support/app.ts';
import * as ui from './support/steps.ts';

const countUnder = (method: object, lists = ui.TOWN_LISTS) => ui.townCount(lists, { rules: { method } });

test('each further method shows its working, and certifies into a report that verifies', async ({ desk }) => {
  test.setTimeout(400_000);
  ui.makeSeal(desk);
  for (const [method, title] of [
    [{ name: 'balinski-young' }, 'Seat by seat'],
    [{ name: 'still' }, 'Seat by seat'],
    [{ name: 'hilbert' }, 'Votes per seat'],
    [{ name: 'randomised', seed: 'Lot of 9 May' }, 'The draw'],
    [{ name: 'carry-over' }, 'Shares and balances'],
  ] as const) {
    const page = await ui.openCount(desk, countUnder(method));
    await ui.goToStep(page, 'Allocation');
    await page.getByRole('tab').last().click();
    await expect(page.getByRole('table', { name: title })).toContainText('Hill List');
    if (method.name !== 'balinski-young') await desk.inspect(`working-${method.name}`);
    await ui.goToStep(page, 'Certify');
    const report = await ui.certifyAndSave(desk, `${method.name}.pdf`);
    expect(ui.pdfText(report)).toContain(title);
    expect(desk.cli('verify', report).status).toBe(0);
  }

  // 7 seats on 24,100 votes give exact shares of 840/241, 532/241 and 315/241, and 4, 2 and 1 seats.
  await ui.button(desk.page, 'Start the next count from these balances').click();
  await ui.goToStep(desk.page, 'Votes');
  const cells = desk.page.getByRole('table', { name: 'Votes' }).getByRole('textbox');
  const valuesOf = (name: RegExp) =>
    cells.and(desk.page.getByLabel(name)).evaluateAll((all) => all.map((each) => (each as HTMLInputElement).value));
  await expect.poll(async () => (await valuesOf(/^Balance/)).slice(0, 3)).toEqual(['-124/241', '50/241', '74/241']);
  expect((await valuesOf(/^Votes/)).join('')).toBe('');
  await desk.inspect('next-count');
});

test('a tie that arises seat by seat is decided once, and certified', async ({ desk }) => {
  ui.makeSeal(desk);
  const lists = ['Harbour List', 'Valley List'].map((name) => ({ name, votes: 646 }));
  const page = await ui.openCount(desk, countUnder({ name: 'still' }, lists));
  await ui.goToStep(page, 'Allocation');
  await ui.button(page, 'Record the lot or ruling').click();
  await page.getByRole('checkbox', { name: 'Valley List' }).check();
  await ui.button(page, 'Record').click();
  await ui.goToStep(page, 'Certify');
  expect(ui.pdfText(await ui.certifyAndSave(desk))).toContain('Valley List took a seat by lot.');
});

import { expect, test } from 'vitest';
import { PASSPHRASE } from '../e2e/support/app.ts';
import * as ui from '../e2e/support/steps.ts';
import { countWith, percentile, printFigure, windowDesk } from './measure.ts';

/** Gives a function that reads the longest task since then. The browser reports only those of 50 ms or more. */
async function watchTasks(page) {
  await page.evaluate(() => {
    window.longest = 50;
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
    }).observe({ type: 'longtask' });
  });
  return () => page.evaluate(() => window.longest);
}

test.for([
  ['Spain 2023', /^Spain/],
  ['the 709-seat Bundestag', /^Germany/],
] as const)('typing in %s', async ([name, title]) => {
  const page = await windowDesk().launch();
  await ui.openExample(page, title);
  await ui.field(page, 'Votes, row 2').click();
  await page.keyboard.press('End');
  await page.evaluate(() => {
    window.strokes = [];
    // A task queued from the next frame runs once that frame has been drawn.
    const record = (since) =>
      window.strokes.push([performance.now() - since, document.querySelector('tbody td.seats').textContent]);
    addEventListener('keydown', ({ timeStamp }) => requestAnimationFrame(() => setTimeout(record, 0, timeStamp)), true);
  });
  for (let stroke = 0; stroke < 200; stroke++) {
    await page.keyboard.press(stroke % 2 === 0 ? '7' : 'Backspace');
    await page.waitForTimeout(120);
  }
  const strokes = await page.evaluate(() => window.strokes);
  expect(strokes.filter(([, seats], index) => seats !== strokes[index - 1]?.[1])).toHaveLength(200);
  printFigure(
    `Keystroke to seats, ${name}, 95th percentile`,
    percentile(
      strokes.map(([ms]) => ms),
      0.95,
    ),
    50,
  );
});

test('tables of 10,000 seats and 200 lists', async () => {
  const page = await ui.openCount(windowDesk(), countWith(1, 200, 10_000));
  await ui.goToStep(page, 'Allocation');
  for (const view of ['Quotient table', 'Round by round']) {
    await page.getByRole('tab', { name: view }).click();
    await page.getByRole('table', { name: view }).locator('td.won').first().hover();
    await page.waitForTimeout(500);
    const longest = await watchTasks(page);
    for (let turn = 0; turn < 60; turn++) {
      await page.mouse.wheel(turn % 3 === 0 ? 700 : 0, 900);
      await page.waitForTimeout(30);
    }
    expect(await page.locator('.wide-table').evaluate((box) => box.scrollTop)).toBeGreaterThan(10_000);
    if (view === 'Round by round') {
      await ui.button(page, 'Last').click();
      for (let step = 0; step < 40; step++) await ui.button(page, 'Previous').click();
      expect(await page.getByRole('status').innerText()).toMatch(/^Round 9,960/);
    }
    printFigure(`${view}, 10,000 × 200, longest task at most`, await longest(), 100);
  }
});

test('certifying Spain 2023 in the window', async () => {
  const desk = windowDesk();
  ui.makeSeal(desk);
  const page = await desk.launch();
  await ui.openExample(page, /^Spain/);
  await ui.goToStep(page, 'Certify');
  await ui.field(page, 'Certifying official').fill('Clerk');
  await ui.field(page, 'Passphrase of the seal').fill(PASSPHRASE);
  const longest = await watchTasks(page);
  await desk.app.evaluate(() => {
    let last = Date.now();
    globalThis.stall = 0;
    setInterval(() => ([globalThis.stall, last] = [Math.max(globalThis.stall, Date.now() - last), Date.now()]), 10);
  });
  const start = performance.now();
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => document.querySelector('.certified'), null, { polling: 20 });
  printFigure('Certifying Spain 2023, window', performance.now() - start, 6000);
  const stall = Math.max(await longest(), await desk.app.evaluate(() => globalThis.stall));
  printFigure('Longest pause of the page or the main process meanwhile', stall, 100);
});

import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { expect, PASSPHRASE, type Desk } from './app.ts';

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });

export const goToStep = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Steps of the count' }).getByRole('button', { name }).click();

/** Types each text and presses Enter after it. */
export async function enter(page: Page, ...texts: string[]) {
  for (const text of texts) {
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }
}

/** Presses Tab until a control has the focus. */
export async function tabTo(page: Page, control: ReturnType<Page['locator']>) {
  await control.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${String(control)}`);
}

export const gridSeats = (page: Page) => page.locator('.votes-grid tbody td.seats').filter({ hasText: /\d/ });

/** Starts the app on a count file, as the system does when one is opened with it. */
export async function openCount(desk: Desk, count: object) {
  const page = await desk.launch({ args: [desk.write('count.json', count)] });
  await page.getByRole('table', { name: 'Votes' }).waitFor();
  return page;
}

export async function openExample(page: Page, title: RegExp) {
  await button(page, 'Open an example').click();
  await button(page, title).click();
  await page.getByRole('table', { name: 'Votes' }).waitFor();
}

export function makeSeal(desk: Desk) {
  expect(desk.cli('seal', 'create', '--name', 'Electoral board').status).toBe(0);
}

/** From the Certify step, with a seal in place, to the saved report. Gives its path. */
export async function certifyAndSave(desk: Desk, name = 'report.pdf') {
  const { page } = desk;
  await field(page, 'Certifying official').fill('Returning officer');
  await field(page, 'Passphrase of the seal').fill(PASSPHRASE);
  await button(page, 'Certify the count').click();
  await page.getByRole('heading', { name: /^Certified as count/ }).waitFor({ timeout: 120_000 });
  const file = await desk.answerDialogs(name);
  await button(page, 'Save the report').click();
  await expect(page.getByText(`Saved as ${file}`)).toBeVisible();
  return file;
}

export const pdfText = (file: string) =>
  execFileSync('pdftotext', ['-layout', file, '-'], { encoding: 'utf8', maxBuffer: 2 ** 28 });

export function expectValidSignature(file: string) {
  const said = execFileSync('pdfsig', ['-nocert', file], { encoding: 'utf8' });
  expect(said).toContain('Signature is Valid');
  expect(said).toContain('Total document signed');
}

/** A count of one district. */
export const townCount = (lists: object[], { rules = {}, ...district } = {}) => ({
  format: 'seatwise.count/1',
  election: { title: 'Town council' },
  rules: { method: { name: 'dhondt' }, ...rules },
  districts: [{ name: 'North', seats: 7, lists, ...district }],
});

export const TOWN_LISTS = [
  { name: 'Harbour List', votes: 12000 },
  { name: 'Valley List', votes: 7600 },
  { name: 'Hill List', votes: 4500 },
];

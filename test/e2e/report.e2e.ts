import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { pngOf } from '../support/png.ts';
import { expect, test, type Desk } from './support/app.ts';
import {
  button,
  certifyAndSave,
  field,
  goToStep,
  makeSeal,
  openCount,
  openExample,
  pdfText,
  TOWN_LISTS,
  townCount,
} from './support/steps.ts';

const sheet = (page: Page, number: number) => page.getByRole('group', { name: new RegExp(`^Page ${number} of`) });

/** The share of a previewed page that is not white. */
const inkOn = (page: Page, number: number) =>
  sheet(page, number)
    .locator('canvas')
    .evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((value, index) => index % 4 === 0 && value < 128).length / (data.length / 4);
    });

/** Playwright cannot reach the system's print dialog, so what would go to it goes to a file. Gives pdfinfo's account. */
async function printToFile(desk: Desk, name: string) {
  const { page } = desk;
  await page.evaluate(() => void (window.print = () => document.body.setAttribute('data-dialog-open', '')));
  await button(page, 'Print…').click();
  await page.locator('[data-dialog-open]').waitFor();
  const pdf = await desk.app.evaluate(async ({ BrowserWindow }) =>
    (await BrowserWindow.getAllWindows()[0].webContents.printToPDF({ preferCSSPageSize: true })).toString('base64'),
  );
  await page.evaluate(() => document.body.removeAttribute('data-dialog-open'));
  await expect(button(page, 'Print…')).toBeEnabled();
  const file = desk.write(name, Buffer.from(pdf, 'base64'));
  expect(pdfText(file).trim(), 'none of the window is printed').toBe('');
  const images = execFileSync('pdfimages', ['-list', file], { encoding: 'utf8' }).match(/^ +\d+ +\d+ image /gm)?.length;
  const [, pages, paper] = /Pages: +(\d+)[^]*Page size:.*\((\w+)\)/.exec(
    execFileSync('pdfinfo', [file], { encoding: 'utf8' }),
  )!;
  return { pages: Number(pages), images, paper };
}

test('settings shape the draft and the certified report, which both print, and are remembered', async ({ desk }) => {
  makeSeal(desk);
  const page = await openCount(desk, townCount([...TOWN_LISTS, { name: '民主黨 Ελλάς', votes: 100 }]));
  await goToStep(page, 'Certify');
  await field(page, 'Paper').selectOption({ label: 'US Letter' });
  await field(page, 'Decimal places of quotients').selectOption({ label: '3' });
  await field(page, 'The last place is').selectOption({ label: 'Cut' });
  await field(page, 'Board members who sign').fill('Chair\n\n Secretary ');
  await desk.answerDialogs(desk.write('arms.png', 'not an image'));
  await button(page, 'Choose an emblem…').click();
  await expect(page.getByRole('alert')).toContainText('must be a PNG or JPEG');
  desk.write('arms.png', pngOf(60, 72));
  await button(page, 'Choose an emblem…').click();
  await expect(page.getByRole('img', { name: 'The emblem' })).toBeVisible();
  await desk.inspect('report-settings');

  await button(page, 'Preview the report').click();
  await expect(sheet(page, 1)).toContainText(/DRAFT: not a certified result/);
  await expect(sheet(page, 1)).toContainText('Harbour List 12,000 49.59% 4');
  await expect(sheet(page, 2)).toContainText('2,533.333');
  expect(await inkOn(page, 1)).toBeGreaterThan(0.005);
  await desk.inspect('report-preview');
  expect(await printToFile(desk, 'draft.pdf')).toEqual({ pages: 3, images: 3, paper: 'letter' });
  await button(page, 'Close').click();
  await expect(button(page, 'Preview the report')).toBeFocused();
  expect(JSON.parse(desk.cli('log', 'list', '--json').stdout)).toEqual([]);

  const report = await certifyAndSave(desk);
  expect(pdfText(report)).toMatch(/Returning officer +Chair[^]*Secretary/);
  await button(page, 'View or print the report').click();
  await expect(sheet(page, 1)).toContainText('Certified count no. 1');
  expect(await printToFile(desk, 'printed.pdf')).toEqual({ pages: 3, images: 3, paper: 'letter' });
  const copy = await desk.answerDialogs('copy.pdf');
  await button(page, 'Save as PDF…').click();
  await expect(page.getByText(`Saved as ${copy}`)).toBeVisible();
  expect(readFileSync(copy).equals(readFileSync(report))).toBe(true);
  await page.keyboard.press('Escape');

  await button(page, 'Notice for the door').click();
  await expect(sheet(page, 1)).toContainText('Certified by Returning officer');
  await desk.inspect('report-notice');
  expect(await printToFile(desk, 'notice.pdf')).toEqual({ pages: 1, images: 1, paper: 'letter' });

  const reopened = await openCount(desk, townCount(TOWN_LISTS));
  await goToStep(reopened, 'Certify');
  await expect(field(reopened, 'Board members who sign')).toHaveValue('Chair\nSecretary');
});

test('a long preview can be cancelled, and draws only the pages in view', async ({ desk }) => {
  const page = await desk.launch();
  await openExample(page, /Spain/);
  await goToStep(page, 'Certify');
  await button(page, 'Preview the report').click();
  await expect(page.getByRole('progressbar', { name: 'Laying out the pages…' })).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('dialog')).toBeHidden();

  await button(page, 'Preview the report').click();
  await expect(sheet(page, 1)).toContainText('350 seats in 52 districts', { timeout: 120_000 });
  await desk.inspect('report-preview-spain');
  await page.getByRole('group', { name: 'Pages', exact: true }).press('End');
  await expect(page.getByRole('dialog')).toContainText('A draft is not to be signed.');
  expect(await page.locator('canvas').count()).toBeLessThan(5);
  await button(page, 'Close').click();

  await button(page, 'Preview the notice').click();
  await expect(sheet(page, 1)).toContainText('Notice of the result');
  expect(await printToFile(desk, 'notice.pdf')).toEqual({ pages: 1, images: 1, paper: 'A4' });
});

test('a character that no font has is named in place of the preview', async ({ desk }) => {
  const page = await openCount(desk, townCount([{ name: 'Vote 🗳', votes: 5 }]));
  await goToStep(page, 'Certify');
  await button(page, 'Preview the report').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/list “Vote 🗳”.*U\+1F5F3/);
  await expect(button(page, 'Print…')).toBeDisabled();
});

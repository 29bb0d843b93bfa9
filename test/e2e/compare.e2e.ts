import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from './support/app.ts';
import { goToStep } from './support/steps.ts';

const countOf = (title: string, votes: number[]) => ({
  format: 'seatwise.count/1',
  election: { title },
  rules: { method: { name: 'hamilton' } },
  districts: [
    { name: 'North', seats: 10, lists: ['Harbour', 'Valley', 'Hill'].map((name, i) => ({ name, votes: votes[i] })) },
  ],
});

test('Compare shows every method, what-ifs and paradoxes, and exports an analysis', async ({ desk }) => {
  const file = desk.write('later.json', countOf('Later election', [566, 270, 164]));
  desk.write('earlier.json', countOf('Earlier election', [554, 290, 156]));
  const written = readFileSync(file, 'utf8');
  const page = await desk.launch();
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await press('Compare');
  await expect(page.getByRole('heading', { name: 'Examples' })).toBeVisible();
  await desk.inspect('compare-choose');
  await desk.answerDialogs('later.json');
  await press('Open a count file');

  const cellsOf = (name: string) => page.getByRole('row', { name }).getByRole('cell');
  await expect(page.getByRole('columnheader', { name: 'Hamilton Chosen' })).toBeVisible();
  await expect(page.getByRole('columnheader', { name: 'Custom sequence Cannot apply' })).toBeAttached();
  await expect(cellsOf('Hill 164')).toContainText(['164', '1.640', '1', '1', '2 (+1)']);

  await page.getByRole('tab', { name: 'Paradoxes' }).click();
  await press('Choose another count');
  await desk.answerDialogs('earlier.json');
  await press('Open a count file');
  await expect(page.getByRole('row', { name: /^Hamilton/ }).last()).toContainText(
    'Hill (votes +5.1%) loses a seat while Harbour (votes +2.2%) gains one.',
  );
  await desk.inspect('compare-paradoxes');

  await page.getByRole('tab', { name: 'Chart and divisor' }).click();
  await page.getByLabel('Method', { exact: true }).selectOption({ label: 'd’Hondt' });
  await expect(page.getByText('Any divisor above 82 and up to 90 gives these seats, for example 83.')).toBeVisible();
  await desk.inspect('compare-divisor');
  await page.getByRole('tab', { name: 'Measures' }).click();
  await expect(page.getByRole('row', { name: /^Hamilton/ }).first()).toContainText('5.55');
  await desk.inspect('compare-measures');

  await page.getByRole('tab', { name: 'Seats' }).click();
  await page.getByLabel('What if: seats').fill('2.5');
  await expect(page.getByText('Type a whole number from 1 to 10,000.')).toBeVisible();
  await page.getByLabel('What if: seats').fill('20');
  await page.getByLabel('What if: merge').selectOption({ label: 'Valley' });
  await page.getByLabel('Merge with').selectOption({ label: 'Hill' });
  await expect(cellsOf('Valley + Hill')).toContainText(['434', '8.680', '4 (−5)', '9']);
  await desk.inspect('compare-what-if');

  const csv = await desk.answerDialogs('comparison.csv');
  await press('Export CSV');
  await expect(page.getByText(csv)).toBeVisible();
  expect(readFileSync(csv, 'utf8')).toContain('Valley + Hill,434,8.680000,4,9,');
  const pdf = await desk.answerDialogs('analysis.pdf');
  await press('Export PDF');
  await expect(page.getByText(pdf)).toBeVisible({ timeout: 30_000 });
  const text = execFileSync('pdftotext', [pdf, '-'], { encoding: 'utf8' });
  expect(text).toContain('Analysis, not a result');
  expect(text).toContain('What if: 20 seats a district.');

  expect(readFileSync(file, 'utf8')).toBe(written);
  await press('Home');
  await expect(page.getByText('No drafts.')).toBeVisible();
});

test('a what-if on a draft leaves the draft as it was', async ({ desk }) => {
  const page = await desk.launch();
  await page.getByRole('button', { name: 'Open an example' }).click();
  await page.getByRole('button', { name: /Spain/ }).click();
  await goToStep(page, 'Allocation');
  await page.getByRole('button', { name: 'Compare methods' }).click();
  const largest = page.getByRole('row').nth(1).getByRole('cell');
  await expect(largest.nth(2)).toHaveText(/^\d+\s*▲?$/);
  const seats = await largest.nth(2).innerText();
  await page.getByLabel('District', { exact: true }).selectOption({ label: 'Madrid' });
  await expect(page.getByLabel('What if: seats')).toHaveAttribute('placeholder', '37');
  await page.getByLabel('What if: threshold').fill('20');
  await expect(page.getByRole('columnheader', { name: 'Without what-if' })).toBeVisible();
  await page.getByRole('button', { name: 'Back to the count' }).click();
  await page.getByRole('button', { name: 'Compare methods' }).click();
  await expect(largest.nth(2)).toHaveText(seats);
  await expect(page.getByLabel('What if: threshold')).toHaveAttribute('placeholder', '3%');
});

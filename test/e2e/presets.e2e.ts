import { expect, test } from './support/app.ts';

test('a preset applies only once confirmed, and the official keeps and deletes their own', async ({ desk }) => {
  const page = await desk.launch();
  await page.getByRole('button', { name: 'New count' }).click();
  await page.getByRole('button', { name: 'Use a preset…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Use a preset' });
  const apply = dialog.getByRole('button', { name: 'Use these rules' });
  await dialog.getByRole('checkbox').check();
  await dialog.getByRole('listbox').selectOption('se-riksdag');
  await expect(dialog).toContainText('Ties: not confirmed.');
  await expect(apply).toBeDisabled();
  await dialog.getByRole('checkbox').check();
  await desk.inspect('presets-choose');
  await apply.click();
  await expect(page.getByLabel('First divisor')).toHaveValue('1.2');
  await desk.inspect('presets-applied');

  await page.getByLabel('First divisor').fill('1.3');
  await page.getByRole('button', { name: 'Save these rules as a preset…' }).click();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('must not be empty');
  await page.getByRole('dialog').getByLabel('Name').fill('Our / council');
  await desk.inspect('presets-save');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saved the preset “Our / council”.')).toBeVisible();
  expect(desk.cli('presets', 'Our / council').stdout).toContain('1.3, 3, 5');

  await page.getByRole('button', { name: 'Use a preset…' }).click();
  await dialog.getByRole('button', { name: 'Delete…' }).click();
  await page.getByRole('button', { name: 'Delete the preset' }).click();
  await expect(dialog.getByRole('option', { name: 'Our / council' })).toHaveCount(0);
  expect(desk.cli('presets', 'Our / council').status).toBe(2);
});

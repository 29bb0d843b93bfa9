import { expect, test } from './support/app.ts';

test('a first start shows an empty Home, with credited examples', async ({ desk }) => {
  const page = await desk.launch();
  await expect(page.getByText('No drafts.')).toBeVisible();
  await desk.inspect('home-empty');
  await page.getByRole('button', { name: 'Open an example' }).click();
  await expect(page.getByRole('dialog')).toContainText('d’Hondt, 52 districts. Source: Ministerio del Interior');
  await desk.inspect('examples');
});

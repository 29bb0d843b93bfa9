import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, RUNTIME, test } from './support/app.ts';
import { button, field, openCount, TOWN_LISTS, townCount } from './support/steps.ts';

test('the page is sandboxed, cannot reach a server or navigate, and its calls are validated', async ({ desk }) => {
  let connections = 0;
  const server = createServer((_, response) => response.end('reached')).on('connection', () => connections++);
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${(server.address() as { port: number }).port}/`;
  const page = await desk.launch();

  const settings = await desk.app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    return { ...webContents.getLastWebPreferences(), dictionaries: webContents.session.getSpellCheckerLanguages() };
  });
  expect(settings).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false, dictionaries: [] });
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);

  const refused = (name, input) =>
    page.evaluate(
      ([n, i]) =>
        window.seatwise.call(n, i, 1).then(
          () => false,
          () => true,
        ),
      [name, input],
    );
  expect(await refused('drafts.list', null)).toBe(false);
  expect(await refused('drafts.read', '../seal')).toBe(true);
  expect(await refused('countFile.read', desk.write('not-chosen.json', townCount(TOWN_LISTS)))).toBe(true);
  expect(await refused('toString', null)).toBe(true);

  const ranInline = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    return 'ran' in window;
  });
  expect(ranInline).toBe(false);
  await expect(page.evaluate((to) => fetch(to), url)).rejects.toThrow();
  await expect(desk.app.evaluate(({ net }, to) => net.fetch(to), url)).rejects.toThrow();
  expect(await page.evaluate((to) => window.open(to), url)).toBeNull();

  const tried = desk.app.evaluate(
    ({ BrowserWindow }) =>
      new Promise((seen) =>
        BrowserWindow.getAllWindows()[0].webContents.once('will-frame-navigate', (event) =>
          seen(event.defaultPrevented),
        ),
      ),
  );
  await page.evaluate((to) => void setTimeout(() => location.assign(to), 100), url);
  expect(await tried).toBe(true);
  expect(page.url()).toBe('seatwise://app/index.html');
  expect(connections).toBe(0);
  server.close();
  expect(desk.errors.splice(0).join()).toContain('Content Security Policy');
});

test('a second start hands its file to the first window, whose size is remembered', async ({ desk }) => {
  const page = await desk.launch();
  const file = desk.write('count.json', townCount(TOWN_LISTS));
  expect(spawnSync(RUNTIME.executable, [...RUNTIME.args, file], { env: desk.env, timeout: 60_000 }).status).toBe(0);
  await expect(field(page, 'List, row 2')).toHaveValue('Valley List');
  expect(desk.app.windows()).toHaveLength(1);

  await desk.app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].setBounds({ x: 40, y: 30, width: 1100, height: 650 }),
  );
  await desk.launch({ size: null });
  const bounds = await desk.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
  expect(bounds).toMatchObject({ width: 1100, height: 650 });
});

test('a faulty count file is refused with its place and cause', async ({ desk }) => {
  const page = await desk.launch();
  desk.write('faulty.json', townCount([{ name: 'Harbour List', votes: 10, maxSeat: 1 }]));
  await desk.answerDialogs('faulty.json');
  await desk.menu('open');
  await expect(page.getByRole('alert')).toContainText('district “North”, list “Harbour List”: Unknown field “maxSeat”');
  await desk.inspect('home-error');
});

test('About gives the versions, and a dead page is reported and comes back with its draft', async ({ desk }) => {
  const page = await openCount(desk, townCount(TOWN_LISTS));
  await desk.app.evaluate(({ dialog }) => {
    globalThis.shown = [];
    dialog.showMessageBox = async (_, { message, detail }) => (
      globalThis.shown.push(`${message} ${detail}`),
      { response: 0 }
    );
  });
  const shown = () => desk.app.evaluate(() => globalThis.shown.join('\n'));
  await desk.menu('about');
  expect(await shown()).toMatch(/^Seatwise \d+\.\d+\.\d+[^]*Electron \d+[^]*Data folder/);

  await field(page, 'Votes, row 1').fill('12345');
  await expect(page.getByText('Draft saved')).toBeVisible();
  await desk.app.evaluate(({ BrowserWindow }) =>
    process.kill(BrowserWindow.getAllWindows()[0].webContents.getOSProcessId(), 'SIGKILL'),
  );
  await expect.poll(shown).toContain('The window stopped unexpectedly.');
  // Playwright's own handle on the page died with it.
  const text = () =>
    desk.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
    );
  await expect.poll(text).toContain('Town council');

  const again = await desk.launch();
  await button(again, 'Town council').click();
  await expect(field(again, 'Votes, row 1')).toHaveValue('12345');
});

test('a draft that cannot be saved says so and is saved later; a damaged one is named and left alone', async ({
  desk,
}) => {
  const drafts = join(desk.dataDir, 'drafts');
  mkdirSync(desk.dataDir);
  writeFileSync(drafts, 'a file where the folder belongs');
  const page = await openCount(desk, townCount(TOWN_LISTS));
  await expect(page.getByRole('alert')).toContainText('The draft could not be saved');
  rmSync(drafts);
  await expect(page.getByText('Draft saved')).toBeVisible();

  const damaged = join(drafts, '00000000-0000-4000-8000-000000000000.json');
  writeFileSync(damaged, '{"format":');
  await button(page, 'Home').click();
  await expect(page.getByText('This draft is damaged')).toBeVisible();
  await button(page, 'Delete the draft “Town council”').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No drafts.')).toBeVisible();
  expect(readdirSync(drafts)).toHaveLength(1);
  expect(readFileSync(damaged, 'utf8')).toBe('{"format":');
});

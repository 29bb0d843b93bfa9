import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { _electron, test as base, expect, type ElectronApplication, type Page } from '@playwright/test';

export { expect };
export const PASSPHRASE = 'a passphrase for tests';

type Runtime = { executable: string; args: string[] };
export const RUNTIME: Runtime = JSON.parse(process.env.SEATWISE_TEST_RUNTIME ?? 'null');

/** A real Electron window with a throwaway data folder, which the command line shares. */
export class Desk {
  readonly folder = mkdtempSync(join(tmpdir(), 'seatwise-e2e-'));
  readonly dataDir = join(this.folder, 'data');
  readonly env = { ...process.env, SEATWISE_DATA_DIR: this.dataDir, LANGUAGE: 'en_GB', LANG: 'en_GB.UTF-8' };
  /** Errors that the page threw or logged. Any fails the test. */
  readonly errors: string[] = [];
  app!: ElectronApplication;
  page!: Page;

  /** Starts the app, or restarts it, at 1280×720. */
  async launch({ args = [] as string[], env = {}, runtime = RUNTIME, size = [1280, 720] as number[] | null } = {}) {
    await this.close();
    this.app = await _electron.launch({
      executablePath: runtime.executable,
      args: [...runtime.args, ...args],
      env: { ...this.env, ...env },
      cwd: this.folder,
    });
    this.page = await this.app.firstWindow();
    this.page.setDefaultTimeout(30_000);
    this.page.on('pageerror', (error) => this.errors.push(String(error)));
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    if (size)
      await this.app.evaluate(({ BrowserWindow }, [x, y]) => BrowserWindow.getAllWindows()[0].setSize(x, y), size);
    await this.page.getByRole('navigation').first().waitFor();
    return this.page;
  }

  async close() {
    await this.app?.close().catch(() => undefined);
  }

  async clear() {
    await this.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  path(name: string) {
    return resolve(this.folder, name);
  }

  /** Writes text or bytes as they are, and anything else as JSON. Gives the path. */
  write(name: string, content: unknown) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(this.path(name), isRaw ? content : JSON.stringify(content));
    return this.path(name);
  }

  cli(...args: string[]) {
    const env = { ...this.env, SEATWISE_PASSPHRASE: PASSPHRASE };
    return spawnSync(process.execPath, [resolve('dist/cli.js'), ...args], { cwd: this.folder, env, encoding: 'utf8' });
  }

  /** Playwright cannot reach the system's file dialogs, so from now on they answer with this file. */
  async answerDialogs(name: string) {
    await this.app.evaluate(({ dialog }, path) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: path });
    }, this.path(name));
    return this.path(name);
  }

  async menu(id: string) {
    await this.app.evaluate(({ Menu }, item) => Menu.getApplicationMenu()!.getMenuItemById(item)!.click(), id);
  }

  /** Runs axe on the screen in both themes, and leaves a picture of each in test-results/screens. */
  async inspect(name: string) {
    for (const colorScheme of ['dark', 'light'] as const) {
      await this.page.emulateMedia({ colorScheme });
      await this.page.screenshot({ path: `test-results/screens/${name}-${colorScheme}.png` });
      const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
      const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
      expect.soft(found, `axe on ${name}, ${colorScheme}`).toEqual([]);
    }
  }
}

export const test = base.extend<{ desk: Desk }>({
  // oxlint-disable-next-line no-empty-pattern
  async desk({}, provide) {
    const desk = new Desk();
    await provide(desk);
    await desk.clear();
    expect(desk.errors).toEqual([]);
  },
});

import { join } from 'node:path';
import { app, type BrowserWindow } from 'electron';
import { dataFolder } from '../app/files/data-folder.ts';
import { draftsSettled } from '../app/workspace/drafts.ts';
import { PreferenceFile } from '../app/workspace/preferences.ts';
import { serveIpc } from './ipc/serve.ts';
import { wordingOf } from './language.ts';
import { lockDown } from './lockdown.ts';
import { installMenu } from './menu.ts';
import { queueOpenedFiles } from './opened-files.ts';
import { sendToPage } from './page-events.ts';
import { declareScheme, servePage } from './protocol.ts';
import { createWindow } from './window.ts';

function run(dataDir: string): void {
  const preferences = new PreferenceFile(dataDir);
  let window: BrowserWindow | null = null;

  function open(args: readonly string[], folder: string): void {
    queueOpenedFiles(args, folder);
    if (!window || window.isDestroyed()) return;
    sendToPage(window, { kind: 'files-opened' });
    if (window.isMinimized()) window.restore();
    window.focus();
  }

  declareScheme();
  lockDown();
  open(process.argv.slice(1), process.cwd());
  app.on('second-instance', (_, args, folder) => open(args.slice(1), folder));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path], '');
  });
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void Promise.all([draftsSettled(), preferences.written]).then(() => setImmediate(() => app.quit()));
  });

  void app.whenReady().then(() => {
    servePage();
    window = createWindow(preferences);
    serveIpc(window, dataDir, preferences);
    installMenu(window, wordingOf(preferences), dataDir);
  });
}

const dataDir = dataFolder(app.commandLine.getSwitchValue('data-dir'));
// Chromium's own files, and with them the lock that keeps to one window, go with the data folder.
app.setPath('userData', join(dataDir, 'window'));
if (app.requestSingleInstanceLock()) run(dataDir);
else app.quit();

import { join } from 'node:path';
import { BrowserWindow, dialog, nativeTheme, screen, type Rectangle } from 'electron';
import type { PreferenceFile } from '../app/workspace/preferences.ts';
import { wordingOf } from './language.ts';
import { DIST, PAGE_URL } from './protocol.ts';

const FIRST_SIZE = { width: 1280, height: 800 };

/** A place remembered on a screen that has since been unplugged would put the window out of reach. */
function isOnScreen(bounds: Rectangle): boolean {
  const { x, y, width, height } = screen.getDisplayMatching(bounds).workArea;
  return bounds.x < x + width && bounds.x + bounds.width > x && bounds.y < y + height && bounds.y + bounds.height > y;
}

async function offerRestart(window: BrowserWindow, preferences: PreferenceFile): Promise<void> {
  const { t } = wordingOf(preferences);
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: t('shell:crash.message'),
    detail: t('shell:crash.detail'),
    buttons: [t('shell:crash.reopen'), t('shell:menu.quit')],
  });
  if (response === 0) await window.loadURL(PAGE_URL);
  else window.close();
}

export function createWindow(preferences: PreferenceFile): BrowserWindow {
  const remembered = preferences.values.window;
  const window = new BrowserWindow({
    ...(remembered && isOnScreen(remembered) ? remembered : FIRST_SIZE),
    minWidth: 960,
    minHeight: 600,
    title: 'Seatwise',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15181d' : '#f4f5f7',
    webPreferences: {
      preload: join(DIST, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (remembered?.maximised) window.maximize();
  window.on('close', () => {
    void preferences.change({ window: { ...window.getNormalBounds(), maximised: window.isMaximized() } });
  });
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason !== 'clean-exit') void offerRestart(window, preferences);
  });
  void window.loadURL(PAGE_URL);
  return window;
}

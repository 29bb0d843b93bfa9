import type { BrowserWindow } from 'electron';
import type { PageEvent } from './ipc-types.ts';

export function sendToPage(window: BrowserWindow, event: PageEvent): void {
  if (!window.isDestroyed()) window.webContents.send('event', event);
}

import type { BrowserWindow } from 'electron';
import { ok, refuse, type Checked } from '../core/problem.ts';

/** Opens the system's print dialog on the page's print layout. The value is false if the user cancels. */
export function printPage(window: BrowserWindow, pageSize: 'A4' | 'Letter'): Promise<Checked<boolean>> {
  return new Promise((resolve) => {
    window.webContents.print({ silent: false, pageSize, margins: { marginType: 'none' } }, (isPrinted, detail) => {
      resolve(isPrinted || /cancel/i.test(detail) ? ok(isPrinted) : refuse('printing:failed', {}, { detail }));
    });
  });
}

import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import type { PreferenceFile } from '../../app/workspace/preferences.ts';
import { offerFile } from '../dialogs.ts';
import { wordingOf } from '../language.ts';
import { sendToPage } from '../page-events.ts';
import { PAGE_URL } from '../protocol.ts';
import type { Call } from './call.ts';
import { IPC_TABLE } from './table.ts';

const CALLS = new Map<string, Call<unknown, unknown>>(Object.entries(IPC_TABLE));

const requestSchema = z.object({ name: z.string(), job: z.int(), input: z.unknown() });

/** Answers the window's own page, and nothing else. */
export function serveIpc(window: BrowserWindow, dataDir: string, preferences: PreferenceFile): void {
  const page = window.webContents;
  const jobs = new Map<number, AbortController>();
  const isOurs = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean =>
    sender === page && (senderFrame?.url ?? PAGE_URL).split('#')[0] === PAGE_URL;

  ipcMain.handle('call', async (event, request: unknown) => {
    const { name, job, input } = requestSchema.parse(request);
    const entry = CALLS.get(name);
    if (!entry || !isOurs(event)) throw new Error(`Refused call: ${name}`);
    const controller = new AbortController();
    jobs.set(job, controller);
    const progress = (done: number): void => sendToPage(window, { kind: 'progress', job, done });
    const w = wordingOf(preferences);
    try {
      return await entry.answer(input, { dataDir, preferences, window, w, signal: controller.signal, progress });
    } finally {
      if (jobs.get(job) === controller) jobs.delete(job);
    }
  });

  ipcMain.on('cancel', (event, job: unknown) => {
    if (isOurs(event) && typeof job === 'number') jobs.get(job)?.abort();
  });
  // Only the preload script sends this, with the path of a file that the user really dropped.
  ipcMain.handle('dropped', (event, path: unknown) =>
    isOurs(event) ? offerFile(z.string().min(1).parse(path)) : null,
  );

  const abortAll = (): void => jobs.forEach((controller) => controller.abort());
  page.on('render-process-gone', abortAll).on('destroyed', abortAll);
}

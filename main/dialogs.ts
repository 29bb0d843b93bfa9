import { join } from 'node:path';
import { app, dialog, type FileFilter } from 'electron';
import { z } from 'zod';
import { checkTarget } from '../app/files/target.ts';
import { ok, type Checked } from '../core/problem.ts';
import type { Wording } from '../locales/wording.ts';
import type { CallContext } from './ipc/call.ts';

/** The first extension is the one that a saved file gets. */
const EXTENSIONS = {
  count: ['json'],
  report: ['pdf'],
  votes: ['csv', 'tsv', 'txt', 'xlsx', 'xls', 'ods', 'xml', 'eml', 'json'],
  csv: ['csv'],
  json: ['json'],
  backup: ['sqlite'],
  pkcs12: ['p12', 'pfx'],
  certificate: ['pem', 'crt'],
  image: ['png', 'jpg', 'jpeg'],
} as const;

export type FileKind = keyof typeof EXTENSIONS;

const LONGEST_NAME = 60;

const offered = new Set<string>();

/** Notes that the user pointed at this file: in a dialog, by a drop, or by opening it with the app. */
export function offerFile(path: string): string {
  offered.add(path);
  return path;
}

/** The page cannot name just any path: only one that the user pointed at. */
export const fileSchema = z.string().refine((path) => offered.has(path));

const filterOf = (kind: FileKind, w: Wording): FileFilter => ({
  name: w.t(`shell:fileKind.${kind}`),
  extensions: [...EXTENSIONS[kind]],
});

/** Null if the user cancels. */
export async function chooseFile({ window, w }: CallContext, kind: FileKind): Promise<string | null> {
  const filters = [filterOf(kind, w), { name: w.t('shell:fileKind.all'), extensions: ['*'] }];
  const [path] = (await dialog.showOpenDialog(window, { filters, properties: ['openFile'] })).filePaths;
  return path === undefined ? null : offerFile(path);
}

/** Asks where to save, suggesting `name`, and then writes. The value is the path, or null if the user cancels. */
export async function saveAs(
  { window, w, dataDir }: CallContext,
  kind: FileKind,
  name: string,
  write: (file: string) => Promise<Checked<unknown>>,
): Promise<Checked<string | null>> {
  const stem = Array.from(name.replaceAll(/[\\/:*?"<>|\s]+/g, ' '))
    .slice(0, LONGEST_NAME)
    .join('')
    .trim();
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(app.getPath('documents'), `${stem}.${EXTENSIONS[kind][0]}`),
    filters: [filterOf(kind, w)],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return ok(null);
  const target = await checkTarget(dataDir, filePath);
  const written = target.ok ? await write(filePath) : target;
  return written.ok ? ok(filePath) : written;
}

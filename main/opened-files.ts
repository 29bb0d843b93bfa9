import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { offerFile } from './dialogs.ts';

/** Files that the system passed to the app, kept until the page is ready to ask for them. */
const waiting: string[] = [];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function queueOpenedFiles(args: readonly string[], folder: string): void {
  const paths = args.filter((arg) => !arg.startsWith('-')).map((arg) => resolve(folder, arg));
  waiting.push(...paths.filter(isFile).map(offerFile));
}

export const takeOpenedFiles = (): string[] => waiting.splice(0);

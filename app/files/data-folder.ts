import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

function systemDataFolder(): string {
  if (process.platform === 'win32') return process.env['APPDATA'] || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env['XDG_DATA_HOME'] || join(homedir(), '.local', 'share');
}

/** The folder that holds the log, the seal and the drafts: the same for the window and the command line. */
export function dataFolder(chosen?: string): string {
  return resolve(chosen || process.env['SEATWISE_DATA_DIR'] || join(systemDataFolder(), 'Seatwise'));
}

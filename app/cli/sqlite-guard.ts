import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CommanderError, type Command } from 'commander';
import { problem } from '../../core/problem.ts';
import { EXIT, type Terminal } from './terminal.ts';

const USE_THE_LOG = new Set(['seal', 'certify', 'notice', 'verify', 'log']);

/** The SQLite binaries that are shipped need N-API 10, and kill an older Node without a word. */
function wouldCrash(): boolean {
  if (Number(process.versions['napi']) >= 10) return false;
  const manifest = createRequire(import.meta.url).resolve('better-sqlite3/package.json');
  return !existsSync(join(manifest, '..', 'build', 'Release', 'better_sqlite3.node'));
}

/** Explains an install whose scripts were skipped, or that was made under a newer Node. */
export function guardSqlite(program: Command, terminal: Terminal): void {
  program.hook('preSubcommand', (_, command) => {
    if (!USE_THE_LOG.has(command.name()) || !wouldCrash()) return;
    terminal.fail([problem('cli:sqliteNotBuilt', {}, { version: process.version })]);
    throw new CommanderError(EXIT.badInput, 'sqliteNotBuilt', '');
  });
}

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
export const PASSPHRASE = 'a passphrase for tests';

/** A throwaway working folder, with its own data folder, in which to run the built command line. */
export function desk() {
  const folder = mkdtempSync(join(tmpdir(), 'seatwise-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const dataDir = join(folder, 'data');
  const env = { ...process.env, SEATWISE_DATA_DIR: dataDir, SEATWISE_PASSPHRASE: PASSPHRASE, SEATWISE_LANG: 'en' };
  return {
    folder,
    dataDir,
    env,
    path: (name: string) => join(folder, name),
    /** Writes text or bytes as they are, and anything else as JSON. */
    write(this: void, name: string, content: unknown) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
      return name;
    },
    run: (args: string[], moreEnv = {}, input?: string) => {
      const options = {
        cwd: folder,
        input,
        env: { ...env, ...moreEnv },
        encoding: 'utf8',
        maxBuffer: 2 ** 30,
      } as const;
      const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
      return { status, stdout, stderr };
    },
  };
}

import { fork, type ChildProcess } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { afterAll, beforeAll } from 'vitest';

/** Far more than a small file needs, even on a busy machine. */
export const CAPS = { seconds: 20, heapMegabytes: 512, allMegabytes: 1024 };

export interface Reply {
  readonly opened: boolean;
  /** The refusals or questions. */
  readonly stops: readonly string[];
  readonly notes: readonly string[];
  /** Whatever a library wrote to the terminal. */
  readonly printed: string;
}

async function bundleChild(outDir: string) {
  await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
    build: {
      ssr: fileURLToPath(new URL('capped-child.ts', import.meta.url)),
      target: 'node20',
      outDir,
      rolldownOptions: { output: { entryFileNames: 'child.mjs', chunkFileNames: '[name].mjs' } },
    },
  });
}

/**
 * Gives a function that imports a file in another process, under `CAPS`. It rejects if the reader throws, hangs or
 * runs out of memory. One process serves file after file, because starting one takes longer than reading a file.
 */
export function cappedImporter() {
  let folder: string;
  let child: ChildProcess | undefined;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'seatwise-test-'));
    await bundleChild(folder);
  });
  afterAll(() => {
    child?.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true });
  });
  const start = () =>
    fork(join(folder, 'child.mjs'), [String(CAPS.allMegabytes)], {
      execArgv: [`--max-old-space-size=${CAPS.heapMegabytes}`],
      serialization: 'advanced',
      silent: true,
    });

  return async (content: Uint8Array | string): Promise<Reply> => {
    const reader = (child ??= start());
    let lastWords = '';
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise<Reply>((resolve, reject) => {
        timer = setTimeout(() => reject(new Error(`No answer in ${CAPS.seconds} seconds`)), CAPS.seconds * 1000);
        reader.stderr!.on('data', (text) => (lastWords += text));
        reader.on('message', resolve);
        reader.on('close', () =>
          reject(new Error(/^(?:FATAL|\w*Error).*(?:\n +at .*){0,3}/m.exec(lastWords)?.[0] ?? lastWords)),
        );
        reader.send(Buffer.from(content));
      });
    } catch (error) {
      reader.kill('SIGKILL');
      child = undefined;
      throw error;
    } finally {
      clearTimeout(timer);
      reader.removeAllListeners('message').removeAllListeners('close');
      reader.stderr!.removeAllListeners('data');
    }
  };
}

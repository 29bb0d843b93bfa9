// Builds dist/. Name parts (node, preload, renderer, types) to build only those.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build } from 'vite';
import { copyFonts } from './copy-fonts.mjs';
import { noticeCollector, writeNotices } from './notices.mjs';
import { ROOT } from './paths.mjs';

const DIST = join(ROOT, 'dist');

const NODE_ENTRIES = {
  cli: 'app/cli/bin.ts',
  core: 'core/index.ts',
  main: 'main/main.ts',
  'report-worker': 'app/report/worker.ts',
  'audit-worker': 'app/audit/worker.ts',
  'import-worker': 'app/import/worker.ts',
};

/** @type {import('vite').InlineConfig} */
const COMMON = {
  root: ROOT,
  configFile: false,
  logLevel: 'warn',
  publicDir: false,
  mode: 'production',
  plugins: [noticeCollector],
};

/** @type {Record<string, () => Promise<unknown>>} */
const PARTS = {
  async node() {
    await build({
      ...COMMON,
      ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
      resolve: { alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' } },
      build: {
        ssr: true,
        target: 'node20',
        outDir: DIST,
        emptyOutDir: false,
        rolldownOptions: {
          input: NODE_ENTRIES,
          external: ['better-sqlite3', 'electron'],
          // Chunks lie beside the entries, so that `import.meta.url` leads to dist/ from any of them.
          output: { entryFileNames: '[name].js', chunkFileNames: 'chunk-[name].js' },
        },
      },
    });
    chmodSync(join(DIST, 'cli.js'), 0o755);
    copyFonts(join(DIST, 'fonts'));
  },

  // A sandboxed preload script must be a single CommonJS file.
  preload: () =>
    build({
      ...COMMON,
      build: {
        outDir: DIST,
        emptyOutDir: false,
        lib: { entry: 'main/preload.ts', formats: ['cjs'], fileName: () => 'preload.cjs' },
        rolldownOptions: { external: ['electron'] },
      },
    }),

  renderer: () =>
    build({
      ...COMMON,
      root: join(ROOT, 'renderer'),
      base: './',
      plugins: [react(), noticeCollector],
      build: {
        target: 'chrome130',
        outDir: join(DIST, 'renderer'),
        emptyOutDir: true,
        assetsInlineLimit: 0,
        modulePreload: false,
        chunkSizeWarningLimit: 2000,
      },
    }),

  async types() {
    const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
    execFileSync(process.execPath, [tsc, '--project', join(ROOT, 'tsconfig.library.json')], { stdio: 'inherit' });
  },
};

// Tests build too, and set this to "test", which would bring in React's slow development build.
process.env['NODE_ENV'] = 'production';
const named = process.argv.slice(2);
if (named.length === 0) rmSync(DIST, { recursive: true, force: true });
for (const [name, buildPart] of Object.entries(PARTS)) {
  if (named.length === 0 || named.includes(name)) await buildPart();
}
if (named.length === 0) writeNotices(join(DIST, 'THIRD-PARTY-NOTICES.txt'));

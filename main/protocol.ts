import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { protocol } from 'electron';

const SCHEME = 'seatwise';
export const PAGE_ORIGIN = `${SCHEME}://app`;
export const PAGE_URL = `${PAGE_ORIGIN}/index.html`;

export const DIST = join(fileURLToPath(import.meta.url), '..');
const PAGE_FOLDER = join(DIST, 'renderer');

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Must run before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

/** The page has a scheme of its own, so that it has no reach into `file:` and carries its policy in a header. */
export function servePage(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = join(PAGE_FOLDER, new URL(url).pathname);
    const bytes = file.startsWith(PAGE_FOLDER + sep) ? await readFile(file).catch(() => null) : null;
    if (bytes === null) return new Response(null, { status: 404 });
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    return new Response(new Uint8Array(bytes), {
      headers: { 'content-type': type, 'content-security-policy': POLICY },
    });
  });
}

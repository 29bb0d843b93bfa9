import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HERE = dirname(fileURLToPath(import.meta.url));

/** A file of the build. Once bundled, this module lies in dist/ itself; tests run it from its source. */
export const builtFile = (...parts: readonly string[]): string =>
  join(HERE, import.meta.url.endsWith('.ts') ? '../../dist' : '.', ...parts);

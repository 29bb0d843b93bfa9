// Prints the speed figures of docs/performance.md. Arguments choose benchmarks by file name.
import { join } from 'node:path';
import { ROOT } from './paths.mjs';
import { buildApp, findRuntime, runWithDisplay } from './runtime.mjs';

const runtimes = {
  SEATWISE_TEST_RUNTIME: JSON.stringify(await findRuntime()),
  SEATWISE_EMPTY_RUNTIME: JSON.stringify(await findRuntime(join(ROOT, 'test', 'bench', 'empty-app'))),
};
buildApp();
const vitest = join(ROOT, 'node_modules', 'vitest', 'vitest.mjs');
process.exit(
  runWithDisplay([vitest, 'run', '--config', 'test/bench/vitest.config.ts', ...process.argv.slice(2)], runtimes),
);

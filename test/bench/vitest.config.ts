import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/bench/*.bench.ts'],
    fileParallelism: false,
    disableConsoleIntercept: true,
    reporters: 'dot',
    testTimeout: 1_200_000,
    // The built engine is timed as Node runs it, not through the test runner's loader.
    server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
  },
});

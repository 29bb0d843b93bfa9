import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** `npm run test:processes`: the kill and concurrency runs. They time other processes, so no test runs beside them. */
const PROCESSES = ['test/app/log/processes.test.ts'];

/** `npm run test:long`: the runs that would take `npm test` over two minutes on two cores. */
const LONG = [
  // These start the command line again and again.
  'test/app/import/{command,command-options,made-up}.test.ts',
  'test/app/{log,report}/commands.test.ts',
  'test/app/cli/{internal-error,systems}.test.ts',
  'test/app/target.test.ts',
  // These import whole published files.
  'test/app/import/{published,published-tables,staged-elections}.test.ts',
  // These import thousands of damaged files.
  'test/app/import/formats-{damage,mutations}.test.ts',
  // These lay out, sign or verify whole reports, many times or at the largest sizes.
  'test/app/log/keeping.test.ts',
  'test/app/seal/seal.test.ts',
  'test/app/verify/verify.test.ts',
  'test/templates/{awkward,report,stages}.test.ts',
  'test/app/report/fonts.test.ts',
];

/** The files of `npm test` that get a fresh process each. They start first, because projects run in order of name. */
const ISOLATED = [
  // Any file that calls `vi.mock` belongs here, because a module can be mocked only before it is first loaded.
  'test/app/certify/certify.test.ts',
];

// Generous, so that only a hang fails: speed is measured by the benchmarks.
const TIMEOUTS = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    globalSetup: ['test/support/build.ts'],
    // By default one core is left free, which is half of a small machine.
    maxWorkers: availableParallelism(),
    projects: [
      { test: { ...TIMEOUTS, name: 'isolated', include: ISOLATED } },
      {
        test: {
          ...TIMEOUTS,
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: [...ISOLATED, ...LONG, ...PROCESSES],
          // Loading the modules again would take many files longer than their tests.
          isolate: false,
        },
      },
      { test: { ...TIMEOUTS, name: 'long', include: LONG } },
      { test: { ...TIMEOUTS, name: 'processes', include: PROCESSES } },
    ],
  },
});

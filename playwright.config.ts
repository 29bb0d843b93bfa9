import { defineConfig } from '@playwright/test';

export default defineConfig({
  projects: [
    { name: 'window', testDir: 'test/e2e' },
    { name: 'package', testDir: 'test/package', timeout: 1_200_000 },
  ],
  testMatch: '*.e2e.ts',
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 240_000,
  expect: { timeout: 30_000 },
});

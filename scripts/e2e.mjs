// Builds the app and drives it in a real window. Arguments go to Playwright.
import { buildApp, findRuntime, runPlaywright } from './runtime.mjs';

const runtime = await findRuntime();
buildApp();
process.exit(runPlaywright(['--project=window', ...process.argv.slice(2)], runtime));

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as wait } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { expect, test } from 'vitest';
import { RUNTIME } from '../e2e/support/app.ts';
import { inTurns, printRatio, windowDesk } from './measure.ts';

const EMPTY = JSON.parse(process.env.SEATWISE_EMPTY_RUNTIME!);

/** Pages that processes share are divided among them, so the sum counts each once. */
const proportionalMb = (pid: number) =>
  Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))![1]) / 1024;

/** The debugger connects only after the start is over, and reads when the page first painted. */
async function launch({ executable, args }, env, shows: string) {
  const start = Date.now();
  const app = spawn(executable, [...args, '--remote-debugging-port=0'], { env });
  let said = '';
  app.stderr.on('data', (chunk) => (said += chunk));
  await wait(3000);
  await expect.poll(() => said, { timeout: 30_000 }).toMatch(/ws:/);
  const browser = await chromium.connectOverCDP(/ws:\/\/\S+/.exec(said)![0]);
  const page = browser.contexts()[0]!.pages()[0]!;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const mb = processInfo.reduce((total, { id }) => total + proportionalMb(id), 0);
  expect(await page.locator('body').innerText()).toContain(shows);
  const painted = await page.evaluate(
    () => performance.timeOrigin + performance.getEntriesByName('first-contentful-paint')[0]!.startTime,
  );
  await browser.close();
  app.kill();
  await once(app, 'exit');
  return { ms: painted - start, mb };
}

// Home is drawn in one piece, so its first paint has its buttons, and they work.
test.runIf(process.platform === 'linux')('launch', async () => {
  const [ours, empty] = [windowDesk(), windowDesk()];
  const samples = await inTurns(
    9,
    () => launch(RUNTIME, ours.env, 'New count'),
    () => launch(EMPTY, empty.env, 'Empty'),
  );
  const of = (key: 'ms' | 'mb') => samples.map((each) => each.map((sample) => sample[key]));
  printRatio('Launch to Home against an empty window, time', of('ms'), 1.5);
  printRatio('Launch to Home against an empty window, memory', of('mb'), 2, 'MB');
});

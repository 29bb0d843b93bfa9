import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listPackage } from '@electron/asar';
import fuses from '@electron/fuses';
import { expect, RUNTIME, test } from '../e2e/support/app.ts';
import * as ui from '../e2e/support/steps.ts';

const PACKAGED = dirname(RUNTIME.executable);
const RESOURCES = join(PACKAGED, 'resources');

test('the packaged app, outside the checkout, certifies a count and verifies its report', async ({ desk }) => {
  cpSync(PACKAGED, desk.path('installed'), { recursive: true });
  const runtime = { ...RUNTIME, executable: desk.path('installed/seatwise') };
  ui.makeSeal(desk);
  const page = await desk.launch({ runtime });
  expect(await desk.app.evaluate(({ app }) => app.getAppPath())).toBe(desk.path('installed/resources/app.asar'));
  await ui.openExample(page, /^Macau/);
  await ui.goToStep(page, 'Certify');
  const report = await ui.certifyAndSave(desk);
  ui.expectValidSignature(report);
  expect(desk.cli('log', 'verify', '--against', report).status).toBe(0);

  // An auditor's machine: the installed app, with no log and no seal.
  const auditor = await desk.launch({ runtime, args: [report], env: { SEATWISE_DATA_DIR: desk.path('empty') } });
  await expect(auditor.getByText(/signature is valid/i)).toBeVisible();
  await expect(auditor.getByText(/recount gives/i)).toBeVisible();

  const table = desk.write('votes.csv', 'Party;Votes\nHarbour List;12.000\nValley List;7.600\n');
  const importer = await desk.launch({ runtime, args: [table] });
  await expect(importer.getByText('19,600').first()).toBeVisible();
});

test('the package holds the bundle, one SQLite binary and the licences, and no tests, keys or update feed', () => {
  const files = listPackage(join(RESOURCES, 'app.asar'), { isPack: false });
  expect(files.filter((file) => !/^\/(dist|package\.json$|node_modules($|\/better-sqlite3))/.test(file))).toEqual([]);
  expect(files.filter((file) => file.endsWith('.node'))).toEqual([
    '/node_modules/better-sqlite3/prebuilds/linux-x64.node',
  ]);
  expect(files.filter((file) => /\.(pem|p12|pfx|key|sqlite|map|ts|c|cpp)$/.test(file))).toEqual([]);
  expect(readdirSync(RESOURCES)).not.toContain('app-update.yml');
  expect(existsSync(join(RESOURCES, 'LICENSE.txt'))).toBe(true);
  const notices = readFileSync(join(RESOURCES, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['react', 'pdfmake', 'pdfkit', 'better-sqlite3', 'zod']) expect(notices).toContain(`\n${name} `);
});

test('the fuses keep the app from being run as Node or from anything but its own archive', async () => {
  const wire = await fuses.getCurrentFuseWire(RUNTIME.executable);
  const isOn = (name) => String.fromCodePoint(wire[fuses.FuseV1Options[name]]) === '1';
  expect(
    ['RunAsNode', 'EnableNodeOptionsEnvironmentVariable', 'GrantFileProtocolExtraPrivileges'].filter(isOn),
  ).toEqual([]);
  expect(['OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation'].every(isOn)).toBe(true);
});

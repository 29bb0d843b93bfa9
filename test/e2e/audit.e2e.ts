import { execFileSync } from 'node:child_process';
import { appendFileSync, copyFileSync, readdirSync, readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, PASSPHRASE, test, type Desk } from './support/app.ts';
import * as ui from './support/steps.ts';
import { button, field } from './support/steps.ts';

function certify(desk: Desk, title: string, official = 'Returning officer', date = '2027-05-09') {
  const count = { ...ui.townCount(ui.TOWN_LISTS), election: { title, date } };
  const args = ['--official', official, '--out', `${title}.pdf`];
  expect(desk.cli('certify', desk.write('count.json', count), ...args).status).toBe(0);
  return desk.path(`${title}.pdf`);
}

const goTo = ({ page }: Desk, name: string) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('button', { name }).click();
const titles = ({ page }: Desk) => page.getByRole('rowheader');
const verdict = ({ page }: Desk) => page.locator('.notice h2');

async function choose(desk: Desk, name: string, file: string) {
  await desk.answerDialogs(file);
  await button(desk.page, name).click();
}

/** A drop as the system makes it, with a real file behind it. */
async function drop({ page }: Desk, file: string) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x: 900, y: 90, data });
  }
}

test('a report is verified, superseded, backed up and restored', async ({ desk }) => {
  ui.makeSeal(desk);
  const report = certify(desk, 'Town council');
  const page = await desk.launch();
  await goTo(desk, 'Verify');
  await choose(desk, 'Choose a report…', report);
  await expect(verdict(desk)).toContainText('Verified.');
  await expect(page.getByRole('row', { name: /Harbour List/ }).first()).toContainText('12,000');
  await desk.inspect('verify-good');

  await goTo(desk, 'Audit');
  await choose(desk, 'Back up…', 'backup.sqlite');
  await expect(page.getByText('and was verified')).toBeVisible();
  await button(page, 'Town council').click();
  await button(page, 'Recount').click();
  await expect(page.getByText('A fresh recount gives the same seats')).toBeVisible();
  await desk.inspect('past-count');
  await button(page, 'Supersede…').click();
  await button(page, 'Start the correction').click();
  await expect(page.getByText('Give the reason')).toBeVisible();
  await field(page, 'Reason for the correction').fill('A box was missed');
  await desk.inspect('supersede');
  await button(page, 'Start the correction').click();
  await ui.goToStep(page, 'Votes');
  await page.getByRole('textbox', { name: /^Votes.*3/ }).fill('6500');
  await ui.goToStep(page, 'Certify');
  expect(ui.pdfText(await ui.certifyAndSave(desk, 'corrected.pdf'))).toContain('A box was missed');

  await button(page, 'Open it in the log').click();
  await page.getByRole('tab', { name: 'Changes' }).click();
  const changed = page.locator('.log-table tbody tr');
  await expect(changed).toHaveText([/Harbour List12,00012,00043/, /Hill List4,5006,50012/]);
  await desk.inspect('changes');

  await drop(desk, report);
  await expect(verdict(desk)).toContainText('Superseded.');
  await button(page, 'Open count 1 in the log').click();
  await expect(page.getByText('This count is superseded by count 2.')).toBeVisible();
  await expect(button(page, 'Supersede…')).toHaveCount(0);
  await choose(desk, 'Export the report…', 'again.pdf');
  await expect(page.getByText('Saved as')).toBeVisible();
  expect(readFileSync(desk.path('again.pdf')).equals(readFileSync(report))).toBe(true);
  await page.getByRole('tab', { name: 'Record' }).click();
  await desk.inspect('record');

  await button(page, 'Back to the log').click();
  await expect(page.getByText('Certified counts: 2.')).toBeVisible();
  await choose(desk, 'Restore…', 'backup.sqlite');
  await button(page, 'Restore').click();
  await expect(page.getByText('1 certified count is only in the log that was set aside.')).toBeVisible();
  await expect(titles(desk)).toHaveCount(1);
  await choose(desk, 'Check against a report…', 'corrected.pdf');
  await expect(page.getByRole('alert')).toContainText('The log is not intact.');

  const aside = readdirSync(desk.dataDir).find((name) => name.includes('set-aside'));
  await choose(desk, 'Restore…', `data/${aside}`);
  await button(page, 'Restore').click();
  await expect(page.getByText('Certified counts: 2.')).toBeVisible();
  await desk.inspect('restored');
  expect(desk.cli('log', 'verify', '--against', 'corrected.pdf').status).toBe(0);
});

test('the log is searched and exported while the command line adds to it, and an edit shows', async ({ desk }) => {
  const page = await desk.launch();
  await goTo(desk, 'Audit');
  await expect(page.getByText('No count has been certified yet.')).toBeVisible();
  await desk.inspect('audit-empty');
  ui.makeSeal(desk);
  certify(desk, 'Town council');
  certify(desk, 'Conseil régional', 'Deputy', '2028-03-01');
  await button(page, 'Check again').click();
  await expect(page.getByText('The log is intact.')).toBeVisible();
  await expect(titles(desk)).toHaveText(['Conseil régional', 'Town council']);
  await desk.inspect('audit');

  const filters = {
    Search: ['REGIONAL', 'Conseil régional'],
    Official: ['returning', 'Town council'],
    'Election from': ['2028-01-01', 'Conseil régional'],
  };
  for (const [name, [typed, found]] of Object.entries(filters)) {
    await field(page, name).fill(typed);
    await expect(titles(desk)).toHaveText([found]);
    await field(page, name).clear();
  }
  await field(page, 'Status').selectOption('Superseded');
  await expect(page.getByText('No count matches.')).toBeVisible();

  await page.getByRole('tab', { name: 'Events' }).click();
  await choose(desk, 'Export as CSV…', 'events.csv');
  await expect(page.getByRole('cell', { name: 'Events exported as events.csv' })).toBeVisible();
  expect(readFileSync(desk.path('events.csv'), 'utf8')).toContain('count-certified,Deputy,2,Conseil régional');
  await desk.inspect('events');

  const log = new Sqlite(desk.path('data/seatwise.sqlite'));
  log.exec("DROP TRIGGER entries_no_update; UPDATE entries SET actor = 'Another' WHERE entry = 4").close();
  await button(page, 'Check again').click();
  await expect(page.getByRole('status').getByRole('alert')).toContainText(/not intact.*Entry 4 was changed/);
  await expect(page.getByRole('cell', { name: 'Count 1 certified: Town council' })).toBeVisible();
  await expect(page.getByText('Another', { exact: true })).toHaveCount(0);
  await desk.inspect('audit-broken');
});

test('with no log and no seal, a report is trusted only by its published fingerprint', async ({ desk }) => {
  ui.makeSeal(desk);
  const report = certify(desk, 'Town council');
  const { fingerprint } = JSON.parse(desk.cli('seal', 'show', '--json').stdout);
  const page = await desk.launch({ args: [report], env: { SEATWISE_DATA_DIR: desk.path('elsewhere') } });
  await expect(verdict(desk)).toContainText('anybody could have made this report');
  await desk.inspect('verify-unknown');
  const signer = field(page, 'Published fingerprint of the seal (optional)');
  await signer.fill('0'.repeat(64));
  await expect(verdict(desk)).toContainText('Failed.');
  await signer.fill(fingerprint.toUpperCase());
  await expect(verdict(desk)).toContainText('Verified.');

  copyFileSync(report, desk.path('longer.pdf'));
  appendFileSync(desk.path('longer.pdf'), '% more\n');
  await drop(desk, desk.path('longer.pdf'));
  await expect(page.getByText('Something was added to the file')).toBeVisible();
  await expect(signer).toHaveValue(fingerprint.toUpperCase());
  await desk.inspect('verify-failed');
  await drop(desk, desk.write('notes.txt', 'Not a report'));
  await expect(page.getByText('This is not a PDF file.')).toBeVisible();
});

test('a seal is made, exported, given a new passphrase and replaced', async ({ desk }) => {
  const page = await desk.launch();
  const type = async (texts: Record<string, string>) => {
    for (const [name, text] of Object.entries(texts)) await field(page, name).fill(text);
    await page.keyboard.press('Enter');
  };
  const twice = (text: string) => ({ 'New passphrase': text, 'New passphrase again': text });
  await goTo(desk, 'Seal');
  await type({ 'Name on the seal': 'Electoral board', ...twice('first words'), 'New passphrase again': 'other' });
  await expect(page.getByText('not the same')).toBeVisible();
  await desk.inspect('seal-new');
  await type(twice('first words'));
  await choose(desk, 'Export the certificate…', 'seal.pem');
  await expect(page.getByText('Saved as')).toBeVisible();
  expect(readFileSync(desk.path('seal.pem'), 'utf8')).toContain('BEGIN CERTIFICATE');

  await button(page, 'Change the passphrase…').click();
  await type({ 'Present passphrase': 'guess', ...twice(PASSPHRASE) });
  await expect(page.getByText('The passphrase is wrong.')).toBeVisible();
  await type({ 'Present passphrase': 'first words' });
  await expect(page.getByText('The passphrase is changed.')).toBeVisible();
  const report = certify(desk, 'Town council');

  const key = ['-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=State authority', '-keyout', '-'];
  const pem = desk.write('authority.pem', execFileSync('openssl', ['req', '-x509', ...key], { stdio: 'pipe' }));
  desk.write('authority.p12', execFileSync('openssl', ['pkcs12', '-export', '-in', pem, '-passout', 'pass:secret']));
  await button(page, 'Replace the seal…').click();
  await page.getByRole('radio', { name: /Import/ }).check();
  await choose(desk, 'Choose the file…', 'authority.p12');
  await type({ 'Password of the file': 'guess', ...twice(PASSPHRASE) });
  await expect(page.getByText('The password does not open this file.')).toBeVisible();
  await desk.inspect('seal-replace');
  await type({ 'Password of the file': 'secret' });
  await expect(page.getByRole('region', { name: 'The seal in use' })).toContainText('State authority');
  await expect(page.getByRole('region', { name: 'Earlier seals' })).toContainText('Electoral board');
  await desk.inspect('seal');
  expect(desk.cli('verify', report).stdout).toContain('Verified.');
});

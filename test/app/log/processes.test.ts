import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync, watch } from 'node:fs';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { auditLog } from '../../../app/audit/audit.ts';
import { listCounts, listEvents } from '../../../app/log/search.ts';
import { verifyFile } from '../../../app/verify/verify.ts';
import { CLI } from '../../support/cli.ts';
import { valueOf } from '../../support/counts.ts';
import { certifyIn, election, sealedDesk } from '../../support/records.ts';
import { seeded } from '../../support/seed.ts';

type Desk = Awaited<ReturnType<typeof sealedDesk>>;

function start({ folder, env, write }: Desk, title: string, ...more: string[]) {
  const args = ['certify', write(`${title}.json`, election(title)), '--official', 'Clerk', '--out', `${title}.pdf`];
  return spawn(process.execPath, [CLI, ...args, ...more], { cwd: folder, env, stdio: ['ignore', 'pipe', 'ignore'] });
}

async function outcomeOf(child: ChildProcess) {
  const [stdout, [status, signal]] = await Promise.all([text(child.stdout!), once(child, 'close')]);
  return { status, wasKilled: signal !== null, isAcknowledged: stdout.includes('Certified as count') };
}

const titlesIn = ({ dataDir }: Desk) => valueOf(listCounts(dataDir)).items.map(({ title }) => title);

test('8 processes certifying at once give one unbroken chain, while the log is being read', async () => {
  const desk = await sealedDesk();
  await certifyIn(desk.dataDir, election('first'));
  const titles = Array.from({ length: 8 }, (_, index) => `count-${index}`);
  const reads: boolean[] = [];
  const reading = setInterval(() => reads.push(listCounts(desk.dataDir).ok), 20);
  const outcomes = await Promise.all(titles.map((title) => outcomeOf(start(desk, title))));
  clearInterval(reading);

  expect(outcomes.map(({ status }) => status)).toEqual(titles.map(() => 0));
  expect(new Set(reads)).toEqual(new Set([true]));
  expect(titlesIn(desk).toSorted()).toEqual([...titles, 'first']);
  for (const title of titles) {
    const audit = valueOf(await auditLog(desk.dataDir, { against: desk.path(`${title}.pdf`) }));
    expect(audit).toMatchObject({ counts: 9, head: { entry: 2 + 8 * 2 } });
  }
});

test('of two processes that supersede one count at once, only one does', async () => {
  const desk = await sealedDesk();
  await certifyIn(desk.dataDir);
  const children = ['a', 'b'].map((title) => start(desk, title, '--supersedes', '1', '--reason', 'Recount'));
  const statuses = (await Promise.all(children.map(outcomeOf))).map(({ status }) => status);
  expect(new Set(statuses)).toEqual(new Set([0, 2]));
  expect(valueOf(listEvents(desk.dataDir, { kind: 'count-superseded' })).items).toHaveLength(1);
});

type Milestone = 'start' | 'write' | 'answer';

/** Writing is a small part of the run, so many kills are timed from its first byte, and some from the answer. */
const AIMS: Milestone[] = ['write', 'start', 'write', 'start', 'write', 'start', 'write', 'answer'];

/** Kills a certification `delay` ms after a milestone. */
async function killAt(desk: Desk, title: string, after: Milestone, delay: number) {
  const journalTime = () => statSync(desk.path('data/seatwise.sqlite-journal'), { throwIfNoEntry: false })?.mtimeMs;
  // An earlier kill can leave an unused journal behind, so only a newer one shows that writing has begun.
  const stale = journalTime();
  const child = start(desk, title);
  const times = { start: NaN, write: NaN, answer: NaN };
  let timer: NodeJS.Timeout | undefined;
  const kill = () => child.kill('SIGKILL');
  function reach(milestone: Milestone) {
    if (!Number.isNaN(times[milestone])) return;
    times[milestone] = performance.now();
    if (milestone !== after) return;
    if (delay < 1) kill();
    else timer = setTimeout(kill, delay);
  }
  const watcher = watch(desk.dataDir, () => (journalTime() ?? stale) !== stale && reach('write'));
  child.stdout!.on('readable', () => child.stdout!.readableLength > 0 && reach('answer'));
  reach('start');
  const outcome = await outcomeOf(child);
  watcher.close();
  clearTimeout(timer);
  const lasted = { start: times.answer - times.start, write: times.answer - times.write || 50, answer: 0 };
  return { ...outcome, lasted, hadBegun: !Number.isNaN(times.write) };
}

async function killMany(fractions: number[]) {
  const desk = await sealedDesk();
  await certifyIn(desk.dataDir);
  const { lasted } = await killAt(desk, 'timed', 'start', 2 ** 30);
  const outcomes = [];
  for (const [index, fraction] of fractions.entries()) {
    const [title, before] = [`count-${index}`, titlesIn(desk)];
    const after = AIMS[index % AIMS.length];
    // The transaction is over early in the time from its first byte to the answer.
    const outcome = await killAt(desk, title, after, fraction ** (after === 'write' ? 4 : 1) * lasted[after]);
    const isPresent = valueOf(await auditLog(desk.dataDir)).counts > before.length;
    expect(titlesIn(desk)).toEqual(isPresent ? [title, ...before] : before);
    if (outcome.isAcknowledged) expect(isPresent).toBe(true);
    const report = desk.path(`${title}.pdf`);
    if (existsSync(report))
      expect(valueOf(await verifyFile(desk.dataDir, report)).findings.at(-1)?.answer).toBe('held');
    outcomes.push({ ...outcome, isPresent });
  }
  expect((await outcomeOf(start(desk, 'last'))).status).toBe(0);
  return outcomes;
}

test('100 certifications killed at random moments are each wholly there or wholly absent', async () => {
  const fractions = fc.sample(fc.noBias(fc.nat(999)), seeded(100)).map((value) => value / 1000);
  const outcomes = (await Promise.all([fractions.slice(0, 50), fractions.slice(50)].map(killMany))).flat();
  const stages = outcomes
    .filter(({ wasKilled }) => wasKilled)
    .map(({ hadBegun, isPresent }) => (isPresent ? 'after' : hadBegun ? 'during' : 'before'));
  expect(outcomes).toHaveLength(100);
  expect(outcomes.some(({ wasKilled, isAcknowledged }) => wasKilled && isAcknowledged)).toBe(true);
  expect(new Set(stages)).toEqual(new Set(['before', 'during', 'after']));
}, 900_000);

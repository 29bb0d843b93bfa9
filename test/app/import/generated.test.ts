// A long run, with the share of tables that need no question: SEATWISE_TABLES=10000 npx vitest run import/generated
// One seed again: SEATWISE_FIRST_SEED=4711 SEATWISE_TABLES=1 npx vitest run import/generated
import { expect, test } from 'vitest';
import { trialOf } from '../../support/table-generator/trial.ts';

const FIRST_SEED = Number(process.env['SEATWISE_FIRST_SEED'] ?? 0);
const TABLES = Number(process.env['SEATWISE_TABLES'] ?? 400);

type Trial = Awaited<ReturnType<typeof trialOf>>;

test('a table in which many sums nest is read without trying every way down through them', async () => {
  expect((await trialOf(19_379)).outcome).not.toBe('misread');
});

const shareRead = (trials: Trial[]) => trials.filter(({ outcome }) => outcome === 'right').length / trials.length;

function printShares(sound: Trial[]) {
  for (const language of ['known', 'mixed', 'invented', 'any']) {
    const some = sound.filter((trial) => language === 'any' || trial.language === language);
    const stopped = some.filter(({ outcome }) => outcome === 'stopped').length;
    const share = (100 * shareRead(some)).toFixed(1);
    console.log(`${language} headings: ${share}% of ${some.length} need no question; ${stopped} need over three`);
  }
}

test(
  'no generated table is misread, and most that carry a total need no question',
  { timeout: 3_600_000 },
  async () => {
    const trials: Trial[] = [];
    for (let seed = FIRST_SEED; seed < FIRST_SEED + TABLES; seed += 1) trials.push(await trialOf(seed));

    const misread = trials.filter(
      ({ outcome, needsQuestion }) => outcome === 'misread' || (outcome === 'right' && needsQuestion),
    );
    expect(misread.map(({ seed, text }) => `Seed ${seed}:\n${text}`)).toEqual([]);

    const sound = trials.filter(({ carriesTotal, needsQuestion }) => carriesTotal && !needsQuestion);
    if (process.env['SEATWISE_TABLES']) printShares(sound);
    // An importer that asked about everything would misread nothing.
    if (TABLES >= 400) expect(shareRead(sound)).toBeGreaterThan(0.78);
  },
);

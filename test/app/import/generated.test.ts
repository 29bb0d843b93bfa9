// A long run, with the share of tables that need no question: SEATWISE_TABLES=10000 npx vitest run import/generated
// One seed again: SEATWISE_FIRST_SEED=4711 SEATWISE_TABLES=1 npx vitest run import/generated
import { expect, test } from 'vitest';
import { trialOf } from '../../support/table-generator/trial.ts';

const FIRST_SEED = Number(process.env['SEATWISE_FIRST_SEED'] ?? 0);
const TABLES = Number(process.env['SEATWISE_TABLES'] ?? 400);

type Trial = Awaited<ReturnType<typeof trialOf>>;

const isMisread = ({ outcome, needsQuestion }: Trial) =>
  outcome === 'misread' || (outcome === 'right' && needsQuestion);

test.each([
  [19_379, 'many sums that nest, with too many ways down through them to try'],
  [19_469, 'a list called Blanco in groups of columns, beside a column of invalid ballots'],
  [19_472, 'a list called Blanco with subheadings, beside invalid ballots without them'],
  [20_453, 'as many polling stations as one list has votes'],
  [25_245, 'as many polling stations as invalid ballots'],
  [20_867, 'a column of seats beside three lists, under unknown headings'],
  [23_153, 'a list whose votes are by chance the sum of two other figures'],
  [34_489, 'an electorate under an unknown word, without a share'],
  [41_759, 'two lists, of which one is called Mandate'],
  [60_757, 'groups of columns without headings, which close up by two places'],
  [62_831, 'a slip that other figures make up for by chance'],
  [66_153, 'a second table below districts that are named like headings'],
  [68_520, 'the seats of a list called Blank Slate'],
  [64_676, 'a list called Mandate that dwarfs the other'],
  [98_668, 'a district that is called by a word for a kind of votes'],
  [108_219, 'a list whose votes are by chance the blank and invalid ballots together'],
  [121_064, 'a list with as many votes as there are invalid ballots, under unknown words'],
  [127_656, 'two levels of region with the same figures, far from their districts'],
  [128_951, 'only two lists, called Blanco and Leer'],
  [132_113, 'two lists called Blanco and Leer, over subheadings'],
  [132_262, 'a district whose name is part of a list’s'],
  [132_851, 'districts followed by figures in the same pattern as the groups of lists'],
  [136_071, 'a district so small that its votes look like the shares between them'],
  [137_906, 'an electorate under an unknown word, above only two lists'],
  [152_776, 'a last list with as many votes as the figure above the first'],
  [225_744, 'a district so small that its row looks like the shares in it'],
  [238_831, 'shares that happen to be whole numbers'],
  [325_053, 'a last district that is named like a total'],
  [424_060, 'a very small first list whose name has a known word in it'],
  [517_957, 'seats beside the votes of a very small district'],
  [518_124, 'one district among many whose name has a word for votes in it'],
])('table %i is not misread: %s', async (seed) => {
  expect(isMisread(await trialOf(seed))).toBe(false);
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

    const misread = trials.filter(isMisread);
    expect(misread.map(({ seed, text }) => `Seed ${seed}:\n${text}`)).toEqual([]);

    const sound = trials.filter(({ carriesTotal, needsQuestion }) => carriesTotal && !needsQuestion);
    if (process.env['SEATWISE_TABLES']) printShares(sound);
    // An importer that asked about everything would misread nothing.
    if (TABLES >= 400) expect(shareRead(sound)).toBeGreaterThan(0.78);
  },
);

// A long run: SEATWISE_MUTATIONS=20000 npx vitest run formats-mutations
// One seed again: SEATWISE_FIRST_SEED=4711 SEATWISE_MUTATIONS=1 npx vitest run formats-mutations
import { expect, test } from 'vitest';
import { cappedImporter, CAPS, type Reply } from '../../support/capped.ts';
import { KINDS, mutantOf } from '../../support/mutations.ts';

const FIRST_SEED = Number(process.env['SEATWISE_FIRST_SEED'] ?? 0);
const MUTATIONS = Number(process.env['SEATWISE_MUTATIONS'] ?? 1000);

const importCapped = cappedImporter();

/** A code without a sentence shows as its key, and a value that was never given as its placeholder. */
function flawOf({ opened, stops, notes, printed }: Reply) {
  if (printed !== '') return `A library printed: ${printed.slice(0, 200)}`;
  if (!opened && stops.length === 0) return 'Refused without a reason';
  const isSentence = (text: string) => /\p{L} \p{L}/u.test(text) && /[.?]”?$/.test(text);
  const unfinished = stops.find((text) => !isSentence(text));
  const unfilled = [...stops, ...notes].find((text) => /\{\{\w+\}\}|undefined|\[object /.test(text));
  const flawed = unfinished ?? unfilled;
  return flawed === undefined ? undefined : `Not a sentence: ${flawed.slice(0, 200)}`;
}

test.each(KINDS)('each sample of $name imports before it is damaged', async ({ samples }) => {
  for (const sample of samples) expect(await importCapped(sample)).toMatchObject({ opened: true, stops: [] });
});

test(
  'a damaged file is read or refused in sentences, within the caps on time and memory',
  // Each file has its own cap, so the whole run needs none that could be reached first.
  { timeout: Math.min((MUTATIONS + 1) * CAPS.seconds * 1000, 2 ** 31 - 1) },
  async () => {
    const faults: string[] = [];
    for (let seed = FIRST_SEED; seed < FIRST_SEED + MUTATIONS; seed += 1) {
      const { kind, bytes } = mutantOf(seed);
      const fault = await importCapped(bytes).then(flawOf, String);
      if (fault !== undefined) faults.push(`Seed ${seed} (${kind}): ${fault}`);
    }
    expect(faults).toEqual([]);
  },
);

test.each([
  [6081, 'thousands of columns that a question must name'],
  [6631, 'thousands of cells that share one huge text'],
])('damaged file %i keeps within the caps: %s', async (seed) => {
  expect(flawOf(await importCapped(mutantOf(seed).bytes))).toBeUndefined();
});

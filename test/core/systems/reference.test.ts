import { expect, test } from 'vitest';
import { diceFor, generateCount, SYSTEMS } from '../../support/systems/generate.ts';
import { trial } from '../../support/systems/trial.ts';

/** `SEATWISE_SYSTEM_COUNTS=2500` makes a longer search, with that many counts for each system. */
const COUNTS = Number(process.env['SEATWISE_SYSTEM_COUNTS'] ?? 120);

/** For each system, the kinds of stage at which the generated counts must have had a tie. */
const KINDS_WITH_TIES = {
  links: ['district', 'link'],
  levelling: ['district', 'due', 'levelling', 'by-quotient', 'one-per-district'],
  return: ['due', 'return', 'refill'],
  'top-down': ['national', 'placing'],
  overhang: ['district'],
  biproportional: ['national', 'winner', 'matrix'],
  bonus: ['bonus', 'district'],
  'last-seat': ['district', 'last-seat', 'freed'],
  'add-seats': ['district'],
};

test.for(SYSTEMS)('%s: the engine agrees with the reference count, and the check confirms it', (system) => {
  const dice = diceFor(20270509);
  const outcomes = Array.from({ length: COUNTS }, () => trial(generateCount(system, dice), dice));

  const stages = outcomes.flatMap(({ json }) => json?.stages ?? []);
  const kindsWithTies = new Set(stages.filter(({ ties }) => ties.length > 0).map(({ kind }) => kind));
  expect(KINDS_WITH_TIES[system].filter((kind) => !kindsWithTies.has(kind))).toEqual([]);
  expect(outcomes.filter(({ refused }) => refused).length).toBeLessThan(COUNTS / 3);
});

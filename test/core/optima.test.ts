import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, votesUpTo } from '../support/arbitraries.ts';
import { countOf, seatsOf } from '../support/counts.ts';
import { add, allAllocations, largest, minimising } from '../support/reference.ts';
import { seeded } from '../support/seed.ts';

const total = (terms) => terms.reduce(add);
const gap = (v, s, V, S) => (s * V > v * S ? s * V - v * S : v * S - s * V);
const harmonic = (s) => total(Array.from({ length: Number(s) }, (_, held) => [1n, BigInt(held + 1)]));

/** Dean maximises v(2H(s) − 1/s), so this is its negative. */
function deanTerm(v, s) {
  const [above, below] = harmonic(s);
  return add([-2n * v * above, below], [v, s]);
}

const stationary = (tenths) => [
  `stationary with d = ${tenths}/10 minimises Σ (s + d − ½)²/v`,
  { name: 'stationary', d: `${tenths}/10` },
  tenths === 0n ? 1 : 0,
  total,
  (v, s) => [(10n * s + tenths - 5n) ** 2n, v],
];
const hamilton = (p) => [`Hamilton minimises Σ |s − q|^${p}`, 'hamilton', 0, total, (...all) => [gap(...all) ** p, 1n]];

test.for([
  ['Sainte-Laguë minimises Σ s²/v', 'sainte-lague', 0, total, (v, s) => [s * s, v]],
  ['Huntington-Hill minimises Σ v²/s', 'huntington-hill', 1, total, (v, s) => [v * v, s]],
  ['d’Hondt minimises max s/v', 'dhondt', 0, largest, (v, s) => [s, v]],
  ['d’Hondt minimises Σ (s + ½)²/v', 'dhondt', 0, total, (v, s) => [(2n * s + 1n) ** 2n, v]],
  ['Adams minimises max v/s', 'adams', 1, largest, (v, s) => [v, s]],
  ['Dean maximises Σ v(2H(s) − 1/s)', 'dean', 1, total, deanTerm],
  ...[0n, 3n, 8n].map(stationary),
  ...[1n, 2n, 3n, 7n].map(hamilton),
  ['Hamilton minimises max |s − q|', 'hamilton', 0, largest, (...all) => [gap(...all), 1n]],
])('%s, against every allocation', ([, method, least, combine, term]) => {
  const property = fc.property(fc.oneof(votesUpTo(12, 4), votesUpTo(5000, 4)), between(4, 11), (votes, seats) => {
    const all = BigInt(votes.reduce((a, b) => a + b));
    const optima = minimising(allAllocations(votes.length, seats, least), (held) =>
      combine(votes.map((own, list) => term(BigInt(own), BigInt(held[list]!), all, BigInt(seats)))),
    );
    expect(optima).toContainEqual(seatsOf(countOf(method, seats, votes, { ties: ['last-listed'] })));
  });
  fc.assert(property, seeded(60));
});

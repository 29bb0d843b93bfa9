import { sha256 } from '@noble/hashes/sha2.js';
import { nameKey } from '../count/names.ts';
import { problem, type Problem } from '../problem.ts';
import { add, ceiling, divide, floor, fraction, multiply, order, subtract, type Fraction } from './fraction.ts';
import type { Case } from './ranked.ts';
import { votesInPlay, type Row } from './rows.ts';

function sharesOf(rows: readonly Row[], seats: number): (row: Row) => Fraction {
  const votes = votesInPlay(rows);
  return (row) => (row.qualifies ? divide(multiply(row.votes, fraction(seats)), votes) : [0n, 1n]);
}

/** Lays whole shares end to end, not their fractions, and counts the points on each. It must come to the same. */
export function checkRandomised(district: Case, seats: number, seed: string, name: string): Problem[] {
  const { rows, claimed, decisions } = district;
  const bytes = sha256(new TextEncoder().encode([seed, name].map(nameKey).join('\n')));
  const point: Fraction = [bytes.reduce((value, byte) => value * 256n + BigInt(byte), 0n), 256n ** 32n];
  const pointsBelow = (end: Fraction): bigint => (order(end, point) > 0 ? ceiling(subtract(end, point)) : 0n);
  const shareOf = sharesOf(rows, seats);

  let start: Fraction = [0n, 1n];
  for (const row of rows) {
    const end = add(start, shareOf(row));
    if (pointsBelow(end) - pointsBelow(start) !== BigInt(row.seats)) {
      return [problem('check:outOfBounds', { list: row.name }, { seats: row.seats })];
    }
    start = end;
  }
  if (decisions.length > 0) return [problem('check:tie')];
  const drawn = rows.filter((row) => BigInt(row.seats) > floor(shareOf(row)));
  const inOrder = ({ list, seat }: { list: string; seat: number }, index: number): boolean =>
    list === drawn[index]?.name && seat === drawn[index].seats;
  const { rounds } = claimed;
  return !rounds || (rounds.length === drawn.length && rounds.every(inOrder)) ? [] : [problem('check:rounds')];
}

/** A new balance is the old one, plus the list's share, less its seats. */
export function checkBalances({ rows, claimed }: Case, seats: number): Problem[] {
  if (claimed.lists.every(({ newBalance }) => newBalance === undefined)) return [];
  const shareOf = sharesOf(rows, seats);
  const wrong = rows.find((row) => {
    const text = claimed.lists[row.position]?.newBalance ?? '';
    const right = subtract(add(row.balance, shareOf(row)), fraction(row.seats));
    return !/^-?\d+(\/[1-9]\d*)?$/.test(text) || order(fraction(text), right) !== 0;
  });
  return wrong ? [problem('check:balance', { list: wrong.name })] : [];
}

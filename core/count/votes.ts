import { pointed } from '../numbers/decimal.ts';
import { sum } from '../numbers/ratio.ts';
import type { District, Rules } from './schema.ts';

// Inside core, votes are whole numbers of *units*: one vote, or its last decimal place where votes are fractional.

export const decimalsOf = (rules: Rules): number => rules.voteDecimals ?? 0;

export const unitsPerVote = (decimals: number): bigint => 10n ** BigInt(decimals);

export function unitsOf(votes: number | string | undefined, decimals: number): bigint {
  if (typeof votes === 'number' && decimals === 0) return BigInt(votes);
  const [units = '', fraction = ''] = String(votes ?? 0).split('.');
  return BigInt(units + fraction.padEnd(decimals, '0').slice(0, decimals));
}

/** As a count file spells votes: a number, or a decimal string where they are fractional or outgrow a double. */
export function votesValue(units: bigint, decimals: number): number | string {
  return decimals === 0 && Number.isSafeInteger(Number(units)) ? Number(units) : pointed(units, decimals);
}

export interface Ballots {
  /** All list votes. */
  readonly valid: bigint;
  readonly blank: bigint;
  readonly invalid: bigint;
  readonly cast: bigint;
}

const ballots = (valid: bigint, blank: bigint, invalid: bigint): Ballots => ({
  valid,
  blank,
  invalid,
  cast: valid + blank + invalid,
});

export function ballotsOf(district: District, decimals: number): Ballots {
  const valid = sum(district.lists.map((list) => unitsOf(list.votes, decimals)));
  return ballots(valid, unitsOf(district.blank, decimals), unitsOf(district.invalid, decimals));
}

export function addBallots(all: readonly Ballots[]): Ballots {
  const total = (kind: keyof Ballots): bigint => sum(all.map((each) => each[kind]));
  return ballots(total('valid'), total('blank'), total('invalid'));
}

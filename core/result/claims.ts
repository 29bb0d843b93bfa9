import { mayWinAnother, qualifyingVotes } from '../contest/contestants.ts';
import { at } from '../at.ts';
import type { Rules } from '../count/schema.ts';
import { decimalsOf, unitsPerVote } from '../count/votes.ts';
import { priorityOf } from '../methods/carry-over.ts';
import { compareQuotients, quotientOf } from '../methods/quotient.ts';
import { isDivisorMethod, sequenceOf, type Sequence } from '../methods/sequences.ts';
import { decimalOf, magnitudeOf, type Precision } from '../numbers/decimal.ts';
import { compare, over, ratio, sum, whole, type Ratio } from '../numbers/ratio.ts';
import { compareRoots, plain, type Root } from '../numbers/root.ts';
import type { Claim, PlayedContest } from './result.ts';

// The exact numbers by which seats were won, and how many digits it takes to tell them apart.

/** How one kind of method measures claims. */
export interface Measure {
  readonly strength: (claim: Claim) => Root | null;
  /** Each list's best claim that won nothing. */
  readonly losing: readonly Claim[];
  readonly compare: (a: Claim, b: Claim) => number;
}

export const inVotes = (units: Ratio, rules: Rules): Root => plain(over(units, whole(unitsPerVote(decimalsOf(rules)))));

/** The divisor of a list that holds `held` seats. Null where a custom sequence has run out. */
export function divisorAt({ power, divisorPower }: Sequence, held: number): Root | null {
  const radicand = divisorPower(BigInt(held));
  return radicand && { power, radicand };
}

function byQuotient({ lists, scale: votesScale = 1n }: PlayedContest, sequence: Sequence, rules: Rules): Measure {
  const scale = (unitsPerVote(decimalsOf(rules)) * votesScale) ** sequence.power;
  const quotient = ({ list, held }: Claim): ReturnType<typeof quotientOf> =>
    quotientOf(sequence, at(lists, list).votes, held);
  const none = { num: 0n, den: 1n };
  return {
    strength(claim) {
      const found = quotient(claim);
      return found && found.den > 0n ? { power: sequence.power, radicand: ratio(found.num, found.den * scale) } : null;
    },
    losing: lists
      .map((entrant, list) => ({ list, held: entrant.seats }))
      .filter((claim) => mayWinAnother(at(lists, claim.list), claim.held) && quotient(claim) !== null),
    compare: (a, b) => compareQuotients(quotient(a) ?? none, quotient(b) ?? none),
  };
}

/** For methods that rank claims by a plain fraction. */
function byRatio(valueOf: (claim: Claim) => Ratio | null, losing: readonly Claim[] = []): Measure {
  return {
    strength(claim) {
      const value = valueOf(claim);
      return value && plain(value);
    },
    losing,
    compare: (a, b) => compare(valueOf(a) ?? whole(0), valueOf(b) ?? whole(0)),
  };
}

/** For methods that give whole seats first, and then at most one more to each list. */
function byPriority(
  { lists }: PlayedContest,
  shares: readonly ({ readonly wholeSeats: number } | null)[],
  priorities: readonly (Ratio | null)[],
): Measure {
  const losing = lists.flatMap(({ seats }, list) =>
    priorities[list] && shares[list]?.wholeSeats === seats ? [{ list, held: seats }] : [],
  );
  return byRatio(({ list }) => priorities[list] ?? null, losing);
}

function byShortfall({ lists }: PlayedContest): Measure {
  const total = sum(qualifyingVotes(lists));
  return byRatio(({ list, held, house }) =>
    house === undefined ? null : ratio(at(lists, list).votes * BigInt(house) - BigInt(held) * total, total),
  );
}

/** The sequence by whose quotients a method ranks claims, if it has one. */
export function rankingSequence({ method }: Rules): Sequence | null {
  if (method.name === 'balinski-young') return sequenceOf({ name: 'dhondt' });
  return isDivisorMethod(method) ? sequenceOf(method) : null;
}

function measureOf(district: PlayedContest, rules: Rules): Measure {
  const { working, lists } = district;
  const sequence = rankingSequence(rules);
  switch (working.kind) {
    case 'divisor':
      if (!sequence) throw new TypeError(`No sequence for ${rules.method.name}`);
      return byQuotient(district, sequence, rules);
    case 'stepwise':
      return sequence ? { ...byQuotient(district, sequence, rules), losing: [] } : byShortfall(district);
    case 'remainder': {
      const remainders = working.shares.map((share) => share && inVotes(share.remainder, rules).radicand);
      return byPriority(district, working.shares, remainders);
    }
    case 'carry-over': {
      const priorities = working.shares.map((share, list) => priorityOf(share, at(lists, list)));
      return byPriority(district, working.shares, priorities);
    }
    case 'randomised':
    case 'hilbert':
    case 'stages':
      return byRatio(() => null);
  }
}

/** Spares the exact spelling of neighbours that are plainly far apart. */
function isPlainlyApart(a: Root, b: Root, digits: number): boolean {
  const first = 10 ** magnitudeOf(a);
  const second = 10 ** magnitudeOf(b);
  return first < 1e14 && Math.abs(first - second) > 2 * 10 ** -digits + first * 1e-9;
}

/** The least precision, from the one wanted, at which no two unequal neighbours look the same. */
export function precisionToTellApart(ranked: readonly Root[], wanted: Precision): Precision {
  const close = ranked
    .slice(1)
    .map((value, index): [Root, Root] => [at(ranked, index), value])
    .filter(([a, b]) => !isPlainlyApart(a, b, wanted.digits) && compareRoots(a, b) !== 0);
  const lookEqual = (precision: Precision): boolean =>
    close.some(([a, b]) => decimalOf(a, precision).text === decimalOf(b, precision).text);
  let precision = wanted;
  while (lookEqual(precision)) precision = { ...precision, digits: precision.digits + 1 };
  return precision;
}

/** The claims that decided a contest's seats. */
export interface DecidingClaims {
  readonly measure: Measure;
  /** The precision asked for, with as many more digits as it takes to tell the deciding numbers apart. */
  readonly precision: Precision;
  /** The best claims that won nothing, which are all equal. */
  readonly firstLosers: readonly Claim[];
}

export function decidingClaims(district: PlayedContest, rules: Rules, wanted: Precision): DecidingClaims {
  const measure = measureOf(district, rules);
  const losing = measure.losing.toSorted((a, b) => measure.compare(b, a));
  const firstLosers = losing.filter((claim) => measure.compare(claim, at(losing, 0)) === 0);
  // Seat by seat, the rounds do not fall in order, so each stands beside its own runner-up.
  const deciding =
    district.working.kind === 'stepwise'
      ? district.rounds.flatMap((round) => (round.runnerUp ? [round, round.runnerUp] : []))
      : [...district.rounds, ...losing.slice(0, firstLosers.length + 1)];
  const strengths = deciding.flatMap((claim) => measure.strength(claim) ?? []);
  return { measure, precision: precisionToTellApart(strengths, wanted), firstLosers };
}

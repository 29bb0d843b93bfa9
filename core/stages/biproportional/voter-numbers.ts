import type { IdentifiedCount, IdentifiedDistrict } from '../../count/identify.ts';
import { decimalsOf, unitsPerVote } from '../../count/votes.ts';
import { greatestCommonDivisor } from '../../numbers/ratio.ts';

// Where each voter has as many votes as the district has seats, votes ÷ seats estimates the voters. Zurich, GPR § 102.

export interface VoterNumbers {
  /** Exact voter numbers are fractions. They are all multiplied by this, which makes them whole. */
  readonly scale: bigint;
  /** A cell's voter number, in units of votes and times the scale. */
  readonly of: (votes: bigint, district: IdentifiedDistrict) => bigint;
}

const leastCommonMultiple = (a: bigint, b: bigint): bigint => (a / greatestCommonDivisor(a, b)) * b;

export function voterNumbersIn({ rules, districts }: IdentifiedCount): VoterNumbers {
  switch (rules.biproportional?.voterNumbers) {
    case undefined:
      return { scale: 1n, of: (votes) => votes };
    case 'exact': {
      const scale = districts.map(({ seats }) => BigInt(seats)).reduce(leastCommonMultiple, 1n);
      return { scale, of: (votes, { seats }) => votes * (scale / BigInt(seats)) };
    }
    case 'rounded': {
      const oneVoter = unitsPerVote(decimalsOf(rules));
      const roundedHalfUp = (votes: bigint, { seats }: IdentifiedDistrict): bigint => {
        const votesOfOneVoter = oneVoter * BigInt(seats);
        const voters = (2n * votes + votesOfOneVoter) / (2n * votesOfOneVoter);
        return voters * oneVoter;
      };
      return { scale: 1n, of: roundedHalfUp };
    }
  }
}

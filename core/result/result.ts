import type { Id } from '../count/names.ts';
import type { Count, Decision, TieRule } from '../count/schema.ts';
import type { Ballots } from '../count/votes.ts';
import type { Ratio } from '../numbers/ratio.ts';
import type { ExtraSeats, StageResult } from './stages.ts';

// Votes are in units (see count/votes.ts). A `list` is a position among a contest's contestants, which in a district's
// contest are its lists in ballot order.

/** Whether a list may win seats, or why not. */
export type Standing = 'qualified' | 'excluded' | 'no-votes' | 'under-threshold';

/** One way past the threshold: `votes` out of `base`, against `share`. */
export interface ThresholdTest {
  /** A biproportional quorum may also look at the list's best district, or at its voter numbers. */
  readonly scope: 'district' | 'election' | 'best-district' | 'voters';
  readonly votes: bigint;
  readonly base: bigint;
  readonly share: Ratio;
  readonly passed: boolean;
}

/** Another way past the threshold: enough constituency wins. */
export interface WinsTest {
  readonly wins: number;
  readonly needed: number;
  readonly passed: boolean;
}

/** All that a contest knows of one who competes in it. */
export interface Contestant {
  readonly id: Id;
  readonly name: string;
  readonly votes: bigint;
  readonly standing: Standing;
  /** Held before the first round. For a list: its prior seats, or the minimum if that is more. */
  readonly startSeats: number;
  readonly maxSeats: number | null;
  /** Brought forward under carry-over. */
  readonly balance?: Ratio;
}

/** A list as it enters its district's contest, with the reasons for its standing. */
export interface Entrant extends Contestant {
  /** Passing any one is enough. Empty when no threshold applies. */
  readonly thresholdTests: readonly ThresholdTest[];
  readonly winsTest?: WinsTest;
  readonly priorSeats: number;
}

export interface ListResult extends Entrant {
  /** Settled seats only, prior seats included. */
  readonly seats: number;
  /** Those of its seats that came or went at a stage other than a plain contest, if any did. */
  readonly extraSeats?: ExtraSeats;
}

/** A list's bid for its next seat while it holds `held`. */
export interface Claim {
  readonly list: number;
  readonly held: number;
  /** The number of the seat at stake, where the bid depends on it. */
  readonly house?: number;
}

/** One seat won. */
export interface Round extends Claim {
  /** The best claim of another list at that moment. */
  readonly runnerUp: Claim | null;
  /** `equal`: level with others, with seats for them all. `tie`: won under a tie rule or a decision. */
  readonly won: 'outright' | 'equal' | 'tie';
}

export interface Tie {
  readonly lists: readonly number[];
  readonly seats: number;
}

/** What one tie rule, or one decision, did to the lists still tied. */
export interface TieStep {
  readonly by: TieRule | Decision;
  readonly winners: readonly number[];
  readonly losers: readonly number[];
}

/** A tie as it arose and the steps taken on it, whether or not they settled it. */
export interface TieRecord extends Tie {
  /** The first round at stake, counted from 1. */
  readonly round: number;
  readonly steps: readonly TieStep[];
}

export interface DivisorWorking {
  readonly kind: 'divisor';
}

/** Whole quotas first; the district's rounds then give the seats that went by remainder. */
export interface RemainderWorking {
  readonly kind: 'remainder';
  /** Null when no list qualifies. */
  readonly quota: Ratio | null;
  /** By list; null for one that does not qualify. The remainder is in units of votes. */
  readonly shares: readonly ({ readonly wholeSeats: number; readonly remainder: Ratio } | null)[];
}

/** A list's exact share of the seats, in its two parts. */
export interface Share {
  readonly wholeSeats: number;
  readonly fraction: Ratio;
}

/** Whole shares first; the rounds then give the seats that went by fraction plus balance. */
export interface CarryOverWorking {
  readonly kind: 'carry-over';
  /** By list; null for one that does not qualify. */
  readonly shares: readonly (Share | null)[];
}

/** Whole shares first; the rounds then give the seats under the points, in ballot order. */
export interface RandomisedWorking {
  readonly kind: 'randomised';
  /** The SHA-256 of the seed and the district's name, in hexadecimal. */
  readonly digest: string;
  /** The first point, from 0 and below 1. The others follow at steps of 1. */
  readonly point: Ratio;
  /** By list; null for one that does not qualify. Its fraction is laid down starting at `from`. */
  readonly shares: readonly ((Share & { readonly from: Ratio }) | null)[];
}

/** Seat by seat, among the lists that are short of their share. */
export interface StepwiseWorking {
  readonly kind: 'stepwise';
  /** By round: how many lists could take the seat, and the house size at which they were owed one, if that counted. */
  readonly stages: readonly { readonly contenders: number; readonly owedAt: number | null }[];
}

/** The seats are found all at once; the only rounds are seats that were tied. */
export interface HilbertWorking {
  readonly kind: 'hilbert';
  /** The largest votes per seat over the smallest. Null when no list qualifies. */
  readonly spread: Ratio | null;
}

/** A district in a count of several stages has its working in those. */
export interface StagesWorking {
  readonly kind: 'stages';
}

export type Working =
  | StagesWorking
  | DivisorWorking
  | RemainderWorking
  | CarryOverWorking
  | RandomisedWorking
  | StepwiseWorking
  | HilbertWorking;

export interface ContestResult {
  /** By contestant, settled seats only, with those that it started with. */
  readonly seats: readonly number[];
  readonly working: Working;
  readonly rounds: readonly Round[];
  readonly ties: readonly TieRecord[];
  /** The tie that awaits a decision. */
  readonly tie: Tie | null;
  /** The seats that no contestant could take. */
  readonly unfilled: number;
}

/** A contest with its contestants, which is all that its tables and sentences need. */
export interface PlayedContest extends Omit<ContestResult, 'seats'> {
  /** All its seats. */
  readonly seats: number;
  readonly lists: readonly (Contestant & { readonly seats: number })[];
  /** What the votes were multiplied by to make them whole, as exact voter numbers must be. */
  readonly scale?: bigint;
}

/**
 * In a count of one stage, a district is its own contest. In a count of several, the rounds and the ties are in
 * `stages`, `seats` is the district's final size, and `tie` has the lists that its own open tie concerns.
 */
export interface DistrictResult extends PlayedContest {
  readonly id: Id;
  readonly name: string;
  readonly ballots: Ballots;
  readonly lists: readonly ListResult[];
  /** The stages that were counted in this district alone. Absent in a count of one stage. */
  readonly stages?: readonly StageResult[];
}

export interface Total {
  readonly id: Id;
  readonly name: string;
  readonly votes: bigint;
  readonly seats: number;
}

export interface Result {
  readonly count: Count;
  readonly status: 'complete' | 'tie';
  readonly districts: readonly DistrictResult[];
  /** Every stage in the order counted, the districts' own first. Absent in a count of one stage. */
  readonly stages?: readonly StageResult[];
  /** Every list once, in order of first appearance. */
  readonly totals: readonly Total[];
  readonly ballots: Ballots;
}

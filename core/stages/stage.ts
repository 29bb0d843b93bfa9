import type { IdentifiedCount, IdentifiedDistrict } from '../count/identify.ts';
import type {
  Biproportional,
  Count,
  Decision,
  District,
  FieldsBesides,
  Levelling,
  List,
  Majority,
  NoneOverlooked,
  Quorum,
  Rules,
  StageName,
  Threshold,
} from '../count/schema.ts';
import type { SystemField } from '../count/system.ts';
import type { Detail } from '../methods/play.ts';
import { ok, type Checked } from '../problem.ts';
import type { Entrant } from '../result/result.ts';
import type { StageResult } from '../result/stages.ts';
import type { NationalList } from './national-lists.ts';
import type { Tally } from './tally.ts';

// A count is a short sequence of stages. Each reads the state so far and returns its working as data. Some are counted
// in each district alone, and some, after those, across all districts. An array that is "by district" follows the
// count's districts, and within it the lists are in ballot order.

/** A new field is added here once a stage reads it, or once it is known to have no bearing on a seat. */
export type FieldsOfStages = NoneOverlooked<
  [
    FieldsBesides<Count, 'format' | 'election' | 'rules' | 'districts' | 'decisions'>,
    FieldsBesides<Rules, 'method' | 'threshold' | 'ties' | 'minSeats' | 'voteDecimals' | SystemField>,
    FieldsBesides<Threshold, 'share' | 'scope' | 'base' | 'strict' | 'orDistrictShare' | 'orWins'>,
    FieldsBesides<Levelling, 'seats' | 'placing' | 'threshold' | 'surplus'>,
    FieldsBesides<Biproportional, 'voterNumbers' | 'quorum' | 'winnerTakesOne'>,
    FieldsBesides<Quorum, 'anyDistrict' | 'votes' | 'voters'>,
    FieldsBesides<Majority, 'rule' | 'share'>,
    FieldsBesides<District, 'name' | 'seats' | 'blank' | 'invalid' | 'declared' | 'lists'>,
    FieldsBesides<
      Omit<List, 'shortName' | 'colour' | 'link' | 'subLink' | 'constituencyWins'>,
      'name' | 'votes' | 'threshold' | 'excluded' | 'priorSeats' | 'maxSeats' | 'balance'
    >,
    FieldsBesides<Decision, 'stage' | 'district' | 'winners' | 'among' | 'how' | 'note'>,
  ]
>;

/** One district, as far as it has been counted. */
export interface DistrictState {
  readonly rules: Rules;
  readonly detail: Detail;
  readonly district: IdentifiedDistrict;
  /** Its lists with their standing. */
  readonly entrants: readonly Entrant[];
  readonly tally: Tally;
  /** The working of the stages before, in order. */
  readonly workings: readonly StageResult[];
}

/** The whole count, once each district has been through its own stages. */
export interface CountState {
  readonly count: IdentifiedCount;
  readonly detail: Detail;
  /** By district. */
  readonly entrants: readonly (readonly Entrant[])[];
  readonly tallies: readonly Tally[];
  readonly lists: readonly NationalList[];
  /** By national list, the seats that it is to have in all. Empty until a national contest has said. */
  readonly due: readonly number[];
  /** The working of the stages across districts so far, in order. */
  readonly workings: readonly StageResult[];
}

export interface Outcome<Found> {
  /** Empty where the stage had nothing to do. An open tie in it halts the stages after it. */
  readonly workings: readonly StageResult[];
  /** What the stage has found. The rest of the state stays as it was. */
  readonly found: Partial<Found>;
}

export interface Stage<State, Found> {
  /** The name under which its decisions are recorded, if it can end in a tie. */
  readonly decidedAt?: StageName;
  readonly run: (state: State) => Checked<Outcome<Found>>;
  /**
   * For a stage that can take a seat away: the state with only the seats that it cannot take. It is asked when the
   * count halts before the stage has finished.
   */
  readonly whileHalted?: (state: State) => Partial<Found>;
}

export type DistrictFindings = Pick<DistrictState, 'tally'>;
export type CountFindings = Pick<CountState, 'tallies' | 'due'>;

export type DistrictStage = Stage<DistrictState, DistrictFindings>;
export type CountStage = Stage<CountState, CountFindings>;

export const nothingToDo = <Found>(): Checked<Outcome<Found>> => ok({ workings: [], found: {} });

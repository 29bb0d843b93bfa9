import type { IdentifiedCount } from '../count/identify.ts';
import type {
  Count,
  Decision,
  District,
  FieldsBesides,
  List,
  NoneOverlooked,
  Rules,
  Threshold,
} from '../count/schema.ts';
import type { Detail } from '../methods/play.ts';
import type { Checked } from '../problem.ts';
import type { ContestResult, Entrant } from '../result/result.ts';

// A count is a short sequence of stages. Each reads the state so far and returns its working as data. An array that is
// "by district" follows the count's districts, and within it the lists are in ballot order.

/** A new field is added here once a stage reads it, or once it is known to have no bearing on a seat. */
export type FieldsOfStages = NoneOverlooked<
  [
    FieldsBesides<Count, 'format' | 'election' | 'rules' | 'districts' | 'decisions'>,
    FieldsBesides<Rules, 'method' | 'threshold' | 'ties' | 'minSeats' | 'voteDecimals'>,
    FieldsBesides<Threshold, 'share' | 'scope' | 'base' | 'strict' | 'orDistrictShare'>,
    FieldsBesides<District, 'name' | 'seats' | 'blank' | 'invalid' | 'declared' | 'lists'>,
    FieldsBesides<
      Omit<List, 'shortName' | 'colour'>,
      'name' | 'votes' | 'threshold' | 'excluded' | 'priorSeats' | 'maxSeats' | 'balance'
    >,
    FieldsBesides<Decision, 'district' | 'winners' | 'among' | 'how' | 'note'>,
  ]
>;

export interface QualifyingWorking {
  readonly stage: 'qualifying';
  /** By district. Each has the threshold tests that it passed or failed. */
  readonly entrants: readonly (readonly Entrant[])[];
}

export interface DistrictWorking {
  readonly stage: 'district';
  /** By district. A fault in one leaves the others readable. */
  readonly contests: readonly Checked<ContestResult>[];
}

export type StageWorking = QualifyingWorking | DistrictWorking;

export interface State {
  readonly count: IdentifiedCount;
  readonly detail: Detail;
  /** By district, the lists with their standing. Empty until it is known who qualifies. */
  readonly entrants: readonly (readonly Entrant[])[];
  /** By district and list, the seats that are settled so far. Empty until some stage has given seats. */
  readonly seats: readonly (readonly number[])[];
  /** The working of the stages before, in order. */
  readonly workings: readonly StageWorking[];
}

export interface StageOutcome {
  readonly working: StageWorking;
  /** What the stage has found. The rest of the state stays as it was. */
  readonly found: Partial<Pick<State, 'entrants' | 'seats'>>;
  /** Whether an open tie or a fault leaves the later stages nothing sure to build on. */
  readonly halts: boolean;
}

export type Stage = (state: State) => StageOutcome;

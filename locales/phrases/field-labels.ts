import type { Count, Decision, District, List, Rules, Threshold } from '../../core/count/schema.ts';
import type { SystemField } from '../../core/count/system.ts';
import type { Declared, Election, MethodOption } from '../../forms/draft/fields.ts';
import type countWords from '../en/count.json';
import type problemWords from '../en/problems.json';
import type { Wording } from '../wording.ts';

// A field without an English label does not compile here. A test holds the other languages to English.

type Labels = typeof countWords;

export const electionLabel = (field: keyof Election, w: Wording): string =>
  w.t(`count:election.${field satisfies keyof Labels['election']}`);

/** A system's own fields are labelled in the `stages` namespace. */
export type RuleName = Exclude<keyof Rules, SystemField> | keyof Threshold | Exclude<MethodOption, 'divisors'>;

export const ruleLabel = (field: RuleName, w: Wording): string =>
  w.t(`count:rules.${field satisfies keyof Labels['rules']}`);

export const listLabel = (field: keyof List, w: Wording): string =>
  w.t(`count:grid.${field satisfies keyof Labels['grid']}`);

export const paperRecordLabel = (field: 'blank' | 'invalid' | keyof Declared, w: Wording): string =>
  w.t(`count:paper.${field satisfies keyof Labels['paper']}`);

/** Every field, under the key by which a problem's place looks up its label. */
type PlaceKey =
  | keyof Count
  | keyof Election
  | keyof Rules
  | keyof Threshold
  | keyof District
  | keyof List
  | keyof Decision
  | `method-${MethodOption}`
  | `declared-${keyof Declared}`;

/** These can be wrong only in a file written by hand, so a problem names them as the file does. */
type NamedAsInFile =
  | ('format' | 'election' | 'rules' | 'declared')
  | ('scope' | 'base' | 'strict' | 'excluded')
  | ('stage' | 'district' | 'how' | 'note' | 'among');

type Labelled<Key extends keyof (typeof problemWords)['field']> = Key;

/** Exists to be compiled: every other field needs a label under `field` in problems.json. */
export type LabelledInProblems = Labelled<Exclude<PlaceKey, NamedAsInFile>>;

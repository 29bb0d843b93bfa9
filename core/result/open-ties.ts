import { at } from '../at.ts';
import type { ContestantName, StageName } from '../count/schema.ts';
import type { Result } from './result.ts';
import type { StageContestant, StageResult } from './stages.ts';

/** A tie that awaits a decision, in the terms in which that decision is recorded. */
export interface OpenTie {
  readonly stage: StageName;
  readonly district?: string;
  readonly among: readonly ContestantName[];
  /** How many of them the decision names. */
  readonly seats: number;
}

/** A list or a link by its name, and a cell by its district and its list. */
export const nameInDecision = ({ name, cell }: StageContestant): ContestantName => cell ?? name;

export function openTieOf({ stage, district, contestants, tie }: StageResult): OpenTie | null {
  if (!tie) return null;
  const among = tie.lists.map((position) => nameInDecision(at(contestants, position)));
  return { stage, ...(district !== undefined && { district }), among, seats: tie.seats };
}

export function openTiesOf({ districts, stages }: Result): OpenTie[] {
  if (stages) return stages.flatMap((stage) => openTieOf(stage) ?? []);
  return districts.flatMap(({ name, lists, tie }) => {
    if (!tie) return [];
    const among = tie.lists.map((list) => at(lists, list).name);
    return [{ stage: 'district', district: name, among, seats: tie.seats }];
  });
}

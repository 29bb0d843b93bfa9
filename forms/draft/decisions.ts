import { idOf } from '../../core/count/names.ts';
import type { Decision } from '../../core/count/schema.ts';
import type { StageResult } from '../../core/result/stages.ts';
import type { Draft, DraftDecision } from './schema.ts';

// The decisions of a count in several stages. These change the draft that they are given.

/** A district keeps its own decisions, and the draft itself those of no district. */
function keeperOf(draft: Draft, district: string | undefined): Pick<Draft, 'decisions'> | undefined {
  return district === undefined ? draft : draft.districts.find(({ name }) => idOf(name) === idOf(district));
}

export function recordDecision(draft: Draft, { stage, district }: StageResult, decision: DraftDecision): void {
  const keeper = keeperOf(draft, district);
  if (!keeper) return;
  const recorded = stage === 'district' ? decision : { stage, ...decision };
  keeper.decisions = [...(keeper.decisions ?? []), recorded];
}

/** A draft keeps a decision under its district, so the decision itself does not name it. */
export function draftDecisionFrom({ winners, among, ...details }: Decision): DraftDecision {
  delete details.district;
  return { winners: [...winners], ...details, ...(among && { among: [...among] }) };
}

export const decisionsUsedIn = ({ ties }: StageResult): Decision[] =>
  ties.flatMap(({ steps }) => steps.flatMap(({ by }) => (typeof by === 'string' ? [] : [by])));

/**
 * Withdraws a stage's last decision, and with it those made after it that rested on its outcome: the later ones of the
 * same district, and the later ones across districts.
 */
export function withdrawDecision(draft: Draft, stages: readonly StageResult[], stage: StageResult): void {
  const earlier = stages.slice(0, stages.indexOf(stage)).flatMap(decisionsUsedIn);
  const standing = [...earlier, ...decisionsUsedIn(stage).slice(0, -1)];
  for (const district of new Set([stage.district, undefined])) {
    const keeper = keeperOf(draft, district);
    const isKeptHere = (decision: Decision): boolean => keeperOf(draft, decision.district) === keeper;
    const kept = standing.filter(isKeptHere).map(draftDecisionFrom);
    if (keeper) keeper.decisions = kept.length > 0 ? kept : undefined;
  }
}

/** For decisions that no longer fit: those of one district, or those of no district. */
export function withdrawAllDecisions(draft: Draft, district: string | undefined): void {
  const keeper = keeperOf(draft, district);
  if (keeper) delete keeper.decisions;
}

import type { IdentifiedDecision } from '../count/identify.ts';
import type { StageName } from '../count/schema.ts';
import type { StageResult } from '../result/stages.ts';

// Decisions are used in order within a stage and a district. The working so far shows how many have been used.

function decisionsUsedAt(stage: StageName, workings: readonly StageResult[]): number {
  const ties = workings.filter((working) => working.stage === stage).flatMap((working) => working.ties);
  const steps = ties.flatMap((tie) => tie.steps);
  return steps.filter(({ by }) => typeof by !== 'string').length;
}

/** Those of the decisions that belong to a stage and that the working so far has not used. */
export function decisionsLeftAt(
  stage: StageName,
  decisions: readonly IdentifiedDecision[],
  workings: readonly StageResult[],
): readonly IdentifiedDecision[] {
  if (decisions.length === 0) return decisions;
  const ofStage = decisions.filter((decision) => decision.stage === stage);
  return ofStage.slice(decisionsUsedAt(stage, workings));
}

/** A decision that was not used, and that none of the stages still to come could use. */
export function strayDecision(
  decisions: readonly IdentifiedDecision[],
  workings: readonly StageResult[],
  stagesToCome: readonly (StageName | undefined)[],
): IdentifiedDecision | undefined {
  const stages = new Set(decisions.map(({ stage }) => stage));
  const finished = [...stages].filter((stage) => !stagesToCome.includes(stage));
  return finished.flatMap((stage) => decisionsLeftAt(stage, decisions, workings)).at(0);
}

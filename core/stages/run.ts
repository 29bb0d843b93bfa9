import type { IdentifiedDecision } from '../count/identify.ts';
import { ok, refuse, type Checked } from '../problem.ts';
import type { StageResult } from '../result/stages.ts';
import { strayDecision } from './decisions.ts';
import type { Stage } from './stage.ts';

interface HasWorkings {
  readonly workings: readonly StageResult[];
}

export const hasOpenTie = (workings: readonly StageResult[]): boolean => workings.some(({ tie }) => tie !== null);

/** The state with only the seats that these stages, which have not finished, could never take away. */
export function halted<State extends Found, Found>(state: State, unfinished: readonly Stage<State, Found>[]): State {
  return unfinished.reduce((soFar, stage) => ({ ...soFar, ...stage.whileHalted?.(soFar) }), state);
}

/** Runs the stages in order, up to the first open tie or fault. Every decision must be used, or still be usable. */
export function runStages<State extends HasWorkings & Found, Found>(
  start: State,
  stages: readonly Stage<State, Found>[],
  decisions: readonly IdentifiedDecision[],
): Checked<State> {
  let state = start;
  let unfinished = stages;
  for (const stage of stages) {
    const outcome = stage.run(state);
    if (!outcome.ok) return outcome;
    const { workings, found } = outcome.value;
    state = { ...state, ...found, workings: [...state.workings, ...workings] };
    if (hasOpenTie(workings)) break;
    unfinished = unfinished.slice(1);
  }

  const stagesToCome = unfinished.map(({ decidedAt }) => decidedAt);
  const stray = decisions.length > 0 ? strayDecision(decisions, state.workings, stagesToCome) : undefined;
  if (stray?.stage === 'district') return refuse('problems:decisionNoTie', { path: ['decisions'] });
  if (stray) return refuse('problems:decisionNoTieAt', { path: ['decisions'] }, { stage: stray.stage });
  return ok(halted(state, unfinished));
}

import { allocate } from '../../core/allocate.ts';
import type { ContestantName, Count } from '../../core/count/schema.ts';
import { openTieOf } from '../../core/result/open-ties.ts';
import type { StageResult } from '../../core/result/stages.ts';
import { causeText } from '../../locales/phrases/problems.ts';
import type { Wording } from '../../locales/wording.ts';
import type { Question } from '../allocation/DecisionDialog.tsx';

/** A stage's open tie, as it is put to the official. */
export function questionOf(stage: StageResult, count: Count, w: Wording): Question | null {
  const tie = openTieOf(stage);
  if (!tie) return null;
  const { among, seats } = tie;
  const keepsSeat = stage.kind === 'return' || stage.kind === 'last-seat';
  const legend = w.t(keepsSeat ? 'stages:tie.chooseKept' : 'stages:tie.choose', { count: seats });
  if (stage.kind !== 'matrix') return { among, seats, legend };

  // The engine is asked, so that the dialog can allow nothing that the count would then refuse.
  function faultOf(winners: readonly ContestantName[]): string | undefined {
    const decision = { stage: stage.stage, winners, how: 'lot' } as const;
    const tried = allocate({ ...count, decisions: [...(count.decisions ?? []), decision] });
    const [fault] = tried.ok ? [] : tried.problems;
    return fault && causeText(fault, w);
  }
  const withCondition = [w.t('stages:tie.keepTotals'), legend].join(w.t('language:betweenSentences'));
  return { among, seats, legend: withCondition, faultOf };
}

import type { ReactNode } from 'react';
import { at } from '../../core/at.ts';
import type { StageResult } from '../../core/result/stages.ts';
import { recordDecision, withdrawAllDecisions, withdrawDecision } from '../../forms/draft/decisions.ts';
import type { DraftDecision } from '../../forms/draft/schema.ts';
import type { Editor } from '../count/editor.ts';
import { allocationTasks, isInDecisions, Unfinished } from '../count/Unfinished.tsx';
import { useShell, useWording } from '../shell/context.ts';
import { AllocationView } from './AllocationView.tsx';
import { ExportButtons } from './ExportButtons.tsx';

const DECISION = 'decision';

export function AllocationStep({ editor, draftId }: { editor: Editor; draftId: string }): ReactNode {
  const { t } = useWording();
  const { go } = useShell();
  const { reading, view, edit, show } = editor;
  if (!reading.result) {
    const unfit = reading.problemsOfWhole.find(isInDecisions);
    const district = unfit?.place.district?.toString();
    return (
      <div className="page">
        <Unfinished lead={t('count:result.unfinished')} tasks={allocationTasks(reading)} editor={editor} />
        {unfit && (
          <div className="actions">
            <button type="button" onClick={() => edit((draft) => withdrawAllDecisions(draft, district))}>
              {t('stages:view.withdrawAll')}
            </button>
          </div>
        )}
      </div>
    );
  }

  function decide(district: number, decision: DraftDecision | null): void {
    show({ district });
    edit(({ districts }) => {
      const decisions = (at(districts, district).decisions ??= []);
      if (decision) decisions.push(decision);
      else decisions.pop();
    }, DECISION);
  }

  const { stages = [] } = reading.result;
  function decideStage(stage: StageResult, decision: DraftDecision | null): void {
    // Showing the step anew keeps this decision apart from the one before, so that each is undone alone.
    show({});
    edit(
      (draft) => (decision ? recordDecision(draft, stage, decision) : withdrawDecision(draft, stages, stage)),
      DECISION,
    );
  }

  const count = {
    ...reading.result.count,
    ...(reading.electionProblems.length > 0 && { election: { title: t('count:untitled') } }),
  };
  return (
    <AllocationView
      result={reading.result}
      preferred={view.district}
      revisited={view.field === DECISION ? view : undefined}
      onDecide={decide}
      onDecideStage={decideStage}
    >
      <div className="actions allocation-actions">
        <button type="button" className="quiet" onClick={() => go({ screen: 'compare', count, draftId })}>
          {t('compare:title')}
        </button>
        <ExportButtons count={count} />
        <span className="grow" />
        <button
          type="button"
          className={reading.result.status === 'complete' ? 'primary' : undefined}
          onClick={() => show({ step: 'certify' })}
        >
          {t('count:result.next')}
        </button>
      </div>
    </AllocationView>
  );
}

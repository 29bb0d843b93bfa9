import type { ReactNode } from 'react';
import { useWording } from '../shell/context.ts';
import { Sign } from '../ui/Notice.tsx';
import { failuresOfRules, isUnfinished, type Editor } from './editor.ts';
import { STEPS, type Action, type History, type Step } from './history.ts';

interface Props {
  readonly editor: Editor;
  readonly history: History;
  readonly dispatch: (action: Action) => void;
  readonly isSaved: boolean;
  readonly onSave: () => void;
}

function needsAttention(step: Step, { reading }: Editor): boolean {
  const { rules, electionProblems, districts, problemsOfWhole, result } = reading;
  if (step === 'rules')
    return !rules.ok || !electionProblems.every(isUnfinished) || failuresOfRules(reading).length > 0;
  if (step === 'votes') return districts.some(({ problems }) => !problems.every(isUnfinished));
  return step === 'allocation' && (result?.status === 'tie' || problemsOfWhole.length > 0);
}

export function CountBar({ editor, history, dispatch, isSaved, onSave }: Props): ReactNode {
  const { t } = useWording();
  const title = editor.draft.election.title.trim() || t('count:untitled');
  const travel = (kind: 'undo' | 'redo', ways: number): ReactNode => (
    <button type="button" className="quiet" disabled={ways === 0} onClick={() => dispatch({ kind })}>
      {t(`shell:menu.${kind}`)}
    </button>
  );
  return (
    <div className="count-bar">
      <nav className="tabs" aria-label={t('count:steps')}>
        {STEPS.map((step, index) => (
          <button
            key={step}
            type="button"
            aria-current={step === editor.view.step && 'step'}
            aria-keyshortcuts={`Control+${index + 1}`}
            onClick={() => editor.show({ step })}
          >
            {t(`count:step.${step}`)}
            {needsAttention(step, editor) && <Sign tone="warn" />}
          </button>
        ))}
      </nav>
      <h1 className="grow ellipsis" title={title}>
        {title}
      </h1>
      <span className="hint">{t(isSaved ? 'count:saved' : 'count:saving')}</span>
      {travel('undo', history.past.length)}
      {travel('redo', history.future.length)}
      <button type="button" className="quiet" onClick={onSave}>
        {t('count:saveFile')}
      </button>
    </div>
  );
}

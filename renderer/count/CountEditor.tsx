import { useEffect, useMemo, useReducer, useState, type ReactNode } from 'react';
import { readDraft } from '../../forms/draft/read.ts';
import type { Draft } from '../../forms/draft/schema.ts';
import { problem } from '../../core/problem.ts';
import { AllocationStep } from '../allocation/AllocationStep.tsx';
import { CertifiedView, type Done } from '../certify/CertifiedView.tsx';
import { CertifyStep } from '../certify/CertifyStep.tsx';
import { RulesStep } from '../rules/RulesStep.tsx';
import { SecondTyping } from '../second-entry/SecondTyping.tsx';
import { api } from '../shell/api.ts';
import { useShell } from '../shell/context.ts';
import { focusField } from '../ui/next-field.ts';
import { Problems } from '../ui/Notice.tsx';
import { VotesStep } from '../votes/VotesStep.tsx';
import { CountBar } from './CountBar.tsx';
import type { Editor } from './editor.ts';
import { isTypingAgain, nextHistory, startHistory, type Step } from './history.ts';
import { useAutosave } from './use-autosave.ts';
import { useShortcuts } from './use-shortcuts.ts';

interface Props {
  readonly draftId: string;
  readonly start: Draft;
  readonly step?: Step;
  readonly isStored: boolean;
}

/** A new count that nobody has typed in is not worth keeping. */
const isUntouched = ({ election, districts }: Draft): boolean =>
  election.title === '' && districts.every(({ lists }) => lists.length === 0);

export function CountEditor({ draftId, start, step, isStored }: Props): ReactNode {
  const { complain, reportSaved } = useShell();
  const [history, dispatch] = useReducer(nextHistory, start, (first) => startHistory(first, step));
  const { draft } = history;
  const { election, rules, districts, decisions } = draft;
  const reading = useMemo(
    () => readDraft({ election, rules, districts, decisions }),
    [election, rules, districts, decisions],
  );
  const autosave = useAutosave(draftId, draft, isStored || isUntouched(start) ? start : null);
  const actions = useMemo<Pick<Editor, 'edit' | 'show'>>(
    () => ({
      edit: (change, field) => dispatch({ kind: 'edit', change, field }),
      show: (view) => dispatch({ kind: 'show', view }),
    }),
    [],
  );
  const lastDistrict = draft.districts.length - 1;
  const view = useMemo(
    () => ({ ...history.view, district: Math.min(history.view.district, lastDistrict) }),
    [history.view, lastDistrict],
  );
  useEffect(() => {
    const { field } = history.view;
    if (field !== undefined) focusField(document.querySelector(`[data-field="${CSS.escape(field)}"]`));
  }, [history.view]);
  const editor: Editor = { draft, reading, view, ...actions };

  function saveFile(): void {
    if (reading.count) void api('countFile.save', reading.count).then(reportSaved);
    else complain([problem('count:cannotSave')]);
  }
  useShortcuts(dispatch, saveFile);

  const [done, setDone] = useState<Done | null>(null);
  function finish(certified: Done): void {
    setDone(certified);
    void autosave.retire();
  }
  if (done) return <CertifiedView done={done} />;

  return (
    <div className="count" data-draft>
      {!isTypingAgain(draft) && (
        <CountBar editor={editor} history={history} dispatch={dispatch} isSaved={autosave.isSaved} onSave={saveFile} />
      )}
      {autosave.problems.length > 0 && <Problems problems={[problem('count:notSaved'), ...autosave.problems]} />}
      <div className="count-body">
        {isTypingAgain(draft) ? (
          <SecondTyping editor={editor} />
        ) : (
          <>
            {view.step === 'rules' && <RulesStep editor={editor} />}
            {view.step === 'votes' && <VotesStep editor={editor} />}
            {view.step === 'allocation' && <AllocationStep editor={editor} draftId={draftId} />}
            {view.step === 'certify' && <CertifyStep editor={editor} onCertified={finish} />}
          </>
        )}
      </div>
    </div>
  );
}

import type { ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { causeText } from '../../locales/phrases/problems.ts';
import { isInRules, isUnfinished, type Editor } from '../count/editor.ts';
import { useWording } from '../shell/context.ts';
import { Notice } from '../ui/Notice.tsx';

/** What is wrong with a district but belongs to none of its fields. */
export function DistrictState({ editor: { reading, view, edit, show } }: { editor: Editor }): ReactNode {
  const w = useWording();
  const toRules = (
    <button type="button" className="link" onClick={() => show({ step: 'rules' })}>
      {w.t('count:votes.toRules')}
    </button>
  );
  if (!reading.rules.ok) {
    return (
      <Notice tone="warn">
        {w.t('count:votes.rulesFaulty')} {toRules}
      </Notice>
    );
  }

  const found = at(reading.districts, view.district).problems.find((problem) => {
    const [first, second] = problem.place.path ?? [];
    return (
      !isUnfinished(problem) &&
      (first === 'lists' ? second === undefined : [undefined, 'rules', 'decisions'].includes(first?.toString()))
    );
  });
  if (!found) return null;
  const withdraw = (): void => edit(({ districts }) => delete at(districts, view.district).decisions);
  return (
    <Notice tone="bad">
      {causeText(found, w)} {isInRules(found) && toRules}
      {found.place.path?.[0] === 'decisions' && (
        <button type="button" className="link" onClick={withdraw}>
          {w.t('count:tie.withdraw')}
        </button>
      )}
    </Notice>
  );
}

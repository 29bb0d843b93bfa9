import type { ReactNode } from 'react';
import { at } from '../../core/at.ts';
import type { DraftDecision } from '../../core/draft/schema.ts';
import type { Editor } from '../count/editor.ts';
import { allocationTasks, Unfinished } from '../count/Unfinished.tsx';
import { useWording } from '../shell/context.ts';
import { AllocationView } from './AllocationView.tsx';

export function AllocationStep({ editor }: { editor: Editor }): ReactNode {
  const { t } = useWording();
  const { reading, view, edit, show } = editor;
  if (!reading.result) {
    return (
      <div className="page">
        <Unfinished lead={t('count:result.unfinished')} tasks={allocationTasks(reading)} editor={editor} />
      </div>
    );
  }

  function decide(district: number, decision: DraftDecision | null): void {
    show({ district });
    edit(({ districts }) => {
      const decisions = (at(districts, district).decisions ??= []);
      if (decision) decisions.push(decision);
      else decisions.pop();
    });
  }
  return <AllocationView result={reading.result} preferred={view.district} onDecide={decide} />;
}

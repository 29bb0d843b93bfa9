import type { ReactNode } from 'react';
import { draftFromCount } from '../../forms/draft/from-count.ts';
import { useShell, useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { Dialog } from '../ui/Dialog.tsx';

export function ExampleDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { startDraft } = useShell();
  const { t } = useWording();
  const [examples] = useAnswer('examples.list', null);
  if (!examples) return null;
  return (
    <Dialog title={t('home:example')} onClose={onClose}>
      {examples.map((count) => (
        <div key={count.election.title}>
          <button type="button" className="link" onClick={() => startDraft(draftFromCount(count))}>
            {count.election.title}
          </button>
          <p className="hint">
            {t('home:exampleSummary', {
              method: t(`methods:${count.rules.method.name}.name`),
              count: count.districts.length,
              source: count.election.source ?? '',
            })}
          </p>
        </div>
      ))}
      <div className="actions">
        <button type="button" onClick={onClose}>
          {t('shell:cancel')}
        </button>
      </div>
    </Dialog>
  );
}

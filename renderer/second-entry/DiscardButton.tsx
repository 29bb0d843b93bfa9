import { useState, type ReactNode } from 'react';
import { discardSecondEntry } from '../../forms/draft/second-entry.ts';
import type { Editor } from '../count/editor.ts';
import { useWording } from '../shell/context.ts';
import { Confirm } from '../ui/Confirm.tsx';

export function DiscardButton({ editor, onDone }: { editor: Editor; onDone?: () => void }): ReactNode {
  const { t } = useWording();
  const [isAsking, setIsAsking] = useState(false);
  function discard(): void {
    onDone?.();
    editor.edit(discardSecondEntry);
    editor.show({ step: 'votes', field: 'name' });
  }
  return (
    <>
      <button type="button" className="quiet" onClick={() => setIsAsking(true)}>
        {t('second:discard')}
      </button>
      {isAsking && (
        <Confirm
          title={t('second:discard')}
          action={t('second:discardNow')}
          onConfirm={discard}
          onCancel={() => setIsAsking(false)}
        >
          {t('second:discardWarning')}
        </Confirm>
      )}
    </>
  );
}

import { useState, type ReactNode } from 'react';
import { restoredTexts } from '../../locales/phrases/records.ts';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';
import { Confirm } from '../ui/Confirm.tsx';
import { useProgress } from '../ui/Progress.tsx';
import { useExported } from './use-exported.ts';

/** `onChanged` gets what is to stay on the screen after a restore. */
export function BackupButtons({ onChanged }: { onChanged: (notes?: readonly string[]) => void }): ReactNode {
  const w = useWording();
  const { complain } = useShell();
  const exported = useExported('log:backedUp');
  const [run, progress] = useProgress();
  const [backup, setBackup] = useState<string | null>(null);

  async function backUp(): Promise<void> {
    const outcome = await run(w.t('audit:backingUp'), (options) => api('log.backUp', null, options));
    if (outcome) exported(outcome);
    if (outcome?.ok && outcome.value) onChanged();
  }

  async function restore(file: string): Promise<void> {
    setBackup(null);
    const outcome = await run(w.t('audit:restoring'), (options) => api('log.restore', file, options));
    if (outcome?.ok) onChanged(restoredTexts(outcome.value, w));
    else if (outcome) complain(outcome.problems);
  }

  return (
    <>
      <button type="button" onClick={() => void backUp()}>
        {w.t('audit:backUp')}
      </button>
      <button type="button" onClick={() => void api('log.chooseBackup', null).then(setBackup)}>
        {w.t('audit:restore')}
      </button>
      {backup !== null && (
        <Confirm
          title={w.t('audit:restoreTitle')}
          action={w.t('audit:restoreAction')}
          onConfirm={() => void restore(backup)}
          onCancel={() => setBackup(null)}
        >
          {w.t('audit:restoreNote', { file: backup })}
        </Confirm>
      )}
      {progress}
    </>
  );
}

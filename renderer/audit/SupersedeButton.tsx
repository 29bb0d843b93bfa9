import { useState, type ReactNode, type SyntheticEvent } from 'react';
import type { Count } from '../../core/count/schema.ts';
import { draftFromCount } from '../../forms/draft/from-count.ts';
import { presetOrigin } from '../../forms/preset-origin.ts';
import { useShell, useWording } from '../shell/context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { NoteField } from '../ui/Field.tsx';

interface Props {
  readonly id: number;
  readonly count: Count;
  /** The code of the law's preset that its rules came from. */
  readonly preset: string | undefined;
}

export function SupersedeButton({ id, count, preset }: Props): ReactNode {
  const { t } = useWording();
  const { startDraft } = useShell();
  const [isOpen, setOpen] = useState(false);
  const [reason, setReason] = useState('');
  const [isRefused, setRefused] = useState(false);
  const isEmpty = reason.trim() === '';

  function start(event: SyntheticEvent): void {
    event.preventDefault();
    const origin = preset === undefined ? undefined : presetOrigin(preset, count.rules);
    if (isEmpty) setRefused(true);
    else startDraft({ ...draftFromCount(count), preset: origin, supersedes: { id, reason } });
  }
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        {t('audit:supersede')}
      </button>
      {isOpen && (
        <Dialog title={t('audit:supersedeTitle', { id: String(id) })} onClose={() => setOpen(false)}>
          <p>{t('audit:supersedeNote', { id: String(id) })}</p>
          <form className="stack" onSubmit={start}>
            <NoteField
              label={t('audit:reason')}
              hint={t('audit:reasonHint')}
              error={isRefused && isEmpty ? t('certify:needsReason') : undefined}
              value={reason}
              onChange={setReason}
            />
            <div className="actions">
              <button type="button" onClick={() => setOpen(false)}>
                {t('shell:cancel')}
              </button>
              <button type="submit" className="primary">
                {t('audit:startCorrection')}
              </button>
            </div>
          </form>
        </Dialog>
      )}
    </>
  );
}

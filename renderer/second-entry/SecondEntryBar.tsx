import './second-entry.css';
import { useState, type FormEvent, type ReactNode } from 'react';
import { LIMITS } from '../../core/count/limits.ts';
import { differencesIn } from '../../forms/draft/second-entry.ts';
import { decimalsIn, type Editor } from '../count/editor.ts';
import { useWording } from '../shell/context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { TextField } from '../ui/Field.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Differences } from './Differences.tsx';

function StartDialog({ editor, onClose }: { editor: Editor; onClose: () => void }): ReactNode {
  const { t } = useWording();
  const [by, setBy] = useState('');
  function start(event: FormEvent): void {
    event.preventDefault();
    editor.edit((draft) => (draft.secondEntry = { by: by.trim(), stage: 'typing', settled: 0 }));
    editor.show({ district: 0 });
  }
  return (
    <Dialog title={t('second:title')} onClose={onClose}>
      <form className="stack" onSubmit={start}>
        <p>{t('second:lead')}</p>
        <TextField label={t('second:by')} value={by} maxLength={LIMITS.nameLength} onChange={setBy} />
        <div className="actions">
          <button type="button" onClick={onClose}>
            {t('shell:cancel')}
          </button>
          <button type="submit" className="primary" disabled={by.trim() === ''}>
            {t('second:start')}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** Offers a second entry, or says where it stands. An edit made afterwards opens a difference again. */
export function SecondEntryBar({ editor }: { editor: Editor }): ReactNode {
  const { t } = useWording();
  const { draft, reading } = editor;
  const differences = draft.secondEntry ? differencesIn(draft, decimalsIn(reading)) : [];
  const [isOpen, setIsOpen] = useState(differences.length > 0);
  const close = (): void => setIsOpen(false);

  if (!draft.secondEntry) {
    return (
      <>
        <button type="button" disabled={!reading.result} onClick={() => setIsOpen(true)}>
          {t('second:offer')}
        </button>
        {isOpen && <StartDialog editor={editor} onClose={close} />}
      </>
    );
  }
  const count = differences.length;
  return (
    <>
      <Notice tone={count === 0 ? 'good' : 'warn'}>
        <button type="button" className="link" onClick={() => setIsOpen(true)}>
          {count === 0 ? t('second:agrees') : t('second:differs', { count })}
        </button>
      </Notice>
      {isOpen && <Differences editor={editor} differences={differences} onClose={close} />}
    </>
  );
}

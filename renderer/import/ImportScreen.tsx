import './import.css';
import type { ReactNode } from 'react';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';
import { ImportDesk } from './ImportDesk.tsx';

export default function ImportScreen({ file }: { file?: string }): ReactNode {
  const { openFile } = useShell();
  const { t } = useWording();
  const choose = (): void => void api('import.choose', null).then((chosen) => chosen && openFile(chosen));
  if (file !== undefined) return <ImportDesk file={file} onChoose={choose} />;
  return (
    <div className="page">
      <h1>{t('import:screen.title')}</h1>
      <section className="card">
        <p>{t('import:screen.lead')}</p>
        <p className="hint">{t('import:screen.formats')}</p>
        <div className="actions">
          <button type="button" className="primary" autoFocus onClick={choose}>
            {t('import:screen.choose')}
          </button>
        </div>
      </section>
    </div>
  );
}

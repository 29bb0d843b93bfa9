import { useState, type ReactNode } from 'react';
import { sealFacts } from '../../locales/phrases/records.ts';
import type { ValueOf } from '../../main/ipc-types.ts';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Facts } from '../ui/Facts.tsx';
import { Notice, Problems } from '../ui/Notice.tsx';
import { EarlierSeals } from './EarlierSeals.tsx';
import { NewSealForm } from './NewSealForm.tsx';
import { PassphraseDialog } from './PassphraseDialog.tsx';
import './seal.css';

function PresentSeal({ seal, children }: { seal: ValueOf<'seal.show'>; children: ReactNode }): ReactNode {
  const w = useWording();
  const { reportSaved } = useShell();
  const [isChanging, setChanging] = useState(false);
  return (
    <section className="card" aria-labelledby="present-seal">
      <h2 id="present-seal">{w.t('seal:screen.present')}</h2>
      <Problems problems={seal.problems} />
      <Facts facts={sealFacts(seal, w)} />
      <Notice tone="info">{w.t('seal:publish')}</Notice>
      <div className="actions">
        <button type="button" onClick={() => void api('seal.exportCertificate', seal.name).then(reportSaved)}>
          {w.t('seal:screen.export')}
        </button>
        <button type="button" onClick={() => setChanging(true)}>
          {w.t('seal:screen.changePassphrase')}
        </button>
        {children}
      </div>
      {isChanging && <PassphraseDialog onClose={() => setChanging(false)} />}
    </section>
  );
}

function ReplaceButton({ onReplaced }: { onReplaced: () => void }): ReactNode {
  const { t } = useWording();
  const { say } = useShell();
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  function finish(): void {
    close();
    say(t('seal:screen.replaced'));
    onReplaced();
  }
  return (
    <div>
      <button type="button" onClick={() => setOpen(true)}>
        {t('seal:screen.replace')}
      </button>
      {isOpen && (
        <Dialog title={t('seal:screen.replaceTitle')} onClose={close}>
          <p>{t('seal:screen.replaceNote')}</p>
          <NewSealForm replace onDone={finish} onCancel={close} />
        </Dialog>
      )}
    </div>
  );
}

export default function SealScreen(): ReactNode {
  const { t } = useWording();
  const [answer, refresh] = useAnswer('seal.show', null);
  const seal = answer?.ok ? answer.value : undefined;
  const replace = <ReplaceButton onReplaced={refresh} />;
  return (
    <div className="page">
      <div>
        <h1>{t('seal:screen.title')}</h1>
        <p className="muted">{t('seal:screen.lead')}</p>
      </div>
      {answer && !answer.ok && (
        <>
          <Problems problems={answer.problems} />
          {replace}
        </>
      )}
      {seal && <PresentSeal seal={seal}>{replace}</PresentSeal>}
      {seal === null && (
        <section className="card first-seal" aria-labelledby="first-seal">
          <h2 id="first-seal">{t('seal:screen.first')}</h2>
          <NewSealForm onDone={refresh} />
        </section>
      )}
      <EarlierSeals key={seal?.fingerprint} present={seal?.fingerprint} />
    </div>
  );
}

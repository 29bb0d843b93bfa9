import { useState, type FormEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { LIMITS } from '../../core/count/limits.ts';
import type { Problem } from '../../core/problem.ts';
import type { Result } from '../../core/result/result.ts';
import { NewSealForm } from '../seal/NewSealForm.tsx';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { TextField } from '../ui/Field.tsx';
import { focusField } from '../ui/next-field.ts';
import { Notice, Problems } from '../ui/Notice.tsx';
import { useProgress } from '../ui/Progress.tsx';
import type { Done } from './CertifiedView.tsx';

interface Props {
  /** Null while something blocks certifying. */
  readonly result: Result | null;
  readonly settings: object;
  readonly statement: { readonly official: string };
  readonly onOfficial: (name: string) => void;
  readonly onCertified: (done: Done) => void;
}

function FirstSeal({ onMade }: { onMade: () => void }): ReactNode {
  const { t } = useWording();
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Notice tone="info">{t('signing:noSeal')}</Notice>
      <button type="button" className="primary" onClick={() => setIsOpen(true)}>
        {t('signing:makeSeal')}
      </button>
      {isOpen && (
        <Dialog title={t('signing:makeSeal')} onClose={() => setIsOpen(false)}>
          <NewSealForm onDone={onMade} onCancel={() => setIsOpen(false)} />
        </Dialog>
      )}
    </>
  );
}

export function SignForm({ result, settings, statement, onOfficial, onCertified }: Props): ReactNode {
  const { t } = useWording();
  const { remember } = useShell();
  const [seal, refreshSeal] = useAnswer('seal.show', null);
  const [passphrase, setPassphrase] = useState('');
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const [lacking, setLacking] = useState<'official' | 'passphrase' | null>(null);
  const [run, progress] = useProgress();

  async function certify(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    const empty = statement.official.trim() === '' ? 'official' : passphrase === '' ? 'passphrase' : null;
    setLacking(empty);
    if (empty) return focusField(form.querySelector(`[name="${empty}"]`));
    if (!result || progress) return;
    setProblems([]);
    remember({ official: statement.official });
    const request = { count: result.count, settings, statement, passphrase };
    const outcome = await run(t('signing:working'), (options) => api('certify', request, options));
    if (outcome?.ok) onCertified({ certified: outcome.value, result });
    else if (outcome) {
      flushSync(() => setProblems(outcome.problems));
      // Hidden text cannot be mended, only typed afresh.
      focusField(form.querySelector('[name="passphrase"]'));
    }
  }

  const errorOf = (name: typeof lacking): string | undefined =>
    lacking === name ? t(`signing:needs.${name}`) : undefined;
  return (
    <section className="card">
      <h2>{t('signing:sign')}</h2>
      {seal?.ok === false && <Problems problems={seal.problems} />}
      {seal?.ok && seal.value === null && <FirstSeal onMade={refreshSeal} />}
      {seal?.ok && seal.value && (
        <form className="stack" data-own-undo onSubmit={(event) => void certify(event)}>
          <div className="fields">
            <TextField
              name="official"
              label={t('signing:official')}
              maxLength={LIMITS.nameLength}
              autoFocus
              value={statement.official}
              error={errorOf('official')}
              onChange={onOfficial}
            />
            <TextField
              name="passphrase"
              type="password"
              label={t('signing:passphrase')}
              hint={t('signing:sealedBy', { name: seal.value.name })}
              value={passphrase}
              error={errorOf('passphrase')}
              onChange={setPassphrase}
            />
          </div>
          <Problems problems={problems.length > 0 ? problems : seal.value.problems} />
          <button type="submit" className="primary" disabled={!result}>
            {t('signing:certify')}
          </button>
          <p className="hint">{t(result ? 'signing:final' : 'signing:blocked')}</p>
        </form>
      )}
      {progress}
    </section>
  );
}

import type { ReactNode } from 'react';
import { passphraseAdvice } from '../../locales/phrases/records.ts';
import { useWording } from '../shell/context.ts';
import { TextField } from '../ui/Field.tsx';
import { Problems } from '../ui/Notice.tsx';
import type { SealForm } from './use-seal-form.ts';

interface Props {
  readonly form: SealForm;
  readonly action: string;
  readonly onCancel?: () => void;
}

/** How both of the seal's forms end: the new passphrase twice, and the buttons. */
export function PassphraseFields({ form, action, onCancel }: Props): ReactNode {
  const w = useWording();
  const first = form.field('passphrase');
  const hint = (first.value && passphraseAdvice(first.value, w)) || w.t('seal:form.passphraseHint');
  return (
    <>
      <TextField type="password" label={w.t('seal:form.passphrase')} hint={hint} {...first} />
      <TextField type="password" label={w.t('seal:form.again')} {...form.field('again')} />
      <Problems problems={form.problems} />
      <div className="actions">
        {onCancel && (
          <button type="button" onClick={onCancel}>
            {w.t('shell:cancel')}
          </button>
        )}
        <button type="submit" className="primary" disabled={form.isBusy}>
          {action}
        </button>
      </div>
    </>
  );
}

import type { ReactNode } from 'react';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { TextField } from '../ui/Field.tsx';
import { PassphraseFields } from './PassphraseFields.tsx';
import { useSealForm } from './use-seal-form.ts';

export function PassphraseDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useWording();
  const { say } = useShell();
  const form = useSealForm(
    ({ old, passphrase }) => api('seal.changePassphrase', { old, next: passphrase }),
    () => {
      say(t('seal:passphraseChanged'));
      onClose();
    },
  );
  return (
    <Dialog title={t('seal:form.changeTitle')} onClose={onClose}>
      <form className="stack" onSubmit={form.submit}>
        <TextField type="password" label={t('seal:form.old')} {...form.field('old')} />
        <PassphraseFields form={form} action={t('seal:form.change')} onCancel={onClose} />
      </form>
    </Dialog>
  );
}

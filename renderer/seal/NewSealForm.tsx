import { useId, useState, type ReactNode } from 'react';
import { refuse } from '../../core/problem.ts';
import { api } from '../shell/api.ts';
import { useWording } from '../shell/context.ts';
import { TextField } from '../ui/Field.tsx';
import { PassphraseFields } from './PassphraseFields.tsx';
import { useSealForm } from './use-seal-form.ts';

interface Props {
  readonly replace?: boolean;
  readonly onDone: () => void;
  readonly onCancel?: () => void;
}

/** Makes or imports a seal. */
export function NewSealForm({ replace = false, onDone, onCancel }: Props): ReactNode {
  const { t } = useWording();
  const group = useId();
  const [source, setSource] = useState<'new' | 'import'>('new');
  const [file, setFile] = useState<string | null>(null);
  const form = useSealForm(async ({ name, password, passphrase }) => {
    if (source === 'new') return api('seal.create', { name, passphrase, replace });
    return file === null ? refuse('seal:form.noFile') : api('seal.import', { file, password, passphrase, replace });
  }, onDone);
  const choose = (): void => void api('seal.chooseFile', null).then((chosen) => chosen && setFile(chosen));

  return (
    <form className="stack" onSubmit={form.submit}>
      <fieldset>
        <legend className="visually-hidden">{t('seal:form.source')}</legend>
        {(['new', 'import'] as const).map((each) => (
          <label key={each} className="check">
            <input type="radio" name={group} checked={each === source} onChange={() => setSource(each)} />
            {t(`seal:form.${each}`)}
          </label>
        ))}
      </fieldset>
      {source === 'new' ? (
        <TextField label={t('seal:form.name')} hint={t('seal:form.nameHint')} {...form.field('name')} />
      ) : (
        <>
          <div className="actions">
            <button type="button" onClick={choose}>
              {t('seal:form.choose')}
            </button>
            <span className="grow">{file}</span>
          </div>
          <TextField type="password" label={t('seal:form.password')} {...form.field('password')} />
        </>
      )}
      <PassphraseFields
        form={form}
        action={t(source === 'new' ? 'seal:form.create' : 'seal:form.take')}
        onCancel={onCancel}
      />
    </form>
  );
}

import type { ReactNode } from 'react';
import { THRESHOLD_BASES, THRESHOLD_SCOPES } from '../../core/count/schema.ts';
import { isEmpty, shareCell } from '../../forms/draft/cells.ts';
import { parseRatio } from '../../core/numbers/ratio.ts';
import { shareText } from '../../locales/phrases/rules.ts';
import { useWording } from '../shell/context.ts';
import { CheckField, SelectField, TextField } from '../ui/Field.tsx';
import type { RulesForm } from './rules-form.ts';

export function ThresholdFields({ form }: { form: RulesForm }): ReactNode {
  const w = useWording();
  const { t } = w;
  const { share, scope = 'district', base = 'valid', strict, orDistrictShare } = form.rules;
  const echo = (text: string | undefined, otherwise: string): string => {
    const understood = parseRatio(shareCell(text) ?? '');
    return understood ? t('count:readAs', { value: shareText(understood, w) }) : t(otherwise);
  };
  return (
    <section className="card">
      <h2>{t('count:rules.threshold')}</h2>
      <TextField {...form.text('share', ['threshold', 'share'])} hint={echo(share, 'count:rules.shareHint')} />
      {!(isEmpty(share) && isEmpty(orDistrictShare)) && (
        <>
          <div className="fields">
            <SelectField
              label={t('count:rules.base')}
              value={base}
              options={THRESHOLD_BASES.map((each) => [each, t(`count:rules.bases.${each}`)])}
              onChange={(chosen) => form.set({ base: chosen })}
            />
            <SelectField
              label={t('count:rules.scope')}
              value={scope}
              options={THRESHOLD_SCOPES.map((each) => [each, t(`count:rules.scopes.${each}`)])}
              onChange={(chosen) => form.set({ scope: chosen })}
            />
          </div>
          <CheckField
            label={t('count:rules.strict')}
            value={strict}
            onChange={(on) => form.set({ strict: on || undefined })}
          />
          {(scope === 'election' || !isEmpty(orDistrictShare)) && (
            <TextField
              {...form.text('orDistrictShare', ['threshold', 'orDistrictShare'])}
              hint={echo(orDistrictShare, 'count:rules.orDistrictShareHint')}
            />
          )}
        </>
      )}
    </section>
  );
}

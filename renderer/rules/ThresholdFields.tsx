import type { ReactNode } from 'react';
import { THRESHOLD_BASES, THRESHOLD_SCOPES, type Threshold } from '../../core/count/schema.ts';
import { isEmpty, shareCell } from '../../forms/draft/cells.ts';
import { hasThreshold } from '../../forms/draft/read-rules.ts';
import { parseRatio } from '../../core/numbers/ratio.ts';
import { ruleLabel } from '../../locales/phrases/field-labels.ts';
import { shareText } from '../../locales/phrases/rules.ts';
import { Controls } from '../count/Controls.tsx';
import { useWording } from '../shell/context.ts';
import { CheckField, SelectField, TextField } from '../ui/Field.tsx';
import type { RulesForm } from './rules-form.ts';

export function ThresholdFields({ form }: { form: RulesForm }): ReactNode {
  const w = useWording();
  const { t } = w;
  const { share, scope = 'district', base = 'valid', strict, orDistrictShare, orWins, system } = form.rules;
  const echo = (text: string | undefined, otherwise: string): string => {
    const understood = parseRatio(shareCell(text) ?? '');
    return understood ? t('count:readAs', { value: shareText(understood, w) }) : t(otherwise);
  };
  const controls: Record<keyof Threshold, ReactNode> = {
    share: <TextField {...form.text('share', ['threshold', 'share'])} hint={echo(share, 'count:rules.shareHint')} />,
    base: (
      <SelectField
        label={ruleLabel('base', w)}
        value={base}
        options={THRESHOLD_BASES.map((each) => [each, t(`count:rules.bases.${each}`)])}
        onChange={(chosen) => form.set({ base: chosen })}
      />
    ),
    scope: (
      <SelectField
        label={ruleLabel('scope', w)}
        value={scope}
        error={form.error(['threshold', 'scope'])}
        options={THRESHOLD_SCOPES.map((each) => [each, t(`count:rules.scopes.${each}`)])}
        onChange={(chosen) => form.set({ scope: chosen })}
      />
    ),
    strict: (
      <CheckField
        label={ruleLabel('strict', w)}
        value={strict}
        onChange={(on) => form.set({ strict: on || undefined })}
      />
    ),
    orDistrictShare: ((scope === 'election' && system !== 'topDown') || !isEmpty(orDistrictShare)) && (
      <TextField
        {...form.text('orDistrictShare', ['threshold', 'orDistrictShare'])}
        hint={echo(orDistrictShare, 'count:rules.orDistrictShareHint')}
      />
    ),
    orWins: (system === 'topDown' || system === 'overhang' || !isEmpty(orWins)) && (
      <TextField {...form.text('orWins', ['threshold', 'orWins'])} hint={t('count:rules.orWinsHint')} />
    ),
  };
  const { share: shareControl, base: baseControl, scope: scopeControl, ...otherControls } = controls;
  // A biproportional count has its quorum instead, but a threshold that was typed stays in sight.
  if (system === 'biproportional' && !hasThreshold(form.rules)) return null;
  return (
    <section className="card">
      <h2>{t('count:rules.threshold')}</h2>
      {shareControl}
      {hasThreshold(form.rules) && (
        <>
          <div className="fields">
            {baseControl}
            {scopeControl}
          </div>
          <Controls of={otherControls} />
        </>
      )}
    </section>
  );
}

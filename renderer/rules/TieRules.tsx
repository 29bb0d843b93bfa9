import type { ReactNode } from 'react';
import { TIE_RULES, type TieRule } from '../../core/count/schema.ts';
import { useWording } from '../shell/context.ts';
import { SelectField } from '../ui/Field.tsx';
import type { RulesForm } from './rules-form.ts';

/** One choice for each rule in order, and a last that is always the lot. */
export function TieRules({ form }: { form: RulesForm }): ReactNode {
  const { t } = useWording();
  const ties = form.rules.ties ?? [];

  function choose(position: number, rule: TieRule | null): void {
    const later = ties.slice(position + 1).filter((each) => each !== rule);
    const chosen = [...ties.slice(0, position), ...(rule ? [rule, ...later] : [])];
    form.set({ ties: chosen.length > 0 ? chosen : undefined });
  }

  return (
    <section className="card">
      <h2>{t('count:rules.ties')}</h2>
      {[...ties, null].map((rule, position) => (
        <SelectField<TieRule | null>
          key={position}
          label={position === 0 ? t('count:rules.firstTieRule') : t('count:rules.nextTieRule', { n: position + 1 })}
          value={rule}
          hint={rule === null ? t('count:rules.tiesHint') : undefined}
          options={[
            [null, t('count:rules.byDecision')],
            ...TIE_RULES.filter((each) => !ties.slice(0, position).includes(each)).map(
              (each) => [each, t(`rules:tieRule.${each}`)] as const,
            ),
          ]}
          onChange={(chosen) => choose(position, chosen)}
        />
      ))}
    </section>
  );
}

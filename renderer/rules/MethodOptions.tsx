import { Fragment, type ReactNode } from 'react';
import { DEFAULT_FIRST_DIVISOR } from '../../core/methods/sequences.ts';
import { optionsOf, type MethodOption } from '../../forms/draft/fields.ts';
import { useWording } from '../shell/context.ts';
import { TextField } from '../ui/Field.tsx';
import type { RulesForm } from './rules-form.ts';

/** Each divisor has a field of its own, because `1,4,7` means different things in different countries. */
function CustomDivisors({ form }: { form: RulesForm }): ReactNode {
  const { t } = useWording();
  const divisors = form.rules.divisors ?? [''];
  return (
    <>
      <div className="divisor-fields">
        {divisors.map((text, index) => (
          <TextField
            key={index}
            label={t('count:rules.divisor', { n: index + 1 })}
            value={text}
            error={form.error(['method', 'divisors', index])}
            autoFocus={index > 0 && text === ''}
            onChange={(typed) => form.set({ divisors: divisors.with(index, typed) }, `divisor ${index}`)}
          />
        ))}
      </div>
      <div className="actions">
        <button type="button" onClick={() => form.set({ divisors: [...divisors, ''] })}>
          {t('count:rules.addDivisor')}
        </button>
        <button
          type="button"
          disabled={divisors.length < 2}
          onClick={() => form.set({ divisors: divisors.slice(0, -1) })}
        >
          {t('count:rules.removeDivisor')}
        </button>
      </div>
    </>
  );
}

export function MethodOptions({ form }: { form: RulesForm }): ReactNode {
  const { t, number } = useWording();
  const controls: Record<MethodOption, ReactNode> = {
    firstDivisor: (
      <TextField
        {...form.text('firstDivisor', ['method', 'firstDivisor'])}
        placeholder={number(DEFAULT_FIRST_DIVISOR)}
      />
    ),
    divisors: <CustomDivisors form={form} />,
    step: <TextField {...form.text('step', ['method', 'step'])} hint={t('count:rules.stepHint')} />,
    d: <TextField {...form.text('d', ['method', 'd'])} hint={t('count:rules.dHint')} />,
    seed: <TextField {...form.text('seed', ['method', 'seed'])} hint={t('count:rules.seedHint')} />,
  };
  const options = form.rules.method ? optionsOf(form.rules.method) : [];
  if (options.length === 0) return null;
  return (
    <div className="method-options stack">
      {options.map((option) => (
        <Fragment key={option}>{controls[option]}</Fragment>
      ))}
    </div>
  );
}

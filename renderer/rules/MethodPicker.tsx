import { useState, type ReactNode } from 'react';
import { METHOD_NAMES, type MethodName } from '../../core/count/schema.ts';
import { readMethod } from '../../forms/draft/read-rules.ts';
import { DIVISOR_METHODS, isDivisorMethod } from '../../core/methods/sequences.ts';
import { divisorsText, methodName } from '../../locales/phrases/rules.ts';
import { useWording } from '../shell/context.ts';
import { MethodOptions } from './MethodOptions.tsx';
import type { RulesForm } from './rules-form.ts';

const USUAL: readonly MethodName[] = DIVISOR_METHODS.slice(0, 8);
const MORE = METHOD_NAMES.filter((name) => !USUAL.includes(name));

function MethodChoice({ name, form }: { name: MethodName; form: RulesForm }): ReactNode {
  const w = useWording();
  const { method } = form.rules;
  const understood = readMethod(name, form.rules);
  const sequence = understood.ok && isDivisorMethod(understood.value) ? understood.value : null;
  return (
    <div className="method">
      <label>
        <input
          type="radio"
          name="method"
          checked={name === method}
          aria-labelledby={`method-${name}`}
          aria-describedby={`leaning-${name}`}
          onChange={() => form.set({ method: name })}
        />
        <strong id={`method-${name}`}>{methodName({ name }, w)}</strong>
        <span className="divisors">{sequence && divisorsText(sequence, w)}</span>
        <span className="hint" id={`leaning-${name}`}>
          {w.t(`methods:${name}.leaning`)}
        </span>
      </label>
      {name === method && <MethodOptions form={form} />}
    </div>
  );
}

export function MethodPicker({ form }: { form: RulesForm }): ReactNode {
  const { t } = useWording();
  const [wantsMore, setWantsMore] = useState(false);
  const needsMore = MORE.some((name) => name === form.rules.method);
  const showsMore = wantsMore || needsMore;
  return (
    <section className="card">
      <h2 id="method">{t('count:rules.method')}</h2>
      <div role="radiogroup" aria-labelledby="method">
        {[...USUAL, ...(showsMore ? MORE : [])].map((name) => (
          <MethodChoice key={name} name={name} form={form} />
        ))}
      </div>
      {!needsMore && (
        <button type="button" aria-expanded={showsMore} onClick={() => setWantsMore(!wantsMore)}>
          {t(showsMore ? 'count:rules.fewerMethods' : 'count:rules.moreMethods')}
        </button>
      )}
    </section>
  );
}

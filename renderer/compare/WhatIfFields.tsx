import { useMemo, type ReactNode } from 'react';
import { LIMITS } from '../../core/count/limits.ts';
import { idOf } from '../../core/count/names.ts';
import type { Count, District, Rules } from '../../core/count/schema.ts';
import { useWording } from '../shell/context.ts';
import { SelectField, TextField } from '../ui/Field.tsx';
import { readForm, type WhatIfForm } from './what-if-form.ts';

interface Props {
  readonly count: Count;
  readonly form: WhatIfForm;
  readonly onChange: (form: WhatIfForm) => void;
}

type Option = readonly [value: string | undefined, label: string];

const optionsOf = (none: string, names: readonly string[]): Option[] => [
  [undefined, none],
  ...names.map((name): Option => [name, name]),
];

/** Whose seats the what-if changes, and how many they are now if that is one number. */
function seatsFieldFor(
  { topDown }: Rules,
  inView: readonly District[],
): { label: 'houseSeats' | 'seatsEach' | 'seats'; now?: number } {
  if (topDown) return { label: 'houseSeats', now: topDown.seats };
  return inView.length > 1 ? { label: 'seatsEach' } : { label: 'seats', now: inView[0]?.seats };
}

export function WhatIfFields({ count, form, onChange }: Props): ReactNode {
  const { t } = useWording();
  const { districts, rules } = count;
  const { district } = form;
  const inView = useMemo(() => districts.filter(({ name }) => (district ?? name) === name), [districts, district]);
  const lists = useMemo(
    () => [...new Set(inView.flatMap((each) => each.lists.map(({ name }) => idOf(name))))],
    [inView],
  );
  const { unreadable } = readForm(form);
  const seatsField = seatsFieldFor(rules, inView);
  const hasOnlyLevellingThreshold = !rules.threshold && rules.levelling?.threshold !== undefined;
  const bound = (
    field: keyof WhatIfForm,
  ): { value: string | undefined; onChange: (value: string | undefined) => void } => ({
    value: form[field],
    onChange: (value) => onChange({ ...form, [field]: value }),
  });
  const listField = (field: 'merge' | 'mergeWith', taken: string | undefined): ReactNode => (
    <SelectField
      label={t(`compare:screen.${field}`)}
      options={optionsOf(
        t('compare:screen.noList'),
        lists.filter((name) => name !== taken),
      )}
      value={form[field]}
      onChange={bound(field).onChange}
    />
  );
  return (
    <div className="what-ifs">
      {districts.length > 1 && (
        <SelectField
          label={t('compare:screen.district')}
          options={optionsOf(
            t('compare:screen.wholeCount'),
            districts.map(({ name }) => name),
          )}
          value={district}
          onChange={(name) => onChange({ district: name, threshold: form.threshold })}
        />
      )}
      <TextField
        label={t(`compare:screen.${seatsField.label}`)}
        inputMode="numeric"
        placeholder={seatsField.now?.toString()}
        error={unreadable.seats ? t('compare:screen.notSeats', { limit: LIMITS.seatsPerDistrict }) : undefined}
        {...bound('seats')}
      />
      {!rules.biproportional && (
        <TextField
          label={t(`compare:screen.${hasOnlyLevellingThreshold ? 'levellingThreshold' : 'threshold'}`)}
          placeholder={rules.threshold?.share ?? rules.levelling?.threshold}
          error={unreadable.threshold ? t('compare:screen.notShare') : undefined}
          {...bound('threshold')}
        />
      )}
      {listField('merge', form.mergeWith)}
      {listField('mergeWith', form.merge)}
      <button type="button" className="quiet" onClick={() => onChange({ district })}>
        {t('compare:screen.reset')}
      </button>
    </div>
  );
}

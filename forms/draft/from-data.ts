import { parseCount } from '../../core/count/parse.ts';
import { isObject, valueAt } from '../../core/count/place.ts';
import { ok, type Checked } from '../../core/problem.ts';
import { draftFromCount } from './from-count.ts';
import type { Draft } from './schema.ts';

const filled = (value: unknown, defaults: object): unknown => (isObject(value) ? { ...defaults, ...value } : value);

/**
 * A count file as a draft. One that was imported without a method or seats opens too: stand-ins let the rest of it be
 * checked, and the draft then leaves those fields empty for the official.
 */
export function draftFromData(data: unknown): Checked<Draft> {
  const districts = valueAt(data, ['districts']);
  const count = parseCount(
    isObject(data) && Array.isArray(districts)
      ? {
          ...data,
          rules: filled(valueAt(data, ['rules']), { method: { name: 'dhondt' } }),
          districts: districts.map((district) => filled(district, { seats: 1 })),
        }
      : data,
  );
  if (!count.ok) return count;
  const draft = draftFromCount(count.value);
  if (valueAt(data, ['rules', 'method']) === undefined) delete draft.rules.method;
  draft.districts.forEach((district, index) => {
    if (valueAt(districts, [index, 'seats']) === undefined) district.seats = '';
  });
  return ok(draft);
}

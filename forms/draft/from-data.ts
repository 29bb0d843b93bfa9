import { parseCount } from '../../core/count/parse.ts';
import { isObject, valueAt } from '../../core/count/place.ts';
import { ok, type Checked } from '../../core/problem.ts';
import { draftFromCount } from './from-count.ts';
import type { Draft } from './schema.ts';

const withDefaults = (value: unknown, defaults: object): unknown =>
  isObject(value) ? { ...defaults, ...value } : value;

/** Supplies a method and seats where they are missing. Data of any other shape is left for `parseCount` to refuse. */
function withStandIns(data: unknown): unknown {
  const districts = valueAt(data, ['districts']);
  if (!isObject(data) || !Array.isArray(districts)) return data;
  const isTopDown = valueAt(data, ['rules', 'topDown']) !== undefined;
  return {
    ...data,
    rules: withDefaults(valueAt(data, ['rules']), { method: { name: 'dhondt' } }),
    districts: districts.map((district) => withDefaults(district, isTopDown ? {} : { seats: 1 })),
  };
}

/**
 * A count file as a draft. One that was imported without a method or seats opens too: stand-ins let the rest of it be
 * checked, and the draft then leaves those fields empty for the official.
 */
export function draftFromData(data: unknown): Checked<Draft> {
  const count = parseCount(withStandIns(data));
  if (!count.ok) return count;
  const draft = draftFromCount(count.value);
  if (valueAt(data, ['rules', 'method']) === undefined) delete draft.rules.method;
  for (const [index, district] of draft.districts.entries()) {
    if (valueAt(data, ['districts', index, 'seats']) === undefined) district.seats = '';
  }
  return ok(draft);
}

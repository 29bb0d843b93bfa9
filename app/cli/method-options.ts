import type { Command } from 'commander';
import type { NoneOverlooked } from '../../core/count/schema.ts';
import type { MethodOption } from '../../forms/draft/fields.ts';
import { parseRatio } from '../../core/numbers/ratio.ts';
import { ok, problem, refuse, type Checked, type Problem } from '../../core/problem.ts';
import { shareText } from '../../locales/phrases/rules.ts';
import type { Wording } from '../../locales/wording.ts';

/** Each is named like the field of a count file's method that it sets. */
export type MethodOptions = { readonly [Option in MethodOption]?: string };

const PARAMETERS = [
  { field: 'firstDivisor', flag: '--first-divisor', value: '<ratio>', method: 'modified-sainte-lague' },
  { field: 'divisors', flag: '--divisors', value: '<ratios>', method: 'custom' },
  { field: 'step', flag: '--step', value: '<ratio>', method: 'custom' },
  { field: 'd', flag: '--d', value: '<ratio>', method: 'stationary' },
  { field: 'seed', flag: '--seed', value: '<text>', method: 'randomised' },
] as const;

export type OptionsWithFlags = NoneOverlooked<[Exclude<MethodOption, (typeof PARAMETERS)[number]['field']>]>;

export function withMethodOptions(command: Command, w: Wording): Command {
  for (const { field, flag, value } of PARAMETERS) command.option(`${flag} ${value}`, w.t(`cli:option.${field}`));
  return command;
}

/** `1,4,7` is three divisors. `1,4 3 5` starts with 1.4 to half of Europe, and so is refused. */
function divisorsIn(text: string): Checked<string[]> {
  const hasCommaInNumber = /\d,\d/.test(text);
  if (hasCommaInNumber && /[\s;]/.test(text.trim())) return refuse('cli:divisorsUnclear', {}, { value: text });
  return ok(text.split(/[\s,;]+/).filter(Boolean));
}

/** The fields that the options add to a method. */
export function methodFieldsOf(options: MethodOptions, method: unknown): Checked<object> {
  const fields: Record<string, unknown> = {};
  for (const { field, flag, method: owner } of PARAMETERS) {
    const text = options[field];
    if (text === undefined) continue;
    if (method !== owner) return refuse('cli:notForMethod', {}, { option: flag, method: owner });
    const value = field === 'divisors' ? divisorsIn(text) : ok(text);
    if (!value.ok) return value;
    fields[field] = value.value;
  }
  return ok(fields);
}

/** The option that would supply a missing field of a method, if that is what this problem is. */
export function optionForMissing({ code, place }: Problem): Problem[] {
  const [parent, field] = place.path?.slice(-2) ?? [];
  const missing = PARAMETERS.filter(
    (each) => code === 'problems:missing' && parent === 'method' && each.field === field,
  );
  return missing.map(({ flag, method }) => problem('cli:needsOption', {}, { option: flag, method }));
}

/** How options were understood where their spelling leaves room for another meaning. */
export function readingNotes(
  { divisors, threshold }: MethodOptions & { readonly threshold?: string },
  w: Wording,
): string[] {
  const notes: string[] = [];
  const sequence = divisors === undefined ? undefined : divisorsIn(divisors);
  if (sequence?.ok) notes.push(w.t('cli:divisorsRead', { divisors: sequence.value }));
  // A count file's shares are parts of one, where the window takes a bare number as per cent.
  const share = threshold === undefined || /[%/]/.test(threshold) ? null : parseRatio(threshold);
  if (threshold !== undefined && share && share.num > 0n)
    notes.push(w.t('cli:thresholdRead', { value: threshold, share: shareText(share, w) }));
  return notes;
}

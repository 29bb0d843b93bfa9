import { z } from 'zod';
import type { Rules } from '../core/count/schema.ts';
import { systemOfRules } from '../core/count/system.ts';
import { ratioOf, ratioText } from '../core/numbers/ratio.ts';

// A report says so if its rules came from a preset that counts only part of a law. That is kept outside the count, so
// that the same rules give the same fingerprint however they were entered.

export const presetCodeSchema = z.string().regex(/^[a-z\d-]{1,60}$/);

export const presetOriginSchema = z.object({ code: presetCodeSchema, outline: z.string() });

export type PresetOrigin = z.infer<typeof presetOriginSchema>;

/** Rules that differ in these are no longer the preset's. A tie rule or the size of a house may be adapted. */
function outlineOf(rules: Rules): string {
  const share = rules.threshold ? ratioText(ratioOf(rules.threshold.share)) : 'none';
  return `${systemOfRules(rules)} ${rules.method.name} ${share}`;
}

export const presetOrigin = (code: string, rules: Rules): PresetOrigin => ({ code, outline: outlineOf(rules) });

/** The preset's code, as long as the rules are still its own. */
export function presetInForce(origin: PresetOrigin | undefined, rules: Rules): string | undefined {
  return origin?.outline === outlineOf(rules) ? origin.code : undefined;
}

import { ok, refuse, type Checked } from '../core/problem.ts';

/** Takes a fingerprint as people and other programs write it: in either case, with colons or spaces. */
export function parseFingerprint(typed: string): Checked<string> {
  const digits = typed
    .toLowerCase()
    .replace(/^\s*sha-?256( fingerprint)?\s*[:=]/, '')
    .replaceAll(/[\s:-]/g, '');
  return /^[\da-f]{64}$/.test(digits) ? ok(digits) : refuse('seal:notFingerprint');
}

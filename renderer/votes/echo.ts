import { unitsOf } from '../../core/count/votes.ts';
import { readNumber } from '../../forms/typed-numbers.ts';
import type { Wording } from '../../locales/wording.ts';

/** A typed figure as it was understood, or nothing if it was not. */
export function echoOf(text: string | undefined, decimals: number, w: Wording): string | undefined {
  const read = readNumber(text ?? '', decimals);
  return read.ok ? w.votes(unitsOf(read.value, decimals), decimals) : undefined;
}

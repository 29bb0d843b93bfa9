import type { Method } from '../count/schema.ts';
import { plus, ratio, ratioOf, times, whole, type Ratio } from '../numbers/ratio.ts';

/** A divisor method is only its sequence. Divisors are compared through a power, so that no root is ever rounded. */
export interface Sequence {
  readonly power: bigint;
  /** The divisor of a list that holds `held` seats, raised to `power`. Null where a custom sequence has run out. */
  readonly divisorPower: (held: bigint) => Ratio | null;
}

export const DEFAULT_FIRST_DIVISOR = '1.4';

/** The first eight are those that election laws use most. */
export const DIVISOR_METHODS = [
  'dhondt',
  'sainte-lague',
  'modified-sainte-lague',
  'danish',
  'imperiali',
  'estonia',
  'macau',
  'custom',
  'adams',
  'dean',
  'huntington-hill',
  'stationary',
] as const;

export type DivisorMethod = Extract<Method, { name: (typeof DIVISOR_METHODS)[number] }>;

export const isDivisorMethod = (method: Method): method is DivisorMethod =>
  DIVISOR_METHODS.some((name) => name === method.name);

const rational = (divisor: Sequence['divisorPower']): Sequence => ({ power: 1n, divisorPower: divisor });

function custom(divisors: readonly Ratio[], step: Ratio | null): Sequence {
  const last = divisors.at(-1);
  const beyond = (held: bigint): Ratio | null =>
    last && step ? plus(last, times(step, whole(held + 1n - BigInt(divisors.length)))) : null;
  return rational((held) => divisors[Number(held)] ?? beyond(held));
}

export function sequenceOf(method: DivisorMethod): Sequence {
  switch (method.name) {
    case 'dhondt':
      return rational((held) => whole(held + 1n));
    case 'sainte-lague':
      return rational((held) => whole(2n * held + 1n));
    case 'modified-sainte-lague': {
      const first = ratioOf(method.firstDivisor ?? DEFAULT_FIRST_DIVISOR);
      return rational((held) => (held === 0n ? first : whole(2n * held + 1n)));
    }
    case 'danish':
      return rational((held) => whole(3n * held + 1n));
    case 'imperiali':
      return rational((held) => whole(held + 2n));
    case 'estonia':
      return { power: 10n, divisorPower: (held) => whole((held + 1n) ** 9n) };
    case 'macau':
      return rational((held) => whole(1n << held));
    case 'custom':
      return custom(method.divisors.map(ratioOf), method.step === undefined ? null : ratioOf(method.step));
    case 'adams':
      return rational((held) => whole(held));
    case 'dean':
      return rational((held) => ratio(2n * held * (held + 1n), 2n * held + 1n));
    case 'huntington-hill':
      return { power: 2n, divisorPower: (held) => whole(held * (held + 1n)) };
    case 'stationary': {
      const offset = ratioOf(method.d);
      return rational((held) => plus(whole(held), offset));
    }
  }
}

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
  return rational((held) => {
    const given = divisors[Number(held)];
    if (given) return given;
    if (!last || !step) return null;
    const stepsPastLast = held + 1n - BigInt(divisors.length);
    return plus(last, times(step, whole(stepsPastLast)));
  });
}

export function sequenceOf(method: DivisorMethod): Sequence {
  switch (method.name) {
    case 'dhondt':
      // 1, 2, 3, also known as Jefferson's. Spain, LOREG article 163; Portugal, Lei 14/79 article 16.
      return rational((held) => whole(held + 1n));
    case 'sainte-lague':
      // 1, 3, 5, also known as Webster's. New Zealand, section 191.
      return rational((held) => whole(2n * held + 1n));
    case 'modified-sainte-lague': {
      // 1.4, 3, 5 for Norway's district seats, and 1.2, 3, 5 for Sweden's Riksdag.
      const first = ratioOf(method.firstDivisor ?? DEFAULT_FIRST_DIVISOR);
      return rational((held) => (held === 0n ? first : whole(2n * held + 1n)));
    }
    case 'danish':
      // 1, 4, 7.
      return rational((held) => whole(3n * held + 1n));
    case 'imperiali':
      // 2, 3, 4. Belgium's municipal councils of 2000.
      return rational((held) => whole(held + 2n));
    case 'estonia':
      // 1, 2 and 3 to the power 0.9, compared through the tenth power. Estonia's compensation seats, § 62.
      return { power: 10n, divisorPower: (held) => whole((held + 1n) ** 9n) };
    case 'macau':
      // 1, 2, 4, 8.
      return rational((held) => whole(1n << held));
    case 'custom':
      return custom(method.divisors.map(ratioOf), method.step === undefined ? null : ratioOf(method.step));
    case 'adams':
      // 0, 1, 2.
      return rational((held) => whole(held));
    case 'dean':
      // 0, 4/3, 12/5: the harmonic mean of the seats held and one more.
      return rational((held) => ratio(2n * held * (held + 1n), 2n * held + 1n));
    case 'huntington-hill':
      // The geometric mean of the same two, compared through its square. The United States' House of Representatives.
      return { power: 2n, divisorPower: (held) => whole(held * (held + 1n)) };
    case 'stationary': {
      // d, 1 + d, 2 + d: Adams at 0, Sainte-Laguë at 1/2, and d'Hondt at 1.
      const offset = ratioOf(method.d);
      return rational((held) => plus(whole(held), offset));
    }
  }
}

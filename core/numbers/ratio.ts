/** An exact fraction, not always in lowest terms. The denominator is positive. */
export interface Ratio {
  readonly num: bigint;
  readonly den: bigint;
}

export const ratio = (num: bigint, den: bigint): Ratio => (den < 0n ? { num: -num, den: -den } : { num, den });
export const whole = (value: bigint | number): Ratio => ({ num: BigInt(value), den: 1n });

export const plus = (a: Ratio, b: Ratio): Ratio => ({ num: a.num * b.den + b.num * a.den, den: a.den * b.den });
export const minus = (a: Ratio, b: Ratio): Ratio => plus(a, { num: -b.num, den: b.den });
export const times = (a: Ratio, b: Ratio): Ratio => ({ num: a.num * b.num, den: a.den * b.den });
export const over = (a: Ratio, b: Ratio): Ratio => ratio(a.num * b.den, a.den * b.num);

export const compareIntegers = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);
export const compare = (a: Ratio, b: Ratio): number => compareIntegers(a.num * b.den, b.num * a.den);

export const sum = (values: readonly bigint[]): bigint => values.reduce((total, value) => total + value, 0n);

export function lowestTerms({ num, den }: Ratio): Ratio {
  let [a, b] = [num < 0n ? -num : num, den];
  while (b > 0n) [a, b] = [b, a % b];
  return { num: num / a, den: den / a };
}

/** As a count file spells it: `3` or `4/3`. */
export function ratioText(value: Ratio): string {
  const { num, den } = lowestTerms(value);
  return den === 1n ? `${num}` : `${num}/${den}`;
}

const FRACTION = /^(-?\d+)\/(\d+)$/;
const DECIMAL = /^(-?\d+)(?:\.(\d+))?(%?)$/;

/** Reads `1.4`, `1/150` or `5%`. Anything else gives null. */
export function parseRatio(text: string): Ratio | null {
  const [, above, below] = FRACTION.exec(text) ?? [];
  if (above !== undefined && below !== undefined) {
    return BigInt(below) === 0n ? null : lowestTerms(ratio(BigInt(above), BigInt(below)));
  }
  const [, units, decimals = '', percent] = DECIMAL.exec(text) ?? [];
  if (units === undefined) return null;
  return lowestTerms(ratio(BigInt(units + decimals), 10n ** BigInt(decimals.length + (percent ? 2 : 0))));
}

/** Reads a ratio that the count's schema has already accepted. */
export function ratioOf(text: string): Ratio {
  const value = parseRatio(text);
  if (value === null) throw new TypeError(`Not a ratio: ${text}`);
  return value;
}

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

export function compareIntegers(a: bigint, b: bigint): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export const compare = (a: Ratio, b: Ratio): number => compareIntegers(a.num * b.den, b.num * a.den);

export const sum = (values: readonly bigint[]): bigint => values.reduce((total, value) => total + value, 0n);

export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let divisor = first < 0n ? -first : first;
  let remainder = second;
  while (remainder > 0n) {
    const next = divisor % remainder;
    divisor = remainder;
    remainder = next;
  }
  return divisor;
}

export function lowestTerms({ num, den }: Ratio): Ratio {
  const common = greatestCommonDivisor(num, den);
  return { num: num / common, den: den / common };
}

/** In lowest terms if both are. It stays quick when one of them has thousands of digits. */
export function reducedSum(a: Ratio, b: Ratio): Ratio {
  const shared = greatestCommonDivisor(a.den, b.den);
  const num = a.num * (b.den / shared) + b.num * (a.den / shared);
  const common = greatestCommonDivisor(num, shared);
  return num === 0n ? whole(0) : { num: num / common, den: (a.den / shared) * (b.den / common) };
}

/** As a count file spells it, in the terms that it has: `3` or `4/3`. */
export const fractionText = ({ num, den }: Ratio): string => (den === 1n ? `${num}` : `${num}/${den}`);

export const ratioText = (value: Ratio): string => fractionText(lowestTerms(value));

const FRACTION = /^(-?\d+)\/(\d+)$/;
const DECIMAL = /^(-?\d+)(?:\.(\d+))?(%?)$/;

/** Reads `1.4`, `1/150` or `5%`. Anything else gives null. */
export function parseRatio(text: string): Ratio | null {
  const [, above, below] = FRACTION.exec(text) ?? [];
  if (above !== undefined && below !== undefined) {
    return BigInt(below) === 0n ? null : ratio(BigInt(above), BigInt(below));
  }
  const [, units, decimals = '', percent] = DECIMAL.exec(text) ?? [];
  if (units === undefined) return null;
  const places = decimals.length + (percent ? 2 : 0);
  return lowestTerms(ratio(BigInt(units + decimals), 10n ** BigInt(places)));
}

/** Reads a ratio that the count's schema has already accepted. */
export function ratioOf(text: string): Ratio {
  const value = parseRatio(text);
  if (value === null) throw new TypeError(`Not a ratio: ${text}`);
  return value;
}

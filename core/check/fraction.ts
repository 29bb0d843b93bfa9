// The check reads and compares numbers with its own code, so that a fault in the engine's cannot hide itself.

/** An exact number. The denominator is positive, and the fraction need not be in its lowest terms. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export const fraction = (numerator: bigint, denominator: bigint): Fraction => ({ numerator, denominator });

export const whole = (value: number | bigint): Fraction => fraction(BigInt(value), 1n);

export const ZERO = whole(0);

/** Reads votes or a ratio as the count file spells them: `646`, `"1.4"`, `"1/150"` or `"5%"`. An absent one is zero. */
export function readFraction(value: number | string | undefined): Fraction {
  const text = String(value ?? 0);
  if (text.endsWith('%')) {
    const percentage = readFraction(text.slice(0, -1));
    return divide(percentage, whole(100));
  }

  const [numerator = '', denominator] = text.split('/');
  if (denominator !== undefined) return fraction(BigInt(numerator), BigInt(denominator));

  const [units = '', decimals = ''] = text.split('.');
  return fraction(BigInt(units + decimals), 10n ** BigInt(decimals.length));
}

/** Where one denominator divides the other, the larger is kept, so that a long sum does not grow with every term. */
export function add(a: Fraction, b: Fraction): Fraction {
  if (a.denominator % b.denominator === 0n) {
    const scale = a.denominator / b.denominator;
    return fraction(a.numerator + b.numerator * scale, a.denominator);
  }
  if (b.denominator % a.denominator === 0n) {
    const scale = b.denominator / a.denominator;
    return fraction(a.numerator * scale + b.numerator, b.denominator);
  }
  return fraction(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
}

export const subtract = (a: Fraction, b: Fraction): Fraction => add(a, fraction(-b.numerator, b.denominator));

export const multiply = (a: Fraction, b: Fraction): Fraction =>
  fraction(a.numerator * b.numerator, a.denominator * b.denominator);

/** The divisor must be positive. */
export const divide = (a: Fraction, b: Fraction): Fraction =>
  fraction(a.numerator * b.denominator, a.denominator * b.numerator);

export const raise = ({ numerator, denominator }: Fraction, power: bigint): Fraction =>
  fraction(numerator ** power, denominator ** power);

export const sum = (terms: readonly Fraction[]): Fraction => terms.reduce(add, ZERO);

/** Rounds down a fraction that is not negative. */
export const floor = ({ numerator, denominator }: Fraction): bigint => numerator / denominator;

/** Rounds up a fraction that is not negative. */
export const ceiling = ({ numerator, denominator }: Fraction): bigint => (numerator + denominator - 1n) / denominator;

export const isPositive = ({ numerator }: Fraction): boolean => numerator > 0n;

/** Negative, zero or positive as the first is less than, equal to or greater than the second. */
export function compare(a: Fraction, b: Fraction): number {
  const difference = a.numerator * b.denominator - b.numerator * a.denominator;
  if (difference === 0n) return 0;
  return difference > 0n ? 1 : -1;
}

export const areEqual = (a: Fraction, b: Fraction): boolean => compare(a, b) === 0;

export const least = (values: readonly Fraction[]): Fraction => values.reduce((a, b) => (compare(a, b) <= 0 ? a : b));

export const greatest = (values: readonly Fraction[]): Fraction =>
  values.reduce((a, b) => (compare(a, b) >= 0 ? a : b));

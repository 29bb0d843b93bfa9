// The check reads and compares numbers with its own code, so that a fault in the engine's cannot hide itself.

export type Fraction = readonly [above: bigint, below: bigint];

/** Reads votes or a ratio as the count file spells them. */
export function fraction(value: number | string | undefined): Fraction {
  const text = String(value ?? 0);
  if (text.endsWith('%')) return divide(fraction(text.slice(0, -1)), [100n, 1n]);
  const [above = '', below] = text.split('/');
  if (below !== undefined) return [BigInt(above), BigInt(below)];
  const point = text.indexOf('.');
  return [BigInt(text.replace('.', '')), point < 0 ? 1n : 10n ** BigInt(text.length - point - 1)];
}

export function add([a, b]: Fraction, [c, d]: Fraction): Fraction {
  if (b % d === 0n) return [a + c * (b / d), b];
  return d % b === 0n ? [a * (d / b) + c, d] : [a * d + c * b, b * d];
}

export const subtract = (from: Fraction, [c, d]: Fraction): Fraction => add(from, [-c, d]);
export const multiply = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * c, b * d];
export const divide = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * d, b * c];
export const raise = ([a, b]: Fraction, power: bigint): Fraction => [a ** power, b ** power];
export const total = (all: readonly Fraction[]): Fraction => all.reduce(add, [0n, 1n]);
export const floor = ([a, b]: Fraction): bigint => a / b;

/** Negative, zero or positive as the first is less than, equal to or greater than the second. */
export function order([a, b]: Fraction, [c, d]: Fraction): number {
  const difference = a * d - c * b;
  return Number(difference > 0n) - Number(difference < 0n);
}

/** Like `floor`, for fractions that are not negative. */
export const ceiling = ([a, b]: Fraction): bigint => (a + b - 1n) / b;

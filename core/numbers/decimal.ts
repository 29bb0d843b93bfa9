import { fractionText, lowestTerms, times, whole, type Ratio } from './ratio.ts';
import { compareRoots, integerRoot, plain, roughLog10, type Root } from './root.ts';

/** How a number is shown. It never touches a result. */
export interface Precision {
  readonly digits: number;
  readonly mode: 'cut' | 'round';
}

/** A number spelt without a locale: `2250.00`, `-0.5`, or `1.23e-24` when it is too small or large to read. */
export interface Decimal {
  readonly text: string;
  /** Whether the text is the number itself, with nothing cut or rounded. */
  readonly exact: boolean;
}

const tenTo = (exponent: bigint): Ratio =>
  exponent < 0n ? { num: 1n, den: 10n ** -exponent } : whole(10n ** exponent);

const shifted = ({ power, radicand }: Root, places: number): Root => ({
  power,
  radicand: times(radicand, tenTo(BigInt(places) * power)),
});

const floorOf = ({ power, radicand }: Root): bigint => integerRoot(radicand.num / radicand.den, power);

/** The common logarithm of a positive number, for choosing a notation and drawing charts. */
export const magnitudeOf = ({ power, radicand }: Root): number =>
  (roughLog10(radicand.num) - roughLog10(radicand.den)) / Number(power);

/** Spells a whole number of tenths, hundredths and so on. */
export function pointed(units: bigint, digits: number): string {
  if (units < 0n) return `-${pointed(-units, digits)}`;
  const text = units.toString().padStart(digits + 1, '0');
  return digits === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits)}`;
}

/** With exactly the digits asked for. Halves round away from zero. */
export function fixedOf(value: Root, { digits, mode }: Precision): Decimal {
  const { power, radicand } = value;
  const sign = radicand.num < 0n ? -1n : 1n;
  const size: Root = { power, radicand: { num: sign * radicand.num, den: radicand.den } };
  const units = mode === 'cut' ? floorOf(shifted(size, digits)) : (floorOf(shifted(size, digits + 1)) + 5n) / 10n;
  const scaled = shifted(size, digits).radicand;
  return { text: pointed(sign * units, digits), exact: units ** power * scaled.den === scaled.num };
}

/** As `fixedOf`, but with an exponent under 0.001 and from 10^15, where Macau's sequence soon arrives. */
export function decimalOf(value: Root, precision: Precision): Decimal {
  if (value.radicand.num <= 0n) return fixedOf(value, precision);
  let exponent = Math.floor(magnitudeOf(value));
  if (exponent >= -3 && exponent < 15) return fixedOf(value, precision);
  const leading = floorOf(shifted(value, -exponent));
  // The logarithm is rough, so the leading digit shows whether the exponent is one out.
  if (leading === 0n) exponent -= 1;
  else if (leading > 9n) exponent += 1;
  const { text, exact } = fixedOf(shifted(value, -exponent), precision);
  return { text: `${text}e${exponent}`, exact };
}

/** Drops the zeros that end an exact number's decimals: `2250.00` becomes `2250`. */
export function shortest({ text, exact }: Decimal): string {
  return exact && text.includes('.') ? text.replace(/\.?0*(?=e|$)/, '') : text;
}

/** Exactly: as a decimal if one ends, such as `0.985`, and otherwise as a fraction, such as `4/3`. */
export function exactText(value: Ratio): string {
  const lowest = lowestTerms(value);
  // A decimal that ends has no more places than its denominator has binary digits.
  const decimal = fixedOf(plain(lowest), { digits: lowest.den.toString(2).length, mode: 'cut' });
  return decimal.exact ? shortest(decimal) : fractionText(lowest);
}

const MOST_PLAIN_DECIMALS = 15;

/** A number with the fewest digits that is above `low` and, if there is a `high`, below it. */
export function roundestBetween(low: Root, high: Root | null): { value: Ratio; text: string } {
  const largest = high ?? low;
  const fewestPlaces = largest.radicand.num === 0n ? 0 : -Math.floor(magnitudeOf(largest));
  for (let places = fewestPlaces; ; places += 1) {
    const units = floorOf(shifted(low, places)) + 1n;
    const value = times(whole(units), tenTo(BigInt(-places)));
    if (high && compareRoots(plain(value), high) >= 0) continue;
    if (places <= 0) return { value, text: String(value.num) };
    return { value, text: places > MOST_PLAIN_DECIMALS ? `${units}e-${places}` : pointed(units, places) };
  }
}

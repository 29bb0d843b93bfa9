import { LIMITS } from '../core/count/limits.ts';
import { ok, refuse, type Checked, type Refusal } from '../core/problem.ts';

export type DecimalMark = '.' | ',';

/** Longer than any number of votes, however it is grouped. */
const LONGEST = 60;

const DIGIT = /\p{Nd}/u;

/** Unicode keeps the digits of each script in a run of ten, from zero up. Some runs follow one another directly. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first -= 1;
  return (code - first) % 10;
}

/** Not Unicode's own folding, which would turn the footnote mark in `120²` into a digit. */
function inAscii(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  const zeros = new Set<number>();
  const ascii = text
    .replaceAll(/\p{Cf}/gu, '')
    .trim()
    .replaceAll(/\p{Nd}/gu, (digit) => {
      const value = digitValue(digit);
      zeros.add((digit.codePointAt(0) ?? 0) - value);
      return String(value);
    })
    .replaceAll(/\p{Zs}/gu, ' ')
    .replaceAll(/[’‘ʼ´`′\u066C]/g, "'")
    .replaceAll('，', ',')
    .replaceAll(/[．\u066B]/g, '.');
  // A digit of another script among the rest is a slip or a look-alike: ৪ is four.
  return zeros.size > 1 ? text : ascii;
}

/** In threes, or in India's twos before a last three, with one kind of separator throughout. */
const GROUPED = /^[1-9](?:\d{0,2}([ '.,])\d{3}(?:\1\d{3})*|\d?([ ,])(?:\d{2}\2)+\d{3})$/;

/** The number in plain digits if `mark` is its decimal mark, or null if it then is no number. */
function readAs(ascii: string, mark: DecimalMark): string | null {
  const [units = '', fraction = '0', afterSecondMark] = ascii.split(mark);
  if (afterSecondMark !== undefined || !/^\d+$/.test(fraction)) return null;
  if (!/^\d+$/.test(units) && !GROUPED.test(units)) return null;
  const ungrouped = units.replaceAll(/\D/g, '');
  const withoutLeadingZeros = ungrouped.replace(/^0+(?=\d)/, '');
  return `${withoutLeadingZeros}.${fraction}`.replace(/\.?0*$/, '');
}

/** What a text means if its decimal mark is a point, and if it is a comma. Null where it then means nothing. */
export function readingsOf(text: string): Readonly<Record<DecimalMark, string | null>> {
  if (/^(?:0|[1-9]\d{0,20})$/.test(text)) return { '.': text, ',': text };
  const ascii = text.trim().length > LONGEST ? '' : inAscii(text.trim());
  return { '.': readAs(ascii, '.'), ',': readAs(ascii, ',') };
}

// What is often typed or pasted in place of a number of votes.
const NEGATIVE = /^[-−–(] ?\d[\d ',.]*\)?$/;
const WITH_EXPONENT = /^\d[\d.,]*e[-+]?\d+$/i;
const PERCENTAGE = /^\d[\d ',.]*[%％]$/;
const DATE = /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?:$|[ T])/;
const DIGITS_AND_SEPARATORS = /^[\d ',.]+$/;

/** Says why a text that has no reading is not a number. */
function refuseText(value: string): Refusal {
  if (value.length > LONGEST) return refuse('numbers:notNumber', {}, { value: `${value.slice(0, LONGEST)}…` });
  const ascii = inAscii(value);
  if (ascii === '') return refuse('numbers:empty');
  if (NEGATIVE.test(ascii)) return refuse('numbers:negative', {}, { value });
  if (WITH_EXPONENT.test(ascii)) return refuse('numbers:exponent', {}, { value });
  if (PERCENTAGE.test(ascii)) return refuse('numbers:percentage', {}, { value });
  if (DATE.test(ascii)) return refuse('numbers:date', {}, { value });
  if (DIGITS_AND_SEPARATORS.test(ascii)) return refuse('numbers:grouping', {}, { value });
  return refuse('numbers:notNumber', {}, { value });
}

const decimalsIn = (plain: string): number => plain.split('.')[1]?.length ?? 0;

/** Refuses a plain number with too many decimals or votes. `value` is the text as typed, for the message. */
function withinLimits(plain: string, value: string, decimals: number): Checked<string> {
  if (decimalsIn(plain) > decimals) {
    if (decimals === 0) return refuse('numbers:notWhole', {}, { value });
    return refuse('numbers:tooManyDecimals', {}, { value, count: decimals });
  }
  const tooLarge = Number(plain.split('.')[0]) >= LIMITS.votes;
  return tooLarge ? refuse('numbers:tooLarge', {}, { value, limit: LIMITS.votes }) : ok(plain);
}

/** Reads a number whose decimal mark is known from the figures around it. */
export function readMarked(text: string, decimals: number, mark: DecimalMark): Checked<string> {
  const plain = readingsOf(text)[mark];
  return plain === null ? refuseText(text.trim()) : withinLimits(plain, text.trim(), decimals);
}

/**
 * Reads one number as people write it, and gives it plainly: `12345`, or `12345.678` where `decimals` allows.
 * With three decimals or more, `12.345` has two meanings and is refused; see `unmistakable`.
 */
export function readNumber(text: string, decimals: number): Checked<string> {
  // Nearly every figure of a large table is plain already.
  if (/^(?:0|[1-9]\d{0,8})$/.test(text)) return ok(text);
  const value = text.trim();
  const readings = Object.values(readingsOf(value)).filter((plain) => plain !== null);
  const [first, second] = new Set(readings);
  if (first === undefined) return refuseText(value);
  if (second === undefined) {
    // `12.00` is as likely to be 12.000 with a key missed as it is to be twelve.
    const mayBeSlip = decimals === 0 && /^[1-9]\d{0,2}[.,]0+$|^\d+[.,]000$/.test(inAscii(value));
    return mayBeSlip ? refuse('numbers:grouping', {}, { value }) : withinLimits(first, value, decimals);
  }
  const [fraction, grouped] = Number(first) < Number(second) ? [first, second] : [second, first];
  if (decimals < 3) return withinLimits(grouped, value, decimals);
  return refuse('numbers:twoMeanings', {}, { value, grouped, fraction: unmistakable(fraction) });
}

/** Spells a plain decimal string so that `readNumber` gives it back: `12.345` becomes `12.3450`. */
export const unmistakable = (plain: string): string => (/^[1-9]\d{0,2}\.\d{3}$/.test(plain) ? `${plain}0` : plain);

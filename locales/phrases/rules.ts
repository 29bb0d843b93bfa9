import type { Count, List, Method, Rules, Threshold } from '../../core/count/schema.ts';
import { divisorAt } from '../../core/result/claims.ts';
import { isDivisorMethod, sequenceOf, type DivisorMethod, type Sequence } from '../../core/methods/sequences.ts';
import { decimalOf, fixedOf, shortest } from '../../core/numbers/decimal.ts';
import { ratioOf, ratioText, times, whole, type Ratio } from '../../core/numbers/ratio.ts';
import { plain } from '../../core/numbers/root.ts';
import type { MethodOption } from '../../forms/draft/fields.ts';
import type { Wording } from '../wording.ts';

export const methodName = ({ name }: Pick<Method, 'name'>, w: Wording): string => w.t(`methods:${name}.name`);

/** Exactly: as a percentage where that ends, such as 5%, and otherwise as a fraction, such as 1/150. */
export function shareText(share: Ratio, w: Wording): string {
  const percent = fixedOf(plain(times(share, whole(100))), { digits: 6, mode: 'cut' });
  return percent.exact ? w.percent(shortest(percent)) : ratioText(share);
}

/** The divisor of a list that holds `held` seats: a short decimal, an exact fraction, or a root cut off with “…”. */
export function divisorText(sequence: Sequence, held: number, w: Wording): string {
  const divisor = divisorAt(sequence, held);
  if (divisor === null) return '';
  const decimal = decimalOf(divisor, { digits: 4, mode: 'cut' });
  if (decimal.exact) return w.number(shortest(decimal));
  return divisor.power === 1n && !decimal.text.includes('e')
    ? ratioText(divisor.radicand)
    : `${w.number(decimal.text)}…`;
}

/** The first divisors; for a custom sequence, all that were given. */
export function divisorsText(method: DivisorMethod, w: Wording): string {
  const sequence = sequenceOf(method);
  const ends = method.name === 'custom' && method.step === undefined;
  const length = method.name === 'custom' ? method.divisors.length + (ends ? 0 : 2) : 4;
  const divisors = Array.from({ length }, (_, held) => divisorText(sequence, held, w));
  return [...divisors, ...(ends ? [] : ['…'])].join(w.t('language:betweenNumbers'));
}

/** A divisor method's options show in its divisors. */
type ShownInDivisors = 'firstDivisor' | 'divisors' | 'step' | 'd';

function methodSentence(method: Method, w: Wording): string {
  if (isDivisorMethod(method)) {
    return w.t('rules:divisorMethod', { name: methodName(method, w), divisors: divisorsText(method, w) });
  }
  const options: Record<Exclude<MethodOption, ShownInDivisors>, string> = {
    seed: method.name === 'randomised' ? method.seed : '',
  };
  return w.t(`methods:${method.name}.rule`, options);
}

function thresholdSentences(threshold: Threshold | undefined, w: Wording): string[] {
  if (!threshold) return [w.t('rules:threshold.none')];
  const { share, scope = 'district', orDistrictShare } = threshold;
  const base = w.t(`rules:base.${threshold.base ?? 'valid'}`);
  const needed = (least: string): string =>
    w.t(threshold.strict ? 'rules:moreThan' : 'rules:atLeast', { share: shareText(ratioOf(least), w) });
  const sentences: Record<Exclude<keyof Threshold, 'scope' | 'base' | 'strict'>, string[]> = {
    share: [w.t(`rules:threshold.${scope}`, { needed: needed(share), base })],
    orDistrictShare:
      orDistrictShare === undefined
        ? []
        : [w.t('rules:threshold.orDistrict', { needed: needed(orDistrictShare), base })],
  };
  return Object.values(sentences).flat();
}

function tieSentence({ ties = [] }: Rules, w: Wording): string {
  if (ties.length === 0) return w.t('rules:ties.none');
  return w.t('rules:ties.some', { rules: ties.map((rule) => w.t(`rules:tieRule.${rule}`)).join(w.t('rules:then')) });
}

/** All the rules of a count, as sentences. */
export function rulesInWords({ rules }: Pick<Count, 'rules'>, w: Wording): string[] {
  const { method, threshold, minSeats, voteDecimals } = rules;
  const sentences: Record<keyof Rules, string[]> = {
    method: [methodSentence(method, w)],
    threshold: thresholdSentences(threshold, w),
    minSeats: minSeats ? [w.t('rules:minSeats', { count: minSeats })] : [],
    voteDecimals: voteDecimals ? [w.t('rules:voteDecimals', { count: voteDecimals })] : [],
    ties: [tieSentence(rules, w)],
  };
  return Object.values(sentences).flat();
}

/** An exclusion is told as the list's standing, and a balance in the working of carry-over. */
type ListRule = Exclude<keyof List, 'name' | 'votes' | 'shortName' | 'colour' | 'excluded' | 'balance'>;

/** The rules that one list has of its own. */
export function listRules({ threshold, priorSeats, maxSeats }: List, w: Wording): string[] {
  const phrases: Record<ListRule, string[]> = {
    threshold:
      threshold === undefined ? [] : [w.t('rules:list.threshold', { share: shareText(ratioOf(threshold), w) })],
    priorSeats: priorSeats ? [w.t('rules:list.priorSeats', { count: priorSeats })] : [],
    maxSeats: maxSeats === undefined ? [] : [w.t('rules:list.maxSeats', { count: maxSeats })],
  };
  return Object.values(phrases).flat();
}

import type { Count, List, Method, Rules, Threshold } from '../../core/count/schema.ts';
import type { SystemField } from '../../core/count/system.ts';
import { divisorAt } from '../../core/result/claims.ts';
import { isDivisorMethod, sequenceOf, type DivisorMethod, type Sequence } from '../../core/methods/sequences.ts';
import { decimalOf, shortest } from '../../core/numbers/decimal.ts';
import { ratioOf, ratioText } from '../../core/numbers/ratio.ts';
import type { MethodOption } from '../../forms/draft/fields.ts';
import type { Wording } from '../wording.ts';
import { shareText } from './share.ts';
import { systemSentences } from './systems.ts';

export { shareText };

export const methodName = ({ name }: Pick<Method, 'name'>, w: Wording): string => w.t(`methods:${name}.name`);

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
  const { share, scope = 'district', orDistrictShare, orWins } = threshold;
  const base = w.t(`rules:base.${threshold.base ?? 'valid'}`);
  const needed = (least: string): string =>
    w.t(threshold.strict ? 'rules:moreThan' : 'rules:atLeast', { share: shareText(ratioOf(least), w) });
  const sentences: Record<Exclude<keyof Threshold, 'scope' | 'base' | 'strict'>, string[]> = {
    share: [w.t(`rules:threshold.${scope}`, { needed: needed(share), base })],
    orDistrictShare:
      orDistrictShare === undefined
        ? []
        : [w.t('rules:threshold.orDistrict', { needed: needed(orDistrictShare), base })],
    orWins: orWins === undefined ? [] : [w.t('rules:threshold.orWins', { count: orWins })],
  };
  return Object.values(sentences).flat();
}

function tieSentence({ ties = [] }: Rules, w: Wording): string {
  if (ties.length === 0) return w.t('rules:ties.none');
  return w.t('rules:ties.some', { rules: ties.map((rule) => w.t(`rules:tieRule.${rule}`)).join(w.t('rules:then')) });
}

/** The method inside links, with its divisors if it is not the count's own. */
function methodWithinLinks({ links, method }: Rules, w: Wording): string {
  const within = links?.within;
  if (!within || !isDivisorMethod(within)) return methodName(within ?? method, w);
  return w.t('rules:withDivisors', { name: methodName(within, w), divisors: divisorsText(within, w) });
}

/** All the rules of a count, as sentences. */
export function rulesInWords({ rules, districts = [] }: Pick<Count, 'rules'> & Partial<Count>, w: Wording): string[] {
  const { method, threshold, minSeats, voteDecimals } = rules;
  const hasRulesAndMatrix = rules.biproportional !== undefined && (rules.ties ?? []).length > 0;
  const sentences: Record<Exclude<keyof Rules, SystemField> | 'system', string[]> = {
    method: [methodSentence(method, w)],
    // A biproportional count has its quorum instead.
    threshold: rules.biproportional ? [] : thresholdSentences(threshold, w),
    system: systemSentences(rules, districts, methodWithinLinks(rules, w), w),
    minSeats: minSeats ? [w.t('rules:minSeats', { count: minSeats })] : [],
    voteDecimals: voteDecimals ? [w.t('rules:voteDecimals', { count: voteDecimals })] : [],
    ties: [tieSentence(rules, w), ...(hasRulesAndMatrix ? [w.t('rules:biproportional.noTieRules')] : [])],
  };
  return Object.values(sentences).flat();
}

/** An exclusion is told as the list's standing, a balance in the working of carry-over, and the rest by `listNotes`. */
type ToldElsewhere = 'excluded' | 'balance' | 'link' | 'subLink' | 'constituencyWins';
type ListRule = Exclude<keyof List, 'name' | 'votes' | 'shortName' | 'colour' | ToldElsewhere>;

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

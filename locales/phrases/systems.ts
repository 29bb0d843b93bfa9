import type { Biproportional, Count, Levelling, Majority, Rules } from '../../core/count/schema.ts';
import { systemOf, type SystemField } from '../../core/count/system.ts';
import { ratioOf } from '../../core/numbers/ratio.ts';
import { FEWEST_SEATS_FOR_RETURN } from '../../core/stages/levelling/return.ts';
import type { Wording } from '../wording.ts';
import { shareText } from './share.ts';

// How the seats are shared, where a count has more than one stage.

const share = (written: string, w: Wording): string => shareText(ratioOf(written), w);

const when = (condition: unknown, sentence: () => string): string[] => (condition ? [sentence()] : []);

function levellingSentences({ seats, placing, threshold, surplus }: Levelling, w: Wording): string[] {
  return [
    w.t('rules:levelling.seats', { count: seats }),
    ...(threshold === undefined ? [] : [w.t('rules:levelling.threshold', { share: share(threshold, w) })]),
    ...when(surplus === 'return', () => w.t('rules:levelling.return', { fewest: FEWEST_SEATS_FOR_RETURN })),
    w.t(`rules:levelling.${placing}`),
  ];
}

function biproportionalSentences({ voterNumbers, quorum = {}, winnerTakesOne }: Biproportional, w: Wording): string[] {
  const ways = (['anyDistrict', 'votes', 'voters'] as const).flatMap((way) => {
    const written = quorum[way];
    return written === undefined ? [] : [w.t(`rules:quorum.${way}`, { share: share(written, w) })];
  });
  return [
    w.t('rules:biproportional.how'),
    ...when(voterNumbers, () => w.t(`rules:biproportional.${voterNumbers}`)),
    ways.length > 0 ? w.t('rules:quorum.some', { ways: ways.join(w.t('rules:quorum.or')) }) : w.t('rules:quorum.none'),
    ...when(winnerTakesOne, () => w.t('rules:biproportional.winnerTakesOne')),
  ];
}

const majoritySentence = ({ rule, share: bonus = '0' }: Majority, w: Wording): string =>
  w.t(`rules:majority.${rule}`, { share: share(bonus, w) });

/** `withinText` names the method inside links. Without the districts, links that no rule mentions go unsaid. */
export function systemSentences(rules: Rules, districts: Count['districts'], withinText: string, w: Wording): string[] {
  const { levelling, topDown, overhang, biproportional, majority } = rules;
  const hasLinks = systemOf({ rules, districts }) === 'links';
  const sentences: Record<SystemField, string[]> = {
    links: when(hasLinks, () => w.t('rules:links', { method: withinText })),
    levelling: levelling ? levellingSentences(levelling, w) : [],
    topDown: topDown ? [w.t('rules:topDown', { seats: w.t('allocation:seats', { count: topDown.seats }) })] : [],
    overhang: when(overhang, () => w.t('rules:overhang')),
    biproportional: biproportional ? biproportionalSentences(biproportional, w) : [],
    majority: majority ? [majoritySentence(majority, w)] : [],
  };
  return Object.values(sentences).flat();
}

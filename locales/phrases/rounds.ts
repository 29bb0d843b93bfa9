import { at } from '../../core/at.ts';
import type { Rules } from '../../core/count/schema.ts';
import { decimalsOf, unitsPerVote } from '../../core/count/votes.ts';
import { type Figures } from '../../display/figures.ts';
import { rankingSequence } from '../../core/result/claims.ts';
import { decimalOf, shortest } from '../../core/numbers/decimal.ts';
import { ratio } from '../../core/numbers/ratio.ts';
import { plain } from '../../core/numbers/root.ts';
import type { Claim, PlayedContest, TieRecord, TieStep } from '../../core/result/result.ts';
import type { Wording } from '../wording.ts';
import { divisorText } from './rules.ts';

/** A district's result with what it takes to put its rounds into words. */
export interface Telling {
  readonly contest: PlayedContest;
  readonly rules: Rules;
  readonly figures: Figures;
}

/** A contestant's votes. Exact voter numbers are fractions, and are cut off with “…” after four places. */
export function contestVotesText(
  votes: bigint,
  { scale = 1n }: Pick<PlayedContest, 'scale'>,
  rules: Rules,
  w: Wording,
): string {
  const decimals = decimalsOf(rules);
  if (scale === 1n) return w.votes(votes, decimals);
  const shown = decimalOf(plain(ratio(votes, scale * unitsPerVote(decimals))), { digits: 4, mode: 'cut' });
  return shown.exact ? w.number(shortest(shown)) : `${w.number(shown.text)}…`;
}

/** For a table, where every cell has the same digits. A zero divisor gives ∞. */
export function strengthText(claim: Claim, figures: Figures, w: Wording): string {
  const strength = figures.strength(claim);
  return strength ? w.number(strength.text) : '∞';
}

/** The rule, lot or ruling that gave a round's seat, or null if none was needed. */
export function settledByText(
  { rounds, ties }: Pick<PlayedContest, 'rounds' | 'ties'>,
  index: number,
  w: Wording,
): string | null {
  const { list, won } = at(rounds, index);
  if (won !== 'tie') return null;
  const gave = ({ winners }: TieStep): boolean => winners.includes(list);
  const step = ties.findLast((tie) => tie.round <= index + 1 && tie.steps.some(gave))?.steps.find(gave);
  return step ? stepName(step, w) : null;
}

export const stepName = ({ by }: TieStep, w: Wording): string =>
  typeof by === 'string'
    ? w.t('allocation:by.rule', { rule: w.t(`rules:tieRule.${by}`) })
    : w.t(`allocation:by.${by.how}`);

/** One plain sentence on the round at `index`. */
export function roundSentence({ contest, rules, figures }: Telling, index: number, w: Wording): string {
  const round = at(contest.rounds, index);
  const { runnerUp } = round;
  const votesOf = ({ list }: Claim): string => contestVotesText(at(contest.lists, list).votes, contest, rules, w);
  const valueOf = (claim: Claim): string | null => {
    const strength = figures.strength(claim);
    return strength && w.number(shortest(strength));
  };

  const value = valueOf(round);
  const { kind } = contest.working;
  const sequence = rankingSequence(rules);
  const claim = sequence
    ? w.t(value === null ? 'allocation:claim.zeroDivisor' : 'allocation:claim.quotient', {
        votes: votesOf(round),
        divisor: divisorText(sequence, round.held, w),
        sign: figures.strength(round)?.exact ? '=' : '≈',
        value: value ?? '',
      })
    : w.t(`allocation:claim.${kind}`, { value: value ?? '' });
  const values = { round: index + 1, list: at(contest.lists, round.list).name, claim };
  if (kind === 'randomised') return w.t('allocation:round.drawn', values);
  if (runnerUp === null)
    return w.t(kind === 'stepwise' ? 'allocation:round.onlyEntitled' : 'allocation:round.alone', values);

  const isLastOfEquals = round.won === 'equal' && !figures.areEqual(round, runnerUp);
  return w.t(`allocation:round.${isLastOfEquals ? 'outright' : round.won}`, {
    ...values,
    rival: at(contest.lists, runnerUp.list).name,
    rivalValue: valueOf(runnerUp) ?? w.t('allocation:claim.votes', { votes: votesOf(runnerUp) }),
    by: settledByText(contest, index, w) ?? '',
  });
}

/** How a tie arose, and what each rule or decision did to it. */
export function tieSentences(contest: PlayedContest, tie: TieRecord, w: Wording): string[] {
  const names = (lists: readonly number[]): string[] => lists.map((list) => at(contest.lists, list).name);
  const steps = tie.steps.flatMap((step) => {
    const by = stepName(step, w);
    const note = typeof step.by === 'string' ? undefined : step.by.note?.trim();
    const { winners, losers } = step;
    const outcome =
      winners.length > 0
        ? w.t('allocation:tie.won', { by, lists: names(winners), count: winners.length })
        : losers.length > 0
          ? w.t('allocation:tie.lost', { by, lists: names(losers), count: losers.length })
          : w.t('allocation:tie.level', { by });
    return note ? [outcome, w.t('allocation:tie.note', { note })] : [outcome];
  });
  return [w.t('allocation:tie.arose', { round: tie.round, lists: names(tie.lists), count: tie.seats }), ...steps];
}

import { at } from '../../../core/at.ts';
import type { Rules } from '../../../core/count/schema.ts';
import { shortest } from '../../../core/numbers/decimal.ts';
import type { Claim, TieRecord } from '../../../core/result/result.ts';
import { rulesOfContest } from '../../../core/result/stage-claims.ts';
import { isContest, type StageResult } from '../../../core/result/stages.ts';
import type { Figures } from '../../../display/figures.ts';
import { contestToShow } from '../../../display/stages.ts';
import type { Wording } from '../../wording.ts';
import { roundSentence, settledByText, stepName } from '../rounds.ts';
import { contestantsText } from './names.ts';

// Why each seat of a stage went where it did.

const isSurrender = ({ kind }: StageResult): boolean => kind === 'return' || kind === 'last-seat';

function valueText(claim: Claim, figures: Figures, w: Wording): string {
  const strength = figures.strength(claim);
  return strength ? w.number(shortest(strength)) : '∞';
}

function seatName({ kind }: StageResult, index: number, w: Wording): string {
  const n = index + 1;
  if (kind === 'refill') return w.t('stages:seat.returned', { n });
  return kind === 'placing' ? w.t('stages:seat.plain', { n }) : w.t('stages:seat.levelling', { n });
}

/** Such as “Levelling seat 7 goes to Valley List in North, with 0.412, ahead of 0.409 in South.” */
function cellSentence(stage: StageResult, index: number, figures: Figures, w: Wording): string {
  const round = at(stage.rounds, index);
  const { runnerUp, won } = round;
  const [winner = ''] = contestantsText(stage, [round.list], w);
  const values = { seat: seatName(stage, index, w), winner, value: valueText(round, figures, w) };
  const isLastOfEquals = won === 'equal' && runnerUp !== null && !figures.areEqual(round, runnerUp);
  if (won === 'equal' && !isLastOfEquals) return w.t('stages:round.equal', values);
  if (runnerUp === null) return w.t('stages:round.alone', values);

  const [rival = ''] = contestantsText(stage, [runnerUp.list], w);
  if (won === 'tie') return w.t('stages:round.tie', { ...values, rival, by: settledByText(stage, index, w) ?? '' });
  const rivalValue = valueText(runnerUp, figures, w);
  const rivalCell = at(stage.contestants, runnerUp.list).cell;
  const isSameList = rivalCell?.list === at(stage.contestants, round.list).cell?.list;
  if (!rivalCell || !isSameList) return w.t('stages:round.outright', { ...values, rival, rivalValue });
  return w.t('stages:round.sameList', { ...values, district: rivalCell.district, rivalValue });
}

function surrenderSentence(stage: StageResult, index: number, figures: Figures, w: Wording): string {
  const round = at(stage.rounds, index);
  const { runnerUp, won } = round;
  const [loser = ''] = contestantsText(stage, [round.list], w);
  const values = { loser, value: valueText(round, figures, w) };
  const tieStep = stage.ties.flatMap(({ steps }) => steps).find(({ losers }) => losers.includes(round.list));
  if (won === 'tie' && tieStep) return w.t('stages:givenUp.tie', { ...values, by: stepName(tieStep, w) });
  if (runnerUp === null) return w.t('stages:givenUp.alone', values);
  const [rival = ''] = contestantsText(stage, [runnerUp.list], w);
  return w.t('stages:givenUp.outright', { ...values, rival, rivalValue: valueText(runnerUp, figures, w) });
}

/** Gives one plain sentence on the round at an index. */
export function roundTeller(stage: StageResult, rules: Rules, figures: Figures, w: Wording): (index: number) => string {
  if (isSurrender(stage)) return (index) => surrenderSentence(stage, index, figures, w);
  if (!isContest(stage) || stage.list !== undefined) return (index) => cellSentence(stage, index, figures, w);
  const telling = { contest: contestToShow(stage), rules: rulesOfContest(stage, rules), figures };
  return (index) => roundSentence(telling, index, w);
}

function tieOpening(stage: StageResult, { lists, seats: count, round }: TieRecord, w: Wording): string {
  const values = { lists: contestantsText(stage, lists, w), count };
  if (isSurrender(stage)) return w.t('stages:tie.weakest', values);
  if (stage.stage === 'leader') return w.t('stages:tie.leaders', values);
  return stage.kind === 'matrix' ? w.t('stages:tie.halves', values) : w.t('allocation:tie.arose', { ...values, round });
}

/** How a tie at a stage arose, and what each rule or decision did to it. */
export function stageTieSentences(stage: StageResult, tie: TieRecord, w: Wording): string[] {
  const steps = tie.steps.flatMap((step) => {
    const by = stepName(step, w);
    const note = typeof step.by === 'string' ? undefined : step.by.note?.trim();
    const hasWinners = step.winners.length > 0;
    const lists = contestantsText(stage, hasWinners ? step.winners : step.losers, w);
    const key = hasWinners ? 'stages:tie.won' : 'allocation:tie.lost';
    const outcome =
      lists.length > 0 ? w.t(key, { by, lists, count: lists.length }) : w.t('allocation:tie.level', { by });
    return note ? [outcome, w.t('allocation:tie.note', { note })] : [outcome];
  });
  return [tieOpening(stage, tie, w), ...steps];
}

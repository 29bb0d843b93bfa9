import { at } from '../../../core/at.ts';
import type { Rules } from '../../../core/count/schema.ts';
import { ratioOf } from '../../../core/numbers/ratio.ts';
import { sumOfSeats } from '../../../core/numbers/seats.ts';
import {
  playedContestOf,
  type ContestStage,
  type StageContestant,
  type StageResult,
} from '../../../core/result/stages.ts';
import { FEWEST_SEATS_FOR_RETURN } from '../../../core/stages/levelling/return.ts';
import type { Wording } from '../../wording.ts';
import { methodName, shareText } from '../rules.ts';

// What a stage does, in a sentence or two, with the figures of this count.

const seatsText = (count: number, w: Wording): string => w.t('allocation:seats', { count });

const seatsBefore = ({ contestants }: StageResult): number =>
  sumOfSeats(contestants.map(({ startSeats }) => startSeats));

/** The contestant whose seats rose, with its seats after. */
function gainerIn({ contestants, after }: StageResult): (StageContestant & { readonly seats: number }) | undefined {
  const position = contestants.findIndex(({ startSeats }, each) => at(after, each) > startSeats);
  return position < 0 ? undefined : { ...at(contestants, position), seats: at(after, position) };
}

function contestSentences(stage: ContestStage, rules: Rules, w: Wording): string[] {
  const { kind, contestants } = stage;
  const allSeats = playedContestOf(stage).seats;
  // In these two, the seats that contestants start with are minimums, and so are among those shared.
  const sharesAll = kind === 'national' || kind === 'placing';
  const seats = seatsText(sharesAll ? allSeats : allSeats - seatsBefore(stage), w);
  const values = { seats, method: methodName(stage.method, w), name: stage.link ?? stage.list ?? '' };
  const hasLinks = contestants.some(({ members }) => members);
  const usesVoterNumbers = kind === 'national' && rules.biproportional?.voterNumbers !== undefined;
  return [
    w.t(`stages:how.${kind}`, values),
    ...(hasLinks ? [w.t('stages:how.linksAsOne')] : []),
    ...(usesVoterNumbers ? [w.t('stages:how.voterNumbers')] : []),
    ...(kind === 'district' && rules.majority?.rule === 'bonus' ? [w.t('stages:how.afterBonus')] : []),
    ...(kind === 'district' && rules.overhang ? [w.t('stages:how.beforeOverhang')] : []),
  ];
}

export function stageExplanation(stage: StageResult, rules: Rules, w: Wording): string[] {
  const gainer = gainerIn(stage);
  switch (stage.kind) {
    case 'bonus': {
      const rule = w.t('stages:how.bonus', { share: shareText(ratioOf(rules.majority?.share ?? '0'), w) });
      const values = gainer && { list: gainer.name, seats: seatsText(gainer.seats, w) };
      return values ? [rule, w.t('stages:how.bonusTaken', values)] : [rule];
    }
    case 'add-seats':
    case 'last-seat':
      return [w.t(`stages:how.${stage.kind}`, { list: gainer?.name ?? '', seats: seatsText(gainer?.seats ?? 0, w) })];
    case 'return':
      return [w.t('stages:how.return', { list: stage.list ?? '', fewest: FEWEST_SEATS_FOR_RETURN })];
    case 'winner':
    case 'overhang':
    case 'refill':
    case 'one-per-district':
    case 'matrix':
      return [w.t(`stages:how.${stage.kind}`)];
    default:
      return contestSentences(stage, rules, w);
  }
}

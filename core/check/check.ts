import type { Count } from '../count/schema.ts';
import { problem, type Problem } from '../problem.ts';
import { haveSameNames, type ClaimedResult } from './claimed.ts';
import { districtToCheck, exactShare, type DistrictToCheck, type ListToCheck } from './district.ts';
import { add, areEqual, readFraction, subtract, whole } from './fraction.ts';
import { checkHilbert } from './hilbert.ts';
import { identify } from './identity.ts';
import { checkRandomised } from './randomised.ts';
import { checkRanked } from './ranked.ts';
import { checkStaged, isStaged } from './staged/check-staged.ts';
import { checkStepwise } from './stepwise.ts';
import { thresholdTest } from './threshold.ts';
import { totalsHold } from './totals.ts';

const WHOLE_NUMBER_OR_FRACTION = /^-?\d+(\/[1-9]\d*)?$/;

function checkSeatsAddUp({ seats, lists, claimed }: DistrictToCheck): Problem[] {
  const amounts = [claimed.unfilled, ...lists.map((list) => list.claimedSeats)];
  const given = amounts.reduce((total, amount) => total + amount, 0);
  const areWholeSeats = amounts.every((amount) => Number.isInteger(amount) && amount >= 0);
  return given === seats && areWholeSeats ? [] : [problem('check:sum', {}, { given, seats })];
}

/** For the methods that know no limit on a list's seats, and so fill every seat as long as one list qualifies. */
function checkFillingMethod(district: DistrictToCheck, checkSeats: () => Problem[]): Problem[] {
  const { lists, claimed, decisions } = district;
  const qualifying = lists.find((list) => list.qualifies);
  if (qualifying) return claimed.unfilled > 0 ? [problem('check:couldFill', { list: qualifying.name })] : checkSeats();

  // With no list to take a seat, there can have been neither a tie nor a round.
  if (decisions.length > 0) return [problem('check:tie')];
  return claimed.rounds?.length ? [problem('check:rounds')] : [];
}

function checkMethod(district: DistrictToCheck): Problem[] {
  const { method } = district.rules;
  switch (method.name) {
    case 'balinski-young':
    case 'still':
      return checkFillingMethod(district, () => checkStepwise(district));
    case 'hilbert':
      return checkFillingMethod(district, () => checkHilbert(district));
    case 'randomised':
      return checkFillingMethod(district, () => checkRandomised(district, method.seed));
    default:
      return checkRanked(district, method);
  }
}

/** Under carry-over, a list's new balance is its old one, plus its exact share, less its seats. */
function hasRightBalance(list: ListToCheck, district: DistrictToCheck): boolean {
  const stated = district.claimed.lists[list.position]?.newBalance;
  if (stated === undefined || !WHOLE_NUMBER_OR_FRACTION.test(stated)) return false;
  const owed = add(list.balance, exactShare(list, district));
  const newBalance = subtract(owed, whole(list.claimedSeats));
  return areEqual(readFraction(stated), newBalance);
}

function checkBalances(district: DistrictToCheck): Problem[] {
  const statesBalances = district.claimed.lists.some(({ newBalance }) => newBalance !== undefined);
  if (!statesBalances) return [];
  const wrong = district.lists.find((list) => !hasRightBalance(list, district));
  return wrong ? [problem('check:balance', { list: wrong.name })] : [];
}

function checkDistrict(district: DistrictToCheck): Problem[] {
  const { lists, claimed } = district;
  if (!haveSameNames(lists, claimed.lists)) return [problem('check:shape')];

  const sumProblems = checkSeatsAddUp(district);
  if (sumProblems.length > 0) return sumProblems;

  const unqualifiedWinner = lists.find((list) => !list.qualifies && list.claimedSeats > list.fewestSeats);
  if (unqualifiedWinner) return [problem('check:notQualified', { list: unqualifiedWinner.name })];

  return [...checkMethod(district), ...checkBalances(district)];
}

/**
 * The independent check. It confirms a complete result from the count alone, sharing no allocation logic and no
 * arithmetic with the engine. No problems means that the result is the only one that the rules allow.
 */
export function checkResult(count: Count, result: ClaimedResult): Problem[] {
  if (isStaged(count)) return checkStaged(count, result);

  const hasOpenTie = result.districts.some(({ tie }) => tie);
  if (result.status !== 'complete' || hasOpenTie) return [problem('check:incomplete')];
  if (!haveSameNames(count.districts, result.districts)) return [problem('check:shape')];

  const hasDecisionOfAnotherStage = count.decisions?.some(({ stage = 'district' }) => stage !== 'district');
  if (hasDecisionOfAnotherStage) return [problem('check:tie')];

  const districts = identify(count);
  const thresholdIn = thresholdTest(districts, count.rules.threshold);
  const problems = districts.flatMap((district, index): Problem[] => {
    const claimed = result.districts[index];
    if (!claimed) return [problem('check:shape')];
    const found = checkDistrict(districtToCheck(district, claimed, count.rules, thresholdIn));
    return found.map((inner) => ({ ...inner, place: { district: district.name, ...inner.place } }));
  });
  return totalsHold(result) ? problems : [...problems, problem('check:totals')];
}

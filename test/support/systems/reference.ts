import { Halted, Refused } from './reference-contest.ts';
import { addSeats, bonus, lastSeat, links, overhang, plainContest } from './reference-districts.ts';
import { electionOf, seatsOf } from './reference-election.ts';
import { biproportional, levelling, topDown } from './reference-nation.ts';

const MAJORITIES = { bonus, 'last-seat': lastSeat, 'add-seats': addSeats };

/** What is counted in each district alone, and then what is counted across them. */
function stepsOf(rules) {
  if (rules.levelling) return { inDistrict: plainContest, acrossDistricts: levelling };
  if (rules.topDown) return { acrossDistricts: topDown };
  if (rules.biproportional) return { acrossDistricts: biproportional };
  if (rules.overhang) return { inDistrict: overhang };
  return { inDistrict: rules.majority ? MAJORITIES[rules.majority.rule] : links };
}

function countAll(count) {
  const election = electionOf(count);
  const { inDistrict, acrossDistricts } = stepsOf(count.rules);
  const halts: Halted[] = [];
  function untilTie(step) {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Halted)) throw error;
      halts.push(error);
    }
  }

  for (const district of election.districts) untilTie(() => inDistrict?.(election, district));
  const addedSeats = halts.length === 0 ? untilTie(() => acrossDistricts?.(election, untilTie)) : undefined;
  if (halts.length > 0) return { halts };
  if (election.unused.length > 0) throw new Refused('decision-does-not-fit');

  const districts = election.districts.map(({ cells, unfilled }) => ({
    seats: seatsOf(cells) + unfilled,
    unfilled,
    lists: cells.map(({ seats, extraSeats }) => ({ seats, extraSeats })),
  }));
  return { districts, addedSeats };
}

/** A count in several stages, done the slow way. It gives `refused`, `halts` at open ties, or `districts`. */
export function referenceCount(count) {
  try {
    return countAll(count);
  } catch (error) {
    if (error instanceof Refused) return { refused: error.message };
    throw error;
  }
}

import { greatest, least, total, type Entry, type Measured } from './entries.ts';

export interface Measures {
  /** The three indices hold each list's percentage of the seats against its percentage of all valid votes. */
  readonly gallagher: number;
  readonly loosemoreHanby: number;
  readonly sainteLague: number;
  /** Among the lists that have seats. */
  readonly fewestVotesPerSeat: number;
  readonly mostVotesPerSeat: number;
  /** The seats that lists larger than their district's average win beyond their exact shares. Null if left out. */
  readonly lean: number | null;
}

function leanOf({ entries }: Measured): number {
  const votes = total(entries.map((entry) => entry.votes));
  const large = entries.filter((entry) => entry.votes * entries.length > votes);
  return total(large.map(({ seats, share }) => seats - share));
}

/** `lists` are the totals of every list, qualifying or not. Null when there are no seats or no votes to measure. */
export function measuresOf(
  lists: readonly Pick<Entry, 'votes' | 'seats'>[],
  districts: readonly Measured[] | null,
): Measures | null {
  const allVotes = total(lists.map(({ votes }) => votes));
  const allSeats = total(lists.map(({ seats }) => seats));
  if (allVotes === 0 || allSeats === 0) return null;
  const parts = lists.map(({ votes, seats }) => ({
    percent: (100 * votes) / allVotes,
    gap: (100 * seats) / allSeats - (100 * votes) / allVotes,
  }));
  const perSeat = lists.filter(({ seats }) => seats > 0).map(({ votes, seats }) => votes / seats);
  return {
    gallagher: Math.sqrt(total(parts.map(({ gap }) => gap ** 2)) / 2),
    loosemoreHanby: total(parts.map(({ gap }) => Math.abs(gap))) / 2,
    sainteLague: total(parts.map(({ gap, percent }) => (percent === 0 ? 0 : gap ** 2 / percent))),
    fewestVotesPerSeat: least(perSeat),
    mostVotesPerSeat: greatest(perSeat),
    lean: districts && total(districts.map(leanOf)),
  };
}

import type { ClaimedResult } from './claimed.ts';
import { idOf, type ContestantId } from './identity.ts';

/** The totals name every list once, with the sum of its seats in the districts. */
export function totalsHold({ districts, totals }: ClaimedResult): boolean {
  const sums = new Map<ContestantId, number>();
  for (const { name, seats } of districts.flatMap(({ lists }) => lists)) {
    const id = idOf(name);
    const soFar = sums.get(id) ?? 0;
    sums.set(id, soFar + seats);
  }
  const listsTotalled = new Set(totals.map(({ name }) => idOf(name)));
  const namesEachListOnce = totals.length === sums.size && listsTotalled.size === sums.size;
  return namesEachListOnce && totals.every(({ name, seats }) => sums.get(idOf(name)) === seats);
}

import type { List } from '../../core/count/schema.ts';
import { unitsOf } from '../../core/count/votes.ts';
import { sum } from '../../core/numbers/ratio.ts';
import type { Wording } from '../wording.ts';

/** What was read from a table, in figures that can be compared with the paper record. */
export function importSummary(
  districts: readonly { readonly lists: readonly List[] }[],
  decimals: number,
  w: Wording,
): string {
  const lists = districts.flatMap((district) => district.lists);
  return w.t('import:summary', {
    districts: districts.length,
    lists: new Set(lists.map(({ name }) => name)).size,
    votes: w.votes(sum(lists.map(({ votes }) => unitsOf(votes, decimals))), decimals),
  });
}

import { at } from '../core/at.ts';
import { idOf, type Id } from '../core/count/names.ts';
import type { Result } from '../core/result/result.ts';

export interface ListStyle {
  /** The short name if the list has one, else its name. */
  readonly label: string;
  readonly colour: string;
}

/** Neighbours differ in lightness as well as in hue. */
const PALETTE = [
  '#1f5fa8',
  '#e69f00',
  '#1b7f5c',
  '#e08bb5',
  '#6b3fa0',
  '#62b8e6',
  '#b3401a',
  '#a9bd3a',
  '#5b6470',
  '#d9b38c',
  '#8c2156',
  '#4cc2b0',
];

export const defaultColour = (position: number): string => at(PALETTE, position % PALETTE.length);

/** One style for each list throughout a count. Lists without a colour take the palette's in order of votes. */
export function listStyles({ count, totals }: Result): (name: string) => ListStyle {
  const chosen = new Map<Id, { shortName?: string; colour?: string }>();
  for (const { name, shortName, colour } of count.districts.flatMap((district) => district.lists)) {
    if (shortName === undefined && colour === undefined) continue;
    const id = idOf(name);
    const earlier = chosen.get(id);
    chosen.set(id, { shortName: earlier?.shortName ?? shortName, colour: earlier?.colour ?? colour });
  }
  const largestFirst = totals.toSorted((a, b) => Number(b.votes - a.votes));
  const ranks = new Map(largestFirst.map(({ id }, rank) => [id, rank]));
  // It goes by name, since a row that is still being typed has a colour before it has a result.
  return (name) => {
    const id = idOf(name);
    const { shortName, colour } = chosen.get(id) ?? {};
    return { label: shortName ?? name, colour: colour ?? defaultColour(ranks.get(id) ?? 0) };
  };
}

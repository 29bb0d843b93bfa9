import { at } from '../core/at.ts';
import { nameKey } from '../core/count/names.ts';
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
  const chosen = new Map<string, { shortName?: string; colour?: string }>();
  for (const { name, shortName, colour } of count.districts.flatMap((district) => district.lists)) {
    const earlier = chosen.get(nameKey(name));
    chosen.set(nameKey(name), { shortName: earlier?.shortName ?? shortName, colour: earlier?.colour ?? colour });
  }
  const ranked = totals.toSorted((a, b) => Number(b.votes - a.votes));
  const ranks = new Map(ranked.map(({ name }, rank) => [nameKey(name), rank]));
  return (name) => {
    const { shortName, colour } = chosen.get(nameKey(name)) ?? {};
    return { label: shortName ?? name, colour: colour ?? defaultColour(ranks.get(nameKey(name)) ?? 0) };
  };
}

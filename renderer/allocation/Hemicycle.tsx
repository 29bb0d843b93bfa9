import './hemicycle.css';
import { useMemo, type ReactNode } from 'react';
import { hemicycle } from '../../display/hemicycle.ts';
import type { ListStyle } from '../../display/styles.ts';
import { useWording } from '../shell/context.ts';

interface Props {
  /** All of them. Those that no list holds are drawn hollow. */
  readonly seats: number;
  readonly lists: readonly { readonly name: string; readonly seats: number }[];
  readonly styleOf: (name: string) => ListStyle;
}

/** Past this many, a dot stands for several seats. */
const MOST_DOTS = 1_500;

export function Hemicycle({ seats, lists, styleOf }: Props): ReactNode {
  const { t, number } = useWording();
  const dotCount = Math.min(seats, MOST_DOTS);
  // One path for each list draws far faster than a circle for each seat.
  const dots = useMemo(() => {
    const { seats: places, seatRadius } = hemicycle(dotCount);
    const r = seatRadius.toFixed(4);
    return places.map(({ x, y }) => `M${(x - seatRadius).toFixed(4)} ${(-y).toFixed(4)}a${r} ${r} 0 1 0 0 -0.0001z`);
  }, [dotCount]);

  const winners = lists.filter((list) => list.seats > 0).toSorted((a, b) => b.seats - a.seats);
  const dotsFor = (from: number, to: number): string =>
    dots.slice(Math.round((from * dotCount) / seats), Math.round((to * dotCount) / seats)).join('');
  const seatsBefore = (rank: number): number => winners.slice(0, rank).reduce((total, list) => total + list.seats, 0);
  const summary = winners.map((list) => `${list.name} ${number(list.seats)}`);
  return (
    <svg
      className="hemicycle"
      viewBox="-1.02 -1.02 2.04 1.08"
      role="img"
      aria-label={t('count:result.hemicycle', { summary })}
    >
      {winners.map(({ name }, rank) => (
        <path key={name} d={dotsFor(seatsBefore(rank), seatsBefore(rank + 1))} fill={styleOf(name).colour}>
          <title>{summary[rank]}</title>
        </path>
      ))}
      {seats === 0 ? (
        <path className="open" d="M-.9 0A.9 .9 0 0 1 .9 0H.45A.45 .45 0 0 0 -.45 0z" />
      ) : (
        <path className="open" d={dotsFor(seatsBefore(winners.length), seats)} />
      )}
      {seats > 0 && (
        <text y="0" fontSize={seats < 10_000 ? 0.24 : 0.15}>
          {number(seats)}
        </text>
      )}
    </svg>
  );
}

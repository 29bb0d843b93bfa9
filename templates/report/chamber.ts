import type { CanvasElement, Content } from 'pdfmake/interfaces';
import { at } from '../../core/at.ts';
import { hemicycle } from '../../display/hemicycle.ts';
import { INK } from '../page/sheet.ts';
import type { Block } from '../page/text.ts';

/** Seats that stand together. Those without a colour are nobody's, and are drawn empty. */
export interface Bench {
  readonly seats: number;
  readonly colour: string | null;
}

type Corners = readonly (readonly [number, number])[];

// Neighbouring lists differ in shape, and each shape comes plain and with a hole, so that a photocopy still reads.
const SQUARE: Corners = [
  [-0.85, -0.85],
  [0.85, -0.85],
  [0.85, 0.85],
  [-0.85, 0.85],
];
const TRIANGLE: Corners = [
  [0, -1.1],
  [1.1, 0.85],
  [-1.1, 0.85],
];
const DIAMOND: Corners = [
  [0, -1.15],
  [1.15, 0],
  [0, 1.15],
  [-1.15, 0],
];
const SHAPES = [null, SQUARE, TRIANGLE, DIAMOND];

/** Past this, single seats are too small to see, and each list is a wedge. */
const MOST_SEATS_DRAWN = 1_500;

function outline(corners: Corners, color: string, lineWidth: number): CanvasElement {
  const points = corners.map(([x, y]) => ({ x, y }));
  return { type: 'polyline', closePath: true, points, color, lineColor: INK.rule, lineWidth };
}

function mark(position: number, colour: string | null, x: number, y: number, radius: number): CanvasElement[] {
  const lineWidth = Math.min(0.5, radius / 10);
  const disc = (r: number, color: string): CanvasElement => {
    return { type: 'ellipse', x, y, r1: r, r2: r, color, lineColor: INK.rule, lineWidth };
  };
  if (colour === null) return [disc(radius, '#ffffff')];
  const corners = at(SHAPES, position % SHAPES.length)?.map(([dx, dy]) => [x + dx * radius, y + dy * radius] as const);
  const shape = corners ? outline(corners, colour, lineWidth) : disc(radius, colour);
  return Math.floor(position / SHAPES.length) % 2 === 0 ? [shape] : [shape, disc(radius * 0.42, '#ffffff')];
}

/** The mark of the bench at a position, for a line of text of this size. */
export const benchMark = (position: number, colour: string | null, size: number): Content => ({
  canvas: mark(position, colour, size / 2, size * 0.72, size * 0.4),
});

function seatMarks(benches: readonly Bench[], total: number, radius: number): CanvasElement[] {
  const { seats, seatRadius } = hemicycle(total);
  const owners = benches.flatMap((bench, position) => Array.from({ length: bench.seats }, () => position));
  return seats.flatMap(({ x, y }, seat) => {
    const position = at(owners, seat);
    return mark(position, at(benches, position).colour, radius * (1 + x), radius * (1 - y), radius * seatRadius);
  });
}

/** The point at a share of the way round from left to right, and a share of the radius out. */
const pointAt = (turn: number, reach: number, radius: number): readonly [number, number] => [
  radius * (1 - reach * Math.cos(Math.PI * turn)),
  radius * (1 - reach * Math.sin(Math.PI * turn)),
];

function band(from: number, to: number, inner: number, outer: number, radius: number): Corners {
  const steps = Math.ceil(60 * (to - from));
  const arc = Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);
  return [
    ...arc.map((turn) => pointAt(turn, outer, radius)),
    ...arc.toReversed().map((turn) => pointAt(turn, inner, radius)),
  ];
}

function wedges(benches: readonly Bench[], total: number, radius: number): CanvasElement[] {
  let before = 0;
  return benches.flatMap(({ seats, colour }, position) => {
    if (seats === 0) return [];
    const corners = band(before / total, (before + seats) / total, 0.4, 0.9, radius);
    const middle = pointAt((before + seats / 2) / total, 0.96, radius);
    const label = seats * 70 < total ? [] : mark(position, colour, ...middle, radius / 45);
    before += seats;
    return [outline(corners, colour ?? '#ffffff', 0.4), ...label];
  });
}

/** The hemicycle, centred, with the benches from left to right. */
export function chamber(benches: readonly Bench[], mostRadius: number, width: number): Block {
  const total = benches.reduce((sum, { seats }) => sum + seats, 0);
  const radius = Math.min(mostRadius, mostRadius * (0.45 + total / 150));
  // Without a floor under them, a few seats would not look like a chamber.
  const points = band(0, 1, 0.37, 1, radius).map(([x, y]) => ({ x, y }));
  const floor: CanvasElement = {
    type: 'polyline',
    closePath: true,
    points,
    color: total > MOST_SEATS_DRAWN ? '#ffffff' : '#f1f1f1',
  };
  const marks = (total > MOST_SEATS_DRAWN ? wedges : seatMarks)(benches, total, radius);
  return { content: { canvas: [floor, ...marks], margin: [width / 2 - radius, 2, 0, 8] }, height: radius + 10 };
}

export interface Hemicycle {
  /** From left to right. The chamber spans x from -1 to 1, and y from 0 at the floor up to 1. */
  readonly seats: readonly { readonly x: number; readonly y: number }[];
  readonly seatRadius: number;
}

const INNER_RADIUS = 0.4;
const MOST_IN_ONE_ROW = 8;

/** Lays seats out in concentric rows, as few as will hold them. */
export function hemicycle(seatCount: number): Hemicycle {
  const gapOf = (rows: number): number => (1 - INNER_RADIUS) / rows;
  const radiiOf = (rows: number): number[] =>
    Array.from({ length: rows }, (_, row) => INNER_RADIUS + gapOf(rows) * (row + 0.5));
  const lengthOf = (radii: readonly number[]): number => radii.reduce((total, radius) => total + Math.PI * radius, 0);
  let rows = 1;
  while (seatCount > MOST_IN_ONE_ROW && lengthOf(radiiOf(rows)) / gapOf(rows) < seatCount - 1) rows += 1;

  const radii = radiiOf(rows);
  const seatsUpTo = (row: number): number => Math.round((seatCount * lengthOf(radii.slice(0, row))) / lengthOf(radii));
  const seats = radii.flatMap((radius, row) => {
    const inRow = seatsUpTo(row + 1) - seatsUpTo(row);
    return Array.from({ length: inRow }, (_, place) => ({ radius, angle: (Math.PI * (place + 0.5)) / inRow }));
  });
  return {
    seatRadius: Math.min(0.12, gapOf(rows) * 0.41),
    seats: seats
      .toSorted((a, b) => a.angle - b.angle || a.radius - b.radius)
      .map(({ radius, angle }) => ({ x: -radius * Math.cos(angle), y: radius * Math.sin(angle) })),
  };
}

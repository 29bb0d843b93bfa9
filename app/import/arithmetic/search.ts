import { at } from '../../../core/at.ts';
import { addInto, areEqual, figureAt, sizeOf, type Figures, type HasFigures } from './figures.ts';

/** From `start` up to, but not including, `end`. */
export interface Run {
  readonly start: number;
  readonly end: number;
}

/** The runs of neighbours that add up to the target. None of the sizes is negative. */
export function runsAddingUpTo(target: number, sizes: ArrayLike<number>): Run[] {
  const runs: Run[] = [];
  const most = target + 1e-6 + target * 1e-13;
  const least = target - 1e-6 - target * 1e-13;
  let end = 0;
  let sum = 0;
  for (let start = 0; start < sizes.length; start += 1) {
    if (end < start) {
      end = start;
      sum = 0;
    }
    while (end < sizes.length && sum + (sizes[end] ?? 0) <= most) {
      sum += sizes[end] ?? 0;
      end += 1;
    }
    if (end === start) continue;
    if (sum >= least) runs.push({ start, end });
    sum -= sizes[start] ?? 0;
  }
  return runs;
}

/** How many more choices a search may try. Searches may share one. */
export interface Effort {
  left: number;
}

/** Two or more of the lines, wherever they stand, that add up to the target in every figure. */
export function subsetAddingUpTo<Line extends HasFigures>(
  target: Figures,
  lines: readonly Line[],
  effort: Effort,
): Line[] | undefined {
  const fits = ({ figures }: Line, room: Figures): boolean =>
    room.every((left, index) => figureAt(figures, index) <= left + 1e-6);
  const missing = target.map((figure) => figure || 0);
  const candidates = lines
    .filter((line) => fits(line, missing))
    .map((line) => ({ line, size: sizeOf(line.figures) }))
    .filter(({ size }) => size > 0 && size < sizeOf(target))
    .toSorted((one, other) => other.size - one.size);
  const chosen: Line[] = [];

  function completes(from: number, sizeMissing: number, sizeOnOffer: number): boolean {
    if (areEqual(sizeMissing, 0)) return true;
    let onOffer = sizeOnOffer;
    for (let index = from; index < candidates.length && onOffer >= sizeMissing - 1e-6 && effort.left > 0; index += 1) {
      const { line, size } = at(candidates, index);
      effort.left -= 1;
      onOffer -= size;
      if (size > sizeMissing + 1e-6 || !fits(line, missing)) continue;
      addInto(missing, line.figures, -1);
      chosen.push(line);
      if (completes(index + 1, sizeMissing - size, onOffer)) return true;
      chosen.pop();
      addInto(missing, line.figures);
    }
    return false;
  }

  const sizeOnOffer = candidates.reduce((sum, { size }) => sum + size, 0);
  const isFound = completes(0, sizeOf(target), sizeOnOffer) && chosen.length > 1;
  return isFound ? lines.filter((line) => chosen.includes(line)) : undefined;
}

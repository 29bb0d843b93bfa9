import { useVirtualizer } from '@tanstack/react-virtual';
import type { RefObject } from 'react';

const ROW_HEIGHT = 31;
const MOST_DRAWN_WHOLE = 80;

export interface DrawnRow {
  readonly row: number;
  /** The height of the rows that are left out just before it. */
  readonly gap: number;
}

/**
 * The rows of a long grid that are worth drawing: those in view, the last, and those around each of `needed`, so that
 * the keys always find a field to move to. Drawing thousands would make every keystroke wait.
 */
export function useDrawnRows(box: RefObject<HTMLElement | null>, count: number, needed: readonly number[]): DrawnRow[] {
  const isLong = count > MOST_DRAWN_WHOLE;
  const inView = useVirtualizer({
    count,
    enabled: isLong,
    getScrollElement: () => box.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
  }).getVirtualItems();
  const wanted = new Set([...inView.map(({ index }) => index), ...needed.flatMap((row) => [row - 1, row, row + 1])]);
  const rows = Array.from({ length: count }, (_, row) => row).filter(
    (row) => !isLong || wanted.has(row) || row === 0 || row === count - 1,
  );
  return rows.map((row, position) => ({ row, gap: (row - (rows[position - 1] ?? -1) - 1) * ROW_HEIGHT }));
}

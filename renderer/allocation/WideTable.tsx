import { useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { useEffect, useRef, type ReactNode } from 'react';
import { Scroller } from '../ui/Scroller.tsx';

interface Props {
  readonly label: string;
  readonly corner: ReactNode;
  readonly rowCount: number;
  readonly columnCount: number;
  readonly columnWidth: number;
  readonly sideWidth?: number;
  readonly columnHeading: (column: number) => ReactNode;
  readonly rowHeading: (row: number) => ReactNode;
  /** The whole `td`. */
  readonly cell: (row: number, column: number) => ReactNode;
  /** Marked, and kept in view. */
  readonly current?: { readonly row: number; readonly column: number };
}

const ROW_HEIGHT = 30;
const HEAD_HEIGHT = 66;
const SIDE_WIDTH = 128;

const gapsAround = (items: readonly VirtualItem[], total: number, margin: number): [number, number] => [
  (items[0]?.start ?? margin) - margin,
  total - (items.at(-1)?.end ?? margin),
];

/** A table with fixed headings that draws only the cells in view, for it can have millions. */
export function WideTable(props: Props): ReactNode {
  const { label, rowCount, columnCount, columnWidth, sideWidth = SIDE_WIDTH, current } = props;
  const box = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: rowCount,
    getScrollElement: () => box.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: HEAD_HEIGHT,
    scrollPaddingStart: HEAD_HEIGHT,
    scrollPaddingEnd: ROW_HEIGHT,
    overscan: 4,
  });
  const columns = useVirtualizer({
    horizontal: true,
    count: columnCount,
    getScrollElement: () => box.current,
    estimateSize: () => columnWidth,
    paddingStart: sideWidth,
    scrollPaddingStart: sideWidth,
    overscan: 2,
  });
  const { row: currentRow, column: currentColumn } = current ?? {};
  useEffect(() => {
    if (currentRow !== undefined) rows.scrollToIndex(currentRow);
    if (currentColumn !== undefined) columns.scrollToIndex(currentColumn);
  }, [rows, columns, currentRow, currentColumn]);

  const shownRows = rows.getVirtualItems();
  const shownColumns = columns.getVirtualItems();
  const [above, below] = gapsAround(shownRows, rows.getTotalSize(), HEAD_HEIGHT);
  const [before, after] = gapsAround(shownColumns, columns.getTotalSize(), sideWidth);
  const gap = (width?: number): ReactNode => <td aria-hidden className="gap" style={{ width }} />;
  return (
    <Scroller ref={box} label={label} className="sheet wide-table">
      <table aria-label={label} aria-rowcount={rowCount + 1} style={{ width: columns.getTotalSize() }}>
        <thead>
          <tr style={{ height: HEAD_HEIGHT }}>
            <th scope="col" className="side" style={{ width: sideWidth }}>
              {props.corner}
            </th>
            {gap(before)}
            {shownColumns.map(({ index }) => (
              <th key={index} scope="col" style={{ width: columnWidth }}>
                {props.columnHeading(index)}
              </th>
            ))}
            {gap(after)}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: above }} />
          {shownRows.map(({ index: row }) => (
            <tr key={row} aria-rowindex={row + 2} aria-current={row === currentRow} style={{ height: ROW_HEIGHT }}>
              <th scope="row" className="side">
                {props.rowHeading(row)}
              </th>
              {gap()}
              {shownColumns.map(({ index }) => props.cell(row, index))}
              {gap()}
            </tr>
          ))}
          <tr aria-hidden style={{ height: below }} />
        </tbody>
      </table>
    </Scroller>
  );
}

import type { ReactNode } from 'react';
import type { WorkingText } from '../../locales/phrases/working.ts';

interface Props extends Omit<WorkingText, 'sentences'> {
  /** A last row, which has a cell for every column. */
  readonly total?: readonly string[];
}

/** Rows of ready-made text, each named by its first cell. */
export function TextTable({ title, columns, rows, total }: Props): ReactNode {
  const classOf = (column: number): string | undefined => (columns[column]?.align === 'right' ? 'number' : undefined);
  return (
    <table aria-label={title}>
      <thead>
        <tr>
          {columns.map(({ heading }, column) => (
            <th key={column} scope="col" className={classOf(column)}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row" className={classOf(0)}>
              {name}
            </th>
            {cells.map((text, column) => (
              <td key={column} className={classOf(column + 1)}>
                {text}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
      {total && (
        <tfoot>
          <tr>
            <th scope="row">{total[0]}</th>
            {total.slice(1).map((text, column) => (
              <td key={column} className={classOf(column + 1)}>
                {text}
              </td>
            ))}
          </tr>
        </tfoot>
      )}
    </table>
  );
}

import type { ReactNode } from 'react';
import type { ListStyle } from '../../display/styles.ts';
import { useWording } from '../shell/context.ts';

export interface SeatsRow {
  readonly name: string;
  readonly votes: string;
  readonly share: string;
  readonly seats: number;
  readonly notes?: string;
  /** One for each of the table's `more` headings. */
  readonly more?: readonly string[];
}

interface Props {
  readonly rows: readonly SeatsRow[];
  readonly validVotes: string;
  readonly styleOf: (name: string) => ListStyle;
  readonly more?: readonly string[];
}

export function SeatsTable({ rows, validVotes, styleOf, more = [] }: Props): ReactNode {
  const { t, number } = useWording();
  const headings = [...['votes', 'share', 'seats'].map((key) => t(`allocation:column.${key}`)), ...more];
  return (
    <table className="seats-table" aria-label={t('count:result.seats')}>
      <thead>
        <tr>
          <th scope="col">{t('allocation:column.list')}</th>
          {headings.map((heading) => (
            <th key={heading} scope="col" className="number">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, votes, share, seats, notes, more: cells = [] }) => (
          <tr key={name}>
            <th scope="row">
              <span className="swatch" style={{ background: seats > 0 ? styleOf(name).colour : undefined }} />
              {name}
              {notes && <p className="hint">{notes}</p>}
            </th>
            <td className="number">{votes}</td>
            <td className="number muted">{share}</td>
            <td className={seats > 0 ? 'number seats' : 'number muted'}>{number(seats)}</td>
            {more.map((heading, column) => (
              <td key={heading} className="number muted">
                {cells[column]}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{t('allocation:total')}</th>
          <td className="number">{validVotes}</td>
          <td />
          <td className="number">{number(rows.reduce((total, { seats }) => total + seats, 0))}</td>
          {more.length > 0 && <td colSpan={more.length} />}
        </tr>
      </tfoot>
    </table>
  );
}

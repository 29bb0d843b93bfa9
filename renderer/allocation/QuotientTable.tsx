import type { ComponentProps, ReactNode } from 'react';
import type { CellMark, QuotientTable as Table } from '../../display/quotient-table.ts';
import type { Sequence } from '../../core/methods/sequences.ts';
import { strengthText, type Telling } from '../../locales/phrases/rounds.ts';
import { divisorText } from '../../locales/phrases/rules.ts';
import { useWording } from '../shell/context.ts';
import { WideTable } from './WideTable.tsx';

export interface Working extends Telling {
  readonly sequence: Sequence;
  readonly table: Table;
  readonly columns: Pick<ComponentProps<typeof WideTable>, 'columnCount' | 'columnWidth' | 'columnHeading'>;
}

const SIGNS = { held: '•', tied: '=', 'first-loser': '▷' } as const;

/** The sign in a cell: the round in which it won, or what else is special about it. */
export function Mark({ mark }: { mark: CellMark }): ReactNode {
  const { t, number } = useWording();
  if (mark.kind === 'lost' || mark.kind === 'out') return null;
  const label =
    mark.kind === 'won' ? t('count:result.wonIn', { n: mark.round }) : t(`count:result.legend.${mark.kind}`);
  return (
    <span className={`mark ${mark.kind}`} role="img" aria-label={label}>
      {mark.kind === 'won' ? number(mark.round) : SIGNS[mark.kind]}
    </span>
  );
}

export function QuotientTable({ working }: { working: Working }): ReactNode {
  const w = useWording();
  const { contest, figures, sequence, table } = working;
  const { lists, rounds, tie } = contest;

  function cell(held: number, list: number): ReactNode {
    const mark = table.markOf({ list, held });
    return (
      <td key={list} className={mark.kind}>
        <Mark mark={mark} />
        {mark.kind === 'out' ? '–' : strengthText({ list, held }, figures, w)}
      </td>
    );
  }

  const hasEquals = rounds.some(({ won }) => won === 'equal');
  const marks: CellMark[] = [
    { kind: 'won', round: 1 },
    { kind: tie ? 'tied' : 'first-loser' },
    ...(lists.some(({ startSeats }) => startSeats > 0) ? [{ kind: 'held' } as const] : []),
  ];
  return (
    <>
      <p className="legend hint">
        {marks.map((mark) => (
          <span key={mark.kind}>
            <span aria-hidden>
              <Mark mark={mark} />
            </span>
            {w.t(`count:result.legend.${mark.kind}`)}
          </span>
        ))}
        {hasEquals && <span>{w.t('count:result.legend.equal')}</span>}
      </p>
      <WideTable
        label={w.t('count:result.quotients')}
        corner={w.t('allocation:column.divisor')}
        rowCount={table.rowCount}
        rowHeading={(held) => `÷ ${divisorText(sequence, held, w)}`}
        cell={cell}
        {...working.columns}
      />
    </>
  );
}

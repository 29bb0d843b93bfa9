import { useMemo, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import type { Rules } from '../../core/count/schema.ts';
import type { CellStage, MatrixStage } from '../../core/result/stages.ts';
import type { Figures } from '../../display/figures.ts';
import type { ListStyle } from '../../display/styles.ts';
import { gridText, workedCell } from '../../locales/phrases/stages/grid.ts';
import { kindName } from '../../locales/phrases/stages/names.ts';
import { WideTable } from '../allocation/WideTable.tsx';
import { useWording } from '../shell/context.ts';

interface Props {
  readonly stage: CellStage | MatrixStage;
  readonly rules: Rules;
  readonly figures: Figures;
  readonly styleOf: (name: string) => ListStyle;
}

const SIDE_WIDTH = 300;
const DIGIT_WIDTH = 8.4;

/** Districts against lists, with their divisors at the edges. */
export function CellGrid({ stage, rules, figures, styleOf }: Props): ReactNode {
  const w = useWording();
  const grid = useMemo(() => gridText(stage, rules, figures, w), [stage, rules, figures, w]);
  const { districts, lists } = grid;
  const isMatrix = stage.kind === 'matrix';
  const mostVotes = stage.contestants.reduce((most, { votes }) => (votes > most ? votes : most), 0n);
  const columnWidth = isMatrix ? Math.ceil(w.number(mostVotes).length * DIGIT_WIDTH) + 112 : 132;
  const dividedBy = (divisor: string): string => (divisor === '' ? '' : `÷ ${divisor}`);

  function cell(row: number, column: number): ReactNode {
    const found = grid.cellAt(row, column);
    if (!found) return <td key={column} className="out" />;
    const { votes, figure, mark, isTied, isLifted } = found;
    const markLabel = isMatrix ? `${w.t('allocation:column.seats')} ${mark}` : w.t('count:result.wonIn', { n: mark });
    return (
      <td key={column} className={[mark ? 'won' : 'lost', isTied ? 'tied' : ''].join(' ')}>
        {mark && (
          <span className="mark won" role="img" aria-label={markLabel}>
            {isLifted ? `↑${mark}` : mark}
          </span>
        )}
        {isTied && (
          <span className="mark tied" role="img" aria-label={w.t('count:result.legend.tied')}>
            =
          </span>
        )}
        {votes === '' ? figure : `${votes} → ${figure}`}
      </td>
    );
  }

  function columnHeading(column: number): ReactNode {
    const { name, divisor, seats } = at(lists, column);
    const { label, colour } = styleOf(name);
    return (
      <div title={name}>
        <p className="list-name ellipsis">
          <span className="swatch" style={{ background: seats > 0 ? colour : undefined }} />
          {label}
        </p>
        <p className="ellipsis">{w.t('allocation:seats', { count: seats })}</p>
        <p className="ellipsis divisor" title={divisor}>
          {dividedBy(divisor)}
        </p>
      </div>
    );
  }

  const edge = (name: string, seats: string, divisor: string): ReactNode => (
    <span className="grid-edge">
      <span className="ellipsis" title={name}>
        {name}
      </span>
      <span>{seats}</span>
      <span className="divisor ellipsis" title={divisor}>
        {divisor}
      </span>
    </span>
  );
  function rowHeading(row: number): ReactNode {
    const { name, seats, divisor } = at(districts, row);
    return edge(name, w.number(seats), dividedBy(divisor));
  }

  const key = [grid.key, grid.hasLiftedCell && w.t('stages:key.lifted'), workedCell(grid, w)].filter(Boolean);
  return (
    <>
      <p className="hint">{key.join(w.t('language:betweenSentences'))}</p>
      <WideTable
        label={kindName(stage.kind, w)}
        corner={edge(w.t('allocation:column.district'), w.t('allocation:column.seats'), grid.divisorHeading ?? '')}
        rowCount={districts.length}
        columnCount={lists.length}
        sideWidth={SIDE_WIDTH}
        {...{ columnWidth, columnHeading, rowHeading, cell }}
      />
    </>
  );
}

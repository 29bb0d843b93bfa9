import { useMemo, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import type { Rules } from '../../core/count/schema.ts';
import { decimalsOf } from '../../core/count/votes.ts';
import { figuresOf } from '../../display/figures.ts';
import { quotientTable } from '../../display/quotient-table.ts';
import type { ListStyle } from '../../display/styles.ts';
import { sequenceOf, type DivisorMethod } from '../../core/methods/sequences.ts';
import type { DistrictResult } from '../../core/result/result.ts';
import { standingText } from '../../locales/phrases/lists.ts';
import { strengthText } from '../../locales/phrases/rounds.ts';
import { useWording } from '../shell/context.ts';
import { QuotientTable, type Working } from './QuotientTable.tsx';
import { RoundByRound } from './RoundByRound.tsx';

interface Props {
  readonly district: DistrictResult;
  readonly rules: Rules;
  readonly method: DivisorMethod;
  readonly styleOf: (name: string) => ListStyle;
  readonly byRound: boolean;
}

const DIGIT_WIDTH = 8.4;

/** What the quotient table and the rounds share: their numbers and their columns. */
export function DivisorWorking({ district, rules, method, styleOf, byRound }: Props): ReactNode {
  const w = useWording();
  const numbers = useMemo(() => {
    const sequence = sequenceOf(method);
    const figures = figuresOf(district, rules);
    return { sequence, figures, table: quotientTable(district, sequence, figures.firstLosers) };
  }, [district, rules, method]);

  const columnWidth = useMemo(() => {
    const widest = district.lists.flatMap((_, list) =>
      [0, 1].map((held) => strengthText({ list, held }, numbers.figures, w).length),
    );
    return Math.max(132, Math.ceil((Math.max(...widest) + String(district.seats).length) * DIGIT_WIDTH) + 40);
  }, [district, numbers, w]);

  function columnHeading(column: number): ReactNode {
    const list = at(district.lists, column);
    const { label, colour } = styleOf(list.name);
    const barred = standingText(list, w);
    return (
      <div title={barred ? `${list.name}\n${barred}` : list.name}>
        <p className="list-name ellipsis">
          <span className="swatch" style={{ background: list.seats > 0 ? colour : undefined }} />
          {label}
        </p>
        <p className="ellipsis">{w.votes(list.votes, decimalsOf(rules))}</p>
        <p className="ellipsis">
          {barred ? w.t(`count:result.barred.${list.standing}`) : w.t('allocation:seats', { count: list.seats })}
        </p>
      </div>
    );
  }

  const working: Working = {
    district,
    rules,
    ...numbers,
    columns: { columnCount: district.lists.length, columnWidth, columnHeading },
  };
  return byRound ? <RoundByRound working={working} /> : <QuotientTable working={working} />;
}

import { useState, type ReactNode } from 'react';
import { mayWinAnother } from '../../core/contest/contestants.ts';
import { at } from '../../core/at.ts';
import { roundSentence, strengthText } from '../../locales/phrases/rounds.ts';
import { useWording } from '../shell/context.ts';
import { Notice } from '../ui/Notice.tsx';
import { Mark, type Working } from './QuotientTable.tsx';
import { WideTable } from './WideTable.tsx';

interface Props {
  readonly working: Working;
  readonly sentenceOn?: (round: number) => string;
}

export function RoundByRound({ working, sentenceOn }: Props): ReactNode {
  const w = useWording();
  const { contest, figures, table, sequence } = working;
  const { rounds, lists } = contest;
  const [chosen, setChosen] = useState(0);
  if (rounds.length === 0) return <Notice tone="info">{w.t('count:result.noRounds')}</Notice>;

  const last = rounds.length - 1;
  const index = Math.min(chosen, last);
  const step = (key: string, to: number): ReactNode => (
    <button type="button" aria-disabled={to === index} onClick={() => setChosen(to)}>
      {w.t(`count:result.stepper.${key}`)}
    </button>
  );

  function cell(row: number, list: number): ReactNode {
    const held = table.heldBefore(list, row + 1);
    const hasWon = at(rounds, row).list === list;
    const isIn = mayWinAnother(at(lists, list), held) && sequence.divisorPower(BigInt(held)) !== null;
    return (
      <td key={list} className={hasWon ? 'won' : isIn ? 'lost' : 'out'}>
        {hasWon && <Mark mark={{ kind: 'won', round: row + 1 }} />}
        {isIn ? strengthText({ list, held }, figures, w) : '–'}
      </td>
    );
  }

  return (
    <>
      <div className="stepper card">
        <div className="actions">
          {step('first', 0)}
          {step('previous', Math.max(0, index - 1))}
          {step('next', Math.min(last, index + 1))}
          {step('last', last)}
          <input
            type="range"
            className="grow"
            aria-label={w.t('allocation:column.round')}
            min={1}
            max={rounds.length}
            value={index + 1}
            onChange={(event) => setChosen(event.target.valueAsNumber - 1)}
          />
          <span className="muted">{w.t('count:result.stepper.position', { n: index + 1, total: rounds.length })}</span>
        </div>
        <p className="sentence" role="status">
          {sentenceOn?.(index) ?? roundSentence(working, index, w)}
        </p>
      </div>
      <WideTable
        label={w.t('count:result.rounds')}
        corner={w.t('allocation:column.round')}
        rowCount={rounds.length}
        rowHeading={(row) => (
          <button type="button" className="link" tabIndex={-1} onClick={() => setChosen(row)}>
            {w.number(row + 1)}
          </button>
        )}
        cell={cell}
        current={{ row: index, column: at(rounds, index).list }}
        {...working.columns}
      />
    </>
  );
}

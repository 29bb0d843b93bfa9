import { useMemo, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import type { Rules } from '../../core/count/schema.ts';
import { figuresOf } from '../../display/figures.ts';
import { quotientTable } from '../../display/quotient-table.ts';
import type { ListStyle } from '../../display/styles.ts';
import { sequenceOf, type DivisorMethod } from '../../core/methods/sequences.ts';
import type { Contestant, Entrant, PlayedContest } from '../../core/result/result.ts';
import { standingText } from '../../locales/phrases/lists.ts';
import { contestVotesText, strengthText } from '../../locales/phrases/rounds.ts';
import { useWording } from '../shell/context.ts';
import { QuotientTable, type Working } from './QuotientTable.tsx';
import { RoundByRound } from './RoundByRound.tsx';

interface Props {
  readonly contest: PlayedContest;
  readonly rules: Rules;
  readonly method: DivisorMethod;
  readonly styleOf: (name: string) => ListStyle;
  readonly byRound: boolean;
  /** Where a round is not simply a list taking a seat. */
  readonly sentenceOn?: (round: number) => string;
  /** Links and districts have no colour of their own. */
  readonly hasColour?: (contestant: number) => boolean;
}

const DIGIT_WIDTH = 8.4;

const isEntrant = (contestant: Contestant): contestant is Entrant => 'thresholdTests' in contestant;

/** What the quotient table and the rounds share: their numbers and their columns. */
export function DivisorWorking({ contest, rules, method, styleOf, byRound, sentenceOn, hasColour }: Props): ReactNode {
  const w = useWording();
  const numbers = useMemo(() => {
    const sequence = sequenceOf(method);
    const figures = figuresOf(contest, rules);
    return { sequence, figures, table: quotientTable(contest, sequence, figures.firstLosers) };
  }, [contest, rules, method]);

  const columnWidth = useMemo(() => {
    const widest = contest.lists.flatMap((_, list) =>
      [0, 1].map((held) => strengthText({ list, held }, numbers.figures, w).length),
    );
    return Math.max(
      132,
      Math.ceil((widest.reduce((most, each) => Math.max(most, each), 0) + String(contest.seats).length) * DIGIT_WIDTH) +
        40,
    );
  }, [contest, numbers, w]);

  function columnHeading(column: number): ReactNode {
    const list = at(contest.lists, column);
    const isList = hasColour?.(column) ?? true;
    const { label, colour } = isList ? styleOf(list.name) : { label: list.name, colour: undefined };
    const barred = list.standing === 'qualified' ? null : w.t(`count:result.barred.${list.standing}`);
    const reason = isEntrant(list) ? standingText(list, w) : barred;
    return (
      <div title={reason ? `${list.name}\n${reason}` : list.name}>
        <p className="list-name ellipsis">
          {isList && <span className="swatch" style={{ background: list.seats > 0 ? colour : undefined }} />}
          {label}
        </p>
        <p className="ellipsis">{contestVotesText(list.votes, contest, rules, w)}</p>
        <p className="ellipsis">{barred ?? w.t('allocation:seats', { count: list.seats })}</p>
      </div>
    );
  }

  const working: Working = {
    contest,
    rules,
    ...numbers,
    columns: { columnCount: contest.lists.length, columnWidth, columnHeading },
  };
  return byRound ? <RoundByRound working={working} sentenceOn={sentenceOn} /> : <QuotientTable working={working} />;
}

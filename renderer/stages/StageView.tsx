import { useMemo, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { isDivisorMethod } from '../../core/methods/sequences.ts';
import type { Result } from '../../core/result/result.ts';
import { rulesOfContest } from '../../core/result/stage-claims.ts';
import { isContest, type ContestStage, type StageResult } from '../../core/result/stages.ts';
import { figuresOfStage } from '../../display/figures.ts';
import { contestToShow } from '../../display/stages.ts';
import type { ListStyle } from '../../display/styles.ts';
import type { DraftDecision } from '../../forms/draft/schema.ts';
import { stageExplanation } from '../../locales/phrases/stages/explanation.ts';
import { isShownAsGrid } from '../../locales/phrases/stages/grid.ts';
import { stageTitle } from '../../locales/phrases/stages/names.ts';
import { outcomeTable } from '../../locales/phrases/stages/outcome.ts';
import { roundTeller, stageTieSentences } from '../../locales/phrases/stages/rounds.ts';
import { DivisorWorking } from '../allocation/DivisorWorking.tsx';
import { MethodWorking } from '../allocation/MethodWorking.tsx';
import { TieNotices } from '../allocation/TieNotices.tsx';
import { useWording } from '../shell/context.ts';
import { Scroller } from '../ui/Scroller.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { TextTable } from '../ui/TextTable.tsx';
import { CellGrid } from './CellGrid.tsx';
import { questionOf } from './question.ts';

export type StageTab = 'outcome' | 'quotients' | 'working' | 'rounds';

interface Props {
  readonly result: Result;
  readonly stage: StageResult;
  readonly styleOf: (name: string) => ListStyle;
  readonly tab: StageTab;
  readonly onTab: (tab: StageTab) => void;
  readonly onDecide?: (decision: DraftDecision | null) => void;
}

function tabsOf(stage: StageResult): StageTab[] {
  const rounds: StageTab[] = stage.rounds.length > 0 ? ['rounds'] : [];
  if (!isContest(stage)) return ['outcome', ...rounds];
  return ['outcome', isDivisorMethod(stage.method) ? 'quotients' : 'working', ...rounds];
}

interface ContestProps extends Pick<Props, 'result' | 'styleOf'> {
  readonly stage: ContestStage;
  readonly byRound: boolean;
  readonly sentenceOn: (round: number) => string;
}

function ContestWorking({ result, stage, ...shown }: ContestProps): ReactNode {
  const countRules = result.count.rules;
  const contest = useMemo(() => contestToShow(stage), [stage]);
  const rules = useMemo(() => rulesOfContest(stage, countRules), [stage, countRules]);
  const { method } = stage;
  if (!isDivisorMethod(method)) return <MethodWorking contest={contest} rules={rules} />;
  function hasColour(position: number): boolean {
    const { cell, members } = at(stage.contestants, position);
    return !cell && !members;
  }
  return <DivisorWorking {...{ contest, rules, method, hasColour, ...shown }} />;
}

/** One stage: what it does, its ties, and its outcome, quotients and rounds. */
export function StageView({ result, stage, styleOf, tab, onTab, onDecide }: Props): ReactNode {
  const w = useWording();
  const { count } = result;
  const { rules } = count;
  const title = stageTitle(stage, w);
  const figures = useMemo(() => figuresOfStage(stage, rules), [stage, rules]);
  const sentenceOn = useMemo(() => roundTeller(stage, rules, figures, w), [stage, rules, figures, w]);
  const tabs = tabsOf(stage);
  const shown = tabs.includes(tab) ? tab : 'outcome';

  function content(): ReactNode {
    if (shown === 'outcome' && isShownAsGrid(stage)) return <CellGrid {...{ stage, rules, figures, styleOf }} />;
    if (shown === 'outcome') {
      const written = count.districts.find(({ name }) => name === stage.district);
      return (
        <Scroller label={title} className="sheet stage-outcome">
          <TextTable title={title} {...outcomeTable({ stage, rules, figures, written }, w)} />
        </Scroller>
      );
    }
    if (isContest(stage) && (shown !== 'rounds' || isDivisorMethod(stage.method))) {
      return <ContestWorking {...{ result, stage, styleOf, sentenceOn }} byRound={shown === 'rounds'} />;
    }
    return (
      <Scroller label={w.t('count:result.rounds')} className="card stage-rounds">
        {stage.rounds.map((_, round) => (
          <p key={round}>{sentenceOn(round)}</p>
        ))}
      </Scroller>
    );
  }

  const tabName = (name: StageTab): string => w.t(name === 'outcome' ? 'stages:view.outcome' : `count:result.${name}`);
  return (
    <>
      <div className="district-heading">
        <h2 className="ellipsis" title={title}>
          {title}
        </h2>
        {tabs.length > 1 && (
          <Tabs
            label={w.t('count:result.views')}
            tabs={tabs.map((name) => [name, tabName(name)])}
            current={shown}
            onChange={onTab}
          />
        )}
      </div>
      <p>{stageExplanation(stage, rules, w).join(w.t('language:betweenSentences'))}</p>
      <TieNotices
        ties={stage.ties}
        question={questionOf(stage, count, w)}
        sentencesOn={(tie) => stageTieSentences(stage, tie, w)}
        onDecide={onDecide}
      />
      {content()}
    </>
  );
}

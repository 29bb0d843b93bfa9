import './stages.css';
import { useMemo, useState, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { sumOfSeats } from '../../core/numbers/seats.ts';
import type { Result } from '../../core/result/result.ts';
import type { StageResult } from '../../core/result/stages.ts';
import { stageGroups } from '../../display/stages.ts';
import { listStyles } from '../../display/styles.ts';
import type { DraftDecision } from '../../forms/draft/schema.ts';
import { contestantsText, kindName, stageTitle, subjectOf } from '../../locales/phrases/stages/names.ts';
import { DistrictsView } from '../allocation/DistrictsView.tsx';
import { useWording } from '../shell/context.ts';
import { DistrictList, type DistrictItem } from '../ui/DistrictList.tsx';
import { Notice, Sign } from '../ui/Notice.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { StageView, type StageTab } from './StageView.tsx';

interface Props {
  readonly result: Result;
  readonly stages: readonly StageResult[];
  /** Whenever this is a new object, a decision has been undone or redone. */
  readonly revisited?: object;
  /** Records a decision, or with null withdraws the stage's last. Without it the view is read-only. */
  readonly onDecide?: (stage: StageResult, decision: DraftDecision | null) => void;
  /** Shown under the tables. */
  readonly children?: ReactNode;
}

/** A stage is found again after a recount by what it was counted for. */
type Chosen = Pick<StageResult, 'kind' | 'district' | 'link' | 'list'>;

const isChosen = (stage: StageResult, chosen: Chosen): boolean =>
  stage.kind === chosen.kind &&
  stage.district === chosen.district &&
  stage.link === chosen.link &&
  stage.list === chosen.list;

const RESULT = 'result';

/** Leads on to a tie that waits at another stage. */
function WaitingTie({ stage, onChoose }: { stage: StageResult; onChoose: () => void }): ReactNode {
  const w = useWording();
  if (!stage.tie) return null;
  const cause = w.t('review:openTie', { lists: contestantsText(stage, stage.tie.lists, w), count: stage.tie.seats });
  return (
    <Notice tone="warn">
      <button
        type="button"
        className="link"
        autoFocus={!['listbox', 'tab'].includes(document.activeElement?.role ?? '')}
        onClick={onChoose}
      >
        {w.t('problems:placed', { place: stageTitle(stage, w), cause })}
      </button>{' '}
      {w.t('stages:view.onlySure')}
    </Notice>
  );
}

/** The result of a count in several stages, and then each stage in the order counted. */
export function StagesView({ result, stages, revisited, onDecide, children }: Props): ReactNode {
  const w = useWording();
  const groups = useMemo(() => stageGroups(stages), [stages]);
  const styleOf = useMemo(() => listStyles(result), [result]);
  const tied = stages.find(({ tie }) => tie);
  const [chosen, setChosen] = useState<Chosen | undefined>(tied);
  const [followed, setFollowed] = useState(revisited);
  if (revisited && revisited !== followed) {
    setFollowed(revisited);
    if (tied) setChosen(tied);
  }
  const [tab, setTab] = useState<StageTab>('outcome');

  const inGroup = groups.find(({ kind }) => kind === chosen?.kind)?.stages ?? [];
  const position = chosen
    ? Math.max(
        0,
        inGroup.findIndex((each) => isChosen(each, chosen)),
      )
    : 0;
  const stage = inGroup[position];

  const tabs = groups.map(({ kind, stages: ofKind }, index) => {
    const name = w.t('stages:numbered', { n: index + 1, kind: kindName(kind, w) });
    const label = (
      <>
        {name}
        {ofKind.some(({ tie }) => tie) && <Sign tone="warn" />}
      </>
    );
    return [kind, label] as const;
  });
  function chooseGroup(kind: string): void {
    const ofKind = groups.find((group) => group.kind === kind)?.stages ?? [];
    const inSameDistrict = ofKind.find(({ district }) => district !== undefined && district === stage?.district);
    setChosen(ofKind.find(({ tie }) => tie) ?? inSameDistrict ?? ofKind[0]);
  }
  function itemAt(index: number): DistrictItem {
    const each = at(inGroup, index);
    const before = sumOfSeats(each.contestants.map(({ startSeats }) => startSeats));
    const movesSeats = each.kind === 'return' || each.kind === 'by-quotient';
    const seats = sumOfSeats(each.after) - (movesSeats ? before : 0);
    return { name: subjectOf(each, w), detail: w.number(seats), tone: each.tie ? 'warn' : undefined };
  }

  const below = (
    <>
      {tied && !stage?.tie && <WaitingTie stage={tied} onChoose={() => setChosen(tied)} />}
      {children}
    </>
  );
  return (
    <div className="stages">
      <Tabs
        label={w.t('stages:view.stages')}
        tabs={[[RESULT, w.t('stages:view.result')], ...tabs]}
        current={stage?.kind ?? RESULT}
        onChange={chooseGroup}
      />
      {stage ? (
        <div className="with-districts">
          {inGroup.length > 1 && (
            <DistrictList
              label={w.t('stages:view.parts')}
              length={inGroup.length}
              itemAt={itemAt}
              current={position}
              onChange={(index) => setChosen(inGroup[index])}
            />
          )}
          <div className="allocation stack">
            <StageView
              key={`${stage.kind} ${position}`}
              {...{ result, stage, styleOf, tab }}
              onTab={setTab}
              onDecide={onDecide && ((decision) => onDecide(stage, decision))}
            />
            {below}
          </div>
        </div>
      ) : (
        <DistrictsView result={result}>{below}</DistrictsView>
      )}
    </div>
  );
}

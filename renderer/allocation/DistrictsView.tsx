import './allocation.css';
import { useMemo, useState, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { listStyles } from '../../display/styles.ts';
import type { DraftDecision } from '../../forms/draft/schema.ts';
import type { Result } from '../../core/result/result.ts';
import { useWording } from '../shell/context.ts';
import { DistrictList, type DistrictItem } from '../ui/DistrictList.tsx';
import { DistrictView, type DistrictTab } from './DistrictView.tsx';
import { NextTie } from './NextTie.tsx';
import { TotalsView } from './TotalsView.tsx';

export interface DistrictsViewProps {
  readonly result: Result;
  /** The district to open on if it has a tie. */
  readonly preferred?: number;
  /** Whenever this is a new object, its district is shown: there a decision has been undone or redone. */
  readonly revisited?: { readonly district: number };
  /** Records a decision, or with null withdraws the district's last. Without it the view is read-only. */
  readonly onDecide?: (district: number, decision: DraftDecision | null) => void;
  /** Shown under the tables. */
  readonly children?: ReactNode;
}

const ALL = -1;

/** The seats of all districts and of each. In a count of one stage, each district has its working too. */
export function DistrictsView({ result, preferred = 0, revisited, onDecide, children }: DistrictsViewProps): ReactNode {
  const { t, number } = useWording();
  const { districts } = result;
  const [chosen, setChosen] = useState(districts[preferred]?.tie ? preferred : districts.findIndex(({ tie }) => tie));
  const [followed, setFollowed] = useState<DistrictsViewProps['revisited']>();
  if (revisited && revisited !== followed) {
    setFollowed(revisited);
    setChosen(revisited.district);
  }
  const [tab, setTab] = useState<DistrictTab>('seats');
  const styleOf = useMemo(() => listStyles(result), [result]);
  const index = districts.length === 1 ? 0 : Math.min(chosen, districts.length - 1);

  function itemAt(position: number): DistrictItem {
    if (position === 0) {
      return {
        name: t('allocation:allDistricts'),
        detail: number(districts.reduce((sum, { seats }) => sum + seats, 0)),
      };
    }
    const { name, seats, tie, unfilled } = at(districts, position - 1);
    return { name, detail: number(seats), tone: tie || unfilled > 0 ? 'warn' : undefined };
  }

  return (
    <div className="with-districts">
      {districts.length > 1 && (
        <DistrictList
          length={districts.length + 1}
          itemAt={itemAt}
          current={index + 1}
          onChange={(position) => setChosen(position - 1)}
        />
      )}
      <div className="allocation stack">
        {index === ALL ? (
          <TotalsView result={result} styleOf={styleOf} />
        ) : (
          <DistrictView
            key={index}
            {...{ result, index, styleOf, tab }}
            onTab={setTab}
            onDecide={onDecide && ((decision) => onDecide(index, decision))}
          />
        )}
        {onDecide && districts[index]?.tie === null && <NextTie districts={districts} onChoose={setChosen} />}
        {children}
      </div>
    </div>
  );
}

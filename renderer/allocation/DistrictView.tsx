import type { ReactNode } from 'react';
import { at } from '../../core/at.ts';
import type { ListStyle } from '../../display/styles.ts';
import type { DraftDecision } from '../../forms/draft/schema.ts';
import { isDivisorMethod } from '../../core/methods/sequences.ts';
import type { Result } from '../../core/result/result.ts';
import { tieSentences } from '../../locales/phrases/rounds.ts';
import { useWording } from '../shell/context.ts';
import { Notice } from '../ui/Notice.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { DistrictSeats } from './DistrictSeats.tsx';
import { DivisorWorking } from './DivisorWorking.tsx';
import { MethodWorking } from './MethodWorking.tsx';
import { NextCountButton } from './NextCountButton.tsx';
import { TieNotices } from './TieNotices.tsx';

export type DistrictTab = 'seats' | 'quotients' | 'rounds' | 'working';

interface Props {
  readonly result: Result;
  readonly index: number;
  readonly styleOf: (name: string) => ListStyle;
  readonly tab: DistrictTab;
  readonly onTab: (tab: DistrictTab) => void;
  readonly onDecide?: (decision: DraftDecision | null) => void;
}

export function DistrictView({ result, index, styleOf, tab, onTab, onDecide }: Props): ReactNode {
  const w = useWording();
  const { t } = w;
  const { rules } = result.count;
  const { method } = rules;
  const district = at(result.districts, index);
  const { tie, ties, lists } = district;
  const question =
    tie && !district.stages
      ? {
          among: tie.lists.map((list) => at(lists, list).name),
          seats: tie.seats,
          legend: t('count:tie.choose', { count: tie.seats }),
        }
      : null;
  const workingTabs: DistrictTab[] = isDivisorMethod(method) ? ['quotients', 'rounds'] : ['working'];
  // The working of a count in several stages is shown with its stages.
  const tabs: DistrictTab[] = district.stages ? ['seats'] : ['seats', ...workingTabs];
  const shown = tabs.includes(tab) ? tab : 'seats';
  return (
    <>
      <div className="district-heading">
        <h2 className="ellipsis" title={district.name}>
          {district.name}
        </h2>
        <span className="muted">{t('allocation:seats', { count: district.seats })}</span>
        {tabs.length > 1 && (
          <Tabs
            label={t('count:result.views')}
            tabs={tabs.map((name) => [name, t(`count:result.${name}`)])}
            current={shown}
            onChange={onTab}
          />
        )}
      </div>
      <TieNotices {...{ ties, question, onDecide }} sentencesOn={(record) => tieSentences(district, record, w)} />
      {district.unfilled > 0 && <Notice tone="warn">{t('review:unfilled', { count: district.unfilled })}</Notice>}
      {shown === 'seats' && <DistrictSeats result={result} index={index} styleOf={styleOf} />}
      {shown === 'working' && <MethodWorking contest={district} rules={rules} />}
      {shown === 'working' && onDecide && (
        <div>
          <NextCountButton count={result.count} />
        </div>
      )}
      {shown !== 'seats' && isDivisorMethod(method) && (
        <DivisorWorking contest={district} {...{ rules, method, styleOf }} byRound={shown === 'rounds'} />
      )}
    </>
  );
}

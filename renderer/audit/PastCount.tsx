import { useMemo, useState, type ReactNode } from 'react';
import { allocate } from '../../core/allocate.ts';
import { loggedFacts } from '../../locales/phrases/records.ts';
import type { ValueOf } from '../../main/ipc-types.ts';
import { AllocationView } from '../allocation/AllocationView.tsx';
import { NextCountButton } from '../allocation/NextCountButton.tsx';
import { PreviewButtons } from '../report/PreviewButtons.tsx';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { Facts } from '../ui/Facts.tsx';
import { Notice, Problems } from '../ui/Notice.tsx';
import { Scroller } from '../ui/Scroller.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { CorrectionView } from './CorrectionView.tsx';
import { SupersedeButton } from './SupersedeButton.tsx';
import { useExported } from './use-exported.ts';

type Reviewed = ValueOf<'log.count'>;
type Tab = 'allocation' | 'record' | 'changes';

function Actions({ logged: { id, title, status, preset }, count }: Reviewed): ReactNode {
  const { t } = useWording();
  const { say, complain } = useShell();
  const exported = useExported();
  async function recount(): Promise<void> {
    const again = await api('log.count', id);
    if (!again.ok) return complain(again.problems);
    const { state, code, values } = again.value.recount;
    return state === 'good' ? say(t(code, values)) : complain([{ code, values, place: {} }]);
  }
  return (
    <div className="actions">
      <button type="button" onClick={() => void recount()}>
        {t('audit:recount')}
      </button>
      {status === 'current' && <SupersedeButton id={id} count={count} preset={preset} />}
      {status === 'current' && <NextCountButton count={count} />}
      <PreviewButtons source={{ id }} title={title} hasNotice={status === 'current'} />
      <button
        type="button"
        className="primary"
        onClick={() => void api('log.exportReport', { id, name: title }).then(exported)}
      >
        {t('audit:export')}
      </button>
    </div>
  );
}

function Alerts({ logged: { supersededBy }, recount, onOpen }: Reviewed & { onOpen: (id: number) => void }): ReactNode {
  const { t } = useWording();
  return (
    <>
      {recount.state === 'bad' && <Notice tone="bad">{t(recount.code, recount.values)}</Notice>}
      {supersededBy !== null && (
        <Notice tone="warn">
          {t('audit:supersededBy', { id: String(supersededBy) })}{' '}
          <button type="button" className="link" onClick={() => onOpen(supersededBy)}>
            {t('audit:open', { id: String(supersededBy) })}
          </button>
        </Notice>
      )}
    </>
  );
}

function Part({ tab, logged, count, recount, corrections }: Reviewed & { tab: Tab }): ReactNode {
  const w = useWording();
  const result = useMemo(() => allocate(count), [count]);
  if (tab === 'allocation') {
    return result.ok ? <AllocationView result={result.value} /> : <Problems problems={result.problems} />;
  }
  return (
    <Scroller label={w.t(`audit:${tab}`)}>
      <div className="page">
        {tab === 'changes' && corrections.map((each) => <CorrectionView key={each.after.logged.id} {...each} />)}
        {tab === 'record' && (
          <div className="card">
            <Facts facts={loggedFacts(logged, w)} />
            {recount.state === 'good' && <Notice tone="good">{w.t(recount.code, recount.values)}</Notice>}
          </div>
        )}
      </div>
    </Scroller>
  );
}

interface Props {
  readonly id: number;
  readonly onOpen: (id: number) => void;
  readonly onBack: () => void;
}

export default function PastCount({ id, onOpen, onBack }: Props): ReactNode {
  const { t } = useWording();
  const [found] = useAnswer('log.count', id);
  const [tab, setTab] = useState<Tab>('allocation');
  const reviewed = found?.ok ? found.value : null;
  const tabs: Tab[] = reviewed?.corrections.length ? ['allocation', 'record', 'changes'] : ['allocation', 'record'];
  if (!found) return null;
  return (
    <div className="past-count">
      <div className="past-count-head stack">
        <div className="past-count-title">
          <button type="button" autoFocus onClick={onBack}>
            {t('audit:back')}
          </button>
          <h1 className="ellipsis" title={reviewed?.logged.title}>
            {reviewed?.logged.title ?? t('audit:title')}
          </h1>
          <span className="muted unbroken">{reviewed && t('audit:readOnly', { id: String(id) })}</span>
        </div>
        {found.ok ? <Alerts {...found.value} onOpen={onOpen} /> : <Problems problems={found.problems} />}
        {reviewed && (
          <div className="actions past-count-bar">
            <Tabs
              label={t('audit:parts')}
              tabs={tabs.map((each) => [each, t(`audit:${each}`)])}
              current={tab}
              onChange={setTab}
            />
            <Actions {...reviewed} />
          </div>
        )}
      </div>
      <div className="past-count-body">{reviewed && <Part {...reviewed} tab={tab} />}</div>
    </div>
  );
}

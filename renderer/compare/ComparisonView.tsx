import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { compareMethods, type Comparison } from '../../core/analysis/compare/compare.ts';
import type { Count } from '../../core/count/schema.ts';
import { aimsSection, measuresSection } from '../../locales/phrases/compare.ts';
import { useWording } from '../shell/context.ts';
import { Problems } from '../ui/Notice.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { ExportButtons } from './ExportButtons.tsx';
import { MethodView } from './MethodView.tsx';
import { Paradoxes } from './Paradoxes.tsx';
import { SeatsByMethod } from './SeatsByMethod.tsx';
import { SectionCard } from './SectionCard.tsx';
import { readForm, type WhatIfForm } from './what-if-form.ts';
import { WhatIfFields } from './WhatIfFields.tsx';

const TABS = ['seats', 'method', 'measures', 'paradoxes'] as const;
type Tab = (typeof TABS)[number];

/** `children` stand beside the export buttons. */
export function ComparisonView({ count, children }: { count: Count; children: ReactNode }): ReactNode {
  const w = useWording();
  const [form, setForm] = useState<WhatIfForm>({});
  const [against, setAgainst] = useState<Count | null>(null);
  const [tab, setTab] = useState<Tab>('seats');
  const settled = useDeferredValue(form);
  const compared = useMemo(() => compareMethods(count, readForm(settled).whatIf, against), [count, settled, against]);

  function viewOf(comparison: Comparison): ReactNode {
    if (tab === 'seats') return <SeatsByMethod comparison={comparison} />;
    if (tab === 'method') return <MethodView comparison={comparison} />;
    if (tab === 'paradoxes') return <Paradoxes comparison={comparison} onAgainst={setAgainst} />;
    return (
      <>
        <SectionCard section={measuresSection(comparison, w)} />
        <SectionCard section={aimsSection(comparison, w)} />
      </>
    );
  }

  return (
    <div className={`compare stack ${tab === 'seats' ? 'fitted' : ''}`}>
      <div className="actions">
        <div className="grow">
          <h1 className="ellipsis" title={count.election.title}>
            {count.election.title}
          </h1>
          <p className="muted">{w.t('compare:disclaimer')}</p>
        </div>
        {compared.ok && <ExportButtons count={count} whatIf={compared.value.whatIf} against={against} />}
        {children}
      </div>
      <WhatIfFields count={count} form={form} onChange={setForm} />
      <Tabs
        label={w.t('compare:screen.views')}
        tabs={TABS.map((name) => [name, w.t(`compare:screen.tab.${name}`)])}
        current={tab}
        onChange={setTab}
      />
      {compared.ok ? viewOf(compared.value) : <Problems problems={compared.problems} />}
      {!compared.ok && against && (
        <div>
          <button type="button" onClick={() => setAgainst(null)}>
            {w.t('compare:growth.remove')}
          </button>
        </div>
      )}
    </div>
  );
}

import { useState, type ReactNode } from 'react';
import type { Count } from '../../core/count/schema.ts';
import { useShell, useWording } from '../shell/context.ts';
import './compare.css';
import { ComparisonView } from './ComparisonView.tsx';
import { CountChoices } from './CountChoices.tsx';

interface Props {
  readonly start?: Count;
  readonly draftId?: string;
}

/** It holds a copy of a count and has no way to save one, so that no what-if can reach a draft or the log. */
export default function CompareScreen({ start, draftId }: Props): ReactNode {
  const { go } = useShell();
  const { t } = useWording();
  const [count, setCount] = useState(start);
  if (count) {
    return (
      <ComparisonView count={count}>
        <button
          type="button"
          onClick={() => go(draftId ? { screen: 'count', draftId, step: 'allocation' } : { screen: 'compare' })}
        >
          {t(draftId ? 'compare:screen.back' : 'compare:screen.otherCount')}
        </button>
      </ComparisonView>
    );
  }
  return (
    <div className="page">
      <div>
        <h1>{t('compare:title')}</h1>
        <p className="muted">{t('compare:screen.lead')}</p>
      </div>
      <section className="card">
        <h2>{t('compare:pick.title')}</h2>
        <CountChoices onChoose={setCount} />
      </section>
    </div>
  );
}

import { useState, type ReactNode } from 'react';
import type { Comparison } from '../../core/analysis/compare/compare.ts';
import type { Count } from '../../core/count/schema.ts';
import { growthSection, houseSection } from '../../locales/phrases/compare.ts';
import { useWording } from '../shell/context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { CountChoices } from './CountChoices.tsx';
import { SectionCard } from './SectionCard.tsx';

interface Props {
  readonly comparison: Comparison;
  readonly onAgainst: (count: Count | null) => void;
}

export function Paradoxes({ comparison, onAgainst }: Props): ReactNode {
  const w = useWording();
  const [isChoosing, setIsChoosing] = useState(false);
  const invitation = {
    title: w.t('compare:growth.title'),
    sentences: [w.t('compare:growth.invite')],
    columns: [],
    rows: [],
  };
  function choose(count: Count): void {
    setIsChoosing(false);
    onAgainst(count);
  }
  return (
    <div className="columns">
      <SectionCard section={houseSection(comparison, w)} />
      <SectionCard section={growthSection(comparison, w) ?? invitation}>
        <div className="actions">
          <button type="button" onClick={() => setIsChoosing(true)}>
            {w.t('compare:growth.choose')}
          </button>
          {comparison.against && (
            <button type="button" onClick={() => onAgainst(null)}>
              {w.t('compare:growth.remove')}
            </button>
          )}
        </div>
      </SectionCard>
      {isChoosing && (
        <Dialog title={w.t('compare:growth.choose')} onClose={() => setIsChoosing(false)}>
          <CountChoices onChoose={choose} />
          <div className="actions">
            <button type="button" onClick={() => setIsChoosing(false)}>
              {w.t('shell:cancel')}
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}

import type { ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { problem } from '../../core/problem.ts';
import type { DistrictResult } from '../../core/result/result.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import { useWording } from '../shell/context.ts';
import { Notice } from '../ui/Notice.tsx';

interface Props {
  readonly districts: readonly DistrictResult[];
  readonly onChoose: (district: number) => void;
}

/** Leads on to a tie that waits in another district, which may be far down a long list. */
export function NextTie({ districts, onChoose }: Props): ReactNode {
  const w = useWording();
  const index = districts.findIndex(({ tie }) => tie);
  const district = districts[index];
  if (!district?.tie) return null;
  const { name, lists, tie } = district;
  const values = { lists: tie.lists.map((list) => at(lists, list).name), count: tie.seats };
  return (
    <Notice tone="warn">
      <button
        type="button"
        className="link"
        autoFocus={document.activeElement?.role !== 'listbox'}
        onClick={() => onChoose(index)}
      >
        {problemText(problem('review:openTie', { district: name }, values), w)}
      </button>
    </Notice>
  );
}

import type { ReactNode } from 'react';
import { allocate } from '../../core/allocate.ts';
import type { Count } from '../../core/count/schema.ts';
import { draftFromCount } from '../../forms/draft/from-count.ts';
import { nextCount } from '../../core/methods/carry-over.ts';
import { problem } from '../../core/problem.ts';
import { useShell, useWording } from '../shell/context.ts';

/** Under carry-over, starts a draft that has the new balances and waits for its votes. */
export function NextCountButton({ count }: { count: Count }): ReactNode {
  const { startDraft, complain } = useShell();
  const { t } = useWording();
  if (count.rules.method.name !== 'carry-over') return null;

  function start(): void {
    const result = allocate(count);
    const next = result.ok ? nextCount(result.value) : null;
    if (!next) return complain(result.ok ? [problem('problems:noNextCount')] : result.problems);
    const draft = draftFromCount(next);
    for (const list of draft.districts.flatMap(({ lists }) => lists)) list.votes = '';
    startDraft(draft);
  }
  return (
    <button type="button" onClick={start}>
      {t('allocation:nextCount')}
    </button>
  );
}

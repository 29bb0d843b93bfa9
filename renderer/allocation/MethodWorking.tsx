import { useMemo, type ReactNode } from 'react';
import type { Rules } from '../../core/count/schema.ts';
import { figuresOf } from '../../display/figures.ts';
import type { PlayedContest } from '../../core/result/result.ts';
import { workingText } from '../../locales/phrases/working.ts';
import { useWording } from '../shell/context.ts';
import { Scroller } from '../ui/Scroller.tsx';
import { TextTable } from '../ui/TextTable.tsx';

/** The working of a method that has no quotient table, such as Hamilton's quota, whole seats and remainders. */
export function MethodWorking({ contest, rules }: { contest: PlayedContest; rules: Rules }): ReactNode {
  const w = useWording();
  const working = useMemo(
    () => workingText({ contest, rules, figures: figuresOf(contest, rules) }, w),
    [contest, rules, w],
  );
  if (!working) return null;
  const { title, sentences, columns, rows } = working;
  return (
    <>
      <p>{sentences.join(w.t('language:betweenSentences'))}</p>
      <Scroller label={title} className="sheet">
        <TextTable title={title} columns={columns} rows={rows} />
      </Scroller>
    </>
  );
}

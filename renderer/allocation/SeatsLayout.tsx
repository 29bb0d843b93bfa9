import type { ReactNode } from 'react';
import type { Count } from '../../core/count/schema.ts';
import { decimalsOf, type Ballots } from '../../core/count/votes.ts';
import { rulesInWords } from '../../locales/phrases/rules.ts';
import { useWording } from '../shell/context.ts';
import { Scroller } from '../ui/Scroller.tsx';

interface Props {
  readonly count: Count;
  readonly ballots: Ballots;
  readonly table: ReactNode;
  readonly note?: string;
  /** The hemicycle, and what else there is to say about these seats. */
  readonly children: ReactNode;
}

export function SeatsLayout({ count, ballots, table, note, children }: Props): ReactNode {
  const w = useWording();
  return (
    <div className="seats-layout">
      <Scroller label={w.t('count:result.seats')} className="sheet">
        {table}
      </Scroller>
      <Scroller label={w.t('count:result.summary')} className="card">
        {children}
        <dl className="ballots">
          {(['valid', 'blank', 'invalid', 'cast'] as const).map((kind) => (
            <div key={kind}>
              <dt>{w.t(`allocation:ballots.${kind}`)}</dt>
              <dd>{w.votes(ballots[kind], decimalsOf(count.rules))}</dd>
            </div>
          ))}
        </dl>
        <p className="hint">{rulesInWords(count, w).join(w.t('language:betweenSentences'))}</p>
        {note && <p className="hint">{note}</p>}
      </Scroller>
    </div>
  );
}

import { useEffect, useState, type ReactNode } from 'react';
import { problemText } from '../../locales/phrases/problems.ts';
import { extentText } from '../../locales/phrases/records.ts';
import type { OutputOf } from '../../main/ipc-types.ts';
import { api } from '../shell/api.ts';
import { useWording } from '../shell/context.ts';
import { Fingerprint } from '../ui/Facts.tsx';
import { Notice, Problems } from '../ui/Notice.tsx';

/** Verifies the log in the background for as long as it is shown. Give it a new key to start again. */
export function ChainState({ against }: { against?: string }): ReactNode {
  const w = useWording();
  const [state, setState] = useState<OutputOf<'log.verify'> | number>(0);
  useEffect(() => {
    const checking = new AbortController();
    const show = (next: typeof state): void => {
      // Progress may arrive after the answer, and must not hide it.
      if (!checking.signal.aborted) setState((now) => (typeof now === 'number' ? next : now));
    };
    void api('log.verify', { against }, { signal: checking.signal, onProgress: show }).then(show);
    return () => checking.abort();
  }, [against]);

  if (typeof state === 'number') {
    return (
      <Notice tone="info">
        <p>{w.t('audit:checking')}</p>
        <p>
          <progress aria-label={w.t('audit:checking')} value={state} />
        </p>
      </Notice>
    );
  }
  if (!state.ok) {
    const isBroken = state.problems.some(
      ({ code }) => code.startsWith('log:fault.') && code !== 'log:fault.badWitness',
    );
    if (!isBroken) return <Problems problems={state.problems} />;
    return (
      <Notice tone="bad">
        <p>
          <strong>{w.t('audit:broken')}</strong>
        </p>
        {state.problems.map((problem, index) => (
          <p key={index}>{problemText(problem, w)}</p>
        ))}
      </Notice>
    );
  }
  const { head, against: id } = state.value;
  if (head.entry === 0) return null;
  return (
    <Notice tone="good">
      <p>
        <strong>{w.t('log:holds')}</strong> {extentText(state.value, w)}
      </p>
      {id !== null && <p>{w.t('log:holdsAgainst', { id: String(id) })}</p>}
      <p className="actions">
        {w.t('log:field.head')} <Fingerprint value={head.hash} />
      </p>
    </Notice>
  );
}

import type { ReactNode } from 'react';
import { useShell, useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { Problems } from '../ui/Notice.tsx';

const LATEST = 6;

export function CertifiedList(): ReactNode {
  const { go } = useShell();
  const { t, time } = useWording();
  const [counts] = useAnswer('log.counts', { limit: LATEST });
  return (
    <section className="card" aria-labelledby="certified">
      <h2 id="certified">{t('home:certified.title')}</h2>
      {counts && <Problems problems={counts.ok ? counts.value.faults : counts.problems} />}
      {counts?.ok && counts.value.items.length === 0 && <p className="muted">{t('home:certified.none')}</p>}
      {counts?.ok &&
        counts.value.items.map(({ id, title, status, certifiedAt, official }) => (
          <div key={id}>
            <button type="button" className="link" onClick={() => go({ screen: 'audit', id })}>
              {title}
            </button>
            <p className="hint">
              {t(`home:certified.${status}`, { id: String(id), time: time(certifiedAt), official })}
            </p>
          </div>
        ))}
      {counts?.ok && counts.value.items.length === LATEST && (
        <button type="button" onClick={() => go({ screen: 'audit' })}>
          {t('home:certified.all')}
        </button>
      )}
    </section>
  );
}

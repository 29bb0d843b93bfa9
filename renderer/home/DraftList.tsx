import { useState, type ReactNode } from 'react';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { Confirm } from '../ui/Confirm.tsx';
import { Problems } from '../ui/Notice.tsx';

export function DraftList(): ReactNode {
  const { go, complain } = useShell();
  const { t, time } = useWording();
  const [stored, refresh] = useAnswer('drafts.list', null);
  const [doomed, setDoomed] = useState<{ id: string; title: string } | null>(null);

  async function remove(id: string): Promise<void> {
    setDoomed(null);
    const removed = await api('drafts.delete', id);
    if (!removed.ok) complain(removed.problems);
    refresh();
  }

  const rows = (stored?.drafts ?? []).map((draft) => ({ ...draft, title: draft.title.trim() || t('count:untitled') }));
  return (
    <section className="card" aria-labelledby="drafts">
      <h2 id="drafts">{t('home:drafts.title')}</h2>
      <Problems problems={stored?.problems ?? []} tone="warn" />
      {stored && rows.length === 0 && <p className="muted">{t('home:drafts.none')}</p>}
      {rows.map(({ id, title, districts, savedAt }) => (
        <div key={id} className="actions">
          <div className="grow">
            <button type="button" className="link" onClick={() => go({ screen: 'count', draftId: id })}>
              {title}
            </button>
            <p className="hint">{t('home:drafts.summary', { count: districts, time: time(savedAt) })}</p>
          </div>
          <button
            type="button"
            className="quiet"
            aria-label={t('home:drafts.deleteNamed', { title })}
            onClick={() => setDoomed({ id, title })}
          >
            {t('home:drafts.delete')}
          </button>
        </div>
      ))}
      {doomed && (
        <Confirm
          title={t('home:drafts.deleteNamed', { title: doomed.title })}
          action={t('home:drafts.delete')}
          onConfirm={() => void remove(doomed.id)}
          onCancel={() => setDoomed(null)}
        >
          {t('home:drafts.deleteWarning')}
        </Confirm>
      )}
    </section>
  );
}

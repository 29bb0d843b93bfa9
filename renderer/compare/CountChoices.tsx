import { useState, type ReactNode } from 'react';
import type { Count } from '../../core/count/schema.ts';
import { readDraft } from '../../forms/draft/read.ts';
import { ok, refuse, type Checked, type Problem } from '../../core/problem.ts';
import { api } from '../shell/api.ts';
import { useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { Problems } from '../ui/Notice.tsx';

type Load = () => Promise<Checked<Count | null>>;

interface Choice {
  readonly title: string;
  readonly detail?: string;
  readonly load: Load;
}

const MOST_CERTIFIED = 30;

async function fromFile(): ReturnType<Load> {
  const file = await api('countFile.choose', null);
  return file === null ? ok(null) : api('countFile.read', file);
}

async function fromDraft(id: string): ReturnType<Load> {
  const draft = await api('drafts.read', id);
  if (!draft.ok) return draft;
  const { count } = readDraft(draft.value.draft);
  return count ? ok(count) : refuse('compare:problem.unfinished');
}

async function fromLog(id: number): ReturnType<Load> {
  const opened = await api('log.count', id);
  return opened.ok ? ok(opened.value.count) : opened;
}

export function CountChoices({ onChoose }: { onChoose: (count: Count) => void }): ReactNode {
  const { t, time } = useWording();
  const [stored] = useAnswer('drafts.list', null);
  const [logged] = useAnswer('log.counts', { limit: MOST_CERTIFIED });
  const [examples = []] = useAnswer('examples.list', null);
  const [problems, setProblems] = useState<readonly Problem[]>([]);

  async function choose(load: Load): Promise<void> {
    const count = await load();
    setProblems(count.ok ? [] : count.problems);
    if (count.ok && count.value) onChoose(count.value);
  }

  const groups: Record<string, readonly Choice[]> = {
    drafts: (stored?.drafts ?? []).map(({ id, title, savedAt }) => ({
      title: title.trim() || t('count:untitled'),
      detail: time(savedAt),
      load: () => fromDraft(id),
    })),
    certified: (logged?.ok ? logged.value.items : []).map(({ id, title, certifiedAt }) => ({
      title,
      detail: time(certifiedAt),
      load: () => fromLog(id),
    })),
    examples: examples.map((count) => ({ title: count.election.title, load: async () => ok(count) })),
  };
  return (
    <>
      <div>
        <button type="button" onClick={() => void choose(fromFile)}>
          {t('compare:pick.file')}
        </button>
      </div>
      <Problems problems={problems} />
      {Object.entries(groups)
        .filter(([, choices]) => choices.length > 0)
        .map(([name, choices]) => (
          <div key={name}>
            <h3>{t(`compare:pick.${name}`)}</h3>
            {choices.map(({ title, detail, load }, index) => (
              <p key={index} className="actions">
                <button type="button" className="link" onClick={() => void choose(load)}>
                  {title}
                </button>
                <span className="hint">{detail}</span>
              </p>
            ))}
          </div>
        ))}
    </>
  );
}

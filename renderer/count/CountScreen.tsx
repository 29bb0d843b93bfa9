import './count.css';
import type { ReactNode } from 'react';
import type { Draft } from '../../forms/draft/schema.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { Problems } from '../ui/Notice.tsx';
import { CountEditor } from './CountEditor.tsx';
import type { Step } from './history.ts';

interface Props {
  readonly draftId: string;
  readonly start?: Draft;
  readonly step?: Step;
}

function StoredCount({ draftId, step }: Props): ReactNode {
  const [stored] = useAnswer('drafts.read', draftId);
  if (!stored) return null;
  if (stored.ok) return <CountEditor draftId={draftId} start={stored.value.draft} step={step} isStored />;
  return (
    <div className="page">
      <Problems problems={stored.problems} />
    </div>
  );
}

export default function CountScreen({ draftId, start, step }: Props): ReactNode {
  return start ? (
    <CountEditor draftId={draftId} start={start} isStored={false} />
  ) : (
    <StoredCount draftId={draftId} step={step} />
  );
}

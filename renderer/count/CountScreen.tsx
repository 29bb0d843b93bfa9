import './count.css';
import type { ReactNode } from 'react';
import type { Draft } from '../../core/draft/schema.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { Problems } from '../ui/Notice.tsx';
import { CountEditor } from './CountEditor.tsx';

function StoredCount({ draftId }: { draftId: string }): ReactNode {
  const [stored] = useAnswer('drafts.read', draftId);
  if (!stored) return null;
  if (stored.ok) return <CountEditor draftId={draftId} start={stored.value.draft} isStored />;
  return (
    <div className="page">
      <Problems problems={stored.problems} />
    </div>
  );
}

export default function CountScreen({ draftId, start }: { draftId: string; start?: Draft }): ReactNode {
  return start ? <CountEditor draftId={draftId} start={start} isStored={false} /> : <StoredCount draftId={draftId} />;
}

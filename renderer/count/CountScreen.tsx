import type { ReactNode } from 'react';
import type { Draft } from '../../core/draft/schema.ts';

export default function CountScreen({ start }: { draftId: string; start?: Draft }): ReactNode {
  return <h1>{start?.election.title}</h1>;
}

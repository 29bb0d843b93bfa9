import './audit.css';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { LogView } from './LogView.tsx';

const PastCount = lazy(() => import('./PastCount.tsx'));

/** The log stays behind an open count, so that its search and its check are still there on coming back. */
export default function AuditScreen({ id }: { id?: number }): ReactNode {
  const [opened, setOpened] = useState(id);
  const [hasLog, setHasLog] = useState(id === undefined);
  function back(): void {
    setOpened(undefined);
    setHasLog(true);
  }
  return (
    <>
      {hasLog && <LogView hidden={opened !== undefined} onOpen={setOpened} />}
      <Suspense>
        {opened !== undefined && <PastCount key={opened} id={opened} onOpen={setOpened} onBack={back} />}
      </Suspense>
    </>
  );
}

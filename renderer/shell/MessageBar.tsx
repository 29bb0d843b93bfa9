import { useEffect, type ReactNode } from 'react';
import { causeText } from '../../locales/phrases/problems.ts';
import { Notice, Problems } from '../ui/Notice.tsx';
import { useWording } from './context.ts';
import type { Message } from './use-shell-state.ts';

const SHOWN_MS = 8_000;

export function MessageBar({ message, onDismiss }: { message: Message | null; onDismiss: () => void }): ReactNode {
  const w = useWording();
  useEffect(() => {
    const timer = message?.kind === 'said' ? setTimeout(onDismiss, SHOWN_MS) : undefined;
    return () => clearTimeout(timer);
  }, [message, onDismiss]);

  return (
    <footer className="message-bar" aria-live="polite">
      {message?.kind === 'problems' && <Problems problems={message.problems} />}
      {message?.kind === 'said' && (
        <Notice tone="info">{typeof message.what === 'string' ? message.what : causeText(message.what, w)}</Notice>
      )}
      {message && (
        <button type="button" onClick={onDismiss}>
          {w.t('shell:dismiss')}
        </button>
      )}
    </footer>
  );
}

import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { CallOptions } from '../shell/api.ts';
import { useWording } from '../shell/context.ts';
import { Dialog } from './Dialog.tsx';

interface Work {
  readonly title: string;
  readonly done: number;
  readonly controller: AbortController;
}

/** Null if the call was refused after the user cancelled. A cancel can come too late, and then the work stands. */
type Run = <Outcome extends { ok: boolean }>(
  title: string,
  call: (options: CallOptions) => Promise<Outcome>,
) => Promise<Outcome | null>;

/** It takes the focus from Cancel, or the Enter that started the work would, pressed twice, stop it without a word. */
function Bar({ title, done }: Work): ReactNode {
  const bar = useRef<HTMLProgressElement>(null);
  useEffect(() => bar.current?.focus(), []);
  return <progress ref={bar} tabIndex={-1} aria-label={title} value={done || undefined} />;
}

/** Runs a long call behind a dialog with its progress and Cancel. */
export function useProgress(): [run: Run, dialog: ReactNode] {
  const { t } = useWording();
  const [work, setWork] = useState<Work | null>(null);
  const run: Run = async (title, call) => {
    const controller = new AbortController();
    setWork({ title, done: 0, controller });
    const onProgress = (done: number): void => setWork((now) => now && { ...now, done });
    const outcome = await call({ signal: controller.signal, onProgress }).finally(() => setWork(null));
    return !outcome.ok && controller.signal.aborted ? null : outcome;
  };
  const cancel = (): void => work?.controller.abort();
  const dialog = work && (
    <Dialog title={work.title} onClose={cancel}>
      <Bar {...work} />
      <div className="actions">
        <button type="button" onClick={cancel}>
          {t('shell:cancel')}
        </button>
      </div>
    </Dialog>
  );
  return [run, dialog];
}

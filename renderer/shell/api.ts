import type { Bridge, CallName, InputOf, OutputOf, PageEvent } from '../../main/ipc-types.ts';

declare global {
  interface Window {
    readonly seatwise: Bridge;
  }
}

const listeners = new Set<(event: PageEvent) => void>();
window.seatwise.listen((event) => listeners.forEach((listener) => listener(event)));

/** Listens to the main process until the function that it returns is called. */
export function onPageEvent(listener: (event: PageEvent) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export interface CallOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number) => void;
}

let lastJob = 0;

/** Makes a call from the IPC table. */
export async function api<Name extends CallName>(
  name: Name,
  input: InputOf<Name>,
  { signal, onProgress }: CallOptions = {},
): Promise<OutputOf<Name>> {
  const job = ++lastJob;
  const cancel = (): void => window.seatwise.cancel(job);
  const stopListening = onPageEvent((event) => {
    if (event.kind === 'progress' && event.job === job) onProgress?.(event.done);
  });
  signal?.addEventListener('abort', cancel);
  try {
    return await window.seatwise.call(name, input, job);
  } finally {
    stopListening();
    signal?.removeEventListener('abort', cancel);
  }
}

import { useEffect, useState } from 'react';
import type { CallName, InputOf, OutputOf } from '../../main/ipc-types.ts';
import { api } from './api.ts';

/**
 * Makes a call when a screen opens, and again when its input changes or `refresh` is called. The answer is undefined
 * until the first arrives, and then always the latest.
 */
export function useAnswer<Name extends CallName>(
  name: Name,
  input: InputOf<Name>,
): [answer: OutputOf<Name> | undefined, refresh: () => void] {
  const [answer, setAnswer] = useState<{ value: OutputOf<Name> }>();
  const [turn, setTurn] = useState(0);
  const inputText = JSON.stringify(input);
  useEffect(() => {
    const asking = new AbortController();
    void api(name, JSON.parse(inputText), { signal: asking.signal }).then((value) => {
      if (!asking.signal.aborted) setAnswer({ value });
    });
    return () => asking.abort();
  }, [name, inputText, turn]);
  return [answer?.value, () => setTurn((last) => last + 1)];
}

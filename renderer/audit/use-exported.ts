import type { OutputOf } from '../../main/ipc-types.ts';
import { useShell, useWording } from '../shell/context.ts';

/** Says where an export from the log was saved, or what went wrong. */
export function useExported(sentence = 'shell:saved'): (outcome: OutputOf<'log.exportReport'>) => void {
  const { say, complain } = useShell();
  const { t } = useWording();
  return (outcome) => {
    if (!outcome.ok) complain(outcome.problems);
    else if (outcome.value?.warnings.length) complain(outcome.value.warnings);
    else if (outcome.value) say(t(sentence, { file: outcome.value.file }));
  };
}

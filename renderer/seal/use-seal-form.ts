import { useState, type SyntheticEvent } from 'react';
import { problem, type Checked, type Problem } from '../../core/problem.ts';
import { causeText } from '../../locales/phrases/problems.ts';
import { useWording } from '../shell/context.ts';

/** The field beside which each problem is shown. */
const FIELDS: Readonly<Record<string, string>> = {
  'seal:badName': 'name',
  'seal:pkcs12.wrongPassword': 'password',
  'seal:wrongPassphrase': 'old',
  'seal:emptyPassphrase': 'passphrase',
  'seal:passphrasesDiffer': 'again',
};

type FieldName = 'name' | 'password' | 'old' | 'passphrase' | 'again';

export interface SealForm {
  readonly field: (name: FieldName) => { value: string; error?: string; onChange: (value: string) => void };
  readonly submit: (event: SyntheticEvent) => void;
  readonly isBusy: boolean;
  /** Those that belong to no field. */
  readonly problems: readonly Problem[];
}

/** The state of a form that ends in a new passphrase, typed twice. */
export function useSealForm(
  send: (typed: Record<FieldName, string>) => Promise<Checked<unknown>>,
  onDone: () => void,
): SealForm {
  const w = useWording();
  const [typed, setTyped] = useState({ name: '', password: '', old: '', passphrase: '', again: '' });
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const [isBusy, setBusy] = useState(false);

  async function submit(): Promise<void> {
    if (typed.passphrase !== typed.again) return setProblems([problem('seal:passphrasesDiffer')]);
    setBusy(true);
    const outcome = await send(typed).finally(() => setBusy(false));
    setProblems(outcome.ok ? [] : outcome.problems);
    if (outcome.ok) onDone();
  }

  return {
    isBusy,
    problems: problems.filter(({ code }) => FIELDS[code] === undefined),
    submit(event) {
      event.preventDefault();
      event.stopPropagation();
      if (!isBusy) void submit();
    },
    field(name) {
      const found = problems.find(({ code }) => FIELDS[code] === name);
      const onChange = (value: string): void => {
        setTyped((before) => ({ ...before, [name]: value }));
        setProblems([]);
      };
      return { value: typed[name], error: found && causeText(found, w), onChange };
    },
  };
}

import { useState, type ReactNode } from 'react';
import type { Rules } from '../../core/count/schema.ts';
import type { Problem } from '../../core/problem.ts';
import { rulesInWords } from '../../locales/phrases/rules.ts';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { NoteField, TextField } from '../ui/Field.tsx';
import { Problems } from '../ui/Notice.tsx';

export function SavePreset({ rules, onClose }: { rules: Rules; onClose: () => void }): ReactNode {
  const { say } = useShell();
  const w = useWording();
  const [name, setName] = useState('');
  const [covers, setCovers] = useState('');
  const [problems, setProblems] = useState<readonly Problem[]>([]);

  async function save(): Promise<void> {
    const saved = await api('presets.save', { name, covers, rules });
    if (!saved.ok) return setProblems(saved.problems);
    say(w.t('presets:command.saved', { name }));
    onClose();
  }

  return (
    <Dialog title={w.t('presets:picker.saveTitle')} onClose={onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          void save();
        }}
      >
        <p className="muted">{rulesInWords({ rules }, w).join(w.t('language:betweenSentences'))}</p>
        <TextField label={w.t('presets:picker.name')} value={name} onChange={setName} />
        <NoteField label={w.t('presets:picker.covers')} value={covers} onChange={setCovers} />
        <Problems problems={problems} />
        <div className="actions">
          <button type="button" onClick={onClose}>
            {w.t('shell:cancel')}
          </button>
          <button type="submit" className="primary">
            {w.t('presets:picker.saveAction')}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

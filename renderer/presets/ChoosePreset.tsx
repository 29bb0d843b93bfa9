import { useState, type ReactNode } from 'react';
import type { Rules } from '../../core/count/schema.ts';
import { rulesInWords } from '../../locales/phrases/rules.ts';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { Confirm } from '../ui/Confirm.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { CheckField } from '../ui/Field.tsx';
import { Notice, Problems } from '../ui/Notice.tsx';
import { Scroller } from '../ui/Scroller.tsx';

export interface ChosenPreset {
  readonly id: string;
  /** Whether it is the official's own, and not a law's. */
  readonly own: boolean;
  readonly rules: Rules;
}

interface Props {
  readonly onApply: (preset: ChosenPreset) => void;
  readonly onClose: () => void;
}

export function ChoosePreset({ onApply, onClose }: Props): ReactNode {
  const shell = useShell();
  const w = useWording();
  const [listed, refresh] = useAnswer('presets.list', null);
  const [chosenId, setChosenId] = useState<string>();
  const [confirmedId, setConfirmedId] = useState<string>();
  const [isDeleting, setIsDeleting] = useState(false);
  const preset = listed?.presets.find(({ id }) => id === chosenId) ?? listed?.presets[0];
  if (!listed || !preset) return null;
  const { id, name, own, rules, about } = preset;

  function apply(): void {
    onApply({ id, own, rules });
    shell.say(w.t('presets:picker.applied', { name }));
    onClose();
  }

  async function remove(): Promise<void> {
    const deleted = await api('presets.delete', id);
    if (!deleted.ok) shell.complain(deleted.problems);
    setIsDeleting(false);
    refresh();
  }

  return (
    <Dialog title={w.t('presets:picker.title')} className="preset-dialog" onClose={onClose}>
      <Problems tone="warn" problems={listed.problems} />
      <div className="preset-panes">
        <select
          size={2}
          aria-label={w.t('presets:picker.list')}
          value={id}
          onChange={({ target }) => setChosenId(target.value)}
        >
          {listed.presets.map((each) => (
            <option key={each.id} value={each.id}>
              {each.name}
            </option>
          ))}
        </select>
        <Scroller label={name} className="stack">
          <h3>{name}</h3>
          <p>{rulesInWords({ rules }, w).join(w.t('language:betweenSentences'))}</p>
          {about.map((line) => (
            <p key={line} className="muted">
              {line}
            </p>
          ))}
        </Scroller>
      </div>
      <Notice tone="warn">
        <p>{w.t('presets:confirm')}</p>
        <CheckField
          label={w.t('presets:picker.checked')}
          value={confirmedId === id}
          onChange={(on) => setConfirmedId(on ? id : undefined)}
        />
      </Notice>
      <div className="actions">
        {own && (
          <button type="button" onClick={() => setIsDeleting(true)}>
            {w.t('presets:picker.delete')}
          </button>
        )}
        <span className="grow" />
        <button type="button" onClick={onClose}>
          {w.t('shell:cancel')}
        </button>
        <button type="button" className="primary" disabled={confirmedId !== id} onClick={apply}>
          {w.t('presets:picker.apply')}
        </button>
      </div>
      {isDeleting && (
        <Confirm
          title={w.t('presets:picker.deleteTitle')}
          action={w.t('presets:picker.deleteAction')}
          onConfirm={() => void remove()}
          onCancel={() => setIsDeleting(false)}
        >
          {w.t('presets:picker.deleteText', { name })}
        </Confirm>
      )}
    </Dialog>
  );
}

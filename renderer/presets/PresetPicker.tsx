import './presets.css';
import { useState, type ReactNode } from 'react';
import type { Rules } from '../../core/count/schema.ts';
import { useWording } from '../shell/context.ts';
import { ChoosePreset, type ChosenPreset } from './ChoosePreset.tsx';
import { SavePreset } from './SavePreset.tsx';

interface Props {
  /** The rules as they stand, or null while they cannot be read. */
  readonly rules: Rules | null;
  readonly onApply: (preset: ChosenPreset) => void;
}

export function PresetPicker({ rules, onApply }: Props): ReactNode {
  const { t } = useWording();
  const [open, setOpen] = useState<'choose' | 'save'>();
  const close = (): void => setOpen(undefined);
  return (
    <div className="actions">
      <button type="button" onClick={() => setOpen('choose')}>
        {t('presets:picker.choose')}
      </button>
      <button type="button" className="quiet" disabled={!rules} onClick={() => setOpen('save')}>
        {t('presets:picker.save')}
      </button>
      {/* Enter in a dialog belongs to the dialog, not to the form behind it. */}
      <div role="presentation" onKeyDown={(event) => event.stopPropagation()}>
        {open === 'choose' && <ChoosePreset onApply={onApply} onClose={close} />}
        {open === 'save' && rules && <SavePreset rules={rules} onClose={close} />}
      </div>
    </div>
  );
}

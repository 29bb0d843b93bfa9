import { useState, type FormEvent, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { noteField } from '../../core/count/fields.ts';
import { LIMITS } from '../../core/count/limits.ts';
import type { DraftDecision } from '../../forms/draft/schema.ts';
import type { DistrictResult } from '../../core/result/result.ts';
import { tieSentences } from '../../locales/phrases/rounds.ts';
import { useWording } from '../shell/context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { CheckField, NoteField, SelectField } from '../ui/Field.tsx';
import { firstClickOnly } from '../ui/first-click.ts';
import { Notice } from '../ui/Notice.tsx';

interface DialogProps {
  readonly among: string[];
  readonly seats: number;
  readonly onDecide: (decision: DraftDecision) => void;
  readonly onClose: () => void;
}

/** No list is ticked to begin with: the app never suggests a winner. */
function DecisionDialog({ among, seats, onDecide, onClose }: DialogProps): ReactNode {
  const { t } = useWording();
  const [winners, setWinners] = useState<string[]>([]);
  const [how, setHow] = useState<DraftDecision['how']>('lot');
  const [note, setNote] = useState('');
  const isNoteFit = noteField.safeParse(note).success;

  function record(event: FormEvent): void {
    event.preventDefault();
    onClose();
    onDecide({ winners, how, among, ...(note.trim() && { note: note.trim() }) });
  }
  const tick = (name: string, on: boolean): void =>
    setWinners(among.filter((each) => (each === name ? on : winners.includes(each))));

  return (
    <Dialog title={t('count:tie.record')} onClose={onClose}>
      <form className="stack" onSubmit={record}>
        <fieldset>
          <legend>{t('count:tie.choose', { count: seats })}</legend>
          {among.map((name) => (
            <CheckField key={name} label={name} value={winners.includes(name)} onChange={(on) => tick(name, on)} />
          ))}
          {winners.length > seats && <p className="error">{t('count:tie.tooMany')}</p>}
        </fieldset>
        <SelectField
          label={t('count:tie.how')}
          value={how}
          options={(['lot', 'ruling'] as const).map((each) => [each, t(`count:tie.${each}`)])}
          onChange={setHow}
        />
        <NoteField
          label={t('count:tie.note')}
          hint={t('count:tie.noteHint')}
          error={isNoteFit ? undefined : t('count:noteUnfit', { limit: LIMITS.noteLength })}
          value={note}
          onChange={setNote}
        />
        <div className="actions">
          <button type="button" onClick={onClose}>
            {t('shell:cancel')}
          </button>
          <button type="submit" className="primary" disabled={winners.length !== seats || !isNoteFit}>
            {t('count:tie.confirm')}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

interface Props {
  readonly district: DistrictResult;
  readonly onDecide?: (decision: DraftDecision | null) => void;
}

const MOST_TIES_SHOWN = 3;

/** The district's latest ties: how each was settled, and the one that still waits. */
export function TieNotices({ district, onDecide }: Props): ReactNode {
  const w = useWording();
  const [isDeciding, setIsDeciding] = useState(false);
  const { ties, tie, lists } = district;
  if (ties.length === 0) return null;
  const among = tie?.lists.map((list) => at(lists, list).name) ?? [];
  const hasDecision = ties.some(({ steps }) => steps.some(({ by }) => typeof by !== 'string'));
  const told = ties.filter((record) => !tie || record !== ties.at(-1) || record.steps.length > 0);
  return (
    <Notice tone={tie ? 'warn' : 'info'}>
      <div className="actions">
        <div className="grow">
          {told.slice(-MOST_TIES_SHOWN).map((record) => (
            <p key={record.round}>{tieSentences(district, record, w).join(w.t('language:betweenSentences'))}</p>
          ))}
          {tie && <strong>{w.t('review:openTie', { lists: among, count: tie.seats })}</strong>}
        </div>
        {onDecide && hasDecision && (
          <button type="button" onClick={firstClickOnly(() => onDecide(null))}>
            {w.t('count:tie.withdraw')}
          </button>
        )}
        {onDecide && tie && (
          <button
            type="button"
            className="primary"
            autoFocus={document.activeElement?.role !== 'listbox'}
            onClick={() => setIsDeciding(true)}
          >
            {w.t('count:tie.record')}
          </button>
        )}
      </div>
      {onDecide && tie && isDeciding && (
        <DecisionDialog among={among} seats={tie.seats} onDecide={onDecide} onClose={() => setIsDeciding(false)} />
      )}
    </Notice>
  );
}

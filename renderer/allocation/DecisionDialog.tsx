import { useState, type FormEvent, type ReactNode } from 'react';
import { noteField } from '../../core/count/fields.ts';
import { LIMITS } from '../../core/count/limits.ts';
import type { ContestantName } from '../../core/count/schema.ts';
import type { DraftDecision } from '../../forms/draft/schema.ts';
import { contestantText } from '../../locales/phrases/stages/names.ts';
import { useWording } from '../shell/context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { CheckField, NoteField, SelectField } from '../ui/Field.tsx';

/** An open tie, as it is put to the official. */
export interface Question {
  readonly among: readonly ContestantName[];
  readonly seats: number;
  /** What to tick. */
  readonly legend: string;
  /** Why these winners cannot be recorded together, where not every choice of them can. */
  readonly faultOf?: (winners: readonly ContestantName[]) => string | undefined;
}

interface Props extends Question {
  readonly onDecide: (decision: DraftDecision) => void;
  readonly onClose: () => void;
}

/** Nobody is ticked to begin with: the app never suggests a winner. */
export function DecisionDialog({ among, seats, legend, faultOf, onDecide, onClose }: Props): ReactNode {
  const w = useWording();
  const { t } = w;
  const [ticked, setTicked] = useState<readonly number[]>([]);
  const [how, setHow] = useState<DraftDecision['how']>('lot');
  const [note, setNote] = useState('');
  const isNoteFit = noteField.safeParse(note).success;
  const winners = among.filter((_, position) => ticked.includes(position));
  const fault = winners.length === seats ? faultOf?.(winners) : undefined;

  function record(event: FormEvent): void {
    event.preventDefault();
    onClose();
    onDecide({ winners, how, among: [...among], ...(note.trim() && { note: note.trim() }) });
  }
  const tick = (position: number, on: boolean): void =>
    setTicked(on ? [...ticked, position] : ticked.filter((each) => each !== position));

  return (
    <Dialog title={t('count:tie.record')} onClose={onClose}>
      <form className="stack" onSubmit={record}>
        <fieldset>
          <legend>{legend}</legend>
          {among.map((name, position) => (
            <CheckField
              key={position}
              label={contestantText(name, w)}
              value={ticked.includes(position)}
              onChange={(on) => tick(position, on)}
            />
          ))}
          {winners.length > seats && <p className="error">{t('count:tie.tooMany')}</p>}
          {fault && <p className="error">{fault}</p>}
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
          <button
            type="submit"
            className="primary"
            disabled={winners.length !== seats || !isNoteFit || fault !== undefined}
          >
            {t('count:tie.confirm')}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

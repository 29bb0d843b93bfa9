import { useState, type ReactNode } from 'react';
import type { PlayedContest, TieRecord } from '../../core/result/result.ts';
import type { DraftDecision } from '../../forms/draft/schema.ts';
import { contestantText } from '../../locales/phrases/stages/names.ts';
import { useWording } from '../shell/context.ts';
import { firstClickOnly } from '../ui/first-click.ts';
import { Notice } from '../ui/Notice.tsx';
import { DecisionDialog, type Question } from './DecisionDialog.tsx';

interface Props {
  readonly ties: PlayedContest['ties'];
  readonly sentencesOn: (tie: TieRecord) => readonly string[];
  /** The last of the ties, if it is still open. */
  readonly question: Question | null;
  /** Records a decision, or with null withdraws the last. Without it the notices are read-only. */
  readonly onDecide?: (decision: DraftDecision | null) => void;
}

const MOST_TIES_SHOWN = 3;

/** The latest ties of a district or a stage: how each was settled, and the one that still waits. */
export function TieNotices({ ties, sentencesOn, question, onDecide }: Props): ReactNode {
  const w = useWording();
  const [isDeciding, setIsDeciding] = useState(false);
  if (ties.length === 0) return null;
  const hasDecision = ties.some(({ steps }) => steps.some(({ by }) => typeof by !== 'string'));
  const told = ties.filter((record) => !question || record !== ties.at(-1) || record.steps.length > 0);
  const lists = question?.among.map((name) => contestantText(name, w)) ?? [];
  return (
    <Notice tone={question ? 'warn' : 'info'}>
      <div className="actions">
        <div className="grow">
          {told.slice(-MOST_TIES_SHOWN).map((record) => (
            <p key={record.round}>{sentencesOn(record).join(w.t('language:betweenSentences'))}</p>
          ))}
          {question && <strong>{w.t('review:openTie', { lists, count: question.seats })}</strong>}
        </div>
        {onDecide && hasDecision && (
          <button type="button" onClick={firstClickOnly(() => onDecide(null))}>
            {w.t('count:tie.withdraw')}
          </button>
        )}
        {onDecide && question && (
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
      {onDecide && question && isDeciding && (
        <DecisionDialog {...question} onDecide={onDecide} onClose={() => setIsDeciding(false)} />
      )}
    </Notice>
  );
}

import type { ReactNode } from 'react';
import type { Mapping } from '../../forms/mapping.ts';
import { importSummary, isProved, outcomeText, proofTexts } from '../../locales/phrases/import.ts';
import { causeText, problemText } from '../../locales/phrases/problems.ts';
import { useWording } from '../shell/context.ts';
import { firstClickOnly } from '../ui/first-click.ts';
import { Notice, Problems } from '../ui/Notice.tsx';
import { Scroller } from '../ui/Scroller.tsx';
import type { Imported } from './import-state.ts';

interface Props {
  readonly imported: Imported;
  readonly onAnswer: (change: Mapping) => void;
}

interface ChoiceProps extends Pick<Props, 'onAnswer'> {
  readonly question: Imported['questions'][number];
  readonly tone: 'bad' | 'warn';
}

function Choice({ question: { problem, answers }, tone, onAnswer }: ChoiceProps): ReactNode {
  const w = useWording();
  return (
    <Notice tone={tone}>
      <p>{problemText(problem, w)}</p>
      <div className="import-answers">
        {answers.map(({ label, change, outcome }, index) => (
          <button key={index} type="button" onClick={firstClickOnly(() => onAnswer(change))}>
            {causeText(label, w)}
            {outcome && <span className="hint">{outcomeText(outcome, w)}</span>}
          </button>
        ))}
      </div>
    </Notice>
  );
}

/** What must be settled, or else what was read, and in either case what was left out. */
export function Verdict({ imported, onAnswer }: Props): ReactNode {
  const w = useWording();
  const { questions, districts, voteDecimals = 0, warnings, suggestions, leftOut, proof } = imported;
  const faults = questions.filter(({ answers }) => answers.length === 0).map(({ problem }) => problem);
  return (
    <>
      {questions.length === 0 && (
        <Notice tone={isProved(proof) ? 'good' : 'info'}>
          <p>{importSummary(districts, voteDecimals, w)}</p>
          {proofTexts(proof, w).map((text) => (
            <p key={text}>
              <strong>{text}</strong>
            </p>
          ))}
        </Notice>
      )}
      <Problems problems={faults} />
      {questions
        .filter(({ answers }) => answers.length > 0)
        .map((question) => (
          <Choice key={problemText(question.problem, w)} tone="bad" question={question} onAnswer={onAnswer} />
        ))}
      {suggestions.map((question) => (
        <Choice key={problemText(question.problem, w)} tone="warn" question={question} onAnswer={onAnswer} />
      ))}
      <Problems tone="warn" problems={warnings} />
      {leftOut.length > 0 && (
        <Scroller label={w.t('import:role.ignore')} className="import-left-out">
          <Problems tone="info" problems={leftOut} />
        </Scroller>
      )}
    </>
  );
}

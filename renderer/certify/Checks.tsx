import type { ReactNode } from 'react';
import { causeText } from '../../locales/phrases/problems.ts';
import { rulesInWords } from '../../locales/phrases/rules.ts';
import type { Editor } from '../count/editor.ts';
import { Unfinished } from '../count/Unfinished.tsx';
import { useWording } from '../shell/context.ts';
import { NoteField } from '../ui/Field.tsx';
import { Problems, Sign } from '../ui/Notice.tsx';
import type { Readiness } from './readiness.ts';

interface Props {
  readonly editor: Editor;
  readonly readiness: Readiness;
  readonly children: ReactNode;
}

export function Checks({ editor, readiness, children }: Props): ReactNode {
  const w = useWording();
  const { draft, reading, edit } = editor;
  const { tasks, findings, warnings } = readiness;
  return (
    <section className="card">
      <h2>{w.t('signing:checks')}</h2>
      {tasks.length > 0 && <Unfinished lead={w.t('signing:unfinished')} tasks={tasks} editor={editor} />}
      {findings.length > 0 && (
        <ul className="findings">
          {findings.map(({ tone, what }) => (
            <li key={what.code}>
              <Sign tone={tone} />
              {causeText(what, w)}
            </li>
          ))}
        </ul>
      )}
      {reading.rules.ok && (
        <div>
          <h3>{w.t('count:rules.inWords')}</h3>
          <p>{rulesInWords({ rules: reading.rules.value }, w).join(w.t('language:betweenSentences'))}</p>
        </div>
      )}
      {warnings.length > 0 && (
        <>
          <h3>{w.t('signing:warnings')}</h3>
          <Problems tone="warn" problems={warnings} />
          <NoteField
            label={w.t('signing:note')}
            hint={w.t('signing:noteHint')}
            value={draft.warningsNote}
            onChange={(text) => edit((editable) => (editable.warningsNote = text), 'warningsNote')}
          />
        </>
      )}
      {draft.supersedes && (
        <NoteField
          label={w.t('signing:reason', { id: String(draft.supersedes.id) })}
          hint={w.t('signing:reasonHint')}
          value={draft.supersedes.reason}
          onChange={(text) => edit(({ supersedes }) => supersedes && (supersedes.reason = text), 'reason')}
        />
      )}
      {children}
    </section>
  );
}

import './certify.css';
import { useMemo, useState, type ReactNode } from 'react';
import { isEmpty } from '../../forms/draft/cells.ts';
import { presetInForce } from '../../forms/preset-origin.ts';
import type { Editor } from '../count/editor.ts';
import { PreviewButtons } from '../report/PreviewButtons.tsx';
import { ReportSettingsForm } from '../report/ReportSettingsForm.tsx';
import { useReportSettings } from '../report/use-report-settings.ts';
import { usePreferences, useWording } from '../shell/context.ts';
import type { Done } from './CertifiedView.tsx';
import { Checks } from './Checks.tsx';
import { readinessOf } from './readiness.ts';
import { SignForm } from './SignForm.tsx';
import { useUnprintable } from './use-unprintable.ts';

export function CertifyStep({ editor, onCertified }: { editor: Editor; onCertified: (done: Done) => void }): ReactNode {
  const w = useWording();
  const { draft, reading } = editor;
  const preferences = usePreferences();
  const [official, setOfficial] = useState(preferences.official ?? '');
  const { election, rules, districts, warningsNote, secondEntry, table, supersedes } = draft;
  const unprintable = useUnprintable(reading.count);
  // Typing a note changes the draft, but must not set the independent check going again.
  const readiness = useMemo(
    () => readinessOf({ election, rules, districts, secondEntry, table }, reading, unprintable),
    [election, rules, districts, secondEntry, table, reading, unprintable],
  );
  const [settings] = useReportSettings();

  const statement = {
    official,
    warningsNote: readiness.warnings.length > 0 ? warningsNote : undefined,
    secondEntry: secondEntry && { by: secondEntry.by, differences: secondEntry.settled },
    table: readiness.table,
    preset: presetInForce(draft.preset, reading.provisional.count.rules),
    supersedes,
  };
  const lacksNote =
    (readiness.warnings.length > 0 && isEmpty(warningsNote)) || (supersedes && isEmpty(supersedes.reason));
  const result = readiness.tasks.length === 0 && !lacksNote ? reading.result : null;

  return (
    <div className="page">
      <div className="columns">
        <Checks editor={editor} readiness={readiness}>
          <div className="actions">
            <PreviewButtons
              source={reading.result && { count: reading.result.count, statement }}
              title={election.title}
            />
          </div>
        </Checks>
        <div className="stack">
          <SignForm {...{ result, settings, statement, onCertified }} onOfficial={setOfficial} />
          <section className="card">
            <h2>{w.t('printing:settings.title')}</h2>
            <ReportSettingsForm />
          </section>
        </div>
      </div>
    </div>
  );
}

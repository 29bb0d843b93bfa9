import './report.css';
import { useState, type ReactNode } from 'react';
import { nameField } from '../../core/count/fields.ts';
import { MOST_DIGITS } from '../../display/figures.ts';
import type { Problem } from '../../core/problem.ts';
import { LANGUAGES, languageName } from '../../locales/wording.ts';
import { api } from '../shell/api.ts';
import { useWording } from '../shell/context.ts';
import { NoteField, SelectField } from '../ui/Field.tsx';
import { Problems } from '../ui/Notice.tsx';
import { useReportSettings } from './use-report-settings.ts';

const namesIn = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.replaceAll('\t', ' ').trim())
    .filter(Boolean);

const isName = (name: string): boolean => nameField.safeParse(name).success;

function BoardMembers(): ReactNode {
  const { t } = useWording();
  const [{ boardMembers }, change] = useReportSettings();
  const [text, setText] = useState(boardMembers.join('\n'));
  const misfit = namesIn(text).findIndex((name) => !isName(name));
  return (
    <NoteField
      label={t('printing:settings.boardMembers')}
      hint={t('printing:settings.boardMembersHint')}
      error={misfit < 0 ? undefined : t('printing:settings.memberLeftOut', { number: misfit + 1 })}
      value={text}
      onChange={(typed) => {
        setText(typed);
        change({ boardMembers: namesIn(typed).filter(isName) });
      }}
    />
  );
}

function Emblem(): ReactNode {
  const { t } = useWording();
  const [{ emblem }, change] = useReportSettings();
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  async function choose(): Promise<void> {
    const chosen = await api('papers.chooseEmblem', null);
    setProblems(chosen.ok ? [] : chosen.problems);
    if (chosen.ok && chosen.value) change({ emblem: chosen.value });
  }
  return (
    <>
      <div className="actions">
        {emblem && <img className="emblem" src={emblem} alt={t('printing:settings.emblem')} />}
        <button type="button" onClick={() => void choose()}>
          {t('printing:settings.chooseEmblem')}
        </button>
        {emblem ? (
          <button type="button" onClick={() => change({ emblem: undefined })}>
            {t('printing:settings.removeEmblem')}
          </button>
        ) : (
          <span className="hint">{t('printing:settings.emblemHint')}</span>
        )}
      </div>
      <Problems problems={problems} />
    </>
  );
}

/** Edits what `useReportSettings` gives. */
export function ReportSettingsForm(): ReactNode {
  const w = useWording();
  const [{ language, paper, precision }, change] = useReportSettings();
  const label = (name: string): string => w.t(`printing:settings.${name}`);
  return (
    <div className="stack report-settings">
      <div className="fields">
        <SelectField
          label={label('language')}
          value={language}
          options={LANGUAGES.map((each) => [each, languageName(each)])}
          onChange={(chosen) => change({ language: chosen })}
        />
        <SelectField
          label={label('paper')}
          value={paper}
          options={(['A4', 'Letter'] as const).map((each) => [each, label(each)])}
          onChange={(chosen) => change({ paper: chosen })}
        />
      </div>
      <div className="fields">
        <SelectField
          label={label('digits')}
          value={precision.digits}
          options={Array.from({ length: MOST_DIGITS + 1 }, (_, digits) => [digits, w.number(digits)])}
          onChange={(digits) => change({ precision: { ...precision, digits } })}
        />
        <SelectField
          label={label('mode')}
          value={precision.mode}
          options={(['round', 'cut'] as const).map((each) => [each, label(each)])}
          onChange={(mode) => change({ precision: { ...precision, mode } })}
        />
      </div>
      <BoardMembers />
      <Emblem />
    </div>
  );
}

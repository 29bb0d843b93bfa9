import './rules.css';
import type { ReactNode } from 'react';
import type { Rules } from '../../core/count/schema.ts';
import type { SystemField } from '../../core/count/system.ts';
import type { Election } from '../../forms/draft/fields.ts';
import { draftRulesFrom } from '../../forms/draft/from-count.ts';
import { presetInForce, presetOrigin } from '../../forms/preset-origin.ts';
import { electionLabel } from '../../locales/phrases/field-labels.ts';
import { presetRemark } from '../../locales/phrases/presets.ts';
import { rulesInWords } from '../../locales/phrases/rules.ts';
import { Controls } from '../count/Controls.tsx';
import { errorAt, failuresOfRules, inScreenWords, type Editor } from '../count/editor.ts';
import type { ChosenPreset } from '../presets/ChoosePreset.tsx';
import { PresetPicker } from '../presets/PresetPicker.tsx';
import { useWording } from '../shell/context.ts';
import { TextField } from '../ui/Field.tsx';
import { enterMovesOn } from '../ui/next-field.ts';
import { Problems } from '../ui/Notice.tsx';
import { MethodPicker } from './MethodPicker.tsx';
import { rulesForm } from './rules-form.ts';
import { SystemPicker } from './SystemPicker.tsx';
import { ThresholdFields } from './ThresholdFields.tsx';
import { TieRules } from './TieRules.tsx';

function ElectionFields({ editor: { draft, reading, edit } }: { editor: Editor }): ReactNode {
  const w = useWording();
  const field = (name: 'title' | 'authority' | 'date', more = {}): ReactNode => (
    <TextField
      label={electionLabel(name, w)}
      data-field={name}
      value={draft.election[name]}
      error={errorAt(reading.electionProblems, ['election', name], w)}
      onChange={(text) => edit(({ election }) => (election[name] = text), name)}
      {...more}
    />
  );
  const { source, ...typedControls }: Record<keyof Election, ReactNode> = {
    title: field('title', { autoFocus: true }),
    authority: field('authority'),
    date: field('date', { type: 'date', max: '9999-12-31' }),
    source: draft.election.source && (
      <p className="hint">{w.t('count:election.source', { source: draft.election.source })}</p>
    ),
  };
  return (
    <section className="card">
      <div className="election-fields">
        <Controls of={typedControls} />
      </div>
      {source}
    </section>
  );
}

export function RulesStep({ editor }: { editor: Editor }): ReactNode {
  const w = useWording();
  const { rules, provisional } = editor.reading;
  const form = rulesForm(editor, w);
  // Decimal places belong to the votes that are already there.
  const applyPreset = ({ id, own, rules: preset }: ChosenPreset): void =>
    editor.edit((draft) => {
      const given = draftRulesFrom(preset);
      draft.rules = { ...given, voteDecimals: given.voteDecimals ?? draft.rules.voteDecimals };
      draft.preset = own ? undefined : presetOrigin(id, preset);
    });
  const {
    method,
    threshold,
    ties,
    ...otherControls
  }: Record<Exclude<keyof Rules, SystemField>, ReactNode> = {
    method: <MethodPicker form={form} />,
    threshold: <ThresholdFields form={form} />,
    ties: <TieRules form={form} />,
    minSeats: <TextField {...form.text('minSeats', ['minSeats'])} hint={w.t('count:rules.minSeatsHint')} />,
    voteDecimals: (
      <TextField {...form.text('voteDecimals', ['voteDecimals'])} hint={w.t('count:rules.voteDecimalsHint')} />
    ),
  };
  return (
    <div className="page" role="presentation" onKeyDown={enterMovesOn}>
      <ElectionFields editor={editor} />
      <Problems problems={failuresOfRules(editor.reading)} />
      <PresetPicker rules={rules.ok ? rules.value : null} onApply={applyPreset} />
      <SystemPicker form={form} />
      <div className="columns">
        {method}
        <div className="stack">
          {threshold}
          {ties}
          <section className="card">
            <div className="fields">
              <Controls of={otherControls} />
            </div>
          </section>
        </div>
      </div>
      <section className="card">
        <h2>{w.t('count:rules.inWords')}</h2>
        {rules.ok ? (
          <p>
            {[
              ...rulesInWords({ rules: rules.value, districts: provisional.count.districts }, w),
              ...presetRemark(presetInForce(editor.draft.preset, rules.value), w),
            ].join(w.t('language:betweenSentences'))}
          </p>
        ) : (
          <Problems tone="warn" problems={rules.problems.map((each) => inScreenWords(each, w))} />
        )}
        <div className="actions">
          <button type="button" className="primary" data-next onClick={() => editor.show({ step: 'votes' })}>
            {w.t('count:rules.next')}
          </button>
        </div>
      </section>
    </div>
  );
}

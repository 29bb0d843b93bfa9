import type { ReactNode } from 'react';
import type { SystemName } from '../../core/count/system.ts';
import type { DraftRules } from '../../forms/draft/schema.ts';
import type { DraftSystems } from '../../forms/draft/systems.ts';
import { useWording } from '../shell/context.ts';
import { SelectField } from '../ui/Field.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { RulesForm } from './rules-form.ts';
import { SystemFields } from './SystemFields.tsx';

const CHOICES: readonly SystemName[] = [
  'one-stage',
  'links',
  'levelling',
  'top-down',
  'overhang',
  'biproportional',
  'bonus',
  'last-seat',
  'add-seats',
];

function choiceIn({ system, majority }: DraftRules): SystemName {
  if (system === 'majority') return majority?.rule ?? 'bonus';
  return system === 'topDown' ? 'top-down' : (system ?? 'one-stage');
}

/** What was typed for a system earlier comes back with it. */
function changesFor(choice: SystemName, { links = {}, levelling, majority }: DraftRules): DraftSystems {
  switch (choice) {
    case 'one-stage':
      return { system: undefined };
    case 'links':
      return { system: 'links', links };
    case 'levelling':
      return { system: 'levelling', levelling: { placing: 'by-quotient', ...levelling } };
    case 'top-down':
      return { system: 'topDown' };
    case 'overhang':
    case 'biproportional':
      return { system: choice };
    case 'bonus':
    case 'last-seat':
    case 'add-seats':
      return { system: 'majority', majority: { ...majority, rule: choice } };
  }
}

export function SystemPicker({ form }: { form: RulesForm }): ReactNode {
  const { t } = useWording();
  const choice = choiceIn(form.rules);
  const isOneStage = choice === 'one-stage';
  const methodFault = form.error(['method']);
  return (
    <section className="card system-picker">
      <SelectField
        label={t('stages:form.question')}
        value={choice}
        hint={isOneStage ? undefined : t(`stages:form.hint.${choice}`)}
        options={CHOICES.map((each) => [each, t(`stages:form.choice.${each}`)])}
        isSeldomNeeded={isOneStage}
        onChange={(chosen) => form.set(changesFor(chosen, form.rules))}
      />
      <SystemFields form={form} />
      {!isOneStage && methodFault && <Notice tone="warn">{methodFault}</Notice>}
    </section>
  );
}

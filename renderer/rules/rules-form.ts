import type { Path } from '../../core/count/place.ts';
import type { DraftRules } from '../../forms/draft/schema.ts';
import type { DraftSystems } from '../../forms/draft/systems.ts';
import { ruleLabel } from '../../locales/phrases/field-labels.ts';
import type { Wording } from '../../locales/wording.ts';
import { errorAt, type Editor } from '../count/editor.ts';

/** The rules that are typed into one field. */
type TextRule = Exclude<
  keyof DraftRules,
  'method' | 'divisors' | 'scope' | 'base' | 'strict' | 'ties' | keyof DraftSystems
>;

interface TextProps {
  readonly label: string;
  readonly 'data-field': string;
  readonly value: string | undefined;
  readonly error: string | undefined;
  readonly onChange: (text: string) => void;
}

export interface RulesForm {
  readonly rules: DraftRules;
  readonly set: (changes: Partial<DraftRules>, field?: string) => void;
  /** `path` leads to the field inside a count file's rules. */
  readonly error: (path: Path) => string | undefined;
  readonly text: (name: TextRule, path: Path) => TextProps;
}

export function rulesForm({ draft: { rules }, reading, edit }: Editor, w: Wording): RulesForm {
  const problems = reading.rules.ok ? reading.problemsOfWhole : reading.rules.problems;
  const set: RulesForm['set'] = (changes, field) => edit((draft) => Object.assign(draft.rules, changes), field);
  const error: RulesForm['error'] = (path) => errorAt(problems, ['rules', ...path], w);
  const text: RulesForm['text'] = (name, path) => ({
    label: ruleLabel(name, w),
    'data-field': name,
    value: rules[name],
    error: error(path),
    onChange: (typed) => set({ [name]: typed }, name),
  });
  return { rules, set, error, text };
}

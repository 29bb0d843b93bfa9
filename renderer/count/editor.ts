import type { Path } from '../../core/count/place.ts';
import { SYSTEM_FIELDS } from '../../core/count/system.ts';
import type { Reading } from '../../forms/draft/read.ts';
import type { Draft } from '../../forms/draft/schema.ts';
import type { Problem } from '../../core/problem.ts';
import { causeText } from '../../locales/phrases/problems.ts';
import type { Wording } from '../../locales/wording.ts';
import type { Change, View } from './history.ts';

/** Name the field when typing, so that its keystrokes are undone together and undo finds its `data-field`. */
export type Edit = (change: Change, field?: string) => void;

/** What every step of a count works with. */
export interface Editor {
  readonly draft: Draft;
  readonly reading: Reading;
  readonly view: View;
  readonly edit: Edit;
  readonly show: (view: Partial<View>) => void;
}

/** A field that is only waiting to be filled in is not marked as wrong. */
export const isUnfinished = ({ code }: Problem): boolean => code === 'problems:missing' || code === 'problems:needsOne';

export const isInRules = ({ place }: Problem): boolean => place.path?.[0] === 'rules';

/** Rules that are sound in themselves can still fail in a district, as a sequence does that runs out. */
export const failuresOfRules = ({ districts, problemsOfWhole }: Reading): Problem[] =>
  [...districts.flatMap(({ problems }) => problems), ...problemsOfWhole].filter(isInRules);

/** The `data-field` in which a problem is mended. */
export function fieldOf({ place: { path = [] } }: Problem): string {
  const [first, row = 0, column = 'name'] = path;
  const isInSystem = first === 'rules' && SYSTEM_FIELDS.some((field) => field === row);
  if (isInSystem) return path.slice(1).join('-');
  return first === 'lists' ? `${row} ${column}` : String(path.at(-1));
}

/** Names a rule that the method cannot follow as the screen does, not as a count file spells it. */
export function inScreenWords(found: Problem, { t, has }: Wording): Problem {
  if (found.code !== 'problems:unsupportedOption') return found;
  const option = String(found.values['option']);
  const label = has(`count:grid.${option}`) ? `count:grid.${option}` : `count:rules.${option}`;
  return { ...found, values: { method: t(`methods:${String(found.values['method'])}.name`), option: t(label) } };
}

/** The message for the field at a path. */
export function errorAt(problems: readonly Problem[], path: Path, w: Wording): string | undefined {
  const found = problems.find((problem) => !isUnfinished(problem) && problem.place.path?.join() === path.join());
  return found && causeText(inScreenWords(found, w), w);
}

export const decimalsIn = ({ provisional }: Reading): number => provisional.count.rules.voteDecimals ?? 0;

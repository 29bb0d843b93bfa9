import type { Path } from '../../core/count/place.ts';
import { MISSING } from '../../core/draft/cells.ts';
import type { Reading } from '../../core/draft/read.ts';
import type { Draft } from '../../core/draft/schema.ts';
import type { Problem } from '../../core/problem.ts';
import { causeText } from '../../locales/phrases/problems.ts';
import type { Wording } from '../../locales/wording.ts';
import type { Change, View } from './history.ts';

/** Name the field when typing, so that its keystrokes are undone together. */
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
export const isUnfinished = ({ code }: Problem): boolean => code === MISSING || code === 'problems:needsOne';

/** The message for the field at a path. */
export function errorAt(problems: readonly Problem[], path: Path, w: Wording): string | undefined {
  const found = problems.find((problem) => !isUnfinished(problem) && problem.place.path?.join() === path.join());
  return found && causeText(found, w);
}

export const decimalsIn = ({ provisional }: Reading): number => provisional.count.rules.voteDecimals ?? 0;

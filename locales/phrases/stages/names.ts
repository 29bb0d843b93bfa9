import { at } from '../../../core/at.ts';
import type { ContestantName } from '../../../core/count/schema.ts';
import { nameInDecision } from '../../../core/result/open-ties.ts';
import type { StageResult } from '../../../core/result/stages.ts';
import type { Wording } from '../../wording.ts';

export const kindName = (kind: StageResult['kind'], w: Wording): string => w.t(`stages:kind.${kind}`);

/** What a stage was counted for, such as `North: Left link`. Empty for one that spans the whole election. */
export function subjectOf({ district, link, list }: StageResult, w: Wording): string {
  if (district !== undefined && link !== undefined) return w.t('report:caption', { district, title: link });
  return district ?? list ?? '';
}

export function stageTitle(stage: StageResult, w: Wording): string {
  const subject = subjectOf(stage, w);
  const kind = kindName(stage.kind, w);
  return subject === '' ? kind : w.t('stages:title', { kind, subject });
}

/** A name as it stands, and a cell as `Valley List in North`. */
export const contestantText = (name: ContestantName, w: Wording): string =>
  typeof name === 'string' ? name : w.t('stages:cell', name);

export const contestantsText = (stage: StageResult, positions: readonly number[], w: Wording): string[] =>
  positions.map((position) => contestantText(nameInDecision(at(stage.contestants, position)), w));

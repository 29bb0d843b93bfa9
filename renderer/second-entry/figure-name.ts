import { at } from '../../core/at.ts';
import type { Draft } from '../../forms/draft/schema.ts';
import type { Figure } from '../../forms/draft/second-entry.ts';
import type { Wording } from '../../locales/wording.ts';

export function figureName(draft: Draft, { district, key }: Pick<Figure, 'district' | 'key'>, w: Wording): string {
  if (typeof key === 'number') return at(at(draft.districts, district).lists, key).name;
  return w.t(key === 'seats' ? 'count:district.seats' : `count:paper.${key}`);
}

import { parseCount } from '../../core/count/parse.ts';
import type { Count } from '../../core/count/schema.ts';

const FILES = import.meta.glob<unknown>('../../examples/*.count.json', { eager: true, import: 'default' });

/** Real elections that ship with the app. Each names its source. */
export function exampleCounts(): Count[] {
  return Object.entries(FILES).map(([file, data]) => {
    const count = parseCount(data);
    if (!count.ok) throw new TypeError(`${file} is not a valid count`);
    return count.value;
  });
}

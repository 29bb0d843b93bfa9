import { useEffect, useState } from 'react';
import type { Count } from '../../core/count/schema.ts';
import type { Problem } from '../../core/problem.ts';
import { api } from '../shell/api.ts';

const NONE: readonly Problem[] = [];

/** The names in a count that the report's fonts cannot print. Only the main process has the fonts. */
export function useUnprintable(count: Count | null): readonly Problem[] {
  const [found, setFound] = useState<{ count: Count; problems: readonly Problem[] }>();
  useEffect(() => {
    if (!count) return;
    void api('papers.unprintable', count).then((problems) => {
      if (problems.length > 0) setFound({ count, problems });
    });
  }, [count]);
  return found && found.count === count ? found.problems : NONE;
}

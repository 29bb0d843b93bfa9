import { useState, type ReactNode } from 'react';
import { useWording } from '../shell/context.ts';

const PAGE_SIZE = 50;

interface Paging {
  /** The part of a query that names the page. */
  readonly page: { readonly limit: number; readonly before?: number };
  readonly restart: () => void;
  readonly buttons: (next: number | null) => ReactNode;
}

/** Pages are found by number and not by offset, so a late page costs no more than the first. */
export function usePaging(): Paging {
  const { t } = useWording();
  const [trail, setTrail] = useState<readonly number[]>([]);
  return {
    page: { limit: PAGE_SIZE, before: trail.at(-1) },
    restart: () => setTrail([]),
    buttons: (next) =>
      (next !== null || trail.length > 0) && (
        <div className="actions">
          <button type="button" disabled={trail.length === 0} onClick={() => setTrail(trail.slice(0, -1))}>
            {t('audit:newer')}
          </button>
          <button
            type="button"
            disabled={next === null || next === trail.at(-1)}
            onClick={() => next !== null && setTrail([...trail, next])}
          >
            {t('audit:older')}
          </button>
        </div>
      ),
  };
}

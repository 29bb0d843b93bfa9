import { useState, type ReactNode } from 'react';
import { useWording } from '../shell/context.ts';

const PAGE_SIZE = 50;

interface Paging {
  /** The part of a query that names the page. */
  readonly page: { readonly limit: number; readonly before?: number };
  readonly restart: () => void;
  /** `last` is the number of the last row shown. */
  readonly buttons: (last: number | undefined, hasMore: boolean) => ReactNode;
}

/** Pages are found by number and not by offset, so a late page costs no more than the first. */
export function usePaging(): Paging {
  const { t } = useWording();
  const [trail, setTrail] = useState<readonly (number | undefined)[]>([]);
  return {
    page: { limit: PAGE_SIZE, before: trail.at(-1) },
    restart: () => setTrail([]),
    buttons: (last, hasMore) =>
      (hasMore || trail.length > 0) && (
        <div className="actions">
          <button type="button" disabled={trail.length === 0} onClick={() => setTrail(trail.slice(0, -1))}>
            {t('audit:newer')}
          </button>
          <button type="button" disabled={!hasMore || last === trail.at(-1)} onClick={() => setTrail([...trail, last])}>
            {t('audit:older')}
          </button>
        </div>
      ),
  };
}

import type { ReactNode } from 'react';
import { useWording } from '../shell/context.ts';

interface Props {
  readonly of: 'sheets' | 'rows' | 'columns' | 'districts';
  /** Counted from 0. */
  readonly page: number;
  readonly pages: number;
  readonly name?: string;
  readonly onPage: (page: number) => void;
}

/** Goes round from the first page to the last, where the totals usually are. */
export function Pager({ of, page, pages, name = '', onPage }: Props): ReactNode {
  const { t } = useWording();
  if (pages < 2) return null;
  const label = t(`import:screen.page.${of}`, { page: page + 1, pages, name });
  return (
    <div className="actions" role="group" aria-label={label}>
      <button type="button" className="quiet" onClick={() => onPage((page + pages - 1) % pages)}>
        {t('import:screen.previous')}
      </button>
      <span className="hint">{label}</span>
      <button type="button" className="quiet" onClick={() => onPage((page + 1) % pages)}>
        {t('import:screen.next')}
      </button>
    </div>
  );
}

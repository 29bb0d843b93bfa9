import { useState, type ReactNode } from 'react';
import { useWording } from '../shell/context.ts';

const FIRST_ROWS = 100;

/** The start of a long table, and a button that shows the rest. */
export function useFirstRows<Row>(rows: readonly Row[]): [shown: readonly Row[], button: ReactNode] {
  const { t } = useWording();
  const [showsAll, setShowsAll] = useState(false);
  if (showsAll || rows.length <= FIRST_ROWS) return [rows, null];
  const button = (
    <button type="button" className="link" onClick={() => setShowsAll(true)}>
      {t('compare:screen.showAll', { total: rows.length })}
    </button>
  );
  return [rows.slice(0, FIRST_ROWS), button];
}

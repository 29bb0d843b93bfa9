import { useEffect, useState } from 'react';
import { isDetailRole, type Mapping, type Role } from '../../forms/mapping.ts';
import type { InputOf, OutputOf, ValueOf } from '../../main/ipc-types.ts';
import { api } from '../shell/api.ts';

export type ImportRequest = InputOf<'import.read'>;
export type Imported = ValueOf<'import.read'>;
export type Preview = NonNullable<Imported['preview']>;

export const FIRST_PAGE = { sheets: 0, rows: 0, columns: 0 };

export const fileName = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

/** The latest reading of a table. It stays on screen while the next is made, but is then not `current`. */
export function useReading(request: ImportRequest): { outcome?: OutputOf<'import.read'>; current: boolean } {
  const [latest, setLatest] = useState<{ request: ImportRequest; outcome: OutputOf<'import.read'> }>();
  useEffect(() => {
    const reading = new AbortController();
    void api('import.read', request, { signal: reading.signal }).then((outcome) => {
      if (!reading.signal.aborted) setLatest({ request, outcome });
    });
    return () => reading.abort();
  }, [request]);
  return { outcome: latest?.outcome, current: latest?.request === request };
}

/** What was said of rows and columns does not survive a change in how the table is cut into them. */
export const recut = (mapping: Mapping, change: Mapping): Mapping => ({
  ...mapping,
  columns: undefined,
  rows: undefined,
  votes: undefined,
  only: undefined,
  ...change,
});

/** Gives a column a role, taking it from any other column if only one may have it. */
export function withColumn(mapping: Mapping, preview: Preview, selector: string, role: Role): Mapping {
  const { layout, columns } = preview;
  const hasGroups = columns.filter((column) => column.role === 'list').length > 1;
  const isSole =
    ['list', 'shortName', 'district'].includes(role) ||
    (role === 'votes' && layout === 'lists-down') ||
    (isDetailRole(role) && !hasGroups);
  const others = Object.entries(mapping.columns ?? {}).filter(
    ([name, had]) => name !== selector && !(isSole && had === role),
  );
  const votes = layout === 'lists-down' && (role === 'votes' || selector === mapping.votes) ? undefined : mapping.votes;
  // The layout shown may rest on having taken the links or the wins for votes, so it is then worked out afresh.
  const keptLayout = isDetailRole(role) ? mapping.layout : layout;
  return { ...mapping, layout: keptLayout, votes, columns: Object.fromEntries([...others, [selector, role]]) };
}

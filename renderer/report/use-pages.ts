import { useEffect, useState } from 'react';
import { ok, type Checked } from '../../core/problem.ts';
import type { InputOf } from '../../main/ipc-types.ts';
import { api } from '../shell/api.ts';
import { openPages, type Pages } from './pdf-pages.ts';

export type PaperOrder = InputOf<'papers.make'>;

/** Makes the document once, and gives the work up if the caller goes away first. Until then, how far it is. */
export function usePages(firstOrder: PaperOrder): Checked<Pages> | number {
  const [order] = useState(firstOrder);
  const [state, setState] = useState<Checked<Pages> | number>(0);
  useEffect(() => {
    const making = new AbortController();
    const { signal } = making;
    const opened = api('papers.make', order, { signal, onProgress: setState }).then(async (made) =>
      made.ok ? ok(await openPages(made.value)) : made,
    );
    void opened.then(setState);
    return () => {
      making.abort();
      void opened.then((pages) => (pages.ok ? pages.value.pdf.destroy() : undefined));
    };
  }, [order]);
  return state;
}

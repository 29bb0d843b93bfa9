import { useState, type ReactNode } from 'react';
import type { WhatIf } from '../../core/analysis/compare/what-if.ts';
import type { Count } from '../../core/count/schema.ts';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';

interface Props {
  readonly count: Count;
  readonly whatIf: WhatIf;
  readonly against: Count | null;
}

export function ExportButtons(question: Props): ReactNode {
  const { reportSaved } = useShell();
  const { t } = useWording();
  const [printing, setPrinting] = useState<AbortController | null>(null);

  async function savePdf(): Promise<void> {
    const job = new AbortController();
    setPrinting(job);
    const saved = await api('compare.export', { ...question, format: 'pdf' }, job).finally(() => setPrinting(null));
    if (saved.ok || !job.signal.aborted) reportSaved(saved);
  }

  return (
    <>
      <button
        type="button"
        onClick={() => void api('compare.export', { ...question, format: 'csv' }).then(reportSaved)}
      >
        {t('compare:screen.csv')}
      </button>
      <button type="button" onClick={() => (printing ? printing.abort() : void savePdf())}>
        {t(printing ? 'compare:screen.cancel' : 'compare:screen.pdf')}
      </button>
    </>
  );
}

import type { ReactNode } from 'react';
import { listStyles } from '../../display/styles.ts';
import type { Result } from '../../core/result/result.ts';
import type { ValueOf } from '../../main/ipc-types.ts';
import { NextCountButton } from '../allocation/NextCountButton.tsx';
import { TotalsTable } from '../allocation/TotalsView.tsx';
import { PreviewButtons } from '../report/PreviewButtons.tsx';
import { useExported } from '../audit/use-exported.ts';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';
import { Fingerprint } from '../ui/Facts.tsx';
import { Notice } from '../ui/Notice.tsx';

export interface Done {
  readonly certified: ValueOf<'certify'>;
  readonly result: Result;
}

export function CertifiedView({ done: { certified, result } }: { done: Done }): ReactNode {
  const { t } = useWording();
  const { go } = useShell();
  const exported = useExported();
  const { id, fingerprint } = certified;
  const { title } = result.count.election;

  return (
    <div className="page certified">
      <h1>{title}</h1>
      <Notice tone="good">
        <h2>{t('signing:done', { id: String(id) })}</h2>
        <p>{t('signing:doneDetail')}</p>
      </Notice>
      <div className="actions">
        <button
          type="button"
          className="primary"
          autoFocus
          onClick={() => void api('log.exportReport', { id, name: title }).then(exported)}
        >
          {t('signing:save')}
        </button>
        <PreviewButtons source={{ id }} title={title} />
        <button type="button" onClick={() => go({ screen: 'audit', id })}>
          {t('signing:open')}
        </button>
        <NextCountButton count={result.count} />
      </div>
      <div>
        <h3>{t('signing:fingerprint')}</h3>
        <Fingerprint value={fingerprint} />
      </div>
      <div className="sheet">
        <TotalsTable result={result} styleOf={listStyles(result)} />
      </div>
    </div>
  );
}

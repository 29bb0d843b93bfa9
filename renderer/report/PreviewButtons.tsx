import './report.css';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { useWording } from '../shell/context.ts';
import type { PaperOrder } from './use-pages.ts';
import { useReportSettings } from './use-report-settings.ts';

// pdf.js is large, so it is loaded only when somebody asks to see pages.
const Preview = lazy(() => import('./Preview.tsx'));

interface Props {
  /** A count in the log by its number, or a count that is not yet certified. Null while it has errors. */
  readonly source: PaperOrder['source'] | null;
  readonly title: string;
  /** A superseded count has no notice. */
  readonly hasNotice?: boolean;
}

/** Buttons that open the report and the notice for the door, to read and to print. */
export function PreviewButtons({ source, title, hasNotice = true }: Props): ReactNode {
  const { t } = useWording();
  const [settings] = useReportSettings();
  const [order, setOrder] = useState<PaperOrder | null>(null);
  const papers = hasNotice ? (['report', 'notice'] as const) : (['report'] as const);
  return (
    <>
      {papers.map((paper) => (
        <button
          key={paper}
          type="button"
          disabled={!source}
          onClick={() => source && setOrder({ paper, source, settings })}
        >
          {t(`printing:open.${source && 'id' in source ? 'certified' : 'draft'}.${paper}`)}
        </button>
      ))}
      <Suspense>{order && <Preview order={order} title={title} onClose={() => setOrder(null)} />}</Suspense>
    </>
  );
}

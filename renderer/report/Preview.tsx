import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Checked } from '../../core/problem.ts';
import { api } from '../shell/api.ts';
import { useWording } from '../shell/context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Notice, Problems } from '../ui/Notice.tsx';
import { PageList } from './PageList.tsx';
import type { Pages } from './pdf-pages.ts';
import { printPages } from './print.ts';
import { usePages, type PaperOrder } from './use-pages.ts';

interface Props {
  readonly order: PaperOrder;
  /** The election's title, for naming a saved file. */
  readonly title: string;
  readonly onClose: () => void;
}

function Working({ label, done, onCancel }: { label: string; done: number; onCancel: () => void }): ReactNode {
  const { t } = useWording();
  return (
    <div className="preview-working">
      <label>
        {label}
        <progress value={done} />
      </label>
      <button type="button" onClick={onCancel}>
        {t('shell:cancel')}
      </button>
    </div>
  );
}

/** The pages of the real PDF, to read, print or save. */
export default function Preview({ order, title, onClose }: Props): ReactNode {
  const { t } = useWording();
  const made = usePages(order);
  const pages = typeof made === 'object' && made.ok ? made.value : null;
  const printJob = useRef<AbortController>(null);
  const [printed, setPrinted] = useState<number | null>(null);
  const [outcome, setOutcome] = useState<Checked<string | null> | null>(null);
  useEffect(() => () => printJob.current?.abort(), []);
  const kind = `${'id' in order.source ? 'certified' : 'draft'}.${order.paper}`;

  async function print(shown: Pages): Promise<void> {
    printJob.current = new AbortController();
    const { signal } = printJob.current;
    setOutcome(null);
    setPrinted(0);
    try {
      setOutcome(await printPages(shown, { signal, onProgress: setPrinted }));
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      setPrinted(null);
    }
  }

  async function save(): Promise<void> {
    const saved = await api('papers.save', { ...order, name: t(`printing:fileName.${kind}`, { title }) });
    setOutcome(saved.ok ? { ok: true, value: saved.value && t('shell:saved', { file: saved.value }) } : saved);
  }

  return (
    <Dialog title={t(`printing:preview.${kind}`)} className="preview" onClose={onClose}>
      <div className="actions">
        {pages && <span className="muted">{t('printing:preview.length', { count: pages.pdf.numPages })}</span>}
        <button type="button" disabled={!pages || printed !== null} onClick={() => pages && void print(pages)}>
          {t('printing:preview.print')}
        </button>
        <button type="button" disabled={!pages} onClick={() => void save()}>
          {t('printing:preview.save')}
        </button>
        <button type="button" onClick={onClose}>
          {t('shell:close')}
        </button>
      </div>
      <div className="preview-body">
        {typeof made === 'number' && <Working label={t('printing:preview.making')} done={made} onCancel={onClose} />}
        {printed !== null && (
          <Working label={t('printing:preview.preparing')} done={printed} onCancel={() => printJob.current?.abort()} />
        )}
        {typeof made === 'object' && !made.ok && <Problems problems={made.problems} />}
        {outcome?.ok === false && <Problems problems={outcome.problems} />}
        <div role="status">{outcome?.ok && outcome.value && <Notice tone="good">{outcome.value}</Notice>}</div>
        {pages && <PageList pages={pages} />}
      </div>
    </Dialog>
  );
}

import type { ReactNode } from 'react';
import type { Count } from '../../core/count/schema.ts';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';

/** Saves the seats of a count for a spreadsheet or another program. */
export function ExportButtons({ count }: { count: Count }): ReactNode {
  const { reportSaved } = useShell();
  const { t } = useWording();
  return (['csv', 'json'] as const).map((kind) => (
    <button
      key={kind}
      type="button"
      className="quiet"
      onClick={() => void api('result.export', { count, kind }).then(reportSaved)}
    >
      {t(`import:export.${kind}`)}
    </button>
  ));
}

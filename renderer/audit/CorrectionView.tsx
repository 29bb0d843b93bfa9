import { useMemo, type ReactNode } from 'react';
import { allocate } from '../../core/allocate.ts';
import { listStyles } from '../../display/styles.ts';
import type { Result } from '../../core/result/result.ts';
import { changesInWords, type ChangesInWords } from '../../locales/phrases/changes.ts';
import type { ValueOf } from '../../main/ipc-types.ts';
import { TotalsTable } from '../allocation/TotalsView.tsx';
import { useWording } from '../shell/context.ts';
import { Facts } from '../ui/Facts.tsx';

type Correction = ValueOf<'log.count'>['corrections'][number];

const NAME_COLUMNS = 2;

function ChangeTable({ headings, rows }: ChangesInWords): ReactNode {
  const isAfter = (column: number): boolean => column >= NAME_COLUMNS && column % 2 === 1;
  return (
    <table className="log-table">
      <thead>
        <tr>
          {headings.map((heading, column) => (
            <th key={heading} className={column < NAME_COLUMNS ? undefined : 'number'}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {row.map((cell, column) => (
              <td key={column} className={column < NAME_COLUMNS ? undefined : 'number'}>
                {isAfter(column) && cell !== row[column - 1] ? <mark>{cell}</mark> : cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Side({ logged, result }: { logged: Correction['before']['logged']; result: Result }): ReactNode {
  const { t, time } = useWording();
  return (
    <div className="stack">
      <h3>{t('audit:side', { id: String(logged.id), time: time(logged.certifiedAt), official: logged.official })}</h3>
      <div className="sheet">
        <TotalsTable result={result} styleOf={listStyles(result)} />
      </div>
    </div>
  );
}

/** What changed, and then the superseded count and its correction side by side. */
export function CorrectionView({ before, after }: Correction): ReactNode {
  const w = useWording();
  const [old, corrected] = useMemo(() => [allocate(before.count), allocate(after.count)] as const, [before, after]);
  if (!old.ok || !corrected.ok) return null;
  const changes = changesInWords(old.value, corrected.value, w);
  const title = w.t('log:changes.title', { before: String(before.logged.id), after: String(after.logged.id) });
  return (
    <section className="card" aria-label={title}>
      <h2>{title}</h2>
      <p>{w.t('audit:because', { reason: after.logged.supersedes?.reason ?? '' })}</p>
      {changes.rows.length > 0 && <ChangeTable {...changes} />}
      {changes.notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {changes.rules.length > 0 && <Facts facts={changes.rules} />}
      <div className="columns">
        <Side logged={before.logged} result={old.value} />
        <Side logged={after.logged} result={corrected.value} />
      </div>
    </section>
  );
}

import { useMemo, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import type { Comparison } from '../../core/analysis/compare/compare.ts';
import { listColumns, seatsColumns, seatsNotes, stageSentences } from '../../locales/phrases/compare-seats.ts';
import { useWording } from '../shell/context.ts';
import { Scroller } from '../ui/Scroller.tsx';
import { useFirstRows } from './use-first-rows.tsx';

export function SeatsByMethod({ comparison }: { comparison: Comparison }): ReactNode {
  const w = useWording();
  const { headings, rows } = useMemo(() => listColumns(comparison, w), [comparison, w]);
  const columns = useMemo(() => seatsColumns(comparison, w), [comparison, w]);
  const [shown, showAll] = useFirstRows(rows);
  const [key, ...notes] = seatsNotes(comparison, w);
  const label = w.t('compare:seats');
  return (
    <>
      <Scroller label={label} className="by-method">
        <table aria-label={label}>
          <thead>
            <tr>
              {headings.map((heading, index) => (
                <th key={index} scope="col" className={index > 0 ? 'number' : undefined}>
                  {heading}
                </th>
              ))}
              {columns.map(({ heading, status }, index) => (
                <th key={index} scope="col" className="method-name">
                  {heading} {status && <span className="status">{status}</span>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(([name, ...figures], row) => (
              <tr key={row}>
                <th scope="row" className="ellipsis" title={name}>
                  {name}
                </th>
                {figures.map((figure, index) => (
                  <td key={index} className="number">
                    {figure}
                  </td>
                ))}
                {columns.map(({ cells }, index) => {
                  const { seats, marks, differs } = at(cells, row);
                  return (
                    <td key={index} className={differs ? 'differs' : undefined}>
                      <span className="won">{seats}</span> <span className="marks">{marks}</span>
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
        {showAll}
      </Scroller>
      <p className="hint">{[key, ...stageSentences(comparison, w)].join(w.t('language:betweenSentences'))}</p>
      <details className="hint">
        <summary>{w.t('compare:screen.notes')}</summary>
        {notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </details>
    </>
  );
}

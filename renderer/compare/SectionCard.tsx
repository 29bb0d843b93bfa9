import type { ReactNode } from 'react';
import type { Section } from '../../locales/phrases/compare.ts';
import { useFirstRows } from './use-first-rows.tsx';

export function SectionCard({ section, children }: { section: Section; children?: ReactNode }): ReactNode {
  const { title, sentences, columns, rows } = section;
  const [shown, showAll] = useFirstRows(rows);
  const classOf = (index: number): string | undefined => (columns[index]?.align === 'right' ? 'number' : undefined);
  return (
    <section className="card">
      <h2>{title}</h2>
      {sentences.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {rows.length > 0 && (
        <table aria-label={title}>
          <thead>
            <tr>
              {columns.map(({ heading }, index) => (
                <th key={index} scope="col" className={classOf(index)}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(([name, ...cells], row) => (
              <tr key={row}>
                <th scope="row">{name}</th>
                {cells.map((cell, index) => (
                  <td key={index} className={classOf(index + 1)}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {showAll}
      {children}
    </section>
  );
}

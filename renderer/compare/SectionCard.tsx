import type { ReactNode } from 'react';
import type { Section } from '../../locales/phrases/compare.ts';
import { TextTable } from '../ui/TextTable.tsx';
import { useFirstRows } from './use-first-rows.tsx';

export function SectionCard({ section, children }: { section: Section; children?: ReactNode }): ReactNode {
  const { title, sentences, columns, rows } = section;
  const [shown, showAll] = useFirstRows(rows);
  return (
    <section className="card">
      <h2>{title}</h2>
      {sentences.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {rows.length > 0 && <TextTable title={title} columns={columns} rows={shown} />}
      {showAll}
      {children}
    </section>
  );
}

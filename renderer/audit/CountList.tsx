import { useState, type ReactNode } from 'react';
import { statusText } from '../../locales/phrases/records.ts';
import type { InputOf, ValueOf } from '../../main/ipc-types.ts';
import { useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { SelectField, TextField } from '../ui/Field.tsx';
import { Problems } from '../ui/Notice.tsx';
import { LogTable } from './LogTable.tsx';
import { usePaging } from './paging.tsx';

type Filters = InputOf<'log.counts'>;
type Row = ValueOf<'log.counts'>['items'][number];

const FIELDS = ['id', 'title', 'date', 'seats', 'official', 'certifiedAt', 'status'];
const LONGEST_SEARCH = 200;

function FilterFields({ filters, onChange }: { filters: Filters; onChange: (changed: Filters) => void }): ReactNode {
  const { t } = useWording();
  const field = (name: 'text' | 'official' | 'from' | 'to', input: object): ReactNode => (
    <TextField
      {...input}
      label={t(`audit:filter.${name}`)}
      value={filters[name]}
      onChange={(typed) => onChange({ [name]: typed || undefined })}
    />
  );
  const words = { type: 'search', maxLength: LONGEST_SEARCH };
  // Without a latest day, the field would take a year of six digits.
  const day = { type: 'date', max: '9999-12-31' };
  return (
    <div className="log-filters" role="search">
      {field('text', { ...words, placeholder: t('audit:filter.textHint') })}
      {field('official', words)}
      {field('from', day)}
      {field('to', day)}
      <SelectField<Filters['status']>
        label={t('audit:filter.status')}
        value={filters.status}
        options={([undefined, 'current', 'superseded'] as const).map((each) => [
          each,
          t(`audit:filter.${each ?? 'all'}`),
        ])}
        onChange={(status) => onChange({ status })}
      />
    </div>
  );
}

function CountRow({ count, onOpen }: { count: Row; onOpen: () => void }): ReactNode {
  const w = useWording();
  return (
    <tr className={count.status}>
      <td className="number">{count.id}</td>
      <th scope="row">
        <button type="button" className="link" onClick={onOpen}>
          {count.title}
        </button>
      </th>
      <td className="unbroken">{count.date && w.date(count.date)}</td>
      <td className="number">{w.number(count.seats)}</td>
      <td className="official">{count.official}</td>
      <td className="unbroken">{w.time(count.certifiedAt)}</td>
      <td className="unbroken">{statusText(count.supersededBy, w)}</td>
    </tr>
  );
}

export function CountList({ onOpen }: { onOpen: (id: number) => void }): ReactNode {
  const { t } = useWording();
  const [filters, setFilters] = useState<Filters>({});
  const { page, restart, buttons } = usePaging();
  const [found] = useAnswer('log.counts', { ...filters, ...page });
  const { items, next, faults } = found?.ok ? found.value : { items: [], next: null, faults: found?.problems ?? [] };
  function filter(changed: Filters): void {
    setFilters({ ...filters, ...changed });
    restart();
  }
  return (
    <>
      <FilterFields filters={filters} onChange={filter} />
      <Problems problems={faults} />
      {found && items.length + faults.length === 0 && (
        <p className="muted">{t(Object.values(filters).some(Boolean) ? 'log:noMatch' : 'log:empty')}</p>
      )}
      {items.length > 0 && (
        <LogTable fields={FIELDS}>
          {items.map((count) => (
            <CountRow key={count.id} count={count} onOpen={() => onOpen(count.id)} />
          ))}
        </LogTable>
      )}
      {buttons(next)}
    </>
  );
}

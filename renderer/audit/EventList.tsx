import { useState, type ReactNode } from 'react';
import { eventText } from '../../locales/phrases/records.ts';
import type { InputOf } from '../../main/ipc-types.ts';
import { api } from '../shell/api.ts';
import { useWording } from '../shell/context.ts';
import { useAnswer } from '../shell/use-answer.ts';
import { SelectField } from '../ui/Field.tsx';
import { Problems } from '../ui/Notice.tsx';
import { LogTable } from './LogTable.tsx';
import { usePaging } from './paging.tsx';
import { useExported } from './use-exported.ts';

type Kind = InputOf<'log.events'>['kind'];

const KINDS: readonly Kind[] = [
  undefined,
  'count-certified',
  'count-superseded',
  'report-exported',
  'seal-made',
  'seal-replaced',
  'passphrase-changed',
  'log-exported',
  'backup-made',
  'log-restored',
];

export function EventList({ onChanged }: { onChanged: () => void }): ReactNode {
  const w = useWording();
  const exported = useExported();
  const [kind, setKind] = useState<Kind>();
  const { page, restart, buttons } = usePaging();
  const [found] = useAnswer('log.events', { kind, ...page });
  const { items, next, faults } = found?.ok ? found.value : { items: [], next: null, faults: found?.problems ?? [] };

  async function save(format: 'csv' | 'json'): Promise<void> {
    const outcome = await api('log.exportEvents', format);
    exported(outcome);
    if (outcome.ok && outcome.value) onChanged();
  }
  return (
    <>
      <div className="actions event-bar">
        <SelectField<Kind>
          label={w.t('audit:filter.kind')}
          value={kind}
          options={KINDS.map((each) => [each, w.t(each ? `audit:kind.${each}` : 'audit:filter.all')])}
          onChange={(chosen) => {
            setKind(chosen);
            restart();
          }}
        />
        <span className="grow" />
        <button type="button" onClick={() => void save('csv')}>
          {w.t('audit:exportCsv')}
        </button>
        <button type="button" onClick={() => void save('json')}>
          {w.t('audit:exportJson')}
        </button>
      </div>
      <Problems problems={faults} />
      {found && items.length + faults.length === 0 && <p className="muted">{w.t('audit:noEvents')}</p>}
      {items.length > 0 && (
        <LogTable fields={['entry', 'at', 'actor', 'event']}>
          {items.map((entry) => (
            <tr key={entry.entry}>
              <td className="number">{entry.entry}</td>
              <td className="unbroken">{w.time(entry.at)}</td>
              <td>{entry.actor}</td>
              <td>{eventText(entry, w)}</td>
            </tr>
          ))}
        </LogTable>
      )}
      {buttons(next)}
    </>
  );
}

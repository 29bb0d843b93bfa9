import { useState, type ReactNode } from 'react';
import { api } from '../shell/api.ts';
import { useWording } from '../shell/context.ts';
import { Notice } from '../ui/Notice.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { BackupButtons } from './BackupButtons.tsx';
import { ChainState } from './ChainState.tsx';
import { CountList } from './CountList.tsx';
import { EventList } from './EventList.tsx';

const TABS = ['counts', 'events'] as const;

interface Reading {
  /** Rises whenever the log is to be read and checked afresh. */
  readonly turn: number;
  readonly against?: string;
  readonly notes?: readonly string[];
}

export function LogView({ hidden, onOpen }: { hidden: boolean; onOpen: (id: number) => void }): ReactNode {
  const { t } = useWording();
  const [tab, setTab] = useState<(typeof TABS)[number]>('counts');
  const [{ turn, against, notes }, setReading] = useState<Reading>({ turn: 0 });
  const reread = (more: Partial<Reading> = {}): void => setReading((last) => ({ turn: last.turn + 1, ...more }));
  const checkAgainst = (): void =>
    void api('verify.chooseReport', null).then((file) => file && reread({ against: file }));

  return (
    <div className="page log-view" hidden={hidden}>
      <div className="actions">
        <h1 className="grow">{t('audit:title')}</h1>
        <button type="button" onClick={() => reread()}>
          {t('audit:checkAgain')}
        </button>
        <button type="button" onClick={checkAgainst}>
          {t('audit:against')}
        </button>
        <BackupButtons onChanged={(told) => reread({ notes: told })} />
      </div>
      <div className="stack" role="status">
        {notes && (
          <Notice tone="info">
            {notes.map((note) => (
              <p key={note}>{note}</p>
            ))}
          </Notice>
        )}
        <ChainState key={turn} against={against} />
      </div>
      <div className="card">
        <Tabs
          label={t('audit:views')}
          tabs={TABS.map((each) => [each, t(`audit:${each}`)])}
          current={tab}
          onChange={setTab}
        />
        {tab === 'counts' ? (
          <CountList key={turn} onOpen={onOpen} />
        ) : (
          <EventList key={turn} onChanged={() => reread()} />
        )}
      </div>
    </div>
  );
}

import { useState, type ReactNode } from 'react';
import { mergeMappings, type Mapping } from '../../forms/mapping.ts';
import { api } from '../shell/api.ts';
import { useShell, useWording } from '../shell/context.ts';
import { TextField } from '../ui/Field.tsx';
import { Problems } from '../ui/Notice.tsx';
import { Scroller } from '../ui/Scroller.tsx';
import { DistrictSeats } from './DistrictSeats.tsx';
import { fileName, FIRST_PAGE, useReading, type ImportRequest } from './import-state.ts';
import { PreviewTable } from './PreviewTable.tsx';
import { ReadingOptions } from './ReadingOptions.tsx';
import { draftOf, seatsToSave, type TypedSeats } from './typed-seats.ts';
import { Verdict } from './Verdict.tsx';

export function ImportDesk({ file, onChoose }: { file: string; onChoose: () => void }): ReactNode {
  const shell = useShell();
  const { t } = useWording();
  const [request, setRequest] = useState<ImportRequest>({ file, mapping: {}, page: FIRST_PAGE });
  const [typed, setTyped] = useState<TypedSeats>(new Map());
  const { outcome, current } = useReading(request);
  const { mapping, seatsFile } = request;
  const imported = outcome?.ok ? outcome.value : undefined;
  const settled = imported?.questions.length === 0 ? imported : undefined;
  const change = (part: Partial<ImportRequest>): void => setRequest((before) => ({ ...before, ...part }));
  const remap = (next: Mapping): void => change({ mapping: next });

  function restart(next: Mapping): void {
    setTyped(new Map());
    change({ mapping: next, page: FIRST_PAGE });
  }

  async function openMapping(): Promise<void> {
    const opened = await api('mapping.open', null);
    if (!opened.ok) shell.complain(opened.problems);
    else if (opened.value) restart(opened.value);
  }

  async function saveMapping(): Promise<void> {
    const choices = settled && current ? settled.mapping : mapping;
    const whole = settled && typed.size > 0 ? mergeMappings(choices, { seats: seatsToSave(settled, typed) }) : choices;
    shell.reportSaved(await api('mapping.save', { table: file, mapping: whole }));
  }

  function takeSeatsFrom(chosen: string | undefined): void {
    setTyped(new Map());
    change({ seatsFile: chosen, mapping: { ...mapping, seats: undefined } });
  }

  const action = (key: string, run: () => unknown, disabled = false): ReactNode => (
    <button type="button" className="quiet" disabled={disabled} onClick={() => void run()}>
      {t(`import:screen.${key}`)}
    </button>
  );
  return (
    <div className="import-desk" aria-busy={!current}>
      <div className="actions import-bar">
        <h1 className="grow ellipsis" title={file}>
          {t('import:screen.titleOf', { file: fileName(file) })}
        </h1>
        {action('another', onChoose)}
        {action('openMapping', openMapping)}
        {action('saveMapping', saveMapping, !imported)}
        {action('restart', () => restart({}), Object.keys(mapping).length === 0)}
      </div>
      <div className="stack import-table">
        {outcome && <ReadingOptions imported={imported} mapping={mapping} onChange={remap} />}
        {outcome && !outcome.ok && <Problems problems={outcome.problems} />}
        {imported?.preview && (
          <PreviewTable
            preview={imported.preview}
            mapping={mapping}
            onChange={remap}
            onPage={(page) => change({ page })}
          />
        )}
      </div>
      <div className="stack import-side">
        <Scroller label={t('import:screen.findings')} className="stack grow">
          {imported && <Verdict imported={imported} onAnswer={(answer) => remap(mergeMappings(mapping, answer))} />}
          {(settled ?? seatsFile) && (
            <DistrictSeats
              imported={settled}
              typed={typed}
              seatsFile={seatsFile}
              onType={setTyped}
              onFile={takeSeatsFrom}
            />
          )}
        </Scroller>
        {imported && (
          <TextField
            label={t('import:screen.total')}
            hint={t('import:screen.totalHint')}
            className="number"
            inputMode="numeric"
            value={request.total}
            onChange={(total) => change({ total: total.trim() === '' ? undefined : total })}
          />
        )}
        <div className="actions">
          <span className="hint grow" role="status">
            {!current && t('import:screen.reading')}
          </span>
          <button
            type="button"
            className="primary"
            disabled={!settled || !current}
            onClick={() => settled && shell.startDraft(draftOf(settled, typed))}
          >
            {t('import:screen.create')}
          </button>
        </div>
      </div>
    </div>
  );
}

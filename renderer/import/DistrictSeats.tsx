import { useState, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { causeText } from '../../locales/phrases/problems.ts';
import { api } from '../shell/api.ts';
import { useWording } from '../shell/context.ts';
import { TextField } from '../ui/Field.tsx';
import { enterMovesOn } from '../ui/next-field.ts';
import { fileName, type Imported } from './import-state.ts';
import { Pager } from './Pager.tsx';
import { readSeats, seatsText, type TypedSeats } from './typed-seats.ts';

const PAGE = 100;

interface Props {
  /** Absent while a question is open, when only the file of seats can be changed. */
  readonly imported: Imported | undefined;
  readonly typed: TypedSeats;
  readonly seatsFile: string | undefined;
  readonly onType: (typed: TypedSeats) => void;
  readonly onFile: (file: string | undefined) => void;
}

export function DistrictSeats({ imported, typed, seatsFile, onType, onFile }: Props): ReactNode {
  const w = useWording();
  const [wanted, setPage] = useState(0);
  const districts = imported?.districts ?? [];
  const read = districts.map((district) => readSeats(seatsText(district, typed)));
  const missing = read.filter((seats) => !seats.ok).length;
  const total = read.reduce((sum, seats) => sum + (seats.ok ? seats.value : 0), 0);
  const pages = Math.ceil(districts.length / PAGE);
  const page = wanted < pages ? wanted : 0;
  return (
    <section className="card import-seats" role="presentation" onKeyDown={enterMovesOn}>
      <div className="actions">
        <h2 className="grow">{w.t('import:screen.seats')}</h2>
        {seatsFile === undefined ? (
          <button type="button" onClick={() => void api('import.choose', null).then((file) => file && onFile(file))}>
            {w.t('import:screen.seatsFrom')}
          </button>
        ) : (
          <button type="button" onClick={() => onFile(undefined)}>
            {w.t('import:screen.dropSeatsFile', { file: fileName(seatsFile) })}
          </button>
        )}
      </div>
      {imported && (
        <p className="hint">
          {missing > 0
            ? w.t('import:screen.seatsMissing', { count: missing })
            : w.t('import:screen.seatsTotal', { count: total })}
        </p>
      )}
      {missing > 0 && districts.length > 1 && <p className="hint">{w.t('import:screen.seatsTopDown')}</p>}
      {districts.slice(page * PAGE, (page + 1) * PAGE).map((district, offset) => {
        const text = seatsText(district, typed);
        const seats = at(read, page * PAGE + offset);
        return (
          <TextField
            key={district.name}
            label={district.name}
            className="number"
            inputMode="numeric"
            value={text}
            error={seats.ok || text === '' ? undefined : causeText(at(seats.problems, 0), w)}
            onChange={(next) => onType(new Map(typed).set(district.name, next))}
          />
        );
      })}
      <Pager of="districts" page={page} pages={pages} onPage={setPage} />
    </section>
  );
}

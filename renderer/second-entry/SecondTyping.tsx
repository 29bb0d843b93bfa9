import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { isEmpty } from '../../forms/draft/cells.ts';
import { figuresIn, meaningOf, typeSecond, type Figure } from '../../forms/draft/second-entry.ts';
import { readNumber } from '../../forms/typed-numbers.ts';
import { causeText } from '../../locales/phrases/problems.ts';
import { decimalsIn, type Editor } from '../count/editor.ts';
import { useWording } from '../shell/context.ts';
import { Confirm } from '../ui/Confirm.tsx';
import { DistrictList, type DistrictItem } from '../ui/DistrictList.tsx';
import { TextField } from '../ui/Field.tsx';
import { enterMovesOn, focusField } from '../ui/next-field.ts';
import { echoOf } from '../votes/echo.ts';
import { moveInGrid } from '../votes/grid-keys.ts';
import { DiscardButton } from './DiscardButton.tsx';
import { figureName } from './figure-name.ts';
import { untypedIn } from './untyped.ts';

/** Takes the whole screen: neither the first figures nor the seats that follow from them are on the page. */
export function SecondTyping({ editor }: { editor: Editor }): ReactNode {
  const w = useWording();
  const { draft, reading, view, edit, show } = editor;
  const decimals = decimalsIn(reading);
  const district = at(draft.districts, view.district);
  const isLast = view.district === draft.districts.length - 1;
  const [untyped, setUntyped] = useState(0);
  const form = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (document.activeElement?.role !== 'listbox') focusField(form.current?.querySelector('input'));
  }, [view.district]);

  function itemAt(index: number): DistrictItem {
    const each = at(draft.districts, index);
    const isDone = figuresIn(draft, index).every(({ second, key }) => meaningOf(second, key, decimals) !== null);
    return { name: each.name, detail: '', tone: isDone ? 'good' : undefined };
  }

  function field(figure: Figure, row: number): ReactNode {
    const places = figure.key === 'seats' ? 0 : decimals;
    const read = isEmpty(figure.second) ? null : readNumber(figure.second, places);
    return (
      <TextField
        key={figure.key}
        label={figureName(draft, figure, w)}
        className="number"
        data-row={row}
        data-column="second"
        data-field={`second ${figure.key}`}
        value={figure.second}
        hint={echoOf(figure.second, places, w)}
        error={read?.ok === false ? causeText(at(read.problems, 0), w) : undefined}
        onChange={(text) => edit((editable) => typeSecond(editable, figure, text), `second ${figure.key}`)}
      />
    );
  }

  function compare(): void {
    edit(({ secondEntry }) => secondEntry && (secondEntry.stage = 'comparing'));
    show({ step: 'votes' });
  }

  function finish(): void {
    const { length } = untypedIn(draft);
    if (length === 0) compare();
    else setUntyped(length);
  }

  const onKey = (event: KeyboardEvent<HTMLElement>): void => (event.key === 'Enter' ? enterMovesOn : moveInGrid)(event);
  return (
    <div className="with-districts">
      <DistrictList
        length={draft.districts.length}
        itemAt={itemAt}
        current={view.district}
        onChange={(index) => show({ district: index })}
      />
      <div ref={form} className="second-typing scroller grow" role="presentation" onKeyDown={onKey}>
        <div className="page">
          <div>
            <h1>{w.t('second:heading', { district: district.name })}</h1>
            <p className="muted">{w.t('second:instruction', { by: draft.secondEntry?.by ?? '' })}</p>
          </div>
          <div className="card">{figuresIn(draft, view.district).map(field)}</div>
          <div className="actions">
            {!isLast && (
              <button type="button" className="primary" data-next onClick={() => show({ district: view.district + 1 })}>
                {w.t('count:district.next')}
              </button>
            )}
            <button type="button" className={isLast ? 'primary' : undefined} data-next onClick={finish}>
              {w.t('second:compare')}
            </button>
            <span className="grow" />
            <DiscardButton editor={editor} />
          </div>
        </div>
      </div>
      {untyped > 0 && (
        <Confirm
          title={w.t('second:title')}
          action={w.t('second:compare')}
          onConfirm={compare}
          onCancel={() => setUntyped(0)}
        >
          {w.t('second:untyped', { count: untyped })}
        </Confirm>
      )}
    </div>
  );
}

import { useEffect, useRef, useState, type FormEvent, type ReactNode } from 'react';
import { at } from '../../core/at.ts';
import { meaningOf, settle, type Difference } from '../../forms/draft/second-entry.ts';
import { readNumber } from '../../forms/typed-numbers.ts';
import { causeText } from '../../locales/phrases/problems.ts';
import { decimalsIn, type Editor } from '../count/editor.ts';
import { useWording } from '../shell/context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { firstClickOnly } from '../ui/first-click.ts';
import { focusField } from '../ui/next-field.ts';
import { Notice } from '../ui/Notice.tsx';
import { DiscardButton } from './DiscardButton.tsx';
import { figureName } from './figure-name.ts';

const MOST_SHOWN = 50;

function DifferenceRow({ editor, difference }: { editor: Editor; difference: Difference }): ReactNode {
  const w = useWording();
  const { draft, reading, edit } = editor;
  const { district, key, swappedWith } = difference;
  const [typed, setTyped] = useState('');
  const [error, setError] = useState<string>();
  const decimals = key === 'seats' ? 0 : decimalsIn(reading);
  const name = figureName(draft, difference, w);
  const settleAs = (text: string): void => edit((editable) => settle(editable, difference, text));

  function choice(entry: 'first' | 'second'): ReactNode {
    const meaning = meaningOf(difference[entry], key, decimals);
    const value = meaning === null ? difference[entry].trim() || '–' : w.number(meaning);
    return (
      <td className="number">
        <button
          type="button"
          disabled={meaning === null}
          aria-label={w.t(`second:use.${entry}`, { value, name })}
          onClick={firstClickOnly(() => settleAs(difference[entry]))}
        >
          {value}
        </button>
      </td>
    );
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    const read = readNumber(typed, decimals);
    if (read.ok) settleAs(typed);
    else setError(causeText(at(read.problems, 0), w));
  }

  return (
    <tr>
      <td>{at(draft.districts, district).name}</td>
      <th scope="row">
        {name}
        {swappedWith !== null && (
          <p className="hint">
            {w.t('second:swapped', { name: figureName(draft, { district, key: swappedWith }, w) })}
          </p>
        )}
      </th>
      {choice('first')}
      {choice('second')}
      <td>
        <form onSubmit={submit}>
          <input
            type="text"
            className="number"
            aria-label={w.t('second:otherFor', { name })}
            aria-invalid={error !== undefined}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          {error && <p className="error">{error}</p>}
        </form>
      </td>
    </tr>
  );
}

interface Props {
  readonly editor: Editor;
  readonly differences: readonly Difference[];
  readonly onClose: () => void;
}

export function Differences({ editor, differences, onClose }: Props): ReactNode {
  const { t } = useWording();
  const box = useRef<HTMLDivElement>(null);
  const count = differences.length;
  // The focus goes to the empty field, so that a stray Enter never picks a figure.
  useEffect(() => focusField(box.current?.querySelector('input, .primary')), [count]);
  return (
    <Dialog title={t('second:title')} className="differences" onClose={onClose}>
      <div ref={box} className="stack">
        <Notice tone={count === 0 ? 'good' : 'warn'}>
          {count === 0 ? t('second:allAgree') : t('second:settle', { count })}
        </Notice>
        {count > 0 && (
          <table>
            <thead>
              <tr>
                {['district', 'figure', 'first', 'second', 'other'].map((column, index) => (
                  <th key={column} scope="col" className={index > 1 ? 'number' : undefined}>
                    {t(`second:column.${column}`)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {differences.slice(0, MOST_SHOWN).map((difference) => (
                <DifferenceRow
                  key={`${difference.district} ${difference.key}`}
                  editor={editor}
                  difference={difference}
                />
              ))}
            </tbody>
          </table>
        )}
        <div className="actions">
          <DiscardButton editor={editor} onDone={onClose} />
          <span className="grow" />
          {count > 0 && (
            <button
              type="button"
              onClick={() => editor.edit(({ secondEntry }) => secondEntry && (secondEntry.stage = 'typing'))}
            >
              {t('second:resume')}
            </button>
          )}
          <button type="button" className="primary" onClick={onClose}>
            {t('shell:close')}
          </button>
        </div>
      </div>
    </Dialog>
  );
}

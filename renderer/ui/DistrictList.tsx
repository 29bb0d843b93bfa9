import './district-list.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { useWording } from '../shell/context.ts';
import { Sign, type Tone } from './Notice.tsx';

export interface DistrictItem {
  readonly name: string;
  readonly detail: string;
  readonly tone?: Tone;
}

interface Props {
  readonly length: number;
  readonly itemAt: (index: number) => DistrictItem;
  readonly current: number;
  readonly onChange: (index: number) => void;
  /** Where its items are not districts. */
  readonly label?: string;
  /** Shown under the list. */
  readonly children?: ReactNode;
}

const ITEM_HEIGHT = 30;
const TYPE_AHEAD_MS = 800;

/** Arrow keys move through it, and typing a name's first letters jumps to it. Only the items in view are drawn. */
export function DistrictList({ length, itemAt, current, onChange, label, children }: Props): ReactNode {
  const { t } = useWording();
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const typed = useRef({ text: '', at: 0 });
  const items = useVirtualizer({
    count: length,
    getScrollElement: () => box.current,
    estimateSize: () => ITEM_HEIGHT,
    overscan: 8,
  });
  useEffect(() => items.scrollToIndex(current), [items, current]);

  function typedTarget({ key, timeStamp, ctrlKey, metaKey }: KeyboardEvent): number {
    if (key.length !== 1 || ctrlKey || metaKey) return -1;
    const text = (timeStamp - typed.current.at < TYPE_AHEAD_MS ? typed.current.text : '') + key.toLowerCase();
    typed.current = { text, at: timeStamp };
    return Array.from({ length }).findIndex((_, index) => itemAt(index).name.toLowerCase().startsWith(text));
  }

  function move(event: KeyboardEvent): void {
    const target = { ArrowUp: current - 1, ArrowDown: current + 1, Home: 0, End: length - 1 }[event.key];
    const index = target ?? typedTarget(event);
    if (index < 0 || index >= length) return;
    event.preventDefault();
    onChange(index);
  }

  const shown = items.getVirtualItems();
  return (
    <div className="district-list">
      <div
        ref={box}
        className="scroller"
        role="listbox"
        tabIndex={0}
        aria-label={label ?? t('count:district.all')}
        aria-activedescendant={shown.some(({ index }) => index === current) ? `${id}-${current}` : undefined}
        onKeyDown={move}
      >
        <div style={{ height: items.getTotalSize() }}>
          {shown.map(({ index, start }) => {
            const { name, detail, tone } = itemAt(index);
            return (
              // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus
              <div
                key={index}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === current}
                title={name}
                style={{ top: start, height: ITEM_HEIGHT }}
                onClick={() => onChange(index)}
              >
                <span className="grow ellipsis">{name}</span>
                {tone && <Sign tone={tone} />}
                <span className="hint">{detail}</span>
              </div>
            );
          })}
        </div>
      </div>
      {children}
    </div>
  );
}

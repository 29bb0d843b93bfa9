import type { KeyboardEvent, ReactNode } from 'react';

interface Props<Name> {
  readonly label: string;
  readonly tabs: readonly (readonly [name: Name, label: ReactNode])[];
  readonly current: Name;
  readonly onChange: (name: Name) => void;
}

/** One stop for Tab; the arrow keys move between the tabs. */
export function Tabs<Name extends string>({ label, tabs, current, onChange }: Props<Name>): ReactNode {
  function move(event: KeyboardEvent<HTMLElement>, index: number): void {
    const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[event.key];
    const next = event.currentTarget.parentElement?.children[(index + (step ?? NaN)) % tabs.length];
    if (!(next instanceof HTMLElement)) return;
    next.focus();
    next.click();
  }
  return (
    <div className="tabs" role="tablist" aria-label={label}>
      {tabs.map(([name, content], index) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === current}
          tabIndex={name === current ? 0 : -1}
          onClick={() => onChange(name)}
          onKeyDown={(event) => move(event, index)}
        >
          {content}
        </button>
      ))}
    </div>
  );
}

import type { ComponentProps, ReactNode } from 'react';

/** A box that scrolls, and that the keyboard can reach in order to scroll it. */
export function Scroller({ label, className = '', ...rest }: { label: string } & ComponentProps<'div'>): ReactNode {
  // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex
  return <div role="group" aria-label={label} tabIndex={0} className={`scroller ${className}`} {...rest} />;
}

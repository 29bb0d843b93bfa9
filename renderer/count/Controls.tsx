import { Fragment, type ReactNode } from 'react';

/** Draws a control for each field, in the order written, so that none can be made and then left off the screen. */
export function Controls({ of }: { of: Readonly<Record<string, ReactNode>> }): ReactNode {
  return Object.entries(of).map(([field, control]) => <Fragment key={field}>{control}</Fragment>);
}

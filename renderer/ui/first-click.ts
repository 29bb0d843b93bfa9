import type { MouseEvent } from 'react';

/** For a button whose place another takes at once: the second half of a double click would land on that one. */
export const firstClickOnly =
  (act: () => void) =>
  ({ detail }: MouseEvent): void => {
    if (detail <= 1) act();
  };

import { isEmpty } from '../../forms/draft/cells.ts';
import type { Draft } from '../../forms/draft/schema.ts';
import { figuresIn, meaningOf, type Figure } from '../../forms/draft/second-entry.ts';

/** The figures that the second person has still to type. Blank and invalid ballots may stay empty. */
export const untypedIn = (draft: Draft): Figure[] =>
  draft.districts
    .flatMap((_, district) => figuresIn(draft, district))
    .filter(({ second, key }) => isEmpty(second) && meaningOf(second, key, 0) === null);

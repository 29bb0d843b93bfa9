import type { WhatIf } from '../../core/analysis/compare/what-if.ts';
import { shareField } from '../../core/count/fields.ts';
import { LIMITS } from '../../core/count/limits.ts';
import { Cells, isEmpty, shareCell } from '../../forms/draft/cells.ts';

/** What-ifs as they are typed. */
export interface WhatIfForm {
  readonly district?: string;
  readonly seats?: string;
  readonly threshold?: string;
  readonly merge?: string;
  readonly mergeWith?: string;
}

export interface FormReading {
  readonly whatIf: WhatIf;
  readonly unreadable: { readonly seats: boolean; readonly threshold: boolean };
}

/** A field that cannot be read is left out, and marked. */
export function readForm(form: WhatIfForm): FormReading {
  const { district, merge, mergeWith } = form;
  const typed = Number(new Cells().number(form.seats, []));
  const seats = typed >= 1 && typed <= LIMITS.seatsPerDistrict ? typed : undefined;
  const threshold = shareField.safeParse(shareCell(form.threshold)).data;
  return {
    whatIf: { district, seats, threshold, merge: merge && mergeWith ? [merge, mergeWith] : undefined },
    unreadable: {
      seats: seats === undefined && !isEmpty(form.seats),
      threshold: threshold === undefined && !isEmpty(form.threshold),
    },
  };
}

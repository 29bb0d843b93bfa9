import type { KeyboardEvent } from 'react';

export function focusField(field: Element | null | undefined): void {
  if (!(field instanceof HTMLElement)) return;
  field.focus();
  if (field instanceof HTMLInputElement) field.select();
}

/** Enter passes over a choice that is marked as seldom needed. Tab and the mouse still reach it. */
const FIELDS = 'input:not([type="radio"]), input:checked, select:not([data-seldom]), textarea, [data-next]';

/** Gives Enter, anywhere in a box of fields, the meaning that it has in a spreadsheet: on to the next. */
export function enterMovesOn(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget, shiftKey, nativeEvent } = event;
  if (key !== 'Enter' || event.defaultPrevented || nativeEvent.isComposing) return;
  if (!(target instanceof HTMLInputElement) || target.form) return;
  event.preventDefault();
  const fields = Array.from(currentTarget.querySelectorAll(FIELDS)).filter((field) => field.checkVisibility());
  focusField(fields[fields.indexOf(target) + (shiftKey ? -1 : 1)]);
}

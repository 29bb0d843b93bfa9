import type { KeyboardEvent } from 'react';
import { focusField } from '../ui/next-field.ts';

export interface GridCell {
  readonly row: number;
  readonly column: string;
}

export function cellOf(target: EventTarget): GridCell | null {
  const { row, column } = target instanceof HTMLElement ? target.dataset : {};
  return row === undefined || column === undefined ? null : { row: Number(row), column };
}

export const fieldAt = (grid: Element, { row, column }: GridCell): HTMLInputElement | null =>
  grid.querySelector(`[data-row="${row}"][data-column="${column}"]`);

/** Enter goes to what is typed next: a name's votes, then the next list's votes, or its name if it has none yet. */
function afterEnter(grid: Element, { row, column }: GridCell, input: HTMLInputElement): Element | null {
  if (column === 'name') {
    const isPastLast = input.value === '' && !fieldAt(grid, { row: row + 1, column });
    return isPastLast
      ? grid.ownerDocument.querySelector('[data-after-grid] input')
      : fieldAt(grid, { row, column: 'votes' });
  }
  const nextName = fieldAt(grid, { row: row + 1, column: 'name' });
  return column === 'votes' && nextName?.value === '' ? nextName : fieldAt(grid, { row: row + 1, column });
}

/** Left and right leave a cell only from the end of its text, or when all of it is selected. */
function beside(input: HTMLInputElement, step: 1 | -1): Element | null | undefined {
  const { selectionStart: start, selectionEnd: end, value } = input;
  if (start !== null && (step === 1 ? end !== value.length : start !== 0)) return undefined;
  const fields = Array.from(input.closest('tr')?.querySelectorAll('[data-column]') ?? []);
  return fields[fields.indexOf(input) + step];
}

/** Moves the focus about a grid whose fields carry `data-row` and `data-column`. */
export function moveInGrid(event: KeyboardEvent<HTMLElement>): void {
  const { target: input, currentTarget: grid, key, shiftKey } = event;
  const cell = cellOf(input);
  if (!cell || !(input instanceof HTMLInputElement) || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.nativeEvent.isComposing || (shiftKey && key !== 'Enter')) return;
  const down = (rows: number): Element | null => fieldAt(grid, { ...cell, row: cell.row + rows });
  const moves: Partial<Record<string, () => Element | null | undefined>> = {
    ArrowUp: () => down(-1),
    ArrowDown: () => down(1),
    ArrowLeft: () => beside(input, -1),
    ArrowRight: () => beside(input, 1),
    Enter: () => (shiftKey ? down(-1) : afterEnter(grid, cell, input)),
  };
  const next = moves[key]?.();
  if (next === undefined) return;
  event.preventDefault();
  focusField(next);
}

import { attributeOf, repeatsOf, tagsNamed, type Tag } from './markup.ts';

// The spreadsheet library does not report what an OpenDocument file hides, so that is looked up here.

/** Neighbouring rows or columns, counted from 0. One tag may hide a million, so they are not listed singly. */
export interface Run {
  readonly start: number;
  readonly length: number;
}

export interface Hidden {
  readonly sheet: boolean;
  readonly rows: readonly Run[];
  readonly columns: readonly Run[];
}

/** Follows the rows, or the columns, of one sheet. */
class Lines {
  readonly hidden: Run[] = [];
  #next = 0;
  /** For each group that is open, whether it or a group around it is folded away. */
  readonly #folded: boolean[] = [];

  passGroup(tag: Tag): void {
    if (tag.kind === 'closing') this.#folded.pop();
    if (tag.kind === 'opening') this.#folded.push(this.#isFolded() || attributeOf(tag, 'display') === 'false');
  }

  passLine(tag: Tag, repeatAttribute: string): void {
    if (tag.kind === 'closing') return;
    const length = repeatsOf(tag, repeatAttribute);
    const visibility = attributeOf(tag, 'visibility');
    const isHidden = visibility === 'collapse' || visibility === 'filter' || this.#isFolded();
    if (isHidden) this.hidden.push({ start: this.#next, length });
    this.#next += length;
  }

  #isFolded(): boolean {
    return this.#folded.at(-1) ?? false;
  }
}

/** A sheet is hidden through its style. */
function hiddenSheetStyles(xml: string): Set<string | undefined> {
  const names = new Set<string | undefined>();
  let style: Tag | undefined;
  for (const tag of tagsNamed(xml, ['style', 'table-properties'])) {
    if (tag.name === 'style') style = tag.kind === 'opening' ? tag : undefined;
    else if (style && attributeOf(tag, 'display') === 'false') names.add(attributeOf(style, 'name') ?? '');
  }
  return names;
}

/** Wrappers such as `table-header-rows` change neither the order of their lines nor whether they show. */
const STRUCTURE = ['table', 'table-row', 'table-column', 'table-row-group', 'table-column-group'];

/** What each sheet hides, in the order of the sheets. */
export function hiddenInOpenDocument(xml: string): Hidden[] {
  const hiddenStyles = hiddenSheetStyles(xml);
  const sheets: Hidden[] = [];
  let sheet = false;
  let rows = new Lines();
  let columns = new Lines();
  for (const tag of tagsNamed(xml, STRUCTURE)) {
    if (tag.name === 'table-row') rows.passLine(tag, 'number-rows-repeated');
    else if (tag.name === 'table-column') columns.passLine(tag, 'number-columns-repeated');
    else if (tag.name === 'table-row-group') rows.passGroup(tag);
    else if (tag.name === 'table-column-group') columns.passGroup(tag);
    else if (tag.kind === 'closing') sheets.push({ sheet, rows: rows.hidden, columns: columns.hidden });
    else if (tag.kind === 'opening') {
      sheet = hiddenStyles.has(attributeOf(tag, 'style-name'));
      rows = new Lines();
      columns = new Lines();
    }
  }
  return sheets;
}

/** The lines of these runs that lie within a sheet's first `count`. */
export function linesOf(runs: readonly Run[], count: number): number[] {
  const lines: number[] = [];
  for (const { start, length } of runs) {
    const end = Math.min(start + length, count);
    for (let line = start; line < end; line += 1) lines.push(line);
  }
  return lines;
}

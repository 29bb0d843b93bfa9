import type { Content } from 'pdfmake/interfaces';
import { shortened } from '../page/measure.ts';
import { INK, SIZE, type Sheet } from '../page/sheet.ts';
import { heading, subheading } from '../page/text.ts';

export interface Entry {
  readonly id: string;
  readonly title: string;
}

const GAP = 18;
const PAGE_WIDTH = 28;

/** Lines that run down each column, and then on in the next. */
function inColumns(entries: readonly Entry[], across: number, fontSize: number, { width }: Sheet): Content {
  const columnWidth = (width - GAP * (across - 1)) / across;
  const titleWidth = columnWidth - PAGE_WIDTH;
  const each = Math.ceil(entries.length / across);
  const columns = Array.from({ length: across }, (_, column) => entries.slice(column * each, (column + 1) * each))
    .filter((part) => part.length > 0)
    .map((part) => ({
      width: columnWidth,
      table: {
        widths: [titleWidth, PAGE_WIDTH],
        body: part.map(({ id, title }): Content[] => [
          { text: shortened(title, titleWidth, fontSize), linkToDestination: id, noWrap: true },
          { pageReference: id, alignment: 'right' },
        ]),
      },
      layout: {
        hLineWidth: (line: number) => (line === 0 ? 0 : 0.3),
        hLineColor: INK.hairline,
        vLineWidth: () => 0,
        paddingLeft: () => 0,
        paddingRight: () => 0,
      },
    }));
  return { columns, columnGap: GAP, fontSize, margin: [0, 0, 0, 6] };
}

export function contents(sections: readonly Entry[], districts: readonly Entry[], sheet: Sheet): Content[] {
  const { w } = sheet;
  return [
    ...heading(w.t('report:section.contents'), sheet, 'contents'),
    inColumns(sections, 1, SIZE.body, sheet),
    ...(districts.length > 0
      ? [...subheading(w.t('report:section.districts')), inColumns(districts, 3, SIZE.table, sheet)]
      : []),
  ];
}

import type { Content } from 'pdfmake/interfaces';

import { marginCells, marginHeadings } from '../../locales/phrases/margins.ts';
import { figure, SHORT_TABLE, table, words } from '../page/table.ts';
import { captionOf, listLabel } from './contest-view.ts';
import type { DistrictView } from './district-view.ts';

/** Apart from the votes, so that a what-if is never read as a result. The lists run down the left, then the right. */
export function marginsTable(view: DistrictView): Content[] {
  const { margins } = view;
  const { w, width } = view.sheet;
  if (margins.length === 0) return [];
  const lines = margins.map((each, list) => [listLabel(list, width / 3, view), ...marginCells(each, view.rules, w)]);
  const half = Math.ceil(lines.length / 2);
  const rows = lines.slice(0, half).map((left, row) => [...left, '', ...(lines[half + row] ?? ['', '', ''])]);
  const side = [words(w.t('allocation:column.list')), ...marginHeadings(w).map((heading) => figure(heading))];
  const caption = captionOf(w.t('report:margins'), view);
  return [table({ caption, columns: [...side, words('', 6), ...side], rows, leadRows: SHORT_TABLE }, width)];
}

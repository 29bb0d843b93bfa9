import { describe, expect, test } from 'vitest';
import { openSource } from '../../../app/import/formats/open.ts';
import { valueOf } from '../../support/counts.ts';
import { savedByLibreOffice } from '../../support/libreoffice.ts';
import { importOf, inWords, read, workbook } from '../../support/tables.ts';
import { edited } from '../../support/zip.ts';

async function hiddenIn(book: Buffer) {
  const { sheets } = valueOf(await openSource(book, {}));
  return sheets.map(({ hiddenRows, hiddenColumns }) => ({ rows: hiddenRows, columns: hiddenColumns }));
}

const COLLAPSED = 'table:visibility="collapse"';
const FOLDED = 'table:display="false"';
const CELLS = '<table:table-cell table:number-columns-repeated="6" office:value-type="float" office:value="1"/>';
const element =
  (name: string) =>
  (attributes = '', ...content: string[]) =>
    `<table:${name} ${attributes}>${content.join('')}</table:${name}>`;
const row = (attributes = '') => element('table-row')(attributes, CELLS);
const column = (attributes = '') => `<table:table-column ${attributes}/>`;
const rowGroup = element('table-row-group');
const columnGroup = element('table-column-group');
const table = (name: string, ...content: string[]) => element('table')(`table:name="${name}"`, ...content);

describe.each(['ods', 'fods'] as const)('in %s', (type) => {
  function bookOf(...tables: string[]) {
    const blank = workbook(type, { Votes: [[1]] });
    const fill = (xml: string) => xml.replace(/<table:table [^]*<\/table:table>/, tables.join(''));
    return type === 'ods' ? edited(blank, 'content.xml', fill) : Buffer.from(fill(blank.toString()));
  }

  test.each<[string, string[], number[]]>([
    [
      'collapsed or filtered',
      [row(COLLAPSED), row('table:visibility="visible"'), row('table:visibility="filter"')],
      [0, 2],
    ],
    [
      'repeated',
      [row('table:number-rows-repeated="12"'), row(`table:number-rows-repeated="2" ${COLLAPSED}`), row()],
      [12, 13],
    ],
    [
      'in wrappers',
      [element('table-header-rows')('', row(), row(COLLAPSED)), element('table-rows')('', row(COLLAPSED))],
      [1, 2],
    ],
    ['in an open group', [rowGroup('table:display="true"', row(), row(COLLAPSED)), row()], [1]],
    ['in a folded group', [row(), rowGroup(FOLDED, row(), rowGroup('', row()), row()), row()], [1, 2, 3]],
    ['in a folded inner group', [rowGroup('', row(), rowGroup(FOLDED, row()), row())], [1]],
    ['after an empty group', [`<table:table-row-group ${FOLDED}/>`, row(), row(COLLAPSED)], [1]],
    ['after rows without cells', [row(), '<table:table-row table:number-rows-repeated="3"/>', row(COLLAPSED)], [4]],
    ['after a comment', [`<!-- ${row(COLLAPSED)} -->`, row(), row(COLLAPSED)], [1]],
  ])('hidden rows are known when %s', async (_, rows, hidden) => {
    expect(await hiddenIn(bookOf(table('Votes', ...rows)))).toEqual([{ rows: hidden, columns: [] }]);
  });

  test.each<[string, string[], number[]]>([
    ['collapsed or filtered', [column(COLLAPSED), column(), column('table:visibility="filter"')], [0, 2]],
    [
      'repeated',
      [column('table:number-columns-repeated="3"'), column(`table:number-columns-repeated="2" ${COLLAPSED}`)],
      [3, 4],
    ],
    [
      'in wrappers',
      [element('table-header-columns')('', column()), element('table-columns')('', column(COLLAPSED))],
      [1],
    ],
    ['in a folded group', [column(), columnGroup(FOLDED, columnGroup('', column()), column()), column()], [1, 2]],
  ])('hidden columns are known when %s', async (_, columns, hidden) => {
    expect(await hiddenIn(bookOf(table('Votes', ...columns, row())))).toEqual([{ rows: [], columns: hidden }]);
  });

  test('each sheet has its own hidden lines', async () => {
    const book = bookOf(
      table('North', column(COLLAPSED), row(), row(COLLAPSED)),
      '<table:table table:name="Empty"/>',
      table('East', row()),
      table('South', column(), column(COLLAPSED), row(COLLAPSED)),
    );
    expect(await hiddenIn(book)).toEqual([
      { rows: [1], columns: [0] },
      { rows: [], columns: [] },
      { rows: [0], columns: [1] },
    ]);
  });

  test('the hidden padding around a table is not listed', async () => {
    const columns = [
      column('table:number-columns-repeated="5"'),
      column(`table:number-columns-repeated="16379" ${COLLAPSED}`),
    ];
    const padding = element('table-row')(`table:number-rows-repeated="1048575" ${COLLAPSED}`, '<table:table-cell/>');
    expect(await hiddenIn(bookOf(table('Votes', ...columns, row(), padding)))).toEqual([{ rows: [], columns: [5] }]);
  });

  test('the table of a link to another program is no sheet', async () => {
    const links = `<table:dde-links><table:dde-link><table:table>${row()}</table:table></table:dde-link></table:dde-links>`;
    expect(await hiddenIn(bookOf(table('Votes', row(COLLAPSED)), links))).toEqual([{ rows: [0], columns: [] }]);
  });
});

test('in Excel 2003 XML, a row or column is hidden only if its attribute says so', async () => {
  const cells = '<Cell><Data ss:Type="Number">1</Data></Cell>'.repeat(5);
  const columns = '<Column ss:Hidden="0"/><Column ss:Index="3" ss:Span="1" ss:Hidden="1"/>';
  const rows = `<Row ss:Hidden="0">${cells}</Row><Row ss:Index="4" ss:Hidden="1">${cells}</Row>`;
  const xml = workbook('xlml', { Votes: [[1]] }).toString();
  const book = Buffer.from(xml.replace(/<Table>.*<\/Table>/s, `<Table>${columns}${rows}</Table>`));
  expect(await hiddenIn(book)).toEqual([{ rows: [3], columns: [2, 3] }]);
});

// The workbook has a chart, a hidden row, a folded group of two rows, a hidden column of votes and a hidden sheet.
test.each(['ods', 'fods', 'xlsx', 'xls'])('%s from LibreOffice warns of what it hides', async (type) => {
  const book = savedByLibreOffice(type);
  const { warnings, sheets } = await importOf(book);
  expect(await read(book)).toBe('Red=1200 Blue=845 Grön List=310 Gold=77 Grey=41');
  expect(inWords(warnings)).toContain('hides were read too: 4, 6, 7 and B.');
  expect(sheets).toEqual([
    { name: 'Votes', hidden: false, read: true },
    { name: 'Old', hidden: true, read: false },
  ]);
});

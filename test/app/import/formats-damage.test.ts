// Each kind of damage that has exhausted a reader, or made it drop cells unnoticed, read under the caps.
import { CFB } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { cappedImporter } from '../../support/capped.ts';
import { desk } from '../../support/cli.ts';
import { read, stopOf, workbook } from '../../support/tables.ts';
import { edited, partsOf, zipOf } from '../../support/zip.ts';

const ROWS = [
  ['Party', 'Votes'],
  ['Red', 1200],
  ['Blue', 845],
];
const CLEAN = 'Red=1200 Blue=845';

const importCapped = cappedImporter();

async function expectRefused(content: Buffer | string, cause: string) {
  expect(await importCapped(content)).toMatchObject({
    opened: false,
    stops: [expect.stringContaining(cause)],
    printed: '',
  });
}

/** The file is read here only once it has proved harmless in the other process. */
async function expectRead(content: Buffer | string) {
  expect(await importCapped(content)).toMatchObject({ opened: true, stops: [], printed: '' });
  expect(await read(content)).toBe(CLEAN);
}

function replaced(text: string, from: string | RegExp, to: string) {
  const changed = text.replace(from, to);
  expect(changed).not.toBe(text);
  return changed;
}

const SHEET = 'xl/worksheets/sheet1.xml';
const flat = (type: 'fods' | 'xlml' | 'html', from: string | RegExp, to: string) =>
  replaced(workbook(type, { Votes: ROWS }).toString(), from, to);
const xlsx = (from: string, to: string) =>
  edited(workbook('xlsx', { Votes: ROWS }), SHEET, (xml) => replaced(xml, from, to));

describe('counts in markup', () => {
  const withColumns = (columns: string) => xlsx('<sheetData>', `<cols>${columns}</cols><sheetData>`);

  describe.each(['-99999999', '1e999', '99999999x', '0x7fffffff', '1.5', '9'.repeat(30)])('%s', (count) => {
    test.each<[string, () => Buffer | string]>([
      ['repeated cells', () => flat('fods', '<table:table-cell ', `$&table:number-columns-repeated="${count}" `)],
      ['repeated rows', () => flat('fods', '<table:table-row', `$& table:number-rows-repeated="${count}"`)],
      ['the span of a column', () => flat('xlml', '<Table>', `$&<Column ss:Span="${count}"/>`)],
      ['the place of a cell', () => flat('xlml', /<Cell[^>]*/, `<Cell ss:Index="${count}"`)],
      ['the first of some columns', () => withColumns(`<col min="${count}" max="2"/>`)],
    ])('is refused as %s', (_, content) => expectRefused(content(), 'damaged'));
  });

  test.each<[string, () => Buffer | string, string]>([
    ['a wide column', () => flat('xlml', '<Table>', '$&<Column ss:Span="99999999"/>'), 'columns'],
    ['many wide columns', () => flat('xlml', '<Table>', `$&${'<Column ss:Span="16000"/>'.repeat(3000)}`), 'cells'],
    ['the same columns many times', () => withColumns('<col min="1" max="16384"/>'.repeat(50_000)), 'cells'],
    ['an address without end', () => xlsx('r="B2"', `r="${'Z'.repeat(400)}2"`), 'damaged'],
    ['a cell in row 0', () => xlsx('r="B3"', 'r="B0"'), 'damaged'],
    [
      'padding that a stray tag closes',
      () =>
        flat(
          'fods',
          '</table:table>',
          '<table:table-row table:number-rows-repeated="90000"><table:table-cell table:number-columns-repeated="9000"/></table:table-cell></table:table-row>$&',
        ),
      'cells',
    ],
  ])('%s is refused', (_, content, cause) => expectRefused(content(), cause));

  test('a far row without cells costs nothing', () =>
    expectRead(xlsx('</sheetData>', '<row r="4294967290" hidden="1"></row>$&')));

  test.each(['colspan="0"', 'colspan="-1"', 'colspan="1e999"', 'COLSPAN=x', "colspan='1;'", 'rowspan="1e999"'])(
    'a web page with %s is read as a browser shows it',
    (span) => expectRead(`<table><tr><td ${span}>Red</td><td>1200</td></tr><tr><td>Blue</td><td>845</td></tr></table>`),
  );
});

describe('sheets', () => {
  const TABLE = /<table:table [^]*<\/table:table>/;

  test('two of one name are refused, since one would be lost', () =>
    expectRefused(flat('fods', TABLE, '$&$&'), 'damaged'));

  test('a workbook with none is refused', () => expectRefused(flat('fods', TABLE, '<table:table />'), 'damaged'));

  test('one without a name is given one', async () => {
    expect(await read(flat('fods', ' table:name="Votes"', ''), { sheets: ['Sheet1'] })).toBe(CLEAN);
  });

  test('the limit on cells holds for all of them together', () => {
    const farCells = '<Row><Cell ss:Index="16000"><Data ss:Type="Number">1</Data></Cell></Row>'.repeat(200);
    const sheets = Array.from(
      { length: 100 },
      (_, n) => `<Worksheet ss:Name="S${n}"><Table>${farCells}</Table></Worksheet>`,
    );
    return expectRefused(flat('xlml', '</Workbook>', `${sheets.join('')}$&`), 'cells');
  });

  test('a number that is none is an error at its cell', async () => {
    expect(await stopOf(flat('fods', 'office:value="845"', 'office:value="1e999"'))).toMatch(/Row 3.*#ERROR/);
  });

  test.each(['min-integer-digits', 'decimal-places'])('a number format with endless %s costs nothing', (attribute) => {
    const style = `<number:number-style style:name="n"><number:number number:${attribute}="999999999"/></number:number-style>`;
    return expectRead(flat('fods', '</office:automatic-styles>', `${style}$&`));
  });

  test('the library’s doubts about a number format are not printed', () =>
    expectRead(
      flat(
        'fods',
        '</office:automatic-styles>',
        '<number:date-style style:name="q"><number:quarter/></number:date-style>$&',
      ),
    ));
});

describe('the parts of an archive', () => {
  const parts = () => partsOf(workbook('xlsx', { Votes: ROWS }));
  const inUtf16 = (book: Buffer) => edited(book, SHEET, (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le'));

  test('one in UTF-16 is read, and measured like any other', async () => {
    await expectRead(inUtf16(workbook('xlsx', { Votes: ROWS })));
    await expectRefused(inUtf16(xlsx('<sheetData>', '<cols><col min="1" max="99999999"/></cols>$&')), 'columns');
  });

  test.each(['sheet1.XML', 'sheet1'])('one named %s is read, and measured like any other', async (name) => {
    const renamed = (book: Buffer) =>
      zipOf(
        Array.from(partsOf(book), ([path, content]) => [
          path.replace('sheet1.xml', name),
          Buffer.from(content.toString().replaceAll('sheet1.xml', name)),
        ]),
      );
    await expectRead(renamed(workbook('xlsx', { Votes: ROWS })));
    await expectRefused(renamed(xlsx('<sheetData>', '<cols><col min="1" max="99999999"/></cols>$&')), 'columns');
  });

  test('one that lies thousands of folders deep is passed over', () =>
    expectRead(zipOf([...parts(), [`${'a/'.repeat(30_000)}a.xml`, Buffer.from('<a/>')]])));

  test('an archive among them is never unpacked', () =>
    expectRefused(
      zipOf([
        ['workbook.xml', Buffer.from('<a/>')],
        ['Index.zip', zipOf(parts())],
      ]),
      'damaged',
    ));
});

describe('xlsb', () => {
  /** A workbook with one number changed in the sheet's record that starts with these bytes. */
  function withNumber(recordStart: number[], offset: number, value: number) {
    const book = workbook('xlsb', { Votes: ROWS }, (sheet) => {
      sheet['!cols'] = [{ wch: 20 }];
      sheet['A1'].l = { Target: '#Votes!A2' };
    });
    const parts = partsOf(book);
    const sheet = parts.get('xl/worksheets/sheet1.bin')!;
    const start = sheet.indexOf(Buffer.from(recordStart));
    expect(start).toBeGreaterThan(0);
    sheet.writeUInt32LE(value, start + offset);
    return zipOf(parts);
  }

  test('billions of columns are refused', () => expectRefused(withNumber([0x3c, 18], 6, 0x7fffffff), 'columns'));

  test.each([
    ['xl/workbook.bin', [0xea, 0x02, 4, 0xff, 0xff, 0xff, 0x7f]],
    ['xl/metadata.bin', [0x33, 4, 0xff, 0xff, 0xff, 0x7f]],
  ])('a count of billions in %s that no cell needs costs nothing', (name, record) => {
    const parts = partsOf(workbook('xlsb', { Votes: ROWS }));
    parts.set(name, Buffer.concat([parts.get(name)!, Buffer.from(record)]));
    return expectRead(zipOf(parts));
  });

  test('a link over billions of rows costs nothing', () => expectRead(withNumber([0xee, 0x03], 7, 0x7fffffff)));
});

describe('xls', () => {
  const SECTOR = 512;
  const stream = () =>
    Buffer.from(CFB.find(CFB.read(workbook('xls', { Votes: ROWS }), { type: 'buffer' }), 'Workbook').content);

  function compound(streams: Record<string, Buffer>): Buffer {
    const file = CFB.utils.cfb_new();
    for (const [name, content] of Object.entries(streams)) CFB.utils.cfb_add(file, `/${name}`, content);
    return CFB.write(file, { type: 'buffer' });
  }

  const entryNamed = (file: Buffer, name: string) => file.indexOf(Buffer.from(name, 'utf16le'));

  /** A record whose body is these 16-bit numbers. */
  const record = (type: number, ...words: number[]) =>
    Buffer.from(Uint16Array.of(type, words.length * 2, ...words).buffer);

  /** The sheet's last four bytes are the record that ends it. */
  const withRecords = (...records: Buffer[]) =>
    compound({ Workbook: Buffer.concat([stream().subarray(0, -4), ...records, record(0x000a)]) });

  const times = (count: number, bytes: Buffer) => Buffer.alloc(count * bytes.length, bytes);

  test('a record of unknown type is passed over quietly', () => expectRead(withRecords(record(0xfeff, 1))));

  test('a note on a link that covers the whole sheet costs nothing', () =>
    expectRead(withRecords(record(0x0800, 0x0800, 0, 0xffff, 0, 0xffff, 0x41, 0))));

  test('a formula is read by its value, however large the array that it claims', () => {
    const value = new Uint16Array(Float64Array.of(845).buffer);
    const formula = record(0x0006, 2, 1, 0, ...value, 0, 0, 0, 8, 0x60, 0, 0, 0, 0xffff, 0xff);
    return expectRead(withRecords(times(20, formula)));
  });

  test('columns that are described over and over are refused', () =>
    expectRefused(withRecords(times(20_000, record(0x007d, 0, 0xffff, 2000, 0, 0, 0))), 'cells'));

  test.each([0x0004, 0x0204, 0x00d6, 0x0085, 0x041e, 0x0007, 0x001e])(
    'a record of type %i without its text is refused',
    (type) => expectRefused(withRecords(record(type)), 'damaged'),
  );

  test('merges that a record claims and does not hold are refused', () =>
    expectRefused(withRecords(times(2000, record(0x00e5, 0xffff))), 'damaged'));

  test('a file so large that the header cannot list its table of sectors is read', () =>
    expectRead(withRecords(times(2000, record(0x00ec, ...Array(4000).fill(0))))));

  /** Copied once for each sector that leads into it, this chain of 3 MB would take 9 GB outside the heap. */
  function withBackwardChain(streams: Record<string, Buffer>) {
    const file = compound({ ...streams, Padding: Buffer.alloc(6000 * SECTOR, 'x') });
    const first = file.indexOf('x'.repeat(SECTOR)) / SECTOR - 1;
    const table = (file.readInt32LE(76) + 1) * SECTOR;
    for (let index = first + 1; index < first + 6000; index += 1) file.writeInt32LE(index - 1, table + index * 4);
    file.writeInt32LE(-2, table + first * 4);
    return file;
  }

  test('sectors that each lead to the one before are not copied over and over', () =>
    expectRead(withBackwardChain({ Workbook: stream() })));

  test('the command line refuses such sectors without a workbook in a sentence', async () => {
    const file = withBackwardChain({});
    await expectRefused(file, 'damaged');
    const here = desk();
    expect(here.run(['import', here.write('votes.xls', file), '--out', 'count.json'])).toMatchObject({
      status: 2,
      stderr: 'Error: votes.xls: The workbook is damaged or incomplete. Save it again, or save it as CSV.\n',
    });
  });

  test.each([
    ['mini sectors', 0, 60],
    ['sectors', 5000, 76],
  ])('a stream whose %s lead round in a circle is refused', (_, padding, tableField) => {
    const file = compound({ Workbook: Buffer.concat([stream(), Buffer.alloc(padding)]) });
    const table = (file.readInt32LE(tableField) + 1) * SECTOR;
    const start = file.readInt32LE(entryNamed(file, 'Workbook') + 116);
    file.writeInt32LE(start, table + (start + 1) * 4);
    return expectRefused(file, 'damaged');
  });

  test('entries of the directory that lead round in a circle are each read once', () => {
    const file = compound({ 'MBD1/Chart': Buffer.from('embedded'), Workbook: stream() });
    const index = file.readInt32LE(entryNamed(file, 'MBD1') + 76);
    file.writeInt32LE(index, entryNamed(file, 'Chart') + 68);
    return expectRead(file);
  });

  test.each(['MBD1', 'MBD00000001'])('a workbook that is embedded as %s is not taken for the one around it', (folder) =>
    expectRead(compound({ [`${folder}/Workbook`]: Buffer.from('embedded'), Workbook: stream() })),
  );

  test('a password is named, in xls and in xlsx', async () => {
    await expectRefused(withRecords(record(0x002f, 0, 1, 2)), 'password');
    await expectRefused(compound({ EncryptedPackage: Buffer.alloc(5000, 1) }), 'password');
  });
});

describe('text', () => {
  test('a long run of returns is read in time', () => expectRead(`Red,1200\nBlue,845${'\r'.repeat(500_000)} `));

  test('a file of line ends is refused in time', () =>
    expectRefused(Buffer.from(`Red,1${'\n'.repeat(49_000_000)}Grün,2`, 'latin1'), 'rows'));
});

test('a file that passes every limit and still fills the heap ends the command line with a sentence', () => {
  const wide = xlsx('<sheetData>', '<cols><col min="1" max="16384" width="9"/></cols>$&');
  // Thousands of sheets share the one part, which is measured only once.
  const book = edited(wide, 'xl/workbook.xml', (xml) =>
    xml.replace(/<sheet [^>]*>/, (tag) =>
      Array.from({ length: 3000 }, (_, n) => tag.replace('Votes', `S${n}`)).join(''),
    ),
  );
  const here = desk();
  // The file fills the usual heap too, but a smaller one is full much sooner.
  const outcome = here.run(['import', here.write('votes.xlsx', book), '--out', 'count.json'], {
    NODE_OPTIONS: '--max-old-space-size=128',
  });
  expect(outcome).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /^Error: votes\.xlsx: Reading this file goes over the limit of time or memory\..*\n$/,
    ),
  });
});

import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../support/seed.ts';
import { importOf, inWords, read, stopOf, tryImport, workbook } from '../../support/tables.ts';
import { edited, zipOf } from '../../support/zip.ts';

const ROWS = [['Town council'], [], ['Party', 'Votes'], ['Röd & Grön', 1200], ['Blue', '8.450']];
const CLEAN = 'Röd & Grön=1200 Blue=8450';

const xlsxWith = (change: (xml: string) => string) =>
  edited(workbook('xlsx', { Votes: ROWS }), 'xl/worksheets/sheet1.xml', change);
const odsWith = (change: (xml: string) => string) => edited(workbook('ods', { Votes: ROWS }), 'content.xml', change);

describe('encodings', () => {
  test.each([
    ['windows-1252', 'Grüne', 'Bündnis Süd'],
    ['windows-1252', 'Unión', 'España Común'],
    ['windows-1252', 'Høyre', 'Rødt'],
    ['windows-1252', 'L’Écologie', 'Liberté – Égalité'],
    ['windows-1252', 'Coligação', 'Évora'],
    ['windows-1250', 'Prawo i Sprawiedliwość', 'Mniejszość Śląska'],
    ['windows-1250', 'Občanská', 'Přísaha Svobodných'],
    ['windows-1250', 'Zöldek', 'Jövő Pártja Szövetség'],
    ['iso-8859-2', 'Sprawiedliwość', 'Śląsk Łączy'],
    ['windows-1251', 'Яблоко', 'Новые люди'],
    ['windows-1253', 'Νέα Δημοκρατία', 'Ελληνική Λύση'],
    ['windows-1254', 'Yeşil Sol', 'Doğru Yol Halkın'],
    ['windows-1257', 'Jaunā Vienotība', 'Zaļo savienība'],
    ['macintosh', 'Grüne', 'Écologie et Liberté'],
    ['cp850', 'Grüne', 'Bündnis Öko Wähler'],
    ['gbk', '人民进步联盟', '社区发展协会'],
    ['big5', '民主進步聯盟', '社區發展協會'],
    ['shift_jis', '自由民主党のれいわ', '立憲民主党とみんな'],
  ])('%s is recognised in “%s”, and the doubt is named', async (encoding, first, second) => {
    const bytes = iconv.encode(`Party;Votes\r\n${first};12\r\n${second};7\r\n`, encoding);
    expect(await read(bytes)).toBe(`${first}=12 ${second}=7`);
    expect(inWords((await importOf(bytes)).warnings)).toContain('does not state its encoding');
  });

  test('a chosen encoding is used without a warning, unless the file proves another', async () => {
    const bytes = iconv.encode('Čas,5', 'windows-1250');
    expect(await read(bytes, { encoding: 'windows-1250' })).toBe('Čas=5');
    expect((await importOf(bytes, { encoding: 'windows-1250' })).warnings).toEqual([]);
    expect(await read('Čas,5', { encoding: 'windows-1250' })).toBe('Čas=5');
    expect(await stopOf(bytes, { encoding: 'morse' })).toContain('not a known encoding');
  });

  test('UTF-8 with a line in another encoding is refused at that line', async () => {
    expect(await stopOf(Buffer.concat([Buffer.from('Grüne,1\nSüd,2\n'), Buffer.from('Öko,3', 'latin1')]))).toContain(
      'line 3',
    );
  });
});

describe('workbooks', () => {
  test.each(['xlsx', 'xls', 'ods', 'fods', 'xlml', 'html'] as const)('%s is read like a CSV file', async (type) => {
    expect(await read(workbook(type, { Votes: ROWS }))).toBe(CLEAN);
  });

  test.each(['xlsx', 'xls', 'ods'] as const)(
    'in %s, a stored fraction, date, share or error is never votes',
    async (type) => {
      const withCell = (cell: object) => stopOf(workbook(type, { Votes: ROWS }, (sheet) => (sheet['B4'] = cell)));
      expect(await withCell({ t: 'n', v: 1.234 })).toContain('“1.234” is not a whole number');
      expect(await withCell({ t: 'n', v: 45_000, z: 'yyyy-mm-dd' })).toContain('looks like a date');
      expect(await withCell({ t: 'n', v: 1, z: '0%' })).toContain('percentage');
      expect(await withCell({ t: 'e', v: 0x17 })).toContain('Row 4');
    },
  );

  test('a number is read in full, however it is shown, and a formula by its value', async () => {
    const shown = (cell: object) => read(workbook('xlsx', { Votes: ROWS }, (sheet) => (sheet['B4'] = cell)));
    expect(await shown({ t: 'n', v: 1200, z: '0.0E+00' })).toBe(CLEAN);
    expect(await shown({ t: 'n', v: 1200.0000000000002, f: '0.1*12000' })).toBe(CLEAN);
  });

  test.each(['', '<v/>', '<v></v>'])('a formula that was never calculated is not 0 (%s)', async (value) => {
    expect(await stopOf(xlsxWith((xml) => xml.replace('<v>1200</v>', `<f>1000+200</f>${value}`)))).toContain(
      'never been calculated',
    );
  });

  test('merged cells name all their rows and columns', async () => {
    const rows = [
      ['District', 'Red', null, 'Blue', null],
      [null, 'Votes', 'Seats', 'Votes', 'Seats'],
      ['North', 10, 2, 7, 1],
    ];
    const merges = [
      [0, 0, 1, 0],
      [0, 1, 0, 2],
      [0, 3, 0, 4],
    ].map(([r, c, r2, c2]) => ({ s: { r, c }, e: { r: r2, c: c2 } }));
    expect(await read(workbook('xlsx', { Votes: rows }, (sheet) => (sheet['!merges'] = merges as never)))).toBe(
      'North[3] Red=10 Blue=7',
    );
  });

  test.each(['xlsx', 'xls'] as const)('in %s, notes and hidden sheets are passed over by name', async (type) => {
    const book = workbook(
      type,
      {
        Old: [
          ['A', 1],
          ['B', 2],
        ],
        Notes: [['Counted', 2027]],
        Votes: ROWS,
      },
      undefined,
      ['Old'],
    );
    expect(await read(book)).toBe(CLEAN);
    expect(inWords((await importOf(book)).leftOut)).toContain('sheets “Old” and “Notes”');
  });

  test('a cell with no address follows the one before it, even an empty one', async () => {
    const row = '<row r="6"><c r="A6" s="0"/><c><v>7</v></c></row>';
    expect(await stopOf(xlsxWith((xml) => xml.replace('</sheetData>', `${row}</sheetData>`)))).toContain(
      'Row 6, column B: These votes have no list name',
    );
  });

  test('a hidden sheet of an ods file is passed over', async () => {
    const style =
      '<style:style style:name="unseen" style:family="table"><style:table-properties table:display="false"/></style:style>';
    const book = edited(
      workbook('ods', {
        Old: [
          ['A', 1],
          ['B', 2],
        ],
        Votes: ROWS,
      }),
      'content.xml',
      (xml) =>
        xml
          .replace('</office:automatic-styles>', `${style}$&`)
          .replace(/<table:table table:name="Old"[^>]*>/, '<table:table table:name="Old" table:style-name="unseen">'),
    );
    expect(await read(book)).toBe(CLEAN);
  });

  test('a hidden row is read, with a warning', async () => {
    const book = workbook('xlsx', { Votes: ROWS }, (sheet) => (sheet['!rows'] = [{}, {}, {}, { hidden: true }]));
    expect(inWords((await importOf(book)).warnings)).toContain('hides were read too: 4');
  });

  test('two sheets of votes are asked about, and may be districts with their seats on a third', async () => {
    const book = workbook('xlsx', {
      North: ROWS,
      South: [
        ['A', 1],
        ['B', 2],
      ],
      Seats: [
        ['District', 'Seats'],
        ['North', 4],
        ['South', 2],
      ],
    });
    expect(await stopOf(book)).toBe('Which sheet holds the votes?');
    expect(await read(book, (await importOf(book)).questions[0]!.answers.at(-1)!.change, book)).toBe(
      `North[4] ${CLEAN}; South[2] A=1 B=2`,
    );
  });

  test('the empty rows with which a spreadsheet pads an ods file cost nothing', async () => {
    const padding =
      '<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>';
    expect(await read(odsWith((xml) => xml.replace('</table:table>', `${padding}</table:table>`)))).toBe(CLEAN);
  });

  test('a changed byte or a missing end is noticed', async () => {
    const book = workbook('xlsx', { Votes: ROWS });
    expect(await stopOf(book.subarray(0, -200))).toContain('damaged');
    book.write('1300', book.indexOf('1200<'));
    expect(await stopOf(book)).toContain('damaged');
  });
});

/** A zip archive of one file, which claims to be tiny. */
const lyingZip = (content: Buffer) => zipOf([['content.xml', content]], { claimedSize: 10 });

describe('input past the limits is refused by name', () => {
  const filled =
    '<table:table-row table:number-rows-repeated="90000"><table:table-cell table:number-columns-repeated="9000" office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell></table:table-row>';
  const rows = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join('\n');
  test.each<[string, () => string | Buffer, string]>([
    ['an archive that unpacks past them', () => lyingZip(Buffer.alloc(51 * 2 ** 20)), 'limit of 50 MB'],
    ['repeated cells', () => odsWith((xml) => xml.replace('</table:table>', `${filled}</table:table>`)), 'cells'],
    ['repeated spaces', () => odsWith((xml) => xml.replace('Blue', '<text:s text:c="400000000"/>')), 'cells'],
    [
      'a far cell',
      () =>
        xlsxWith((xml) =>
          xml.replace('</sheetData>', '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'),
        ),
      'rows',
    ],
    ['rows', () => 'A,1\n'.repeat(700_000), 'rows'],
    ['columns', () => 'A,1,'.repeat(9000), 'columns'],
    ['lists', () => rows(2001, (index) => `L${index},5`), 'limit of 2,000 lists'],
    [
      'districts',
      () => `District,List,Votes\n${rows(10_001, (index) => `D${index},A,${index}7`)}`,
      'limit of 10,000 districts',
    ],
    ['seats', () => 'District,Seats,A,B\nN,10001,5,4', 'limit of 10,000 seats'],
  ])('%s', async (_, content, cause) => expect(await stopOf(content())).toContain(cause));

  test('a sheet is as large as its cells, whatever it claims', async () => {
    const claims =
      '</sheetData><mergeCells><mergeCell ref="D1:XFD1048576"/></mergeCells><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
    expect(
      await read(
        xlsxWith((xml) =>
          xml.replace(/<dimension ref="[^"]*"/, '<dimension ref="A1:XFD1048576"').replace('</sheetData>', claims),
        ),
      ),
    ).toBe(CLEAN);
  });
});

describe('XML', () => {
  const list = (id: number, name: string, votes: number) =>
    `<Selection><AffiliationIdentifier Id="${id}"><RegisteredName>${name}</RegisteredName></AffiliationIdentifier><ValidVotes>${votes}</ValidVotes></Selection><Selection><Candidate/><ValidVotes>${votes}</ValidVotes></Selection>`;
  const lists = list(1, 'Rood &amp; Gro&#235;n &amp;lt;', 10) + list(2, 'Blanco', 7) + list(3, '', 2);
  const eml = (total = 19, prolog = '') =>
    `<?xml version="1.0"?>${prolog}<EML Id="510b"><Count><Election><Contests><Contest><ContestIdentifier Id="1"><ContestName>Noord</ContestName></ContestIdentifier><TotalVotes>${lists}<TotalCounted>${total}</TotalCounted><RejectedVotes ReasonCode="blanco">1</RejectedVotes></TotalVotes><ReportingUnitVotes>${lists}</ReportingUnitVotes></Contest></Contests></Election></Count></EML>`;
  const ENTITY = '<!DOCTYPE x [<!ENTITY a "1200">]>';

  test('an EML count gives each list once, whatever it is called', async () => {
    expect(await read(eml())).toBe('Noord Rood & Groën &lt;=10 Blanco=7 3=2 blank:1');
    expect(await stopOf(eml(25))).toContain('add up to 19');
    expect(await stopOf(eml().slice(0, -30))).toContain('not well-formed');
    expect(await stopOf('<EML Id="230b"><CandidateList/></EML>')).toContain('EML 510');
  });

  test('entities are never expanded', async () => {
    expect(await stopOf(eml(19, ENTITY))).toContain('entities');
    expect(
      await stopOf(xlsxWith((xml) => xml.replace('<worksheet', `${ENTITY}<worksheet`).replace('1200', '&a;'))),
    ).toContain('entities');
  });
});

describe('properties', () => {
  const name = fc.stringMatching(/^[A-Z][a-z]{2,6}(?:[ ,;|]|, | "|é|ł)[a-z]{1,5}$/).map((text) => `Q${text}`);
  const lists = fc.uniqueArray(fc.tuple(name, fc.oneof(fc.nat(999), fc.nat(99_999_999))), {
    minLength: 2,
    maxLength: 8,
    selector: ([list]) => list,
  });
  const saving = fc.record({
    separator: fc.constantFrom(',', ';', '\t', '|'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
    mark: fc.boolean(),
    locale: fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN', 'ar-EG', 'es'),
    quoteAll: fc.boolean(),
    title: fc.constantFrom([], [['Town council 2027']], [['# exported'], []]),
    header: fc.constantFrom([], [['Party', 'Votes']], [['Liste', 'Stimmen']], [['Partido', 'Votos']]),
    total: fc.constantFrom(null, 'Total', 'Summe', ''),
  });

  test('however a table is saved, it gives the same lists and votes', async () => {
    await fc.assert(
      fc.asyncProperty(lists, saving, async (votes, how) => {
        const sum = votes.reduce((all, [, each]) => all + each, 0);
        const body = [...votes, ...(how.total === null || sum === 0 ? [] : [[how.total, sum] as const])];
        const quoted = (cell: string) =>
          how.quoteAll || cell.includes(how.separator) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
        const rows = [
          ...how.title,
          ...how.header,
          ...body.map(([list, each]) => [list, each.toLocaleString(how.locale)]),
        ];
        const text = rows.map((row) => row.map(quoted).join(how.separator)).join(how.end);
        expect(await read(iconv.encode(text, how.encoding, { addBOM: how.mark }))).toBe(
          votes.map((pair) => pair.join('=')).join(' '),
        );
      }),
      seeded(500),
    );
  });

  test('any text is answered with sentences, never with a crash', async () => {
    const piece = fc.constantFrom(
      'Party',
      'Votes',
      'District',
      'Seats',
      'Total',
      'Blank',
      'A',
      'B',
      '%',
      '#',
      '12',
      '1.234',
      '0',
      '-',
      '"',
      ',',
      ',',
      ',',
      ';',
      '\n',
      '\n',
      ' ',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { minLength: 1, maxLength: 50, size: 'max' }), async (pieces) => {
        const imported = await tryImport(pieces.join(''));
        const stopped = await stopOf(pieces.join(''));
        if (imported.ok) inWords([...imported.value.warnings, ...imported.value.leftOut]);
        expect(stopped !== '' || (imported.ok && imported.value.districts.length > 0)).toBe(true);
      }),
      seeded(1500),
    );
  });
});

import pdfmake from 'pdfmake/build/pdfmake.js';
import { expect, test } from 'vitest';
import { filesOf, fontBytes } from '../../../app/report/fonts.ts';
import { makeDocument } from '../../../app/report/make.ts';
import { splitIntoRuns } from '../../../app/report/runs.ts';
import { typeset } from '../../../app/report/typeset.ts';
import { LANGUAGES } from '../../../locales/wording.ts';
import { countOf, problemsOf } from '../../support/counts.ts';
import { drawnText, emptyBoxes, readPdf, unspaced } from '../../support/pdf.ts';
import { jobOf, pdfOf } from '../../support/reports.ts';

const NAMES = [
  'Přísaha Łódź Việt Đảng',
  'Νέα Δημοκρατία',
  'Європейська солідарність',
  '民主進步黨',
  '简体进步党',
  'れいわ新選組',
  'Mixed Ελλάς Русь नेपाल 黨の',
  '<b>bold</b> {{x}} $t(report:draft)',
  '__proto__ constructor',
];
/** Their glyphs stand in another order than their letters, so they cannot be compared as extracted text. */
const SHAPED = ['राष्ट्रिय प्रजातन्त्र पार्टी', 'नेपाली काँग्रेस (माओवादी केन्द्र)', 'क्\u200dष र्\u200dय श्री द्वि ऋ ॐ क़ ज़्यादा'];
const countWith = (names: string[], method = 'dhondt') =>
  countOf(
    method,
    20,
    names.map((name, index) => ({ name, votes: 10_007 - 613 * index })),
  );
const refusalsOf = async (job) => problemsOf(await makeDocument({ kind: 'report', job }, () => {}));
const fontsIn = (pdf: Uint8Array) =>
  [
    ...new Set(
      Buffer.from(pdf)
        .toString('latin1')
        .match(/(?<=\/FontName \/[A-Z]{6}\+)[\w-]+/g),
    ),
  ].toSorted();

test('the search for empty boxes finds one that pdfmake prints when left to itself', async () => {
  const { normal } = filesOf('Sans');
  pdfmake.addVirtualFileSystem({ [normal]: fontBytes(normal).toString('base64') });
  pdfmake.setFonts({ Roboto: { normal } });
  expect(await emptyBoxes(await pdfmake.createPdf({ content: ['A 黨'] }).getBuffer())).toBe(1);
});

test.each(LANGUAGES)('names in any script print as typed, with no empty box, in a report in %s', async (language) => {
  const count = countWith([...NAMES, ...SHAPED], 'huntington-hill');
  const pdf = await pdfOf(jobOf(count, { language }));
  expect(await emptyBoxes(pdf)).toBe(0);
  const text = drawnText(await readPdf(pdf));
  for (const name of NAMES) expect(text).toContain(unspaced(name));
  expect(await emptyBoxes(await pdfOf(jobOf(count, { language }, { certification: null }), 'notice'))).toBe(0);
});

const SENTENCES = import.meta.glob<string>('../../../locales/*/*.json', {
  eager: true,
  query: '?raw',
  import: 'default',
});

test('the fonts have every character of every sentence that a report can hold, in every language', () => {
  const printed = Object.entries(SENTENCES).filter(([file]) =>
    /\/(report|allocation|rules|methods|review|margins|problems|language|stages|presets|count)\.json$/.test(file),
  );
  expect(printed).toHaveLength(11 * LANGUAGES.length);
  for (const [file, text] of printed) expect(splitIntoRuns(JSON.stringify(JSON.parse(text))).missing, file).toEqual([]);
});

test('only the fonts that a report uses are embedded, as subsets', async () => {
  expect(fontsIn(await pdfOf(jobOf(countOf('dhondt', 2, [700, 400]))))).toEqual([
    'NotoSans-Regular',
    'NotoSans-SemiBold',
  ]);
  const japanese = await pdfOf(jobOf(countWith(['自由民主党', 'れいわ新選組'])));
  expect(fontsIn(japanese).filter((name) => /JP|TC|SC/.test(name))).toEqual(['NotoSansJP-Regular']);
  expect(japanese.length).toBeLessThan(200_000);
});

test('a name keeps to one Chinese or Japanese font, and Devanagari is shaped apart from Latin', () => {
  expect(splitIntoRuns('民主进步党').runs).toEqual([{ text: '民主进步党', font: 'Simplified' }]);
  expect(splitIntoRuns('民主進步黨').runs).toEqual([{ text: '民主進步黨', font: 'Traditional' }]);
  expect(splitIntoRuns('CPNपार्टी').runs.map(({ text }) => text)).toEqual(['CPN', 'पार्टी']);
});

test('characters without a shape are dropped, not refused', () => {
  expect(splitIntoRuns('Volks\u00adpartei\ufeff\u200e\tE\u0301')).toEqual({
    runs: [{ text: 'Volkspartei É', font: 'Sans' }],
    missing: [],
  });
});

test.each([
  ['Ballot 🗳', 'no character “🗳” (U+1F5F3)'],
  ['พรรค', 'no character “พ” (U+0E1E)'],
  ['הליכוד', 'from right to left, such as “ה” (U+05D4)'],
  ['Party حزب', 'from right to left, such as “ح” (U+062D)'],
])('the list %s is refused with its place and the character', async (name, cause) => {
  const [problem, ...others] = await refusalsOf(jobOf(countWith(['A', name])));
  expect(problem).toContain(`District “North”, list “${name}”`);
  expect(problem).toContain(cause);
  expect(others).toEqual([]);
});

test('an official or board member whose name cannot be printed is refused too', async () => {
  const job = jobOf(countWith(['A']), { boardMembers: ['Chair 🪑'] }, { statement: { official: 'Clerk 🖋' } });
  expect((await refusalsOf(job)).join()).toMatch(/U\+1F58B.*U\+1FA91/);
});

test('whatever a template writes is checked, in its header as in its tables', async () => {
  const document = {
    header: () => 'Head 🗳',
    content: [{ table: { body: [[{ text: ['Cell ', { text: '🪑', bold: true }] }]] } }],
  };
  const outcome = await typeset(document, { attachments: [], prefersJapanese: false, onProgress() {} });
  expect(problemsOf(outcome).join()).toMatch(/U\+1FA91.*U\+1F5F3/);
});

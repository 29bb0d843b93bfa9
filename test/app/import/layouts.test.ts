import { describe, expect, test } from 'vitest';
import { mergeMappings } from '../../../forms/mapping.ts';
import { importOf, inWords, outline, read, stopOf } from '../../support/tables.ts';

/** Rows are written with `/` between spaces for a line end. */
const table = (text: string) => text.replaceAll(' / ', '\n').replaceAll('¶', '\n');

const ONE = 'Red=1200 Blue=845';
const TWO = 'North Red=1200 Blue=845; South Red=310 Blue=77';

describe('a plain table needs no mapping', () => {
  test.each([
    ['a header', 'Party,Votes / Red,1200 / Blue,845'],
    ['no header', 'Red,1200 / Blue,845'],
    ['a header in an unknown language', 'Chama;Kura / Red;1200 / Blue;845'],
    ['a header with an empty corner', ',Votes / Red,1200 / Blue,845'],
    ['a year for a heading', 'Party,2027 / Red,1200 / Blue,845'],
    ['the votes first', 'Stimmen;Partei / 1200;Red / 845;Blue'],
    ['the votes first and no header', '1200,Red / 845,Blue'],
    ['a sep= line', 'sep=| / Party|Votes / Red|1,200 / Blue|845'],
    ['titles, comments and gaps', 'Results, final¶# 2 lists, 1 district¶¶Party,Votes¶¶Red,1200¶,¶Blue,845¶¶'],
    ['a title and no header', 'Election 2027 / Red,1200 / Blue,845'],
    ['a dated title and no header', 'Election results, 2027 / Red,1200 / Blue,845'],
    ['a preamble with figures', 'Date;2027-05-09 / Stations;12 / Party;Votes / Red;1200 / Blue;845'],
    ['a preamble that names the district', 'District;North / Counted;12¶¶Chama;Votes / Red;1200 / Blue;845'],
    ['footnotes', 'Party,Votes / Red,1200 / Blue,845 / * provisional / Source: the board'],
    ['a dated source', 'Party,Votes / Red,1200 / Blue,845 / Source: the board, 2027'],
    ['a footer after a gap', 'Party,Votes / Red,1200 / Blue,845¶¶Checked,2027-05-09'],
    ['a header repeated on a new page', 'Party,Votes / Red,1200 / Party,Votes / Blue,845'],
    ['a header in two languages', 'Parti;Voix / Partij;Stemmen / Red;1200 / Blue;845'],
    ['a subheading', 'Party;Votes; / ;number;% / Red;1200;58,7 / Blue;845;41,3'],
    ['positions and shares', 'No,List,Votes,% / 1,Red,1200,58.7 / 2,Blue,845,41.3'],
    ['positions and shares with no header', '1;Red;1.200;58,7 % / 2;Blue;845;41,3 %'],
    ['a share of the votes', 'Party,Vote share,Votes,Change / Red,59,1200,+4 / Blue,41,845,-4'],
    ['a list number', 'Listennummer;Listenname;Stimmen / 4;Red;1200 / 9;Blue;845'],
    ['the index of a data frame', ',party,votes / 0,Red,1200 / 1,Blue,845'],
    ['empty columns around it', ';;Party;;Votes; / ;;Red;;1200; / ;;Blue;;845;'],
    ['a remark beyond the header', 'Party;Votes / Red;1200;recounted / Blue;845'],
    ['a candidate beside the party', 'Candidate,Party,Votes / First,Red,1200 / Second,Blue,845'],
    ['spaces around quoted cells', '"Party" , "Votes" / "Red" , "1,200" / "Blue", "845"'],
    ['columns lined up with spaces', 'Party    Votes / Red      1,200 / Blue       845'],
    ['colons', 'Red: 1,200 / Blue: 845'],
    ['a Markdown table', '| Party | Votes | / |---|---| / | Red | 1,200 | / | Blue | 845 |'],
    ['thousands with a comma between semicolons', 'Red;1,200 / Blue;845'],
    ['whole numbers with decimals', 'Party,Votes / Red,1200.0 / Blue,845.0'],
    ['two zero decimals', 'Party;Votes / Red;1.200,00 / Blue;845,00'],
    ['three zero decimals', 'Party,Votes / Red,1200.000 / Blue,845.000'],
    ['guards against a spreadsheet', `Party,Votes / Red,="1200" / Blue,'845`],
    ['a short form with every digit', 'Party,Votes / Red,1.200E+03 / Blue,8.45000e2'],
    ['a fenced block', '```csv / Party,Votes / Red,1200 / Blue,845 / ```'],
    ['whole lines in quotation marks', '"Party;Votes" / "Red;1.200" / "Blue;845"'],
    ['votes to date', 'Party,Votes to date / Red,1200 / Blue,845'],
    ['a total', 'Party,Votes / Red,1200 / Blue,845 / TOTAL:,2045'],
    ['a total first', 'Partei;Stimmen / Gültige Stimmen;2045 / Red;1200 / Blue;845'],
    ['a total with no label', 'Party,Votes / Red,1200 / Blue,845 / ,2045'],
    ['a total labelled in another column', 'No,Party,Votes / 1,Red,1200 / 2,Blue,845 / Total,,2045'],
    ['a total with a place in its label', 'Party,Votes / Red,1200 / Blue,845 / Total Northshire,2045'],
    ['a total that is also a party’s name', 'Lista;Głosy / Red;1200 / Blue;845 / Razem;2045'],
    ['a turnout', 'Party,Votes / Red,1200 / Blue,845 / Turnout,61.5%'],
    ['lists across', 'Red,Blue / 1200,845'],
    ['lists across, labelled', 'Party,Red,Blue,Total / Votes,1200,845,2045 / %,58.7,41.3,100'],
  ])('%s', async (_, text) => expect(await read(table(text))).toBe(ONE));

  test.each([
    ['one row for each', 'District,List,Votes / North,Red,1200 / North,Blue,845 / South,Red,310 / South,Blue,77'],
    ['sorted by list', 'Parti;Voix;Circonscription / Red;1200;North / Red;310;South / Blue;845;North / Blue;77;South'],
    ['a district named once', 'District,List,Votes / North,Red,1200 / ,Blue,845 / South,Red,310 / ,Blue,77'],
    [
      'an unknown heading for districts',
      'Jimbo,Party,Votes / North,Red,1200 / North,Blue,845 / South,Red,310 / South,Blue,77',
    ],
    ['headings over sections', 'List,Votes / North / Red,1200 / Blue,845 / South / Red,310 / Blue,77'],
    ['a table for each', 'North / List,Votes / Red,1200 / Blue,845¶¶South / List,Votes / Red,310 / Blue,77'],
    [
      'subtotals and a grand total',
      'District,List,Votes / North,Red,1200 / North,Blue,845 / North Total,,2045 / South,Red,310 / South,Blue,77 / South,Total,387 / Grand Total,,2432',
    ],
    [
      'totals for each list',
      'District,List,Votes / North,Red,1200 / North,Blue,845 / South,Red,310 / South,Blue,77 / Total,Red,1510 / Total,Blue,922',
    ],
    ['districts down', 'District,Red,Blue / North,1200,845 / South,310,77'],
    ['districts across', 'Party,North,South / Red,1200,310 / Blue,845,77'],
    ['totals both ways', 'Wahlkreis;Red;Blue;Summe / North;1200;845;2045 / South;310;77;387 / Insgesamt;1510;922;2432'],
    [
      'totals both ways, districts across',
      'Party,North,South,Total / Red,1200,310,1510 / Blue,845,77,922 / Total,2045,387,2432',
    ],
    ['totals with no labels', 'District,Red,Blue, / North,1200,845,2045 / South,310,77,387 / ,1510,922,2432'],
    [
      'codes and statistics',
      'Code,District,Polling stations,Turnout,Red,Blue / 17,North,4,61.5,1200,845 / 12,South,2,70,310,77',
    ],
    [
      'statistics in unknown words',
      'District,Bahasha,Valid votes,Red,Blue / North,2100,2045,1200,845 / South,400,387,310,77',
    ],
    ['two header rows', 'District;Red;;Blue; / ;Votes;%;Votes;% / North;1200;58,7;845;41,3 / South;310;80,1;77;19,9'],
    [
      'two header rows, districts across',
      'Party;North;;South; / ;Votes;%;Votes;% / Red;1200;58,7;310;80,1 / Blue;845;41,3;77;19,9',
    ],
    ['a heading over all lists', ';Votes; / District;Red;Blue / North;1200;845 / South;310;77'],
    ['shares in their own columns', 'District,Red,Red %,Blue,Blue % / North,1200,59,845,41 / South,310,80,77,20'],
    ['a total in an unknown word', 'District,Jumla,Red,Blue / North,2045,1200,845 / South,387,310,77'],
    ['ballots issued', 'District,Ballots issued,Red,Blue / North,2050,1200,845 / South,390,310,77'],
    ['a suffix on each heading', 'district,Red_votes,Blue_votes / North,1200,845 / South,310,77'],
  ])('districts: %s', async (_, text) => expect(await read(table(text))).toBe(TWO));

  test.each([
    ['District,Seats,List,Votes / N,5,A,10 / N,5,B,7 / S,3,A,4 / S,3,B,9', 'N[5] A=10 B=7; S[3] A=4 B=9'],
    ['District,List,Votes,Seats / N,A,10,2 / N,B,7,2 / S,A,4,0 / S,B,9,1', 'N[4] A=10 B=7; S[1] A=4 B=9'],
    ['Party,Votes,Seats won / A,10,2 / B,9,2', '[4] A=10 B=9'],
    ['Party,Votes / A,10 / B,9 / Seats,4', '[4] A=10 B=9'],
    ['Party,Votes / A,10 / B,9 / Seats to be filled,4', '[4] A=10 B=9'],
    ['Wahlkreis;Zu vergebende Mandate;A;B / N;5;10;7 / S;3;4;9', 'N[5] A=10 B=7; S[3] A=4 B=9'],
    ['Circonscription;Sièges à pourvoir;A;B / N;5;10;7 / S;3;4;9', 'N[5] A=10 B=7; S[3] A=4 B=9'],
    [
      'District,Postcode,Seats up for election,A,B,Margin / N,101,5,10,7,3 / S,205,3,4,9,5',
      'N[5] A=10 B=7; S[3] A=4 B=9',
    ],
    ['Círculo;AD;PS / N;50;31 / S;10;21', 'N AD=50 PS=31; S AD=10 PS=21'],
    ['AD;PS;IL / 50;31;7', 'AD=50 PS=31 IL=7'],
    ['Constituency,Alliance,DUP / N,50,31 / S,10,21', 'N Alliance=50 DUP=31; S Alliance=10 DUP=21'],
    ['Distrito;AD votos;PS votos;IL votos / N;50;31;7 / S;10;21;9', 'N AD=50 PS=31 IL=7; S AD=10 PS=21 IL=9'],
    ['district,PS_votes,BE_votes,ID_votes / N,50,31,7 / S,10,21,9', 'N PS=50 BE=31 ID=7; S PS=10 BE=21 ID=9'],
    ['Party,Votes,Max seats / A,10,2 / B,9,7', 'A=10 B=9'],
    ['name,votes,priorSeats / A,10,2 / B,9,1', 'A=10 B=9'],
    ['Party,Votes,Seats before / A,10,2 / B,9,1', 'A=10 B=9'],
    ['Party,Votes / A,10 / B,9 / Overvotes,1 / Undervotes,3', 'A=10 B=9 blank:3 invalid:1'],
    ['Party,Votes / A,3000 / Stand Up Party,1987', 'A=3000 Stand Up Party=1987'],
    ['Partid,Voturi / A,500 / B,310 / Voturi valabil exprimate,810', 'A=500 B=310'],
    ['政黨,得票數 / 甲,10 / 乙,7 / 有效票數,17 / 無效票數,2 / 投票數,19 / 選舉人數,30', '甲=10 乙=7 invalid:2'],
    [
      'District,Seats,A,B,Blank,Invalid / N,5,10,7,1,2 / S,3,4,,0,1',
      'N[5] A=10 B=7 blank:1 invalid:2; S[3] A=4 blank:0 invalid:1',
    ],
    ['Party,N,S / Seats,5,3 / A,10,4 / B,7,- / Votos nulos,2,1', 'N[5] A=10 B=7 invalid:2; S[3] A=4 invalid:1'],
    [',N,S / A,10,4 / B,7,5 / Blank,2,1', 'N A=10 B=7 blank:2; S A=4 B=5 blank:1'],
    ['Party,1,2 / A,10,4 / B,7,5', '1 A=10 B=7; 2 A=4 B=5'],
    ['District,List,Votes / 1,1,10 / 1,2,7 / 2,1,4 / 2,2,5', '1 1=10 2=7; 2 1=4 2=5'],
    ['District,Party A,Party B / N,10,7 / S,4,5', 'N Party A=10 Party B=7; S Party A=4 Party B=5'],
    ['Party A,10 / Party B,7 / List 3,5', 'Party A=10 Party B=7 List 3=5'],
    ['List 1,100 / List 2,700', 'List 1=100 List 2=700'],
    ['Party,District 1,District 2 / A,10,4 / B,7,5', 'District 1 A=10 B=7; District 2 A=4 B=5'],
    ['State,Population / Ohio,118 / Utah,33', 'Ohio=118 Utah=33'],
    ['District,Seats,List,Votes / N,５,A,10 / N,5,B,7 / S,n/a,A,4 / S,3,B,9', 'N[5] A=10 B=7; S[3] A=4 B=9'],
    ['Alliance,500 / Red,400', 'Alliance=500 Red=400'],
    ['Party;Votes / A;1,234,567 / B;2.500 / C;3 400', 'A=1234567 B=2500 C=3400'],
    ['1,1200 / 2,845', '1=1200 2=845'],
    ['Party,Votes / National,1200 / A,100 / B,30', 'National=1200 A=100 B=30'],
    ['Party,Votes / A,7', 'A=7'],
    ['Party,Votes / A,100 / B,60 / C,40', 'A=100 B=60 C=40'],
    ['Party,Votes / A,20 / B,30 / C,50', 'A=20 B=30 C=50'],
    ['Party,Votes / A,10 / B,7 / Blank votes,2 / Spoilt,1 / Total,20', 'A=10 B=7 blank:2 invalid:1'],
    [
      'Party,Votes / A,10 / Invalid: unstamped ballots,2 / Invalid: marked ballots,1 / Total invalid,3',
      'A=10 invalid:3',
    ],
    ['Партия;Голоса / Яблоко;10 / Груша;7 / Итого;17', 'Яблоко=10 Груша=7'],
  ])('%s', async (text, expected) => expect(await read(table(text))).toBe(expected));

  const NAMES = [
    'Total Renewal',
    'SPOLU',
    'Razem',
    'Blank Slate',
    'Escaños en Blanco',
    'Partij BLANCO',
    'Die PARTEI',
    'PARTEI',
    'Freie Wähler',
    'ID',
    'No',
    'NA',
    'AD',
    'IL',
    'BE',
    'D66',
    '50PLUS',
    '#Change',
    '=A',
    'Source Code Party',
    'constructor',
    '__proto__',
    'X',
  ];
  test.each(NAMES)('“%s” is a list, in any place', async (name) => {
    expect(await read(`Party,Votes\n${name},500\nA,401\nB,350`)).toBe(`${name}=500 A=401 B=350`);
    expect(await read(`Party,Votes\nA,401\nB,350\n${name},500`)).toBe(`A=401 B=350 ${name}=500`);
    expect(await read(`District,A,B,${name}\nN,401,350,500\nS,4,3,3`)).toBe(
      `N A=401 B=350 ${name}=500; S A=4 B=3 ${name}=3`,
    );
  });
});

describe('a doubt is put to the official, and each answer settles it', () => {
  test.each([
    ['Party,Votes 2023,Votes 2027 / Red,9,1200 / Blue,8,845', 'Which does?', 1, ONE],
    ['Party,2023,2027 / Red,9,1200 / Blue,8,845', 'Which does?', 1, ONE],
    ['Partei;Erststimmen;Zweitstimmen / Red;9;1200 / Blue;8;845', 'Which does?', 1, ONE],
    ['Party,Postal,In person,Total / Red,200,1000,1200 / Blue,45,800,845', 'Which does?', 2, ONE],
    ['Red,1200,7 / Blue,845,5', 'Which does?', 0, ONE],
    ['District;Red;;Blue; / ;2023;2027;2023;2027 / North;1;1200;2;845 / South;3;310;4;77', 'Which does?', 1, TWO],
    [',Red,Blue / North,1200,845 / South,310,77', 'Which are the lists?', 1, TWO],
    ['North,Red,1200 / North,Blue,845 / South,Red,310 / South,Blue,77', 'which the districts?', 0, TWO],
    ['Party,Votes / Red,1200 / Blue,845 / Jumla,2045', 'row 4, column A: “Jumla” is exactly the sum', 0, ONE],
    ['District,Red,Blue / North,1200,845 / South,310,77 / Nchi,1510,922', 'exactly the sum', 0, TWO],
    [
      'Sum of Votes,Column Labels,, / Row Labels,Red,Blue,Grand Total / North,1200,845,2045 / South,310,77,387',
      'Which are the lists?',
      1,
      TWO,
    ],
    [
      'Party,Votes / Red,1200 / Blue,845 / Total,2054',
      'is 2,054, but the lists add up to 2,045: a difference of 9',
      0,
      ONE,
    ],
    ['Party,Votes / Red,1000 / Blue,845 / Red,200', '“Red” appears twice, here and at B2', 0, ONE],
    ['Party,Votes / Red,1200 / Blue,845 / Blue,845', 'appears twice', 0, ONE],
    [
      'Party,Votes / Red,1200 / Green, / Blue,845',
      'list “Green”: The votes are missing',
      0,
      'Red=1200 Green=0 Blue=845',
    ],
    ['Party,Votes / Red,1200 / Blue,845 / Green,', 'The votes are missing', 1, ONE],
    ['Party,Votes / Green,many / Red,1200 / Blue,845', '“many” is not a number', 1, ONE],
    ['Party,Votes / Red,1200 / Blue,845 / Green,n/a', 'not a number', 1, ONE],
    [
      'Party,Votes / Red,1200 / BLANCO,9 / Blue,845',
      'a word for ballots that went to no list',
      1,
      'Red=1200 BLANCO=9 Blue=845',
    ],
    ['Party,Votes / Red,1200.412 / Blue,845.125', 'not a whole number', 0, 'Red=1200.412 Blue=845.125'],
  ])('%s', async (text, question, choice, expected) => {
    const { questions } = await importOf(table(text));
    expect((await stopOf(table(text))).toLowerCase()).toContain(question.toLowerCase());
    expect(await read(table(text), mergeMappings({}, questions[0]!.answers[choice]!.change))).toBe(expected);
  });
});

test.each([
  ['Party,Votes / Red,1200 / Blue,845 / Total Northshire,2054', 'looks like a total'],
  ['Party,Votes / Red,1200 / Blue,845 / ,2054', 'no list name'],
  ['District,Red,Blue / North,1200,845 / South,310,77 / Total,1510,923', 'districts add up to 922'],
  ['Party,Votes / Red,1,200 / Blue,845', 'Row 2: “Red,1,200” has more cells'],
  ['Party,Votes / Red,1,200 / Blue,2,845', 'has more cells'],
  ['Party,Votes,Note / Red,1,200, / Blue,845,', 'has more cells'],
  ['Party,Votes / Red, Green,1200 / Blue,845', 'has more cells'],
  ['Party,Votes / "Red,1200 / Blue,845', 'line 2: A quotation mark'],
  ['Party,Votes / "Red,1200 / Green,7 / "Blue",845', 'line 2: A quotation mark'],
  ['Red,88OO3 / Blue,845', 'Row 1, column B, list “Red”: “88OO3” is not a number'],
  ['Red,1200 / Green,many / Blue,845 / Grey,7', '“many” is not a number'],
  ['Party,Votes / Red,1.48E+06 / Blue,845', 'short form'],
  ['Party,Votes / Red,12.34 / Blue,845', 'not a whole number'],
  ['Party,Votes / Red,1200 / Blue,-845', 'negative'],
  ['Party,Votes / Red,1200 / Blue,845*', 'not a number'],
  ['Party,Votes / Red,1200 / Blue,845¹', 'not a number'],
  ['Party,Votes / Red,1200 / Blue,01/02/2027', 'date'],
  ['Party,Votes / Red,59% / Blue,41%', 'percentage'],
  ['Party,% / Red,59 / Blue,41', 'No votes were found'],
  ['Party;Votes / A;1,234,567 / B;2.000', 'two meanings'],
  ['District,List,Votes / North,A,1 / NORTH,B,2', 'seem to be one district'],
  ['District,Seats,List,Votes / N,5,A,9 / N,6,B,7 / S,3,A,4 / S,3,B,8 / E,2,A,1 / E,2,B,3', 'is 6 here and 5 above'],
  ['Partei;Stimmen / A;10 / B;7 / Ungültige Wahlzettel;2', 'went to no list'],
  ['Party,Votes / Left, / A,12 / B,3 / Subtotal,15 / Right, / C,8 / Subtotal,8', 'list “Left”: The votes are missing'],
  ['Party,Votes,Recount / Red,1200,1201 / Blue,845,845', 'Which does?'],
  ['Party,Votes,,Party,Votes / A,12,,C,7 / B,8,,D,4', 'side by side'],
  ['Party,Votes / Red,1200 / Blue,845¶¶Green,88OO3', '“88OO3” is not a number'],
  ['Party,Votes / Red,1200 / Partido Popular de la Gente del Sur,', 'The votes are missing'],
  ['Red, / Blue,845 / Green,7', 'The votes are missing'],
  ['Party,Votes', 'No votes were found'],
  ['Party,Votes / Red,1000000000000', 'too large'],
  ['District,Red,Blue / North,1200,845 / North,310,77', 'appears twice'],
  ['District,Red,Blue / North,1200,x1 / South,310,lots', 'not a number'],
  [`Party,Votes / ${'n'.repeat(201)},5 / B,3`, 'limit of 200'],
])('%s is refused: %s', async (text, cause) => expect(await stopOf(table(text))).toContain(cause));

test('a region that stands above its own districts is not counted with them', async () => {
  const districts = 'N A=12001 B=8451; S A=3101 B=7712; E A=4444 B=55551';
  const regions = 'Upland,15102,16163 / N,12001,8451 / S,3101,7712 / Coast,4444,55551 / E,4444,55551';
  expect(await read(table(`District,A,B / ${regions}`))).toBe(districts);
  expect(await read(table(`District,A,B / Country,19546,71714 / ${regions}`))).toBe(districts);
  expect(await read(table(`District,A,B / ${regions} / Total,19546,71714`))).toBe(districts);
});

test('a footer with a figure is asked about, and never taken as a list', async () => {
  expect(await stopOf(table('Party,Votes / A,500 / B,310¶¶Source: the board,2026 / Page,1'))).toMatch(
    /“Source: the board” is named like a figure.*“Page” is named like a figure/s,
  );
});

test.each(['Seats at stake', 'Code'])('a column “%s” is asked about, and never taken as a list', async (name) => {
  expect(await stopOf(table(`District,${name},A,B / N,5,10,7 / S,3,4,9`))).toContain(
    `“${name}” is named like a figure`,
  );
});

test('a column “ID”, which is also a party, is never taken as a list without a warning', async () => {
  const { warnings } = await importOf(table('District,ID,A,B / N,5,10,7 / S,3,4,9'));
  expect(inWords(warnings)).toContain('“ID” was taken as a list');
});

test('whatever is left out is named', async () => {
  const { leftOut } = await importOf(
    table('Town council / No,Party,Votes,% / 1,Red,1200,58.7 / 2,Blue,845,41.3 / * provisional'),
  );
  expect(inWords(leftOut)).toBe(
    'Left out: rows 1 “Town council” and 5 “* provisional”.\nLeft out: columns A “No” and D “%”.',
  );
});

test('seats won over several districts are named as left out', async () => {
  expect(inWords((await importOf('Party,North,South,Seats\nA,12,3,4\nB,8,9,2')).leftOut)).toBe(
    'Left out: column D “Seats”.',
  );
});

test.each([
  'District,List,Votes / North,A,12 / South,A,3 / Total,A,15',
  'District,A,B / North,12,0 / South,3,0 / Total,15,0',
  'Party,North,South,Total / A,12,3,15',
])('one district or total can be taken alone from %s', async (text) => {
  const imported = await importOf(table(text), { only: ['total'] });
  expect(outline(imported)).toMatch(/^Total A=15/);
  expect(imported.districts).toHaveLength(1);
  expect(inWords(imported.leftOut)).toMatch(/2 rows that are not of total|B “North” and C “South”/);
});

test('a total that matches is declared, and one that is kept in spite of the sum is too', async () => {
  const declared = async (total: number, mapping = {}) =>
    (await importOf(`A,10\nB,7\nInvalid,2\nTotal,${total}`, mapping)).districts[0]!.declared;
  expect(await declared(17)).toEqual({ valid: 17 });
  expect(await declared(19)).toEqual({ cast: 19 });
  expect(await declared(18, { mismatches: 'keep' })).toEqual({ valid: 18 });
});

test('a mapping that names what the table lacks is refused', async () => {
  expect(await stopOf('Party,Votes\nA,1', { columns: { Stimmen: 'votes' } })).toContain('“Stimmen”');
  expect(await stopOf('Party,Votes\nA,1', { votes: 'Stimmen' })).toContain('“Stimmen”');
  expect(await stopOf('Party,Votes\nA,1', { seats: { East: 3 } })).toContain('“East”');
});

test('seats come from a second file or are typed, and never go to the wrong district', async () => {
  const votes = table('District,A,B / Évora,10,7 / Faro,4,5');
  expect(await read(votes, {}, table('No;Name;Seats / 1;FARO;9 / 2;Evora;3 / ;Total;12'))).toBe(
    'Évora[3] A=10 B=7; Faro[9] A=4 B=5',
  );
  expect(await read(votes, { seats: { Faro: 2 } }, table('Évora,3 / Faro,9'))).toBe(
    'Évora[3] A=10 B=7; Faro[2] A=4 B=5',
  );
  expect(await read(votes, {}, table('Évora,3 / Faor,9'))).toBe('Évora[3] A=10 B=7; Faro A=4 B=5');
  expect(await stopOf(votes, {}, table('Évora,3 / Faro,9 / Total,13'))).toContain('add up to 12');
  expect(await stopOf(votes, {}, table('Évora,3 / Évora,9'))).toContain('appears twice');
});

import { describe, expect, test } from 'vitest';
import { importTable, type Imported } from '../../../app/import/import-table.ts';
import { WINS_HEADINGS } from '../../../app/import/words/vocabulary.ts';
import type { Rules } from '../../../core/count/schema.ts';
import type { Mapping } from '../../../forms/mapping.ts';
import { valueOf } from '../../support/counts.ts';
import { inWords, outline, workbook } from '../../support/tables.ts';

const method = { name: 'sainte-lague' } as const;
const LINKS: Rules = { method, links: {} };
const OVERHANG: Rules = { method, overhang: 'grow' };
const TOP_DOWN: Rules = { method, topDown: { seats: 9 }, threshold: { share: '5%', scope: 'election', orWins: 1 } };
const LEVELLING: Rules = { method, levelling: { seats: 1, placing: 'by-quotient' } };

const AS_LINK: Mapping = { columns: { Pact: 'link' } };
const AS_WINS: Mapping = { columns: { Won: 'constituencyWins' } };

async function imported(table: string | Buffer, mapping: Mapping = {}, rules?: Rules, total?: string) {
  const file = { name: 'votes', bytes: Buffer.from(table) };
  return valueOf(await importTable({ file, mapping, rules, total, soleDistrict: '*' }));
}

const asked = ({ questions }: Imported) => inWords(questions.map(({ problem }) => problem));
const suggested = ({ suggestions }: Imported) => inWords(suggestions.map(({ problem }) => problem));

/** The lists in a line, such as `Red=500<L/L1> Blue=300+2`: the link and sub-link in brackets, and then the wins. */
function detailed(result: Imported) {
  expect(asked(result)).toBe('');
  const districts = result.districts.map(({ lists }) =>
    lists.map(({ name, votes, link, subLink, constituencyWins }) => {
      const links = link === undefined ? '' : `<${link}${subLink === undefined ? '' : `/${subLink}`}>`;
      return `${name}=${votes}${links}${constituencyWins === undefined ? '' : `+${constituencyWins}`}`;
    }),
  );
  return districts.map((lists) => lists.join(' ')).join('; ');
}

describe('a column that is given the role', () => {
  test.each(['Left bloc', 'L', '7'])('names a link as %s, and an empty cell or a dash is none', async (link) => {
    const table = `Pact,Party,Votes\n${link},Red,500\n,Blue,300\n${link},Green,200\n-,Grey,90`;
    expect(detailed(await imported(table, AS_LINK))).toBe(`Red=500<${link}> Blue=300 Green=200<${link}> Grey=90`);
  });

  test('is read from a workbook’s numbers, and from a table with no header', async () => {
    const rows = [
      ['Red', 500, 1],
      ['Blue', 300],
      ['Green', 200, 1],
    ];
    const result = await imported(workbook('xlsx', { Votes: rows }), { columns: { C: 'link' } });
    expect(detailed(result)).toBe('Red=500<1> Blue=300 Green=200<1>');
  });

  test('is never taken for the districts, the lists or the votes, whatever its heading', async () => {
    const table = 'District,List,Votes,Who,Tally\nL,L1,2,Red,500\nL,L1,1,Blue,300\nL,,,Green,200';
    const columns = { District: 'link', List: 'subLink', Votes: 'constituencyWins' } as const;
    expect(detailed(await imported(table, { columns }))).toBe('Red=500<L/L1>+2 Blue=300<L/L1>+1 Green=200<L>');
  });

  test('leaves the totals to prove the votes, and a header that comes again is no list', async () => {
    const table = 'Party,Votes,Won\nRed,5130,2\nBlue,3007,0\nParty,Votes,Won\nGreen,211,1\nTotal,8348,3';
    const result = await imported(table, AS_WINS);
    expect([detailed(result), result.proof.ofLists]).toEqual(['Red=5130+2 Blue=3007 Green=211+1', 'Total']);
    expect(result.warnings).toEqual([]);
  });

  test('takes wins that a program wrote with a decimal place', async () => {
    expect(detailed(await imported('Party,Votes,Won\nRed,500,2.0\nBlue,300,', AS_WINS))).toBe('Red=500+2 Blue=300');
  });

  test('of links brings the sub-links with it, under any rules', async () => {
    const table = 'Party,Votes,Pact,Sub-link\nRed,500,L,L1\nBlue,310,L,L1\nGreen,90,L,';
    expect(detailed(await imported(table, AS_LINK))).toBe('Red=500<L/L1> Blue=310<L/L1> Green=90<L>');
  });

  test('keeps a list with a win and no votes where zeros are omitted', async () => {
    const table = 'Party,Votes,Won\nRed,500,2\nSmith,0,1\nGone,0,0';
    expect(detailed(await imported(table, { ...AS_WINS, zeros: 'omit' }))).toBe('Red=500+2 Smith=0+1');
  });

  test('is not lost in silence with a row that is left out', async () => {
    const { warnings } = await imported('Party,Votes,Won\nRed,500,2\nBlue,300,\n\nSmith,,1', AS_WINS);
    expect(inWords(warnings)).toMatch(/row 5, column C.*“1” was not read/i);
  });
});

describe('layouts', () => {
  const GROUPS = 'District,List,Votes,Won,List,Votes,Won\nNorth,Red,500,2,Blue,300,\nSouth,Blue,410,1,Red,220,3';
  const DISTRICTS_ACROSS = 'Party,Pact,North,South\nRed,L,500,410\nBlue,,300,220\nGreen,L,90,370';

  test('each group of columns has its own wins', async () => {
    expect(detailed(await imported(GROUPS, AS_WINS))).toBe('Red=500+2 Blue=300; Blue=410+1 Red=220+3');
  });

  test('where the districts go across, a link holds in each of them', async () => {
    expect(detailed(await imported(DISTRICTS_ACROSS, AS_LINK))).toBe(
      'Red=500<L> Blue=300 Green=90<L>; Red=410<L> Blue=220 Green=370<L>',
    );
  });

  test.each<[string, Mapping, string]>([
    [GROUPS, { columns: { D: 'constituencyWins' } }, 'the same column of every group'],
    ['Party,Won,North,South\nRed,2,500,410\nBlue,1,300,220', AS_WINS, 'does not say in which of them'],
    ['District,Red,Blue,Won\nNorth,500,300,1\nSouth,410,220,2', AS_WINS, 'where the lists go across'],
    ['Party,Votes,Pact,Pact\nRed,500,L,M\nBlue,300,L,M', AS_LINK, 'Only one column can have this role'],
  ])('details that belong to no one list are refused: %#', async (table, mapping, sentence) => {
    expect(asked(await imported(table, mapping))).toContain(sentence);
  });
});

describe('cells that cannot be read', () => {
  test.each(['two', '1.5', '-1', '1.000', '2O', '99999', 'yes'])('%s is no number of wins', async (cell) => {
    const result = await imported(`Party;Votes;Won\nRed;500;1\nBlue;300;${cell}`, AS_WINS);
    expect(asked(result)).toMatch(/row 3, column C.*Blue.*is not a number of constituency wins/i);
  });

  test.each(['0', 'none', 'keine', 'n/a', 'NaN', '#N/A'])(
    '%s links no lists until it is said to mean none',
    async (cell) => {
      const table = `Party,Votes,Pact\nRed,500,1\nBlue,300,${cell}\nGreen,200,1\nGrey,90,${cell}`;
      const result = await imported(table, AS_LINK, undefined, '1090');
      expect(asked(result)).toMatch(/row 3, column C.*may mean that the list is in no link/i);
      const answered = await imported(table, { ...AS_LINK, ...result.questions[0]?.answers[0]?.change });
      expect(detailed(answered)).toBe('Red=500<1> Blue=300 Green=200<1> Grey=90');
    },
  );

  test.each([
    ['yes,yes,,', /row 2, column C.*does not say which link/i],
    ['Left,Left,left,left', /row 4, column C.*seem to be one link/i],
    ['1,1,01,01', /row 4, column C.*seem to be one link/i],
    ['Left,Lfet,,', /Red.*Only this list names “Left”/],
    ['Red,Red,,', /“Red” is already the name of a list/],
  ])('the links %s are refused', async (links, sentence) => {
    const rows = ['Red,500', 'Blue,300', 'Green,200', 'Grey,90'].map((row, at) => `${row},${links.split(',')[at]}`);
    expect(asked(await imported(['Party,Votes,Pact', ...rows].join('\n'), AS_LINK))).toMatch(sentence);
  });

  test.each([
    ['Party,Votes,Pact\nRed,1,346,L\nBlue,300,L', AS_LINK, 'Red=1346<L> Blue=300<L>'],
    ['Party,Votes,Won\nRed,1,346\nBlue,300,2', AS_WINS, 'Red=1346 Blue=300+2'],
  ])('the end of a number that a comma has split is no link and no wins: %#', async (table, mapping, joined) => {
    expect(asked(await imported(table, mapping))).toContain('1,346');
    expect(detailed(await imported(table, { ...mapping, splitNumbers: 'join' }))).toBe(joined);
  });
});

describe('rows that are added up', () => {
  const stations = (heading: string, cells: string) => {
    const rows = ['1,Red,500', '1,Blue,300', '2,Red,41', '2,Blue,22'].map(
      (row, at) => `${row},${cells.split(',')[at]}`,
    );
    return [`Station,Party,Votes,${heading}`, ...rows].join('\n');
  };
  const adding = (mapping: Mapping): Mapping => ({ ...mapping, repeats: 'add' });

  test('must agree on the link', async () => {
    expect(detailed(await imported(stations('Pact', 'L,L,L,L'), adding(AS_LINK)))).toBe('Red=541<L> Blue=322<L>');
    for (const cells of ['L,L,M,L', 'L,L,,L']) {
      expect(asked(await imported(stations('Pact', cells), adding(AS_LINK)))).toMatch(/row 4.*differs from D2/i);
    }
  });

  test('give wins that stand in one of them', async () => {
    expect(detailed(await imported(stations('Won', '2,,0,1'), adding(AS_WINS)))).toBe('Red=541+2 Blue=322+1');
  });

  test('have their wins added or counted once only as the official says, whatever the paper total', async () => {
    const table = stations('Won', '2,,2,');
    expect(asked(await imported(table, adding(AS_WINS), undefined, '863'))).toContain('How do they count?');
    expect(detailed(await imported(table, adding({ ...AS_WINS, repeatedWins: 'add' })))).toBe('Red=541+4 Blue=322');
    const once = adding({ ...AS_WINS, repeatedWins: 'once' });
    expect(detailed(await imported(table, once))).toBe('Red=541+2 Blue=322');
    expect(asked(await imported(stations('Won', '2,,3,'), once))).toMatch(/row 4.*differs from D2/i);
  });
});

describe('a heading that names links or wins', () => {
  const linked = (heading: string) => `Party,Votes,${heading}\nRed,500,1\nBlue,300,\nGreen,200,1`;
  const spaced = (phrase: string) => phrase.replaceAll('_', ' ');
  const won = (heading: string) => `Party,Votes,${heading}\nRed,500,2\nBlue,300,0\nGreen,200,1`;

  test.each(['Link', 'Listenverbindung Nr.', 'Apparentement', 'Lijstencombinatie', 'Surplus agreement'])(
    '%s is read under rules with links, and otherwise only pointed out',
    async (heading) => {
      expect(detailed(await imported(linked(heading), {}, LINKS))).toBe('Red=500<1> Blue=300 Green=200<1>');
      const plain = await imported(linked(heading));
      expect(detailed(plain)).toBe('Red=500 Blue=300 Green=200');
      expect(plain.suggestions.map(({ answers }) => answers[0]?.change)).toEqual([{ columns: { [heading]: 'link' } }]);
    },
  );

  test.each(['Constituencies', 'Wahlkreise'])('figures under %s make no districts unasked', async (heading) => {
    const result = await imported(won(heading));
    expect(asked(result)).toContain(`“${heading}” seems to hold constituency wins`);
    const roles = result.questions[0]!.answers.map(({ change }) => change.columns![heading]);
    expect(roles).toEqual(['constituencyWins', 'ignore', 'district']);
    expect(detailed(await imported(won(heading), { columns: { [heading]: 'ignore' } }))).toBe(
      'Red=500 Blue=300 Green=200',
    );
    const numbered = `Party,Votes,${heading}\nRed,500,1\nBlue,300,1\nRed,410,2\nBlue,220,2`;
    expect(detailed(await imported(numbered))).toBe('Red=500 Blue=300; Red=410 Blue=220');
  });

  test.each(['Electorate seats', 'Constituencies won', 'constituencyWins', ...WINS_HEADINGS.split(/\s+/).map(spaced)])(
    '%s is read under rules that use wins, and otherwise only pointed out',
    async (heading) => {
      for (const rules of [OVERHANG, TOP_DOWN]) {
        expect(detailed(await imported(won(heading), {}, rules))).toBe('Red=500+2 Blue=300 Green=200+1');
      }
      const plain = await imported(won(heading), {}, { method, topDown: { seats: 9 } });
      expect(detailed(plain)).toBe('Red=500 Blue=300 Green=200');
      expect(suggested(plain)).toContain(`“${heading}” seems to hold constituency wins`);
    },
  );

  test.each([
    [linked('Alliance'), LINKS],
    ['Alliance,Party,Votes\nLeft,Red,500\nRight,Blue,300', LINKS],
    [won('Direktmandate 2021'), OVERHANG],
    ['State,Party,Votes,Electorate seats\nN,Red,500,4\nN,Blue,300,4\nS,Red,41,2\nS,Blue,22,2', TOP_DOWN],
    ['Party,North,South,Direktmandate\nRed,500,410,2\nBlue,300,220,1', OVERHANG],
    ['District,Red,Blue,Green\nNorth,500,300,200\nSouth,410,220,170\nListenverbindung,1,,1', LINKS],
  ])('is asked about if the rules need it and it may be something else: %#', async (table, rules) => {
    expect(asked(await imported(table, {}, rules))).toContain('seems to hold');
  });

  test('is not settled by the paper total, and is not mentioned once it has been left out', async () => {
    expect(asked(await imported(linked('Alliance'), {}, LINKS, '1000'))).toContain('seems to hold links');
    const leftOut = await imported(linked('Link'), { columns: { Link: 'ignore' } }, LINKS);
    expect([detailed(leftOut), suggested(leftOut)]).toEqual(['Red=500 Blue=300 Green=200', '']);
    expect(inWords(leftOut.warnings)).toContain('no link was read');
  });

  test.each([
    ['District,Red,Alliance,Total\nNorth,513,307,820\nSouth,411,229,640', 'Red=513 Alliance=307; Red=411 Alliance=229'],
    ['Alliance,Votes\nRed,500\nBlue,300', 'Red=500 Blue=300'],
    ['Party,Votes,Link\nRed,500,https://red.example\nBlue,300,https://blue.example', 'Red=500 Blue=300'],
    ['Party,Votes,Link\nRed,500,\nBlue,300,', 'Red=500 Blue=300'],
  ])('takes nothing away where it is a list, the lists’ names, an address or empty: %#', async (table, lists) => {
    const result = await imported(table, {}, LINKS);
    expect([detailed(result), suggested(result)]).toEqual([lists, '']);
  });
});

describe('a table’s seats', () => {
  const SEATS_WON = 'Party,Votes,Seats won\nRed,500,4\nBlue,300,2';

  test('are left out of a top-down count, even if they cannot be read', async () => {
    const table = 'District,Seats,Party,Votes\nNorth,4,Red,500\nNorth,4,Blue,300\nSouth,2.5,Red,41\nSouth,2.5,Blue,22';
    const result = await imported(table, {}, TOP_DOWN);
    expect(outline(result)).toBe('North Red=500 Blue=300; South Red=41 Blue=22');
    expect(inWords(result.warnings)).toContain('The seats in the table were left out');
  });

  test.each([OVERHANG, LEVELLING])('are not added up from seats won where the house may grow: %#', async (rules) => {
    const result = await imported(SEATS_WON, {}, rules);
    expect(outline(result)).toBe('Red=500 Blue=300');
    expect(inWords(result.warnings)).toContain('The seats won were left out');
    const chosen = await imported(SEATS_WON, { columns: { 'Seats won': 'seatsWon' } }, rules);
    expect(outline(chosen)).toBe('[6] Red=500 Blue=300');
  });

  test('are not the list seats that stand beside constituency wins', async () => {
    const table = 'Party,Votes,Won,List seats\nRed,500,3,1\nBlue,300,0,2';
    expect(outline(await imported(table, AS_WINS))).toBe('Red=500 Blue=300');
  });
});

import { createHash } from 'node:crypto';
import iconv from 'iconv-lite';
import { savedByLibreOffice } from './libreoffice.ts';
import { workbook } from './tables.ts';
import { partsOf, zipOf } from './zip.ts';

/** Choices that depend on the seed alone. */
class Dice {
  #throws = 0;
  readonly #seed: number;

  constructor(seed: number) {
    this.#seed = seed;
  }

  below(limit: number): number {
    this.#throws += 1;
    const digest = createHash('sha256').update(`${this.#seed}/${this.#throws}`).digest();
    return digest.readUInt32LE() % Math.max(1, limit);
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)]!;
  }
}

type Mutation = (bytes: Buffer, dice: Dice) => Buffer;

const spliced = (bytes: Buffer, at: number, length: number, inserted: Buffer) =>
  Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + length)]);

const EDGE_NUMBERS = [0, 1, 2, 3, 4, 8, 0x7f, 0xff, 0x1000, 0x7fff, 0xffff, 0x7fffffff, 0xfffffffe, 0xffffffff];

/** These keep the length, so that the offsets in a binary file still lead somewhere. */
const OVERWRITES: Mutation[] = [
  (bytes, dice) => spliced(bytes, dice.below(bytes.length), 1, Buffer.of(dice.below(256))),
  (bytes, dice) => {
    const width = dice.pick([2, 4]);
    const number = Buffer.alloc(4);
    number.writeUInt32LE(dice.pick(EDGE_NUMBERS));
    return spliced(bytes, width * dice.below(Math.floor(bytes.length / width)), width, number.subarray(0, width));
  },
  (bytes, dice) => {
    const from = dice.below(bytes.length);
    const piece = bytes.subarray(from, from + 1 + dice.below(64));
    return spliced(bytes, dice.below(bytes.length), piece.length, piece);
  },
];

const RESIZES: Mutation[] = [
  (bytes, dice) => bytes.subarray(0, dice.below(bytes.length)),
  (bytes, dice) => spliced(bytes, dice.below(bytes.length), 1 + dice.below(200), Buffer.alloc(0)),
  (bytes, dice) => {
    const from = dice.below(bytes.length);
    const piece = bytes.subarray(from, from + 1 + dice.below(60));
    return spliced(bytes, from, 0, Buffer.concat(Array(dice.pick([1, 30, 3000])).fill(piece)));
  },
];

/** Changes one of the places where a pattern fits. */
const replacing =
  (pattern: RegExp, change: (found: string, dice: Dice) => string): Mutation =>
  (bytes, dice) => {
    const found = dice.pick([...bytes.toString('latin1').matchAll(pattern)]);
    if (!found) return bytes;
    return spliced(bytes, found.index, found[0].length, Buffer.from(change(found[0], dice), 'latin1'));
  };

const VALUES = [
  ...'0 -1 2 1.5 16384 500000 1048576 99999999 4294967296 -99999999 1e9 1e999 0x7fffffff 99999999x NaN'.split(' '),
  ...'A0 XFD1048576 ZZZZZZZZ1 A1:XFD1048576 B9:A1 __proto__ constructor false &#x110000; &#0; &a;'.split(' '),
  '',
  ' 99999999',
  '9'.repeat(400),
];
const PIECES = ['"', '""', "'", ',', ';', '\t', '|', '\n', '\r', ' ', '\0', '\xff', '<', '>', '&', '<!--', '<![CDATA['];

const TEXT_CHANGES: Mutation[] = [
  replacing(/\d+/g, (_, dice) => dice.pick(VALUES)),
  replacing(/[A-Za-z]{3,}/g, (_, dice) => dice.pick(VALUES)),
  replacing(/[^\w]/g, (found, dice) => found + dice.pick(PIECES).repeat(dice.pick([1, 1, 2, 20_000]))),
  replacing(/^.*\n/gm, (line, dice) => line.slice(0, 300).repeat(dice.pick([0, 2, 500]))),
];

/** The attributes with which each dialect makes one tag stand for many cells, or hides them. */
const EXTENTS: [RegExp, string][] = [
  [/<table:table-row(?=[ />])/g, 'table:number-rows-repeated table:visibility'],
  [/<table:table-column(?=[ />])/g, 'table:number-columns-repeated table:visibility'],
  [/<table:(?:covered-)?table-cell(?=[ />])/g, 'table:number-columns-repeated table:number-rows-spanned'],
  [/<(?:Row|Column|Cell)(?=[ />])/g, 'ss:Index ss:Span ss:MergeAcross ss:MergeDown ss:Hidden'],
  [/<t[dh](?=[ />])/g, 'colspan rowspan'],
  [/<(?:row|col|c)(?=[ />])/g, 'r min max s t'],
];

const addExtent: Mutation = (bytes, dice) => {
  const text = bytes.toString('latin1');
  const [pattern, names] = dice.pick(EXTENTS.filter(([tag]) => text.search(tag) >= 0)) ?? EXTENTS[0]!;
  return replacing(pattern, (tag) => `${tag} ${dice.pick(names.split(' '))}="${dice.pick(VALUES)}"`)(bytes, dice);
};

const MARKUP_CHANGES: Mutation[] = [
  addExtent,
  addExtent,
  replacing(/(?<==")[^"<>]*(?=")/g, (_, dice) => dice.pick(VALUES)),
  replacing(/(?<==")[A-Z]*\d[^"<>]*(?=")/g, (_, dice) => dice.pick(VALUES)),
  replacing(/(?<=>)[^<>\s][^<>]*(?=<)/g, (_, dice) => dice.pick(VALUES)),
  replacing(/ [\w:-]+="[^"<>]*"/g, (attribute, dice) => dice.pick(['', attribute.replaceAll('"', "'")])),
  replacing(/<[^<>]{1,200}>/g, (tag, dice) => tag.repeat(dice.pick([0, 0, 2, 3000]))),
  replacing(/<[^<>]*>/g, (tag, dice) => dice.pick([tag.replace('>', '/>'), tag.replace('/', ''), tag.toUpperCase()])),
];

function mutated(bytes: Buffer, mutations: readonly Mutation[], dice: Dice): Buffer {
  let result = bytes;
  for (let left = dice.pick([1, 1, 2, 3, 6]); left > 0; left -= 1) result = dice.pick(mutations)(result, dice);
  return result;
}

const IN_BYTES = [...OVERWRITES, ...OVERWRITES, ...OVERWRITES, ...RESIZES];
const IN_TEXT = [...OVERWRITES, ...RESIZES, ...TEXT_CHANGES, ...TEXT_CHANGES];
const IN_MARKUP = [...OVERWRITES, ...RESIZES, ...TEXT_CHANGES, ...MARKUP_CHANGES, ...MARKUP_CHANGES];

/** The archive is packed again with right checksums, so that the damage reaches the spreadsheet library. */
function mutatedInside(zip: Buffer, dice: Dice): Buffer {
  const parts = partsOf(zip);
  const names = [...parts.keys()];
  const withCells = names.filter((name) => /^content\.xml|sheet\d\.(?:xml|bin)$/.test(name));
  const name = dice.pick(dice.pick([names, withCells]));
  if (dice.below(30) === 0) parts.delete(name);
  else parts.set(name, mutated(parts.get(name)!, name.endsWith('.bin') ? IN_BYTES : IN_MARKUP, dice));
  return zipOf(parts, { zip64: dice.below(4) === 0 });
}

const GRID = [
  ['Town council'],
  ['District', 'Seats', 'Röd & Grön', 'Blue', 'Blank', 'Total'],
  ['North', 5, 1200, '8.450', 3, 9653],
  ['South', 4, 310, 77, 1, 388],
];
const CSV = 'District;Party;Votes;%\r\nNorth;"Röd; Grön";1.200;58,7\r\nNorth;Blue;845;41,3\r\nSüd;Blue;77;100\r\n';
const selection = (name: string, votes: number) =>
  `<Selection><AffiliationIdentifier Id="${votes}"><RegisteredName>${name}</RegisteredName></AffiliationIdentifier><ValidVotes>${votes}</ValidVotes></Selection>`;
const LISTS = selection('Rood &amp; Gro&#235;n', 10) + selection('Blauw', 7);
const EML = `<?xml version="1.0" encoding="UTF-8"?>
<EML Id="510b"><ManagingAuthority><AuthorityIdentifier Id="1">Noord</AuthorityIdentifier></ManagingAuthority>
<Count><Election><ElectionIdentifier Id="GR"><ElectionName>Raad</ElectionName><kr:ElectionDate>2027-03-17</kr:ElectionDate></ElectionIdentifier>
<Contests><Contest><ContestIdentifier Id="1"/><TotalVotes>${LISTS}<Cast>30</Cast><TotalCounted>17</TotalCounted><RejectedVotes ReasonCode="blanco">1</RejectedVotes></TotalVotes>
<ReportingUnitVotes>${LISTS}</ReportingUnitVotes></Contest></Contests></Election></Count></EML>`;

const written = (type: Parameters<typeof workbook>[0]) =>
  workbook(type, { Votes: GRID }, (sheet) => {
    sheet['!merges'] = [{ s: { r: 0, c: 0 }, e: { r: 0, c: 3 } }];
    sheet['!cols'] = [{ wch: 20 }, { hidden: true }];
    sheet['A1'].l = { Target: '#Votes!A2' };
  });
const bothKinds = (type: Parameters<typeof workbook>[0]) => [written(type), savedByLibreOffice(type)];

const changing = (mutations: readonly Mutation[]) => (bytes: Buffer, dice: Dice) => mutated(bytes, mutations, dice);

/** Files that import as they stand, and the way in which each kind is damaged. */
export const KINDS: { name: string; samples: Buffer[]; mutate: Mutation }[] = [
  {
    name: 'CSV',
    samples: [
      ...['utf-8', 'utf-16le', 'windows-1252'].map((encoding) => iconv.encode(CSV, encoding)),
      ...[',', '\t', '   '].map((separator) => Buffer.from(GRID.map((row) => row.join(separator)).join('\n'))),
    ],
    mutate: changing(IN_TEXT),
  },
  { name: 'EML', samples: [Buffer.from(EML)], mutate: changing(IN_MARKUP) },
  { name: 'xls', samples: [...bothKinds('xls'), written('biff5')], mutate: changing(IN_BYTES) },
  { name: 'xlsx bytes', samples: bothKinds('xlsx'), mutate: changing(IN_BYTES) },
  { name: 'xlsx parts', samples: bothKinds('xlsx'), mutate: mutatedInside },
  { name: 'xlsb parts', samples: [written('xlsb')], mutate: mutatedInside },
  { name: 'ods bytes', samples: bothKinds('ods'), mutate: changing(IN_BYTES) },
  { name: 'ods parts', samples: bothKinds('ods'), mutate: mutatedInside },
  { name: 'fods', samples: bothKinds('fods'), mutate: changing(IN_MARKUP) },
  { name: 'Excel 2003 XML', samples: [written('xlml')], mutate: changing(IN_MARKUP) },
  { name: 'HTML', samples: [written('html')], mutate: changing(IN_MARKUP) },
];

/** The damaged file that a seed stands for. */
export function mutantOf(seed: number) {
  const { name, samples, mutate } = KINDS[seed % KINDS.length]!;
  const dice = new Dice(seed);
  return { kind: name, bytes: mutate(dice.pick(samples), dice) };
}

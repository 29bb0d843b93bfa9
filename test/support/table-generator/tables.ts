import { electionOf, sum, type Election, type Place } from './election.ts';
import { Random } from './random.ts';
import { wordsOf, type Words } from './words.ts';

// Writes known counts as tables, in layouts drawn at random. It shares no code with the importer.
//
// It leaves out what no reader could tell from a list: unknown words over blank or invalid ballots where the valid
// votes are not given, and, with no total of the lists, an unknown word over figures that look just like votes,
// as the electorate does in a column that is headed as the lists' names. For the same reason, without valid votes no
// small list called `Blanco` stands where the blank ballots would.

type Cell = string | number | null;
type Rows = Cell[][];

/** A figure that is no list's votes. */
interface Statistic {
  heading: string;
  of: (place: Place, position: number) => Cell;
  isTotal?: boolean;
}

interface Setting {
  random: Random;
  election: Election;
  words: Words;
  /** Districts and totals, in the table's order. */
  places: Place[];
  before: Statistic[];
  after: Statistic[];
  percent: (part: number | null, whole: number) => Cell;
  absent: Cell;
}

function placesOf(random: Random, { whole, districts }: Election, words: Words, hasGrandTotal: boolean) {
  const order = random.pick(['above', 'below', 'below', 'first', 'last'] as const);
  const isLabelled = random.chance(0.4);
  const named = (place: Place): Place =>
    isLabelled && place.parts.length > 0 ? { ...place, name: `${words['total']} ${place.name}` } : place;
  const walk = (place: Place): Place[] =>
    order === 'above' ? [named(place), ...place.parts.flatMap(walk)] : [...place.parts.flatMap(walk), named(place)];
  const nested = whole.parts.flatMap(walk);
  const regions = nested.filter(({ parts }) => parts.length > 0);
  const body = order === 'first' ? [...regions, ...districts] : order === 'last' ? [...districts, ...regions] : nested;
  if (!hasGrandTotal) return body;
  const grand = { ...whole, name: random.chance(0.8) ? words['total']! : random.word() };
  return order === 'above' || order === 'first' ? [grand, ...body] : [...body, grand];
}

function statisticsOf(
  random: Random,
  words: Words,
  areKnown: boolean,
  hasValid: boolean,
  districts: number,
  areRowsCalledLists: boolean,
) {
  const hasSpoilt = (hasValid || areKnown) && random.chance(0.5);
  const hasBlank = hasSpoilt && random.chance(0.5);
  const hasCast = hasSpoilt && (!areKnown || random.chance(0.7));
  const cast = ({ votes, blank, invalid }: Place) => sum(votes) + invalid + (hasBlank ? blank : 0);
  const ballots = [
    hasCast && { heading: words['cast']!, of: cast, isTotal: true },
    hasBlank && { heading: words['blank']!, of: ({ blank }: Place) => blank },
    hasSpoilt && { heading: words['invalid']!, of: ({ invalid }: Place) => invalid },
    hasValid && {
      heading: random.chance(0.7) || hasCast ? words['valid']! : words['total']!,
      of: ({ votes }: Place) => sum(votes),
      isTotal: true,
    },
  ].filter((each) => each !== false);

  // With no total and no known word, only many districts can show that a figure is no list.
  const mayAdd = hasValid || areKnown || districts > 3;
  const [firstCode, step] = [random.whole(100, 9000), random.whole(1, 9)];
  const ofDistricts = (figure: (position: number) => number) => (place: Place, position: number) =>
    place.parts.length > 0 ? null : figure(position);
  const others = [
    districts > 3 && { heading: words['code']!, of: ofDistricts((position) => firstCode + step * position) },
    districts > 3 && { heading: random.word(), of: () => 2027 },
    (hasValid || areKnown || !areRowsCalledLists) && {
      heading: words['electorate']!,
      of: ({ electorate }: Place) => electorate,
    },
    { heading: words['stations']!, of: ({ stations }: Place) => stations },
  ].filter((each): each is Statistic => each !== false && mayAdd && random.chance(0.25));
  const standBefore = random.chance(0.5);
  return standBefore ? { before: [...others, ...ballots], after: [] } : { before: others, after: ballots.toReversed() };
}

const figuresOf = (statistics: Statistic[], place: Place, { election }: Setting) =>
  statistics.map(({ of }) => of(place, election.districts.indexOf(place)));
const headingsOf = (statistics: Statistic[]) => statistics.map(({ heading }) => heading);
const blanks = (count: number): Cell[] => Array.from({ length: count }, () => '');

/** What stands beside each list's votes. */
function measuresOf({ random, words, percent }: Setting, hasShare = random.chance(0.4)) {
  return [
    { heading: words['votes']!, of: (place: Place, list: number): Cell => place.votes[list]! },
    ...(hasShare
      ? [
          {
            heading: words['share']!,
            of: (place: Place, list: number) => percent(place.votes[list]!, sum(place.votes)),
          },
        ]
      : []),
    ...(hasShare && random.chance(0.4)
      ? [{ heading: words['seats']!, of: (place: Place, list: number): Cell => place.seats[list]! }]
      : []),
  ];
}

/** Lists across, with the measures' headings in a second row or joined to the lists' names. */
function across(setting: Setting, measures = measuresOf(setting), hasTwoRows = setting.random.chance(0.6)): Rows {
  const { election, words, places, before, after, absent } = setting;
  const row = (first: Cell, figures: (statistics: Statistic[]) => Cell[], lists: (list: number) => Cell[]) => [
    first,
    ...figures(before),
    ...election.lists.flatMap((_, list) => lists(list)),
    ...figures(after),
  ];
  const name = (list: number) => election.lists[list]!;
  const header =
    measures.length > 1 && hasTwoRows
      ? [
          row(words['district']!, headingsOf, (list) => [name(list), ...blanks(measures.length - 1)]),
          row(
            '',
            ({ length }) => blanks(length),
            () => measures.map(({ heading }) => heading),
          ),
        ]
      : [
          row(words['district']!, headingsOf, (list) =>
            measures.map(({ heading }, index) => (index === 0 ? name(list) : `${name(list)} ${heading}`)),
          ),
        ];
  const body = places.map((place) =>
    row(
      place.name,
      (statistics) => figuresOf(statistics, place, setting),
      (list) => measures.map(({ of }) => (place.votes[list] === null ? absent : of(place, list))),
    ),
  );
  return [...header, ...body];
}

function listsAcross(setting: Setting): Rows {
  const { random, words, places } = setting;
  const rows = across(setting);
  const headerRows = rows.length - places.length;
  const withColumn = (table: Rows, heading: Cell, cellOf: (place: Place, index: number) => Cell) =>
    table.map((row, index) => [
      index === 0 ? heading : index < headerRows ? '' : cellOf(places[index - headerRows]!, index - headerRows),
      ...row,
    ]);
  const hasRegions = places.some(({ region }) => region) && random.chance(0.4);
  const placed = hasRegions ? withColumn(rows, words['region']!, ({ region }) => region ?? '') : rows;
  return random.chance(0.2) ? withColumn(placed, random.pick(['', random.word()]), (_, index) => index + 1) : placed;
}

/** The same turned on its side, which gives each list a group of rows if it has several measures. */
function districtsAcross(setting: Setting): Rows {
  const rows = across(setting, measuresOf(setting), true);
  rows[0]![0] = setting.words['list']!;
  return rows[0]!.map((_, column) => rows.map((row) => row[column]!));
}

/** The rows of one place where the lists go down. */
function rowsOfPlace(
  setting: Setting,
  place: Place,
  measures: ReturnType<typeof measuresOf>,
  hasStatistics: boolean,
): Rows {
  const { election, before, after } = setting;
  const statistics = (some: Statistic[]): Rows =>
    hasStatistics
      ? figuresOf(some, place, setting)
          .map((figure, index) => [some[index]!.heading, figure, ...blanks(measures.length - 1)])
          .filter(([, figure]) => figure !== null)
      : [];
  const lists = election.lists.flatMap((name, list) =>
    place.votes[list] === null ? [] : [[name, ...measures.map(({ of }) => of(place, list))]],
  );
  return [...statistics(before), ...lists, ...statistics(after)];
}

function listsDown(setting: Setting): Rows {
  const { random, words, places, before, after } = setting;
  const measures = measuresOf(setting);
  const header = [words['list']!, ...measures.map(({ heading }) => heading)];
  if (places.length === 1) return [header, ...rowsOfPlace(setting, places[0]!, measures, true)];
  const inColumns = random.chance(0.5) ? [...before, ...after] : [];
  const isNamedOnce = random.chance(0.25);
  const body = places.flatMap((place) =>
    rowsOfPlace(setting, place, measures, inColumns.length === 0).map((row, index) => [
      isNamedOnce && index > 0 ? '' : place.name,
      ...row,
      ...figuresOf(inColumns, place, setting),
    ]),
  );
  return [[words['district']!, ...header, ...headingsOf(inColumns)], ...body];
}

/** A group of columns for each list, which closes up where the list did not stand. */
function columnGroups(setting: Setting): Rows {
  const { random, election, words, places, before, after } = setting;
  const measures = measuresOf(setting);
  const hasNumbers = random.chance(0.4);
  const group = [...(hasNumbers ? [words['code']!] : []), words['list']!, ...measures.map(({ heading }) => heading)];
  const style = random.pick(['once', 'numbered', 'repeated', 'none'] as const);
  const headings = election.lists.flatMap((_, list) =>
    group.map((heading) =>
      style === 'numbered'
        ? `${heading} ${list + 1}`
        : style === 'repeated' || (style === 'once' && list === 0)
          ? heading
          : '',
    ),
  );
  const statistics = [...before, ...after];
  const body = places.map((place) => {
    const groups = election.lists.flatMap((name, list) =>
      place.votes[list] === null
        ? []
        : [...(hasNumbers ? [list + 1] : []), name, ...measures.map(({ of }) => of(place, list))],
    );
    return [
      place.name,
      ...figuresOf(statistics, place, setting),
      ...groups,
      ...blanks(headings.length - groups.length),
    ];
  });
  return [[words['district']!, ...headingsOf(statistics), ...headings], ...body];
}

const LAYOUTS = { listsAcross, districtsAcross, listsDown, columnGroups };

/** Mistypes one of a list's figures, so that the table's total no longer fits. */
function withSlip(random: Random, rows: Rows, { districts }: Election) {
  const votes = random.pick(random.pick(districts).votes.filter((figure) => figure !== null));
  const cells = rows.flatMap((row) => row.flatMap((cell, column) => (cell === votes ? [{ row, column }] : [])));
  if (cells.length !== 1) return false;
  cells[0]!.row[cells[0]!.column] = votes + random.pick([1, 9, 10, 90, 100]);
  return true;
}

function written(random: Random, rows: Rows, decimalMark: string) {
  const separator = random.pick(decimalMark === ',' ? [';', '\t'] : [',', ';', '\t']);
  const thousands = random.pick(['', '', '', ' ', decimalMark === ',' ? '.' : ',']);
  const spelt = (cell: Cell) =>
    typeof cell === 'number' && cell !== 2027
      ? String(cell).replaceAll(/\B(?=(\d{3})+$)/g, thousands)
      : String(cell ?? '');
  const quoted = (text: string) => (text.includes(separator) ? `"${text}"` : text);
  return rows.map((row) => row.map(spelt).map(quoted).join(separator)).join('\n');
}

const hasValidVotes = ({ before, after }: Pick<Setting, 'before' | 'after'>, words: Words) =>
  [...before, ...after].some(({ heading }) => [words['valid'], words['total']].includes(heading));

/** A first or last list with few votes, that is called by a word for blank ballots, stands just as those would. */
function renameLikeBlank({ lists, whole }: Election) {
  for (const list of [0, lists.length - 1]) {
    const isFew = (whole.votes[list] ?? 0) < sum(whole.votes) / 18;
    if (isFew && ['Leer', 'Blanco'].includes(lists[list]!)) lists[list] += ' Union';
  }
}

export function tableOf(seed: number) {
  const random = new Random(seed);
  const layout = random.pick([
    'listsAcross',
    'listsAcross',
    'districtsAcross',
    'listsDown',
    'listsDown',
    'columnGroups',
  ] as const);
  const districts = layout === 'listsDown' && random.chance(0.4) ? 1 : random.pick([2, 3, 4, 5, 6, 8, 12, 20, 35]);
  const election = electionOf(random, districts, random.pick([0, 0, 0, 1, 1, 2]));
  const { words, language } = wordsOf(random);
  const areRowsCalledLists = language === 'mixed' && (layout === 'listsDown' || layout === 'districtsAcross');
  const hasGrandTotal = districts > 1 && random.chance(0.5);
  const statistics = statisticsOf(
    random,
    words,
    language === 'known',
    random.chance(0.65),
    districts,
    areRowsCalledLists,
  );
  if (!hasValidVotes(statistics, words)) renameLikeBlank(election);
  const decimalMark = random.pick(['.', ',']);
  const sign = random.pick(['', '', '%']);
  const percent = (part: number | null, whole: number) =>
    ((100 * (part ?? 0)) / whole).toFixed(2).replace('.', decimalMark) + sign;
  const places = placesOf(random, election, words, hasGrandTotal);
  const rows = LAYOUTS[layout]({
    random,
    election,
    words,
    places,
    ...statistics,
    percent,
    absent: random.pick(['', '-']),
  });

  const hasListTotal = [...statistics.before, ...statistics.after].some(({ isTotal }) => isTotal);
  // A slip can show only against a total that is known by its name, or by agreeing in other places.
  const hasValid = hasValidVotes(statistics, words);
  const hasSlip =
    hasValid && (language === 'known' || districts > 2) && random.chance(0.08) && withSlip(random, rows, election);
  const title: Rows = random.chance(0.3)
    ? [[`${random.word()} ${random.word()} 2027`], ...(random.chance(0.5) ? [[]] : [])]
    : [];
  const footer: Rows = random.chance(0.2) ? [[], [`${random.word()}: ${random.word()} ${random.word()}`]] : [];
  const hasSecondTable = random.chance(0.03);
  const figureRow = (): Cell[] => [random.word(), random.whole(200, 3000)];
  const second: Rows = hasSecondTable
    ? [[], [random.word(), random.word()], figureRow(), figureRow(), figureRow()]
    : [];
  return {
    text: written(random, [...title, ...rows, ...second, ...footer], decimalMark),
    election,
    layout,
    language,
    carriesTotal: hasListTotal || hasGrandTotal,
    /** Such a table must not be read without a question. */
    needsQuestion: hasSlip || hasSecondTable,
    hasSlip,
  };
}

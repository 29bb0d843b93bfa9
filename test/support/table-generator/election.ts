import type { Random } from './random.ts';

export interface Place {
  name: string;
  /** Null where the list did not stand. */
  votes: (number | null)[];
  blank: number;
  invalid: number;
  electorate: number;
  stations: number;
  seats: number[];
  /** The places that it is the total of. A district has none. */
  parts: Place[];
  region?: string;
}

export interface Election {
  lists: string[];
  districts: Place[];
  whole: Place;
}

const LISTS_LIKE_HEADINGS = [
  'Somme',
  'Leer',
  'Mesa',
  'Blanco',
  'Nichtwähler',
  'Alliance',
  'County Party',
  'Total Renewal',
  'Razem',
  'SPOLU',
  'Samen',
  'Ensemble',
  'National',
  'Majority',
  'Margin',
  'Mandate',
  'Quota',
  'Blank Slate',
  'Your Vote',
  'Freie Wähler',
];
const PLACES_LIKE_HEADINGS = [
  'Somme',
  'Leer',
  'Mesa',
  'Blanco',
  'Alliance',
  'Soma',
  'National City',
  'Ward End',
  'Mandal',
  'Total Wreck',
];

export const sum = (figures: readonly (number | null)[]) =>
  figures.reduce<number>((all, figure) => all + (figure ?? 0), 0);

function names(random: Random, count: number, likeHeadings: readonly string[]) {
  const chosen = new Set<string>();
  const hasOddNames = random.chance(0.3);
  while (chosen.size < count) {
    const invented = random.chance(0.3) ? `${random.word()} ${random.word()}` : random.word();
    chosen.add(hasOddNames && random.chance(1.5 / count) ? random.pick(likeHeadings) : invented);
  }
  return [...chosen];
}

function seatsFor(votes: readonly (number | null)[], seats: number) {
  const won = votes.map(() => 0);
  for (let seat = 0; seat < seats; seat += 1) {
    const quotients = votes.map((each, list) => (each ?? 0) / (won[list]! + 1));
    won[quotients.indexOf(Math.max(...quotients))]! += 1;
  }
  return won;
}

export function totalOf(name: string, parts: Place[]): Place {
  const { votes, seats } = parts[0]!;
  const added = (figure: (part: Place) => number | null) => sum(parts.map(figure));
  return {
    name,
    votes: votes.map((_, list) => added((part) => part.votes[list]!)),
    seats: seats.map((_, list) => added((part) => part.seats[list]!)),
    blank: added(({ blank }) => blank),
    invalid: added(({ invalid }) => invalid),
    electorate: added(({ electorate }) => electorate),
    stations: added(({ stations }) => stations),
    parts,
  };
}

/** Gathers neighbours into regions of one to five. */
function regionsOf(random: Random, places: Place[]) {
  const regions: Place[] = [];
  for (let start = 0; start < places.length;) {
    const parts = places.slice(start, start + random.pick([1, 2, 2, 3, 3, 4, 5]));
    const name = `${random.word()} ${random.word()}`;
    for (const part of parts) part.region = name;
    regions.push(totalOf(name, parts));
    start += parts.length;
  }
  return regions;
}

export function electionOf(random: Random, districtCount: number, levels: number): Election {
  const lists = names(random, random.pick([2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 12]), LISTS_LIKE_HEADINGS);
  const drawn = lists.map(() => random.between(0.15, 1) ** 2.5);
  const strengths = random.chance(0.5) ? drawn.toSorted((one, other) => other - one) : drawn;
  const scale = 10 ** random.between(2.9, 5.7);
  const mayBeAbsent = districtCount > 2 && lists.length > 3 && random.chance(0.25);
  const districts = names(random, districtCount, PLACES_LIKE_HEADINGS).map((name, index): Place => {
    const size = (scale * random.between(0.4, 2)) / sum(strengths);
    const isAbsent = (list: number) => mayBeAbsent && index > 0 && list > 1 && random.chance(0.2);
    const votes = strengths.map((strength, list) =>
      isAbsent(list) ? null : Math.ceil(size * strength * random.between(0.6, 1.4)),
    );
    const share = (least: number, most: number) => Math.round(sum(votes) * random.between(least, most));
    return {
      name,
      votes,
      seats: seatsFor(votes, random.whole(3, 14)),
      blank: share(0.003, 0.02),
      invalid: share(0.003, 0.025),
      electorate: share(1.25, 2.1),
      stations: random.whole(2, 9),
      parts: [],
    };
  });
  // A list that is called by a word for seats, and has no more votes than there might be seats, cannot be told from them.
  const mandate = lists.indexOf('Mandate');
  if (mandate >= 0 && districts.every(({ votes }) => (votes[mandate] ?? 0) <= Math.max(100, sum(votes) / 100)))
    lists[mandate] = random.word();
  let top = districts;
  for (let level = 0; level < levels && top.length > 3; level += 1) top = regionsOf(random, top);
  return { lists, districts, whole: totalOf('', top) };
}

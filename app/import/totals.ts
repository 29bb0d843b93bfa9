import { at } from '../../core/at.ts';
import { isVotesRole } from '../../forms/mapping.ts';
import { pointed } from '../../core/numbers/decimal.ts';
import { sum } from '../../core/numbers/ratio.ts';
import type { ValuesFor } from '../../core/problem.ts';
import type { Figure } from './figures.ts';
import { answer } from './findings.ts';
import { placeOf, type Entry, type Plan } from './plan/plan.ts';
import { columnLetter, excerpt } from './sheet.ts';
import type { Table } from './structure/table.ts';
import type { Ballots, PlaceTally, Stated, Tally } from './tally.ts';

// Holds every total that the table states against the votes, exactly. This, and not the plan, is what proves a reading.

export interface Declared {
  readonly valid?: bigint;
  readonly cast?: bigint;
}

export interface CheckedTotals {
  /** For each district, the totals that its count is to carry. */
  readonly declared: readonly Declared[];
  /** The label of a total that agrees with the lists in every district, if there is one. */
  readonly ofLists?: string;
  /** The label of a total over all the districts that agrees for every list, if there is one. */
  readonly ofDistricts?: string;
}

const ballotsOf = (parts: readonly Ballots[]): Ballots => ({
  valid: sum(parts.map(({ valid }) => valid)),
  blank: sum(parts.map(({ blank }) => blank)),
  invalid: sum(parts.map(({ invalid }) => invalid)),
});

const castOf = ({ valid, blank, invalid }: Ballots): bigint => valid + blank + invalid;

/** Laws differ on whether blank ballots are valid, and a bare "Total" may count every ballot. */
const isTotalOf = (value: bigint, { valid, blank, invalid }: Ballots): boolean =>
  [valid, valid + blank, valid + invalid, valid + blank + invalid].includes(value);

function difference({ entry, value }: Figure, summed: bigint, { mapping }: Table): ValuesFor<'import:totalDiffers'> {
  const spell = (units: bigint): string => pointed(units, mapping.voteDecimals ?? 0);
  const gap = value > summed ? value - summed : summed - value;
  return { name: labelOf(entry), decimalStated: spell(value), decimalSum: spell(summed), decimalGap: spell(gap) };
}

const labelOf = ({ name, row, column }: Entry): string => excerpt(name) || `${columnLetter(column)}${row + 1}`;

/** The ballots that a place's totals may refer to, besides its own. */
interface Surroundings {
  readonly name: string;
  readonly district: Ballots;
  readonly election: Ballots | undefined;
}

interface CheckedPlace {
  valid?: bigint;
  cast?: bigint;
  /** Whether a total was kept though it differs. */
  isKept?: boolean;
  /** A total among its rows that agrees with its own ballots, with its whole district's, or with all the districts'. */
  confirmedBy?: Entry;
  confirmsDistrict?: Entry;
  confirmsElection?: Entry;
}

/** No answer drops the total. It can only be kept as declared, which blocks certifying until the votes agree with it. */
function reportDifference(
  stated: Stated,
  place: PlaceTally,
  checked: CheckedPlace,
  district: string,
  table: Table,
): void {
  const { findings, mapping } = table;
  const { entry, value } = stated;
  const cell = { ...placeOf(entry), ...(district !== '' && { district }) };
  // Ballots may go missing between the voter and the box, and a table may not give the invalid ones.
  if (entry.role === 'cast' && value > place.valid)
    findings.warnOnce('castDiffers', entry.name, cell, difference(stated, castOf(place), table));
  else if (mapping.mismatches === 'keep') {
    checked[entry.role === 'cast' ? 'cast' : 'valid'] = value;
    checked.isKept = true;
    findings.warn('totalKept', cell, difference(stated, place.valid, table));
  } else
    findings.ask('totalDiffers', cell, difference(stated, place.valid, table), [
      answer('keepTotal', { mismatches: 'keep' }),
    ]);
}

function checkPlace(place: PlaceTally, { name, district, election }: Surroundings, table: Table): CheckedPlace {
  const checked: CheckedPlace = {};
  const subtotals: Stated[] = [];
  for (const stated of place.totals) {
    const { entry, value, run } = stated;
    if (value === place.valid && entry.role === 'total') checked.valid ??= value;
    else if (value === castOf(place)) checked.cast ??= value;
    // Of several totals that agree, the one to name is that of the lists alone.
    if (value === place.valid && entry.role === 'total') checked.confirmedBy = entry;
    else if (isTotalOf(value, place)) checked.confirmedBy ??= entry;
    else if (place.totals.length > 1 && value === run) subtotals.push(stated);
    else if (place.totals.length > 1 && value === place.blank + place.invalid) continue;
    else if (isTotalOf(value, district)) checked.confirmsDistrict = entry;
    else if (election && isTotalOf(value, election)) checked.confirmsElection = entry;
    else reportDifference(stated, place, checked, name, table);
  }
  if (subtotals.length > 0 && sum(subtotals.map(({ value }) => value)) === place.valid) {
    checked.confirmedBy ??= at(subtotals, 0).entry;
    if (table.mapping.repeats) checked.valid ??= place.valid;
  }
  return checked;
}

/** Rows that are added up have their totals added up too. A row without one counts with its own sum, if another differs. */
function declaredOf(places: readonly PlaceTally[], checked: readonly CheckedPlace[]): Declared {
  const totalOf = (kind: 'valid' | 'cast'): bigint | undefined => {
    const isDeclared =
      checked.every((each) => each[kind] !== undefined) ||
      checked.some((each) => each.isKept && each[kind] !== undefined);
    const ownSum = (place: PlaceTally): bigint => (kind === 'valid' ? place.valid : castOf(place));
    return isDeclared ? sum(places.map((place, index) => checked[index]?.[kind] ?? ownSum(place))) : undefined;
  };
  return { valid: totalOf('valid'), cast: totalOf('cast') };
}

/** Checks the totals over places, list by list, and gives the label of one that confirms all the districts. */
function checkOverPlaces(figures: readonly Figure[], table: Table, plan: Plan): string | undefined {
  const keyOf = ({ role, name }: Entry): string => `${isVotesRole(role) ? 'list' : role} ${name}`;
  const byPlace = new Map<number, Figure[]>();
  for (const figure of figures) {
    if (!byPlace.has(figure.entry.place)) byPlace.set(figure.entry.place, []);
    byPlace.get(figure.entry.place)?.push(figure);
  }
  const allVotes = sum(
    figures.filter(({ entry }) => entry.district !== null && isVotesRole(entry.role)).map(({ value }) => value),
  );
  let confirming: string | undefined;
  for (const [position, { name, role, parts }] of plan.places.entries()) {
    if (role !== 'total' || parts.length === 0) continue;
    const sums = new Map<string, bigint>();
    for (const { entry, value } of parts.flatMap((part) => byPlace.get(part) ?? [])) {
      sums.set(keyOf(entry), (sums.get(keyOf(entry)) ?? 0n) + value);
    }
    let agreed = 0n;
    for (const figure of byPlace.get(position) ?? []) {
      const summed = sums.get(keyOf(figure.entry)) ?? 0n;
      const isList = isVotesRole(figure.entry.role);
      if (figure.value === summed) agreed += isList ? summed : 0n;
      else if (isList && table.mapping.mismatches !== 'keep')
        table.findings.ask('overallDiffers', placeOf(figure.entry), difference(figure, summed, table));
      else if (isList || sums.has(keyOf(figure.entry)))
        table.findings.warn('overallDiffers', placeOf(figure.entry), difference(figure, summed, table));
    }
    const first = byPlace.get(position)?.[0];
    if (first && agreed === allVotes) confirming ??= excerpt(name) || labelOf({ ...first.entry, name: '' });
  }
  return confirming;
}

export function checkTotals(
  tallies: readonly Tally[],
  figures: readonly Figure[],
  table: Table,
  plan: Plan,
): CheckedTotals {
  const all = ballotsOf(tallies.flatMap(({ places }) => [...places.values()]));
  // Where the lists go down, the total of the whole election may stand among the last district's rows.
  const election = plan.layout === 'lists-down' ? all : undefined;
  const districts = tallies.map(({ name, places: byPosition }) => {
    const places = [...byPosition.values()];
    const surroundings = { name, district: ballotsOf(places), election };
    const checked = places.map((place) => checkPlace(place, surroundings, table));
    const areAllConfirmed = checked.every(
      ({ confirmedBy }, index) => confirmedBy !== undefined || places[index]?.valid === 0n,
    );
    const confirmedBy = areAllConfirmed
      ? checked.find((each) => each.confirmedBy)?.confirmedBy
      : checked.find((each) => each.confirmsDistrict)?.confirmsDistrict;
    return { checked, declared: declaredOf(places, checked), confirmedBy, hasVotes: surroundings.district.valid > 0n };
  });
  const places = districts.flatMap(({ checked }) => checked);
  const overPlaces = plan.places.some(({ role }) => role === 'total')
    ? checkOverPlaces(figures, table, plan)
    : undefined;
  const declared = districts.map((district) => district.declared);
  if (places.some(({ isKept }) => isKept)) return { declared };
  const areAllConfirmed = districts.every(({ confirmedBy, hasVotes }) => confirmedBy !== undefined || !hasVotes);
  const ofLists = areAllConfirmed ? districts.find(({ confirmedBy }) => confirmedBy)?.confirmedBy : undefined;
  const ofElection = places.find(({ confirmsElection }) => confirmsElection)?.confirmsElection;
  return {
    declared,
    ofLists: ofLists && labelOf(ofLists),
    ofDistricts: overPlaces ?? (ofElection && labelOf(ofElection)),
  };
}

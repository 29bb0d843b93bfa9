import type { Place } from '../../../core/problem.ts';
import { answer, type Answer, type Findings } from '../findings.ts';
import { isVotesRole, type FigureRole, type Mapping } from '../../../core/import/mapping.ts';
import { excerpt } from '../sheet.ts';
import { folded, meaningOf, roleOfWords, type Word } from './words.ts';

export type SeriesRole = FigureRole | 'ignore';

/** A row or a column that is named like a list or a district, but may be a total or some other figure. */
export interface Member {
  readonly name: string;
  /** Its figures, roughly, in the same order for every member. */
  readonly values: readonly number[];
  readonly fixed: SeriesRole | undefined;
  readonly place: Place;
  /** The mapping that would give it a role. */
  readonly as: (role: SeriesRole) => Mapping;
}

/** Digits that must agree before a sum is worth a question (at an edge, and anywhere), and is beyond doubt. */
const SUSPICIOUS = 3;
const SUSPICIOUS_ANYWHERE = 5;
const CERTAIN = 9;

const added = (left: readonly number[], right: readonly number[], sign = 1): number[] =>
  right.map((value, index) => (left[index] ?? 0) + sign * value);
const sumOf = (members: readonly Member[]): number[] =>
  members.reduce<number[]>((sum, { values }) => added(sum, values), []);
const sizeOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const equal = (values: readonly number[], sum: readonly number[]): boolean =>
  values.some(Boolean) && values.every((value, index) => Math.abs(value - (sum[index] ?? 0)) < 1e-4);

/** Round numbers add up by chance, as in 100 = 60 + 40, so their zeros are no evidence. */
const digitsOf = (values: readonly number[]): number =>
  sizeOf(values.map((value) => String(Math.round(value)).replace(/0+$/, '').length));

function roleOfListName(name: string): SeriesRole {
  const meaning = meaningOf(name);
  const { has, plain } = meaning;
  const counted = has('votes', 'ballots');
  if (has('list') && !counted && !has('seats')) return 'votes';
  if (!plain) {
    if (!counted || has('list')) return 'votes';
    return has('percent', 'other') ? 'ignore' : has('invalid') ? 'invalid' : 'votes';
  }
  if (has('seats') && has('blank')) return 'votes';
  const role = roleOfWords(meaning);
  if (role === 'votes') return has('rest', 'variant', 'change', 'id') ? 'votes' : 'total';
  return role ?? (has('population') ? 'ignore' : 'votes');
}

function roleOfDistrictName(name: string): SeriesRole {
  const meaning = meaningOf(name);
  const role = meaning.plain ? roleOfWords(meaning) : null;
  if (role === 'seats' || role === 'seatsWon') return 'seatsWon';
  if (role === 'total' || role === 'cast') return 'total';
  if (role === 'votes') return meaning.has('variant') ? 'votes' : 'total';
  return role === null && !(meaning.plain && meaning.has('change')) ? 'votes' : 'ignore';
}

function choices(member: Member, roles: readonly SeriesRole[], of: 'list' | 'district'): Answer[] {
  return roles.map((role) => answer(role === 'votes' ? of : role, member.as(role)));
}

/** A total with a slip in it is still about as large as the sum, and the electorate is larger. */
function looksLikeTotal({ name, values }: Member, others: readonly number[]): boolean {
  const { has } = meaningOf(name);
  if (has('total', 'valid', 'cast', 'electorate', 'population')) return sizeOf(values) >= 0.9 * sizeOf(others);
  return has('together') && Math.abs(sizeOf(values) - sizeOf(others)) <= 0.1 * sizeOf(others);
}

/** Finds totals that their names do not give away: the sum of all the others, or of those since the last total. */
function findSums(members: readonly Member[], roles: SeriesRole[], of: 'list' | 'district', findings: Findings): void {
  const having = (wanted: (role: SeriesRole | undefined) => boolean): Member[] =>
    members.filter((_, index) => wanted(roles[index]));
  const spoilt = sumOf(having((role) => role === 'blank' || role === 'invalid'));
  const [first, last] = [roles.findIndex(isVotesRole), roles.findLastIndex(isVotesRole)];
  let all = sumOf(having(isVotesRole));
  let count = having(isVotesRole).length;
  let run: number[] = [];
  let runLength = 0;
  for (const [index, member] of members.entries()) {
    const { name, values, place } = member;
    if (roles[index] === 'votes' && !member.fixed && count > 1) {
      const others = added(all, values, -1);
      const hinted = name === '' || meaningOf(name).has('total', 'together', 'valid', 'cast');
      const ofAll = equal(values, others) || (spoilt.length > 0 && equal(values, added(others, spoilt)));
      const ofRun = equal(values, run);
      const edge = index === last || (index === first && count > 4);
      const digits = (ofAll && count > 2) || (ofRun && runLength > 1) ? digitsOf(values) : 0;
      const about = { name: excerpt(name) };
      if ((hinted && (ofAll || ofRun)) || (digits >= CERTAIN && values.length > 1)) {
        [roles[index], all, count] = ['total', others, count - 1];
        if (!hinted) findings.warn('takenAsTotal', place, about);
      } else if ((ofAll && edge && digits >= SUSPICIOUS) || (values.length > 1 && digits >= SUSPICIOUS_ANYWHERE)) {
        findings.ask('mayBeSum', place, about, choices(member, ['total', 'votes'], of));
      } else if (ofAll && index === last && count > 2) findings.warn('equalsSum', place, about);
      else if (count > 2 && looksLikeTotal(member, others)) {
        findings.ask('mayBeTotal', place, about, choices(member, ['total', 'votes', 'ignore'], of));
      }
    }
    if (roles[index] === 'total') [run, runLength] = [[], 0];
    else if (isVotesRole(roles[index])) [run, runLength] = [added(run, values), runLength + 1];
  }
}

/** How many of the members, from the last one back, add up to these figures exactly. None, if no run does. */
function runAddingUpTo(values: readonly number[], members: readonly Member[]): number {
  const size = sizeOf(values);
  let sum: number[] = [];
  let taken = 0;
  while (taken < members.length && sizeOf(sum) < size) {
    taken += 1;
    sum = added(sum, members.at(-taken)?.values ?? []);
  }
  return equal(values, sum) ? taken : 0;
}

/** Finds the regions that stand above their own districts, whose votes would otherwise count twice. */
function findHeadingSums(members: readonly Member[], roles: SeriesRole[], findings: Findings): void {
  const first = roles.findIndex(isVotesRole);
  const below: Member[] = [];
  const headings: [index: number, member: Member, parts: number][] = [];
  for (const [index, member] of [...members.entries()].toReversed()) {
    if (!isVotesRole(roles[index])) continue;
    const isWeighed = !member.fixed && member.values.length > 1 && digitsOf(member.values) >= CERTAIN;
    const parts = isWeighed ? runAddingUpTo(member.values, below) : 0;
    // The sum of all the districts is left to be found as the whole election's total.
    if (parts > 0 && !(index === first && parts === below.length)) headings.unshift([index, member, parts]);
    else below.push(member);
  }
  // Two equal rows alone do not show which of them is the region.
  if (headings.every(([, , parts]) => parts === 1)) return;
  for (const [index, { name, place }] of headings) {
    roles[index] = 'ignore';
    findings.warn('takenAsTotal', place, { name: excerpt(name) });
  }
}

/** Where kinds of invalid ballots stand beside their total, or ballot papers beside votes, only one may count. */
function dropOverlaps(members: readonly Member[], roles: SeriesRole[], role: SeriesRole): void {
  const alike = members.filter((member, index) => roles[index] === role && !member.fixed);
  const saying = (word: 'total' | 'votes'): Member[] => alike.filter(({ name }) => meaningOf(name).has(word));
  const papers = alike.some(({ name }) => meaningOf(name).has('ballots'));
  const [whole, second] = saying('total').length > 0 || !papers ? saying('total') : saying('votes');
  if (!whole || second) return;
  for (const member of alike) if (member !== whole) roles[members.indexOf(member)] = 'ignore';
}

/** Words that seldom stand in the name of a list. */
const NOT_LISTS: readonly Word[] = ['blank', 'electorate', 'percent', 'other', 'population', 'note', 'seats'];

function checkListNames(members: readonly Member[], roles: readonly SeriesRole[], findings: Findings): void {
  const [first, last] = [roles.findIndex(isVotesRole), roles.findLastIndex(isVotesRole)];
  for (const [index, member] of members.entries()) {
    if (member.fixed) continue;
    const { has, plain } = meaningOf(member.name);
    const about = { name: excerpt(member.name) };
    const role = roles[index];
    // Blanco is the Dutch and Spanish for a blank ballot, and also a Belgian party.
    if (role === 'blank' && folded(member.name) === 'blanco' && !roles.includes('invalid')) {
      if (index > first && index < last)
        findings.ask('mayBeBlank', member.place, about, choices(member, ['blank', 'votes'], 'list'));
    } else if (role === 'invalid' && has('blank')) findings.warn('blankWithInvalid', member.place, about);
    else if (role === 'votes' && !has('list') && (has('invalid') || (has('blank') && has('votes', 'ballots')))) {
      findings.ask(
        'mayBeSpoilt',
        member.place,
        about,
        choices(member, [has('invalid') ? 'invalid' : 'blank', 'votes', 'ignore'], 'list'),
      );
    } else if (role === 'votes' && plain && has('rest')) findings.warn('lumped', member.place, about);
    else if (role === 'votes' && !has('list') && (has(...NOT_LISTS) || (plain && has('id')))) {
      findings.warn('takenAsList', member.place, about);
    }
  }
}

/** Tells the lists of one district from its blank and invalid ballots, its totals and its other figures. */
export function judgeLists(members: readonly Member[], findings: Findings): SeriesRole[] {
  const roles = members.map(({ name, fixed }) => fixed ?? roleOfListName(name));
  for (const role of ['blank', 'invalid', 'electorate'] as const) dropOverlaps(members, roles, role);
  findSums(members, roles, 'list', findings);
  checkListNames(members, roles, findings);
  return roles;
}

/** Tells districts from the totals of regions and of the whole election. */
export function judgeDistricts(members: readonly Member[], findings: Findings): SeriesRole[] {
  const roles = members.map(({ name, fixed }) => fixed ?? (members.length > 1 ? roleOfDistrictName(name) : 'votes'));
  findHeadingSums(members, roles, findings);
  findSums(members, roles, 'district', findings);
  return roles;
}

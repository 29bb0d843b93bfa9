import type { FigureRole } from '../../../forms/mapping.ts';
import { meaningOf, roleOfWords, STATISTICS } from './words.ts';

// What the name of a row or a column says that it is. The sums may overrule any of this.

export type LineRole = FigureRole | 'ignore';

/** The role that a name suggests among lists, their ballots and their totals. */
export function roleSaidBy(name: string): LineRole {
  const meaning = meaningOf(name);
  const { has, plain } = meaning;
  const isCounted = has('votes', 'ballots');
  if (has('list') && !isCounted && !has('seats')) return 'votes';
  if (!plain) {
    if (!isCounted || has('list')) return 'votes';
    if (has('percent', ...STATISTICS)) return 'ignore';
    return has('invalid') ? 'invalid' : 'votes';
  }
  // Escaños en Blanco is a party.
  if (has('seats') && has('blank')) return 'votes';
  const role = roleOfWords(meaning);
  if (role === 'votes') return has('rest', 'variant', 'change', 'id') ? 'votes' : 'total';
  return role ?? (has('population') ? 'ignore' : 'votes');
}

/** Whether the name can hardly be anything but a total's, as against `Somme`, `Razem` or `Total Renewal`. */
export function isSurelyTotal(name: string): boolean {
  const { plain, isAlsoName, has } = meaningOf(name);
  return plain && !isAlsoName && has('total', 'valid', 'cast') && ['total', 'cast'].includes(roleSaidBy(name));
}

/** Whether a total could be called this. A line with no name is most often one. */
export const hintsAtTotal = (name: string): boolean =>
  name === '' || meaningOf(name).has('total', 'together', 'valid', 'cast') || roleSaidBy(name) === 'total';

export const isCalledValid = (name: string): boolean => meaningOf(name).has('valid') && !meaningOf(name).has('invalid');

/** Whether a list or a district could be called this. */
export function mayBeRealName(name: string): boolean {
  const { has, plain, isOneWord, isAlsoName } = meaningOf(name);
  if (!plain || isAlsoName) return name !== '' && !has('seats', 'percent', 'change', 'population');
  if (has('votes', 'ballots', 'seats', 'percent', 'change', 'population', 'year', 'variant')) return false;
  if (has('list')) return true;
  return !has('blank', 'invalid', 'valid', 'cast', 'total', 'electorate', 'id') && (isOneWord || !has(...STATISTICS));
}

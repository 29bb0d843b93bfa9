import type { Place, Problem } from '../../core/problem.ts';
import type { Wording } from '../wording.ts';

function fieldText(path: Place['path'], w: Wording): string[] {
  const keys = (path ?? []).filter((key) => typeof key === 'string');
  const field = keys.at(-1);
  const parent = keys.at(-2) === 'within' ? 'method' : keys.at(-2);
  const inside = w.has(`problems:field.${parent}-${field}`) ? `${parent}-${field}` : field;
  const index = path?.at(-1);
  if (field === undefined || (typeof index === 'number' && (field === 'lists' || field === 'districts'))) return [];
  if (field === 'divisors' && typeof index === 'number') return [w.t('problems:place.divisor', { n: index + 1 })];
  return [w.has(`problems:field.${inside}`) ? w.t(`problems:field.${inside}`) : field];
}

/** Such as `votes.json, district “North”, list “Valley List”, votes`. */
export function placeText(place: Place, w: Wording): string {
  const { file, path } = place;
  const parts = (['sheet', 'line', 'row', 'column', 'district', 'list'] as const).flatMap((part) => {
    const value = place[part];
    if (value === undefined) return [];
    const byNumber = typeof value === 'number' && (part === 'district' || part === 'list');
    return [w.t(`problems:place.${part}${byNumber ? 'Number' : ''}`, { value: String(value) })];
  });
  return [...(file === undefined ? [] : [file]), ...parts, ...fieldText(path, w)].join(w.t('language:comma'));
}

/** The cause alone, for showing beside the field that it concerns. */
export const causeText = ({ code, values }: Problem, w: Wording): string => w.t(code, values);

export function problemText(problem: Problem, w: Wording): string {
  const place = placeText(problem.place, w);
  const cause = causeText(problem, w);
  if (place === '') return cause;
  const text = w.t('problems:placed', { place, cause });
  return problem.place.file === undefined ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}

import type { z } from 'zod';
import type { KeyAfter, Problem } from '../problem.ts';
import type { FieldValues } from './fields.ts';
import { isObject, placeOf, valueAt } from './place.ts';
import { METHOD_NAMES } from './schema.ts';

const SHOWN_LENGTH = 60;
const JSON_TYPES = ['string', 'number', 'boolean', 'array', 'object'] as const;

function shown(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? '[…]' : '{…}';
  const text = typeof value === 'string' ? value : String(JSON.stringify(value));
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}

/** A decision names a contestant by a name or by a cell, and is told what is wrong with the form that it used. */
function problemsOfContestant(data: unknown, issue: z.core.$ZodIssueInvalidUnion, value: unknown): Problem[] {
  const [asName = [], asCell = []] = issue.errors;
  const issues = isObject(value) ? asCell : asName;
  return issues.flatMap((inner) => problemsOfIssue(data, { ...inner, path: [...issue.path, ...inner.path] }));
}

/** Turns what zod found in `data` into problems that name the place and the cause. */
export function problemsOfIssue(data: unknown, issue: z.core.$ZodIssue): Problem[] {
  const path = issue.path.filter((key) => typeof key !== 'symbol');
  const value = valueAt(data, path);
  function found<Key extends KeyAfter<'problems:'>>(key: Key, values: FieldValues<Key>): Problem[] {
    return [{ code: `problems:${key}`, place: placeOf(data, path), values: { value: shown(value), ...values } }];
  }
  if (value === undefined) return found('missing', {});

  switch (issue.code) {
    case 'custom':
      // zod hands back what `cause` gave it, where the code and its values were checked.
      return found(issue.params?.['code'] ?? 'notAllowed', issue.params?.['values'] ?? {});
    case 'unrecognized_keys':
      return issue.keys.flatMap((key) =>
        path.at(-1) === 'method' || path.at(-1) === 'within'
          ? found('unsupportedOption', { option: shown(key), method: shown(valueAt(value, ['name'])) })
          : found('unknownField', { field: shown(key) }),
      );
    case 'invalid_type': {
      if (issue.message === 'notRatio') return found('notRatio', {});
      if (issue.expected === 'int') return found('notWhole', {});
      const expected = JSON_TYPES.find((type) => type === issue.expected);
      return found(expected ? `expected.${expected}` : 'notAllowed', {});
    }
    case 'invalid_union':
      if (path[0] === 'decisions') return problemsOfContestant(data, issue, value);
      return path.at(-1) === 'name' ? found('notOneOf', { allowed: METHOD_NAMES.join(', ') }) : found('notVotes', {});
    case 'invalid_value':
      return found(path[0] === 'format' ? 'unknownFormat' : 'notOneOf', {
        allowed: issue.values.map(String).join(', '),
      });
    case 'invalid_format':
      return found('notDate', {});
    case 'too_small':
      return found('needsOne', {});
    case 'too_big':
      return found('tooMany', { limit: Number(issue.maximum) });
    default:
      return found('notAllowed', {});
  }
}

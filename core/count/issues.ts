import type { z } from 'zod';
import { problem, type Problem, type Values } from '../problem.ts';
import { placeOf, valueAt } from './place.ts';
import { METHOD_NAMES } from './schema.ts';

const SHOWN_LENGTH = 60;

function shown(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? '[…]' : '{…}';
  const text = typeof value === 'string' ? value : String(JSON.stringify(value));
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
}

/** Turns what zod found in `data` into problems that name the place and the cause. */
export function problemsOfIssue(data: unknown, issue: z.core.$ZodIssue): Problem[] {
  const path = issue.path.filter((key) => typeof key !== 'symbol');
  const value = valueAt(data, path);
  const found = (code: string, values: Values = {}): Problem[] => [
    problem(`problems:${code}`, placeOf(data, path), { value: shown(value), ...values }),
  ];
  if (value === undefined) return found('missing');

  switch (issue.code) {
    case 'custom':
      return found(String(issue.params?.['code'] ?? 'notAllowed'), issue.params?.['values']);
    case 'unrecognized_keys':
      return issue.keys.flatMap((key) =>
        path.at(-1) === 'method'
          ? found('unsupportedOption', { option: shown(key), method: shown(valueAt(value, ['name'])) })
          : found('unknownField', { field: shown(key) }),
      );
    case 'invalid_type':
      return found(issue.message === 'notRatio' ? 'notRatio' : `expected.${issue.expected}`);
    case 'invalid_union':
      return path.at(-1) === 'name' ? found('notOneOf', { allowed: METHOD_NAMES.join(', ') }) : found('notVotes');
    case 'invalid_value':
      return found(path[0] === 'format' ? 'unknownFormat' : 'notOneOf', {
        allowed: issue.values.map(String).join(', '),
      });
    case 'invalid_format':
      return found('notDate');
    case 'too_small':
      return found('needsOne');
    case 'too_big':
      return found('tooMany', { limit: Number(issue.maximum) });
    default:
      return found('notAllowed');
  }
}

import { allocate, parseCount, type Checked, type Count } from '../../core/index.ts';
import { problemText } from '../../locales/phrases/problems.ts';
import { wordingFor } from '../../locales/wording.ts';

export const english = wordingFor('en');

/** A, B, … Z, A1, B1 and so on. */
export const listName = (index: number) => String.fromCodePoint(65 + (index % 26)) + (Math.floor(index / 26) || '');

/** A count of one district. Each list is its votes, or an object with them. */
export function countOf(method: string | object, seats: number, lists: (number | object)[], more = {}): Count {
  const { decisions, district, ...rules } = more as Record<string, object>;
  return {
    format: 'seatwise.count/1',
    election: { title: 'Town council' },
    rules: { method: typeof method === 'string' ? { name: method } : method, ...rules },
    districts: [
      {
        name: 'North',
        seats,
        ...district,
        lists: lists.map((list, index) => ({
          name: listName(index),
          ...(typeof list === 'number' ? { votes: list } : list),
        })),
      },
    ],
    ...(decisions && { decisions }),
  } as Count;
}

/** Each problem as a user reads it; none if the outcome is a value. */
export const problemsOf = (checked: Checked<unknown>) =>
  checked.ok ? [] : checked.problems.map((problem) => problemText(problem, english));

export function valueOf<T>(checked: Checked<T>): T {
  if (!checked.ok) throw new Error(problemsOf(checked).join('\n'));
  return checked.value;
}

export function tryAllocate(data: unknown) {
  const count = parseCount(data);
  return count.ok ? allocate(count.value) : count;
}

export const resultOf = (data: unknown) => valueOf(tryAllocate(data));

/** The seats of the first district, in ballot order. */
export const seatsOf = (data: unknown) => resultOf(data).districts[0]!.lists.map((list) => list.seats);

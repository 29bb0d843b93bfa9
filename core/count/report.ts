import type { KeyAfter, Problem, ValuesArgument } from '../problem.ts';
import { idOf, type Id } from './names.ts';
import { placeOf, type Path } from './place.ts';
import type { Count } from './schema.ts';

/** Notes a problem at a path in the count. */
export type Report = <Key extends KeyAfter<'problems:'>>(
  key: Key,
  path: Path,
  ...values: ValuesArgument<`problems:${Key}`>
) => void;

/** All that `inspect` reports about a count, each with the district and the list that its path leads into. */
export function problemsReported(count: Count, inspect: (report: Report) => void): Problem[] {
  const problems: Problem[] = [];
  inspect((key, path, ...[values = {}]) => {
    problems.push({ code: `problems:${key}`, place: placeOf(count, path), values });
  });
  return problems;
}

export function checkRepeats(names: readonly string[], pathOf: (index: number) => Path, report: Report): void {
  const seen = new Set<Id>();
  for (const [index, name] of names.entries()) {
    const id = idOf(name);
    if (seen.has(id)) report('repeated', pathOf(index), { name });
    seen.add(id);
  }
}

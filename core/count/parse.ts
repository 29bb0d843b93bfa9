import type { z } from 'zod';
import { ok, refuse, refuseAll, type Checked, type Problem, type Refusal } from '../problem.ts';
import { inconsistenciesOf, inconsistenciesOfWhole } from './consistency.ts';
import { problemsOfIssue } from './issues.ts';
import { LIMITS } from './limits.ts';
import { placeOf, valueAt } from './place.ts';
import { countSchema, seatedCountSchema, type Count } from './schema.ts';

/** Enough to mend a file by, without burying the first cause. */
const MOST_PROBLEMS = 200;

/** With more lists than this, a fault in each of them would fill the memory with problems. */
const MOST_LISTS_AT_ONCE = 100_000;

function itemsAt(data: unknown, key: string): readonly unknown[] {
  const value = valueAt(data, [key]);
  return Array.isArray(value) ? value : [];
}

/** Looks only at lengths, so that an oversized count is refused before it is read. */
function refuseOversized(data: unknown): Refusal | null {
  const districts = itemsAt(data, 'districts');
  if (districts.length > LIMITS.districts) return refuse('problems:districtsLimit', {}, { limit: LIMITS.districts });
  const lengths = districts.map((district) => itemsAt(district, 'lists').length);
  const crowded = lengths.findIndex((length) => length > LIMITS.listsPerDistrict);
  if (crowded >= 0) {
    return refuse('problems:listsLimit', placeOf(data, ['districts', crowded]), { limit: LIMITS.listsPerDistrict });
  }
  if (lengths.reduce((total, length) => total + length, 0) > LIMITS.listEntries) {
    return refuse('problems:entriesLimit', {}, { limit: LIMITS.listEntries });
  }
  return null;
}

/** A very large count as far as its first faulty district, which is enough to refuse it by. Any other count whole. */
function upToFirstFault(data: unknown, districtSchema: z.ZodType): unknown {
  const districts = itemsAt(data, 'districts');
  const lists = districts.reduce((total: number, district) => total + itemsAt(district, 'lists').length, 0);
  if (lists <= MOST_LISTS_AT_ONCE) return data;
  const faulty = districts.findIndex((district) => !districtSchema.safeParse(district).success);
  return faulty < 0 ? data : Object.assign({}, data, { districts: districts.slice(0, faulty + 1) });
}

function parseWith(data: unknown, inconsistenciesIn: (count: Count) => Problem[]): Checked<Count> {
  const oversized = refuseOversized(data);
  if (oversized) return oversized;
  const isTopDown = valueAt(data, ['rules', 'topDown']) !== undefined;
  const schema = isTopDown ? countSchema : seatedCountSchema;
  const parsed = schema.safeParse(upToFirstFault(data, schema.shape.districts.element));
  if (!parsed.success) {
    return refuseAll(parsed.error.issues.slice(0, MOST_PROBLEMS).flatMap((issue) => problemsOfIssue(data, issue)));
  }
  const problems = inconsistenciesIn(parsed.data);
  return problems.length > 0 ? refuseAll(problems.slice(0, MOST_PROBLEMS)) : ok(parsed.data);
}

/** The one way from untrusted data to a `Count`. */
export const parseCount = (data: unknown): Checked<Count> =>
  parseWith(data, (count) => [...inconsistenciesOf(count), ...inconsistenciesOfWhole(count)]);

/** For rules or districts that are tried on their own. Whoever joins the parts then asks `inconsistenciesOfWhole`. */
export const parsePartOfCount = (data: unknown): Checked<Count> => parseWith(data, inconsistenciesOf);

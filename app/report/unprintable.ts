import { problem, type Place, type Problem } from '../../core/problem.ts';
import type { Job } from './documents.ts';
import { emblemFromBytes } from './emblem.ts';
import { isPlainText, isRightToLeft, splitIntoRuns } from './runs.ts';

const MOST_NAMED = 50;
const LONGEST_QUOTED = 60;

const codeOf = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

export function unprintable(character: string, text: string, place: Place = {}): Problem {
  const start = Math.max(0, text.indexOf(character) - LONGEST_QUOTED / 2);
  const quoted = text.length > LONGEST_QUOTED ? text.slice(start, start + LONGEST_QUOTED) : text;
  const values = { character, code: Array.from(character, codeOf).join(' '), text: quoted };
  return problem(`printing:${isRightToLeft(character) ? 'rightToLeft' : 'noGlyph'}`, place, values);
}

function* textsOf({ count, settings, statement, certification }: Job): Generator<[string | undefined, Place]> {
  for (const field of ['title', 'authority', 'source'] as const) {
    yield [count.election[field], { path: ['election', field] }];
  }
  for (const { name: district, lists } of count.districts) {
    yield [district, { district }];
    for (const { name, shortName, link, subLink } of lists) {
      for (const text of [name, shortName, link, subLink]) yield [text, { district, list: name }];
    }
  }
  for (const { district, note } of count.decisions ?? []) yield [note, { district }];
  const { official, warningsNote, secondEntry, supersedes } = statement ?? {};
  const others = [official, warningsNote, secondEntry?.by, supersedes?.reason, certification?.seal?.name];
  for (const text of [...others, ...settings.boardMembers]) yield [text, {}];
}

/** What cannot be printed, with its place: the first such character of each text, and a damaged emblem. */
export function printingProblems(job: Job): Problem[] {
  const { emblem } = job.settings;
  const image = emblem === undefined ? null : emblemFromBytes(Buffer.from(emblem.slice(emblem.indexOf(',')), 'base64'));
  const problems = image?.ok === false ? [...image.problems] : [];
  const seen = new Set<string>();
  for (const [text, place] of textsOf(job)) {
    if (text === undefined || isPlainText(text) || seen.has(text)) continue;
    seen.add(text);
    const [character] = splitIntoRuns(text).missing;
    if (character !== undefined && problems.push(unprintable(character, text, place)) >= MOST_NAMED) break;
  }
  return problems;
}

/** A file may be called anything, and that must not stop its count. The attached record keeps the name as it is. */
export function withPrintableFileName<Made extends Job>(job: Made): Made {
  const { statement } = job;
  if (!statement?.table) return job;
  const isPrintable = (character: string): boolean =>
    !/\p{C}/u.test(character) && splitIntoRuns(character).missing.length === 0;
  const characters = Array.from(statement.table.name, (character) =>
    isPrintable(character) ? character : `[${codeOf(character)}]`,
  );
  return { ...job, statement: { ...statement, table: { ...statement.table, name: characters.join('') } } };
}

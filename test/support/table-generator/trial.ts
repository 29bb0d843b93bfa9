import { openSource } from '../../../app/import/formats/open.ts';
import { importTable } from '../../../app/import/import-table.ts';
import { readSource, type Reading } from '../../../app/import/read-source.ts';
import type { Source } from '../../../app/import/sheet.ts';
import { mergeMappings, type Mapping } from '../../../forms/mapping.ts';
import type { Election } from './election.ts';
import { tableOf } from './tables.ts';

export { tableOf };

const linesOf = (districts: (readonly [name: string, votes: unknown])[][]) =>
  districts
    .map((lists) =>
      lists
        .filter(([, votes]) => votes)
        .map((list) => list.join('='))
        .toSorted()
        .join(),
    )
    .toSorted((one, other) => one.localeCompare(other));

/** Whether every district has the right lists with the right votes. A region with one district may lend it its name. */
function isRight({ districts }: Reading, election: Election) {
  const got = linesOf(districts.map(({ lists }) => lists.map(({ name, votes }) => [name, votes])));
  const wanted = linesOf(
    election.districts.map(({ votes }) => election.lists.map((name, list) => [name, votes[list]])),
  );
  return got.join('\n') === wanted.join('\n');
}

/** Whether at most so many of the offered answers lead to the right reading. */
function isAnswerable(source: Source, election: Election, mapping: Mapping, answers: number): boolean {
  const reading = readSource(source, mapping, '*');
  const [question] = reading.findings.questions;
  if (!question) return isRight(reading, election);
  return (
    answers > 0 &&
    question.answers.some(({ change }) => isAnswerable(source, election, mergeMappings(mapping, change), answers - 1))
  );
}

/** The importer goes on to hold a reading to the limits of a count, and to refuse one without votes. */
async function isRefusedAsCount(text: string) {
  const imported = await importTable({
    file: { name: 'votes', bytes: Buffer.from(text) },
    mapping: {},
    soleDistrict: '*',
  });
  return !imported.ok || imported.value.questions.length > 0;
}

export async function trialOf(seed: number) {
  const table = { ...tableOf(seed), seed };
  const source = await openSource(Buffer.from(table.text), {});
  if (!source.ok) return { ...table, outcome: 'stopped' };
  const reading = readSource(source.value, {}, '*');
  if (reading.findings.questions.length === 0) {
    if (isRight(reading, table.election)) return { ...table, outcome: 'right' };
    return { ...table, outcome: (await isRefusedAsCount(table.text)) ? 'stopped' : 'misread' };
  }
  const canBeAnswered = !table.hasSlip && isAnswerable(source.value, table.election, {}, 3);
  return { ...table, outcome: canBeAnswered ? 'answered' : 'stopped' };
}

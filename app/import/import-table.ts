import { parse as parsePath } from 'node:path';
import { dateField, lineField, nameField } from '../../core/count/fields.ts';
import { parseCount } from '../../core/count/parse.ts';
import type { Count, Rules } from '../../core/count/schema.ts';
import { BARE_COUNT } from '../../forms/draft/read-rules.ts';
import { ok, within, type Checked, type Problem } from '../../core/problem.ts';
import type { TableRecord } from '../../forms/table-record.ts';
import { leftOutOf, naming, takenOf } from './account.ts';
import { detailsUsedBy } from './details/headed.ts';
import type { Findings, Question } from './findings.ts';
import { openSource } from './formats/open.ts';
import { mergeMappings, type Mapping, type Separator } from '../../forms/mapping.ts';
import { sha256 } from '../identity/fingerprint.ts';
import { closedByTotal, withOutcomes } from './answers.ts';
import { checkPaperTotal, totalsBehind, type Proof } from './proof.ts';
import { columnsChosen, type Choices } from './structure/table.ts';
import { previewOf, type Preview, type PreviewPage } from './preview.ts';
import type { ImportedDistrict, SheetReading } from './read-sheet.ts';
import { readSource, type Reading } from './read-source.ts';
import { districtKey, withSeatsFrom } from './seats.ts';
import type { Source } from './sheet.ts';
import { isUsed } from './sheets.ts';

export interface TableFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ImportRequest {
  readonly file: TableFile;
  readonly mapping: Choices;
  /** The valid votes of all the districts, as the official typed them from the paper record. */
  readonly total?: string;
  readonly seatsFile?: TableFile;
  /** The rules that the votes are to be counted by, if they are known yet. They decide which columns are needed. */
  readonly rules?: Rules;
  /** The name of the district in a table that names none. */
  readonly soleDistrict: string;
  /** The part of the table to show, if any. */
  readonly page?: PreviewPage;
}

/** All that was made of a table. Its districts may be used only when no question is open. */
export interface Imported {
  readonly election: Count['election'];
  readonly districts: readonly ImportedDistrict[];
  readonly voteDecimals?: number;
  readonly questions: readonly Question[];
  /** What a report is to say of the file. */
  readonly record: TableRecord;
  readonly proof: Proof;
  /** The mapping to save: the one given, with any answers that the paper record's total has settled. */
  readonly mapping: Mapping;
  readonly warnings: readonly Problem[];
  /** Columns that may hold links or constituency wins and were not read, with the choices that would read them. */
  readonly suggestions: readonly Question[];
  /** What was taken as what. A `role` among the values is a key of `import:role`. */
  readonly taken: readonly Problem[];
  readonly leftOut: readonly Problem[];
  readonly sheets: readonly { readonly name: string; readonly hidden: boolean; readonly read: boolean }[];
  readonly encoding?: string;
  readonly separator?: Separator;
  readonly preview?: Preview;
}

function electionOf({ election = {} }: Source, file: string): Count['election'] {
  const { base, name } = parsePath(file);
  const [date, authority] = [dateField.safeParse(election.date).data, lineField.safeParse(election.authority).data];
  const title = [election.title, name, base].find((text) => nameField.safeParse(text).success) ?? '?';
  return { title, ...(date && { date }), ...(authority && { authority }) };
}

function withTypedSeats(
  districts: readonly ImportedDistrict[],
  { seats = {}, only = [] }: Mapping,
  findings: Findings,
): ImportedDistrict[] {
  const typed = new Map(Object.entries(seats).map(([name, count]) => [districtKey(name), count]));
  const known = new Set(districts.map(({ name }) => districtKey(name)));
  for (const name of [...Object.keys(seats), ...only]) {
    if (!known.has(districtKey(name))) findings.ask('noSuchDistrict', {}, { name });
  }
  return districts.map(({ name, seats: own, ...rest }) => ({
    name,
    seats: typed.get(districtKey(name)) ?? own,
    ...rest,
  }));
}

/** Holds the districts to the count's own rules and limits, with stand-ins for what a table does not give. */
function checkAsCount(
  districts: readonly ImportedDistrict[],
  voteDecimals: number | undefined,
  findings: Findings,
): void {
  if (districts.length === 0) return findings.ask('noVotes', {});
  // Whether wins are allowed depends on the rules, which may be chosen later.
  const withoutWins = ({ lists }: ImportedDistrict): object[] =>
    lists.map((list) => ({ ...list, constituencyWins: undefined }));
  const count = parseCount({
    ...BARE_COUNT,
    rules: { ...BARE_COUNT.rules, voteDecimals },
    districts: districts.map((district) => ({ ...district, seats: district.seats ?? 1, lists: withoutWins(district) })),
  });
  for (const problem of count.ok ? [] : count.problems) findings.stop(problem);
}

/** A count that lacks its links or wins is valid, and may give other seats. */
function warnOfMissingDetails(
  districts: readonly ImportedDistrict[],
  rules: Rules | undefined,
  findings: Findings,
): void {
  const needed = detailsUsedBy(rules).filter((role) => role !== 'subLink');
  for (const role of needed) {
    const isGiven = districts.some(({ lists }) => lists.some((list) => list[role] !== undefined));
    if (!isGiven) findings.warn(`detail.missing.${role}`, {});
  }
}

async function completed(
  read: readonly ImportedDistrict[],
  { seatsFile, mapping, rules }: ImportRequest,
  findings: Findings,
): Promise<readonly ImportedDistrict[]> {
  let districts = read;
  if (seatsFile) {
    const source = await openSource(seatsFile.bytes, {});
    const seated = within({ file: seatsFile.name }, source.ok ? withSeatsFrom(source.value, read, findings) : source);
    if (seated.ok) districts = seated.value;
    else for (const problem of seated.problems) findings.stop(problem);
  }
  districts = withTypedSeats(districts, mapping, findings);
  checkAsCount(districts, mapping.voteDecimals, findings);
  warnOfMissingDetails(districts, rules, findings);
  return districts;
}

function mappingToSave(choices: Choices, reading: SheetReading | undefined): Mapping {
  const { typedColumns: _, ...mapping } = choices;
  if (!reading || !mapping.columns) return mapping;
  return { ...mapping, columns: Object.fromEntries(columnsChosen(reading.table.columns, choices)) };
}

/** Reads a table of votes. It refuses only a file that cannot be opened; every other doubt comes back as a question. */
export async function importTable(request: ImportRequest): Promise<Checked<Imported>> {
  const { file, page, total } = request;
  const opened = within({ file: file.name }, await openSource(file.bytes, request.mapping));
  if (!opened.ok) return opened;
  const source = opened.value;
  const read = (mapping: Choices): Reading => readSource(source, mapping, request.soleDistrict, request.rules);
  const asGiven = read(mergeMappings(source.mapping ?? {}, request.mapping));
  const reading = total === undefined ? asGiven : closedByTotal(asGiven, total, read);
  const { mapping, findings, chosen, readings } = reading;

  const isSettled = (): boolean => findings.questions.length === 0;
  const districts = isSettled() ? await completed(reading.districts, request, findings) : reading.districts;
  const paper = total !== undefined && isSettled() ? checkPaperTotal(total, reading, findings) : undefined;
  const proof = { ...reading.proof, paper };
  const used = source.sheets.filter(isUsed);
  const skipped =
    chosen.length === 0 ? [] : used.filter((sheet) => !chosen.includes(sheet)).map(({ name }) => `“${name}”`);
  const [first] = readings;
  return ok({
    election: electionOf(source, file.name),
    districts,
    voteDecimals: mapping.voteDecimals,
    questions: withOutcomes(reading, read),
    record: { name: parsePath(file.name).base, sha256: sha256(file.bytes), checkedAgainst: totalsBehind(proof) },
    proof,
    mapping: mappingToSave(source.mapping ? request.mapping : mapping, first),
    warnings: [...(source.warnings ?? []), ...findings.warnings],
    suggestions: findings.suggestions,
    taken: first ? takenOf(first) : [],
    leftOut: [
      ...naming('leftOut.sheets', skipped),
      ...readings.flatMap((each) => leftOutOf(each, used.length > 1 ? each.whole.name : undefined)),
    ],
    sheets: used.flatMap((sheet) =>
      sheet.name === undefined
        ? []
        : [{ name: sheet.name, hidden: Boolean(sheet.hidden), read: chosen.includes(sheet) }],
    ),
    encoding: source.encoding,
    separator: source.separator,
    preview: first && page && previewOf(readings, page),
  });
}

import { allocate } from '../../core/allocate.ts';
import { problem } from '../../core/problem.ts';
import { resultJson } from '../../core/result/json.ts';
import { changesInWords } from '../../locales/phrases/changes.ts';
import { eventText, loggedFacts, statusText } from '../../locales/phrases/records.ts';
import type { Wording } from '../../locales/wording.ts';
import { reviewCount, type Correction } from '../audit/review.ts';
import { countQuerySchema } from '../log/queries.ts';
import { listCounts, listEvents } from '../log/search.ts';
import { problemOf } from '../verify/finding.ts';
import { factLines, failWith, parseId } from './records.ts';
import { resultText } from './result-text.ts';
import { EXIT, type Terminal } from './terminal.ts';
import { textTable, type TextColumn } from './text-table.ts';

export type ListOptions = Partial<Record<'search' | 'official' | 'from' | 'to' | 'status' | 'limit', string>> & {
  readonly json?: boolean;
};

const columnsOf = (fields: readonly string[], w: Wording): TextColumn[] =>
  fields.map((field) => ({
    heading: w.t(`log:field.${field}`),
    align: ['id', 'entry', 'seats'].includes(field) ? 'right' : 'left',
  }));

export function list(folder: string, options: ListOptions, terminal: Terminal): void {
  const { w } = terminal;
  const { json, search, limit, ...filters } = options;
  const query = countQuerySchema.safeParse({ ...filters, text: search, limit: limit && Number(limit) });
  if (!query.success) {
    const isWrong = (option: string): boolean =>
      query.error.issues.some(({ path }) => path[0] === (option === 'search' ? 'text' : option));
    const wrong = Object.entries(options).filter(([option]) => isWrong(option));
    return terminal.fail(
      wrong.map(([option, typed]) => problem('log:cli.badOption', {}, { option, typed: String(typed) })),
    );
  }
  const page = listCounts(folder, query.data);
  if (!page.ok) return failWith(terminal, page);
  if (page.value.faults.length > 0) terminal.fail(page.value.faults, EXIT.verificationFailed);
  const counts = page.value.items.toReversed();
  if (json) return terminal.printJson(counts);
  if (counts.length + page.value.faults.length === 0)
    return terminal.print(w.t(Object.keys(options).length > 0 ? 'log:noMatch' : 'log:empty'));
  const rows = counts.map((count) => [
    String(count.id),
    count.title,
    count.date ?? '',
    w.number(count.seats),
    count.official,
    w.time(count.certifiedAt),
    statusText(count.supersededBy, w),
  ]);
  const columns = columnsOf(['id', 'title', 'date', 'seats', 'official', 'certifiedAt', 'status'], w);
  terminal.print(textTable(columns, rows).join('\n'));
}

function correctionLines({ before, after }: Correction, w: Wording): string[] {
  const [old, corrected] = [allocate(before.count), allocate(after.count)];
  if (!old.ok || !corrected.ok) return [];
  const { headings, rows, notes, rules } = changesInWords(old.value, corrected.value, w);
  const columns = headings.map((heading, index): TextColumn => ({ heading, align: index < 2 ? 'left' : 'right' }));
  return [
    '',
    w.t('log:changes.title', { before: String(before.logged.id), after: String(after.logged.id) }),
    ...(rows.length > 0 ? textTable(columns, rows) : []),
    ...notes,
    ...factLines(rules),
  ];
}

export function show(
  folder: string,
  typed: string,
  options: { json?: boolean; rounds?: boolean },
  terminal: Terminal,
): void {
  const { w } = terminal;
  const id = parseId(typed);
  const found = id.ok ? reviewCount(folder, id.value) : id;
  if (!found.ok) return failWith(terminal, found);
  const { logged, count, recount, corrections } = found.value;
  const result = allocate(count);
  // Seats that are not the certified ones must not be shown under the certified count's heading.
  if (!result.ok || recount.state === 'bad') {
    return terminal.fail([problemOf(recount)], EXIT.verificationFailed);
  }
  if (options.json) return terminal.printJson({ ...logged, count, result: resultJson(result.value) });
  const lines = [
    ...factLines(loggedFacts(logged, w)),
    '',
    resultText(result.value, w, options.rounds),
    '',
    w.t(recount.code, recount.values),
    ...corrections.flatMap((correction) => correctionLines(correction, w)),
  ];
  terminal.print(lines.join('\n'));
}

export function events(folder: string, { json }: { json?: boolean }, terminal: Terminal): void {
  const { w } = terminal;
  const page = listEvents(folder);
  if (!page.ok) return failWith(terminal, page);
  if (page.value.faults.length > 0) terminal.fail(page.value.faults, EXIT.verificationFailed);
  const entries = page.value.items.toReversed();
  if (json) return terminal.printJson(entries);
  const rows = entries.map((entry) => [
    String(entry.entry),
    w.time(entry.at),
    entry.actor,
    eventText(entry, w).replaceAll(/\s+/g, ' '),
  ]);
  terminal.print(textTable(columnsOf(['entry', 'at', 'actor', 'event'], w), rows).join('\n'));
}

import { at } from '../../core/at.ts';
import type { Column, Comparison } from '../../core/analysis/compare/compare.ts';
import { rangeText } from '../../core/analysis/compare/comparison-json.ts';
import { divisorRange, signpostsOf, type DivisorRange } from '../../core/analysis/compare/divisor-range.ts';
import { leavesOut, type Part } from '../../core/analysis/compare/left-out.ts';
import type { Outcome } from '../../core/analysis/compare/outcomes.ts';
import { NEARBY, neverTakesBack } from '../../core/analysis/compare/paradoxes.ts';
import { systemOf } from '../../core/count/system.ts';
import { decimalsOf, unitsPerVote } from '../../core/count/votes.ts';
import { precisionToTellApart } from '../../core/result/claims.ts';
import { isDivisorMethod } from '../../core/methods/sequences.ts';
import { decimalOf, fixedOf } from '../../core/numbers/decimal.ts';
import { minus, over, ratio, times, whole } from '../../core/numbers/ratio.ts';
import { plain } from '../../core/numbers/root.ts';
import type { Wording } from '../wording.ts';
import { fixedText, signedText } from './compare-seats.ts';
import { divisorText, methodName } from './rules.ts';
import type { WorkingText } from './working.ts';

/** A part of a comparison, which a screen, a terminal and a page lay out alike. It may have no rows. */
export type Section = WorkingText;

const NONE = '–';
const WORDY_COLUMNS: ReadonlySet<string> = new Set(['method', 'aim', 'district', 'list', 'finding']);

function section(
  title: string,
  sentences: readonly string[],
  headings: readonly string[],
  rows: Section['rows'],
  w: Wording,
): Section {
  const columns = headings.map((name): Section['columns'][number] => ({
    heading: w.t(`compare:column.${name}`),
    align: WORDY_COLUMNS.has(name) ? 'left' : 'right',
  }));
  return { title, sentences, columns, rows };
}

/** In place of a part that is left out: its title, and the reason. */
const leftOutSection = (title: string, part: Part, w: Wording): Section =>
  section(title, [w.t(`compare:leftOut.${part}`)], [], [], w);

export function measuresSection(comparison: Comparison, w: Wording): Section {
  const headings = ['gallagher', 'loosemoreHanby', 'sainteLague', 'fewestVotesPerSeat', 'mostVotesPerSeat'] as const;
  const hasLean = !leavesOut(comparison, 'shareMarks');
  const leanText = (lean: number | null): string => (lean === null ? NONE : signedText(lean, 2, w));
  const rows = comparison.columns.map(({ method, measures }) => [
    methodName(method, w),
    ...headings.map((name) => (measures ? fixedText(measures[name], 2, w) : NONE)),
    ...(hasLean ? [leanText(measures?.lean ?? null)] : []),
  ]);
  const aboutLean = w.t(hasLean ? 'compare:measures.lean' : 'compare:leftOut.shareMarks');
  const allHeadings = ['method', ...headings, ...(hasLean ? ['lean'] : [])];
  return section(w.t('compare:measures.title'), [w.t('compare:measures.indices'), aboutLean], allHeadings, rows, w);
}

const quantityText = (value: number | null, w: Wording): string =>
  value === null
    ? NONE
    : w.number(Math.abs(value) >= 1e7 && Math.abs(value) < 1e15 ? value.toFixed(0) : value.toPrecision(7));

export function aimsSection(comparison: Comparison, w: Wording): Section {
  const { columns, chosen } = comparison;
  const title = w.t('compare:aims.title');
  if (leavesOut(comparison, 'aims')) return leftOutSection(title, 'aims', w);
  const afterMajority = leavesOut(comparison, 'aimsAfterMajority') ? [w.t('compare:leftOut.aimsAfterMajority')] : [];
  const rows = columns.map((column) => [
    methodName(column.method, w),
    w.t(`compare:aim.${column.method.name}`),
    quantityText(column.quantity.own, w),
    quantityText(column === chosen ? column.quantity.own : column.quantity.chosen, w),
  ]);
  return section(title, [w.t('compare:aims.lead'), ...afterMajority], ['method', 'aim', 'own', 'chosen'], rows, w);
}

function divisionRows({ entrants, totals }: Outcome, range: DivisorRange, decimals: number, w: Wording): string[][] {
  return entrants.flatMap(({ name, votes, standing }, list) => {
    if (standing !== 'qualified') return [];
    const answer = plain(over(ratio(votes, unitsPerVote(decimals)), range.example.value));
    const answerText = w.number(decimalOf(answer, { digits: 4, mode: 'cut' }).text);
    return [[name, w.votes(votes, decimals), answerText, w.number(at(totals.seats, list))]];
  });
}

/** For one district, the division of each list's votes; for several, each one's range. Null for other methods. */
export function divisorSection(comparison: Comparison, { method, outcomes }: Column, w: Wording): Section | null {
  if (!isDivisorMethod(method)) return null;
  const decimals = decimalsOf(comparison.count.rules);
  const title = w.t('compare:divisor.title', { name: methodName(method, w) });
  if (leavesOut(comparison, 'divisors')) return leftOutSection(title, 'divisors', w);
  const signposts = [0, 1, 2, 3].map((held) => divisorText(signpostsOf(method), held, w)).filter(Boolean);
  const isBound = outcomes.some(({ entrants }) =>
    entrants.some((each) => each.startSeats > 0 || each.maxSeats !== null),
  );
  const how = [
    w.t('compare:divisor.how', { signposts: [...signposts, '…'].join(w.t('language:betweenNumbers')) }),
    ...(isBound ? [w.t('compare:divisor.bounds')] : []),
  ];
  const ranges = outcomes.map((outcome) => divisorRange(method, outcome, decimals));
  const cellsOf = (range: DivisorRange | null): string[] => {
    const { above, upTo, example } = range ? rangeText(range) : { above: NONE, upTo: NONE, example: NONE };
    return [above, upTo ?? '∞', example].map(w.number);
  };
  if (outcomes.length > 1) {
    const rows = outcomes.map(({ name }, index) => [name, ...cellsOf(ranges[index] ?? null)]);
    return section(title, how, ['district', 'above', 'upTo', 'example'], rows, w);
  }
  const [range] = ranges;
  if (!range) return section(title, [w.t('compare:divisor.none')], [], [], w);
  const [above = '', upTo = '', example = ''] = cellsOf(range);
  const sentences = [w.t('compare:divisor.range', { above, upTo, example }), ...how];
  const rows = divisionRows(at(outcomes, 0), range, decimals, w);
  return section(title, sentences, ['list', 'votes', 'divided', 'seats'], rows, w);
}

const MOST_FINDINGS = 6;

/** Each method's first findings, and how many more it has. */
function findingRows(column: Column, findings: readonly (readonly string[])[] | null, w: Wording): string[][] {
  const name = methodName(column.method, w);
  if (findings === null) return [[name, NONE, w.t('compare:paradox.notTried')]];
  const more = column.outcomes.length > 1 ? findings.length - MOST_FINDINGS : 0;
  if (more <= 0) return findings.map((finding) => [name, ...finding]);
  const shown = findings.slice(0, MOST_FINDINGS).map((finding) => [name, ...finding]);
  return [...shown, [name, NONE, w.t('compare:paradox.more', { count: more })]];
}

function paradoxSection(title: string, lead: string, clear: readonly Column[], rows: string[][], w: Wording): Section {
  const names = clear.map(({ method }) => methodName(method, w));
  const sentences = [lead, ...(names.length > 0 ? [w.t('compare:paradox.clear', { names })] : [])];
  return section(title, sentences, ['method', 'district', 'finding'], rows, w);
}

export function houseSection(comparison: Comparison, w: Wording): Section {
  const { count, columns } = comparison;
  const title = w.t('compare:house.title');
  if (leavesOut(comparison, 'houseParadoxes')) return leftOutSection(title, 'houseParadoxes', w);
  const rows = columns.flatMap((column) => {
    const findings = column.houseParadoxes?.map(({ district, list, house, before, after }) => [
      district,
      w.t('compare:house.finding', { list, house, larger: house + 1, before, after }),
    ]);
    return findingRows(column, findings ?? null, w);
  });
  const tried = columns.filter(({ method }) => !neverTakesBack(method, count.rules));
  const clear = tried.filter(({ houseParadoxes }) => houseParadoxes?.length === 0);
  const isOneStage = systemOf(count) === 'one-stage';
  const lead = w.t(isOneStage ? 'compare:house.lead' : 'compare:house.stagedLead', { nearby: NEARBY });
  return paradoxSection(title, lead, clear, rows, w);
}

/** Null without another count. */
export function growthSection({ columns, against }: Comparison, w: Wording): Section | null {
  if (!against) return null;
  const rows = columns.flatMap((column) => {
    const findings = column.growthParadoxes?.map(({ district, loser, gainer }) => {
      const changes = [loser, gainer].map(({ growth }) => plain(times(minus(growth, whole(1)), whole(100))));
      const precision = precisionToTellApart(changes, { digits: 1, mode: 'round' });
      const [loserChange = '', gainerChange = ''] = changes.map((change) =>
        w.percent((change.radicand.num > 0n ? '+' : '') + fixedOf(change, precision).text),
      );
      return [
        district,
        w.t('compare:growth.finding', { loser: loser.name, gainer: gainer.name, loserChange, gainerChange }),
      ];
    });
    return findingRows(column, findings ?? null, w);
  });
  const clear = columns.filter(({ growthParadoxes }) => growthParadoxes?.length === 0);
  const lead = w.t('compare:growth.lead', { title: against.election.title });
  return paradoxSection(w.t('compare:growth.title'), lead, clear, rows, w);
}

/** All but the seats, with the divisor of the count's own method. */
export function allSections(comparison: Comparison, w: Wording): Section[] {
  return [
    comparison.chosen && divisorSection(comparison, comparison.chosen, w),
    measuresSection(comparison, w),
    aimsSection(comparison, w),
    houseSection(comparison, w),
    growthSection(comparison, w),
  ].filter((each) => each !== null);
}

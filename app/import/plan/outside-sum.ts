import { at } from '../../../core/at.ts';
import { mergeMappings } from '../../../forms/mapping.ts';
import { sizeOf } from '../arithmetic/figures.ts';
import type { Sum } from '../arithmetic/series-sums.ts';
import { arePositions, coversVotes, isRatio, shapeOf } from '../arithmetic/shapes.ts';
import { answer, type Findings } from '../findings.ts';
import { excerpt } from '../sheet.ts';
import { isCalledValid, isSurelyTotal, type LineRole } from '../words/line-names.ts';
import { meaningOf, STATISTICS } from '../words/words.ts';
import { allAs, askRole, type Series } from './lines.ts';
import { contains } from './main-sum.ts';

// A stranger is a figure that no word explains and that the main sum does not need. Most are codes or statistics. But a
// stranger may also be a list that the total has missed, or a sign that the sum is not that of the lists at all.

export interface Proof {
  readonly series: readonly Series[];
  readonly main: Sum<Series>;
  readonly sums: readonly Sum<Series>[];
  readonly findings: Findings;
}

/** Whether a stranger's own figures, or the other sums, show that it holds no list's votes. */
function isNoList(line: Series, proof: Proof): boolean {
  const { series, main, sums } = proof;
  const { total } = main;
  // A sum that has some of the lists, and this figure in place of the others, shows only that it may be one of them.
  const isRivalReading = (sum: Sum<Series>): boolean =>
    !contains(sum, main) && sum.parts.some((part) => main.parts.includes(part));
  const isInOtherSum = sums.some((sum) => sum.total !== total && sum.parts.includes(line) && !isRivalReading(sum));
  if (!line.mayBeList || line.standsApart || isInOtherSum || sizeOf(line.figures) === 0) return true;
  if (total.isBaseOfShares && positionOf(line, proof) !== 'within') return true;
  // No list is larger than a total that is called by its name, or than one on which the ballots cast are built.
  const isWhole = isSurelyTotal(total.name) || sums.some((sum) => contains(sum, main));
  if (isWhole && coversVotes(line.figures, total.figures)) return true;

  // One figure alone has no shape.
  if (!line.isColumn && line.name !== '' && line.figures.length === 1) return false;
  const before = series[series.indexOf(line) - 1];
  const isShare = before !== undefined && isRatio(line.figures, before.figures, total.figures);
  return isShare || arePositions(line.figures) || shapeOf(line.figures, total.figures) !== undefined;
}

/** `within` is among the lists or between them and their total, and `beside` is where one more list could stand. */
function positionOf(line: Series, { series, main }: Proof): 'within' | 'beside' | 'away' {
  const lists = main.parts.filter(({ mayBeList }) => mayBeList).map((part) => series.indexOf(part));
  const total = series.indexOf(main.total);
  const position = series.indexOf(line);
  const [first, last] = [Math.min(...lists), Math.max(...lists)];
  if (position > first && position < Math.max(last, total)) return 'within';
  // The columns before the lists are those of the place as a rule, but the rows before them are not.
  if (position < first) return line.isColumn || (total < first && position < total) ? 'away' : 'beside';
  const followsTotal = total > last;
  return followsTotal && (line.isColumn || isCalledValid(main.total.name)) ? 'away' : 'beside';
}

/** Whether the strangers are enough to be the real lists, and the sum only one of kinds of voters. */
function mayBeTheLists(strangers: readonly Series[], { main: { total, parts } }: Proof): boolean {
  if (total.given || isCalledValid(total.name) || parts.length > 3) return false;
  const size = strangers.reduce((sum, { figures }) => sum + sizeOf(figures), 0);
  return strangers.length > 1 && size > sizeOf(total.figures) / 4;
}

function askWhichAreLists(strangers: readonly Series[], { main: { total, parts }, findings }: Proof): void {
  const some = (lines: readonly Series[]): string[] => lines.slice(0, 3).map(({ name }) => `“${excerpt(name)}”`);
  const answers = [
    answer('subtotal', allAs(strangers, 'votes')),
    answer('listsOnly', mergeMappings(allAs(parts, 'ignore'), allAs(strangers, 'votes')), { names: some(strangers) }),
    answer('listsOnly', allAs(strangers, 'ignore'), { names: some(parts) }),
  ];
  findings.ask(
    'partialSum',
    at(strangers, 0).at,
    { name: excerpt(total.name), inside: some(parts), outside: some(strangers) },
    answers,
  );
}

function roleOfSuspect(line: Series, proof: Proof): LineRole {
  const { has } = meaningOf(line.name);
  if (has('invalid', 'blank'))
    return askRole('outsideTotal', line, [has('invalid') ? 'invalid' : 'blank', 'votes'], proof.findings);
  // Such a list stays a list, and the exact check names the difference. To offer leaving it out would lose its votes.
  const isAmongLists = positionOf(line, proof) === 'within' && isSurelyTotal(proof.main.total.name);
  if (isAmongLists && !has('electorate', 'percent', 'seats', ...STATISTICS)) return 'votes';
  return askRole('outsideTotal', line, ['votes', 'ignore', 'invalid', 'blank'], proof.findings);
}

export function rolesOfStrangers(strangers: readonly Series[], proof: Proof): Map<Series, LineRole> {
  const roles = new Map(strangers.map((line): [Series, LineRole] => [line, 'ignore']));
  const voteLike = strangers.filter((line) => !isNoList(line, proof));
  const suspects = mayBeTheLists(voteLike, proof)
    ? voteLike
    : voteLike.filter((line) => positionOf(line, proof) !== 'away');
  const isCalledWhole =
    isSurelyTotal(proof.main.total.name) && suspects.every((line) => positionOf(line, proof) !== 'away');
  if (suspects.length > 1 && !isCalledWhole) askWhichAreLists(suspects, proof);
  else for (const line of suspects) roles.set(line, roleOfSuspect(line, proof));
  return roles;
}

import { LIMITS } from '../../../core/count/limits.ts';
import { isVotesRole } from '../../../forms/mapping.ts';
import { addInto, figureAt, sizeOf, sumOf, type Figures } from '../arithmetic/figures.ts';
import type { Sum } from '../arithmetic/series-sums.ts';
import { arePositions, coversVotes, differBySlip, isLead, isRatio, shapeOf, type Shape } from '../arithmetic/shapes.ts';
import type { Findings } from '../findings.ts';
import { hintsAtTotal, isSurelyTotal, roleSaidBy, type LineRole } from '../words/line-names.ts';
import { meaningOf, STATISTICS } from '../words/words.ts';
import { askRole, standsAsSpoilt, type Series, type SeriesRole } from './lines.ts';
import type { Sums } from './main-sum.ts';

// The roles of the series where no sum shows which are the lists. A figure is then taken for a list's votes unless
// something speaks against it. Two signs against it, such as its name and its shape, are enough to set it aside. One
// sign alone is put to the official.

/** One series, beside all the others that may be lists. */
interface Setting {
  readonly line: Series;
  readonly others: readonly Series[];
  readonly votes: Figures;
  /** The sum of each series' figures. */
  readonly sizes: ReadonlyMap<Series, number>;
  readonly shape: Shape | undefined;
  /** Whether no ordinary list stands before it, or none after it. */
  readonly isFirst: boolean;
  readonly isLast: boolean;
  readonly series: readonly Series[];
  readonly findings: Findings;
}

const largestOf = (figures: Figures): number => figures.reduce((most, figure) => Math.max(most, figure || 0), 0);

function roleOfSpoilt({ line, votes, series, findings }: Setting, said: LineRole): LineRole {
  const isBorneOut = standsAsSpoilt(line, said, series) && sizeOf(line.figures) < sizeOf(votes) / 20;
  return isBorneOut || !meaningOf(line.name).isAlsoName ? said : askRole('mayBeBlank', line, [said, 'votes'], findings);
}

/** A total that no sum bears out goes to the exact check, which shows the difference, unless it may be a list. */
function roleOfTotal({ line, votes, findings }: Setting, said: LineRole): LineRole {
  const isSmall = sizeOf(line.figures) < sizeOf(votes) / 2 && meaningOf(line.name).isOneWord;
  if (isSurelyTotal(line.name) && !isSmall) return said;
  return askRole('mayBeTotal', line, isSmall ? ['votes', said] : [said, 'votes'], findings);
}

/** Whether the figures are such as the one word in the name leads one to expect. */
function bearsOutWord({ line, others, votes, shape, isFirst, isLast }: Setting): boolean {
  const { has, isAlsoName } = meaningOf(line.name);
  const { figures } = line;
  if (line.standsApart || shape === 'serial') return true;
  if (isAlsoName) return false;
  if (has('abstention')) return true;
  if (has('electorate', 'population')) return coversVotes(figures, votes, 0.9);
  if (has('lead')) return isLead(figures, others);
  if (shape === 'constant' || shape === 'code') return true;
  const dwarfsVotes = line.isColumn && isFirst && others.length > 1 && coversVotes(figures, votes, 5);
  // More seats than any district may have are refused by name later on.
  if (dwarfsVotes && (!has('seats') || largestOf(figures) > LIMITS.seatsPerDistrict)) return true;
  const isFew = largestOf(figures) <= 100 || sizeOf(figures) < sizeOf(votes) / 200;
  return has('seats', 'percent', 'station') && isFew && (line.isColumn || isFirst || isLast);
}

function roleOfNamed(setting: Setting, said: LineRole): LineRole {
  const { line, findings } = setting;
  if (said === 'blank' || said === 'invalid') return roleOfSpoilt(setting, said);
  if (said === 'total' || said === 'cast') return roleOfTotal(setting, said);
  const { isOneWord, plain } = meaningOf(line.name);
  // A row whose name is only partly known, such as `Majority Vote Front`, may as well be a list as one word may.
  const mayBeName = isOneWord || (!plain && !line.isColumn);
  if (!mayBeName || bearsOutWord(setting)) return said;
  return askRole('namedLikeFigure', line, ['votes', said], findings);
}

/** Whether, place by place, the figures are the sum of the smaller ones or a little more. */
function isNearSumEverywhere({ line, others, sizes }: Setting): boolean {
  const { figures } = line;
  const smaller = others.filter((other) => (sizes.get(other) ?? 0) < (sizes.get(line) ?? 0));
  // The electorate may stand beside the ballots cast, so up to two larger figures are passed over.
  const mostLarger = figures.length > 2 ? 2 : 0;
  if (smaller.length < 2 || others.length - smaller.length > mostLarger || figures.includes(NaN)) return false;
  const sum = sumOf(smaller, figures.length);
  return coversVotes(figures, sum, 0.99) && coversVotes(sum, figures, 0.93);
}

/** Whether the last figure of a single place is the sum with a slip in it, or breaks the falling order of the lists. */
function isNearSumOfOnePlace({ line, others, votes, isLast }: Setting): boolean {
  const figure = figureAt(line.figures, 0);
  const sum = figureAt(votes, 0);
  const listed = others.map((other) => figureAt(other.figures, 0));
  const areFalling = listed.length > 3 && listed.every((each, index) => each <= (listed[index - 1] ?? each));
  const isRound = figure % 100 === 0;
  const isSlip = differBySlip(figure, sum) && !isRound;
  return isLast && (isSlip || (areFalling && figure / sum >= 0.9));
}

/** Whether the figures could be a total with a slip in it, or with invalid ballots that the table does not give. */
function isNearSum(setting: Setting): boolean {
  const { line, others, votes } = setting;
  const { has } = meaningOf(line.name);
  const ratio = sizeOf(line.figures) / sizeOf(votes);
  if (others.length < 2 || line.name === '') return false;
  if (has('total', 'valid', 'cast', 'electorate', 'population')) return ratio >= 0.9;
  if (has('together')) return ratio >= 0.9 && ratio <= 1.1;
  return line.figures.length > 1 ? isNearSumEverywhere(setting) : isNearSumOfOnePlace(setting);
}

/** Whether each figure is the one before it as a share of the votes. */
function isShareOfNeighbour({ line, votes, series }: Setting): boolean {
  const before = series[series.indexOf(line) - 1];
  const mayBeShare = line.isColumn && line.figures.length > 2 && largestOf(line.figures) <= 100;
  return mayBeShare && before !== undefined && isRatio(line.figures, before.figures, votes);
}

const isNamedAfterList = ({ line, others }: Setting): boolean =>
  others.some(({ name }) => line.name.startsWith(`${name} `));

/** Most elections have very small lists, so small figures are doubted only where seats or stations would stand. */
function isTooSmallForList(setting: Setting): boolean {
  const { line, others, votes, isFirst, isLast } = setting;
  const places = line.figures.length;
  const hasEnoughFigures = line.isColumn ? places > 1 || largestOf(line.figures) <= 30 : places > 2;
  if (!hasEnoughFigures || others.length < 2) return false;
  if (isFirst || isNamedAfterList(setting)) return true;
  if (line.isUnderListHeading || places === 1 || !(isLast || line.isColumn)) return false;
  const own = sizeOf(line.figures);
  const all = own + sizeOf(votes);
  return all > 2000 * places && own <= 30 * places && own < all / 300;
}

/** One list may well beat all the others together, but seldom in every one of many places. */
function isTooLargeForList({ line, others, votes, isFirst, isLast }: Setting): boolean {
  const places = line.figures.length;
  const isAbbreviation = /^[\p{Lu}\d]{1,4}$/u.test(line.name);
  const isNamedAsList = line.isUnderListHeading === true || isAbbreviation || meaningOf(line.name).has('list');
  if (isNamedAsList || !(isFirst || isLast)) return false;
  const isFarAhead = others.length > 2 && coversVotes(line.figures, votes, 1.2);
  if (!line.isColumn) return (places > 2 && isFarAhead) || (places > 7 && others.length > 1);
  return (places > 2 && others.length > 1) || (places === 2 && isFarAhead);
}

/** The shape, if lists are seldom like that in such a place and in a table of this size. */
function tellingShape(setting: Setting): Shape | undefined {
  const { shape } = setting;
  if (isShareOfNeighbour(setting)) return 'share';
  if (shape === 'small') return isTooSmallForList(setting) ? shape : undefined;
  if (shape === 'large') return isTooLargeForList(setting) ? shape : undefined;
  return shape;
}

/** Whether a name that is not made of known words alone still has one that speaks against a list. */
function hintsAtOtherFigure(setting: Setting): boolean {
  const { line, shape } = setting;
  const { has, plain, isAlsoName } = meaningOf(line.name);
  if (has('list')) return false;
  if (has('note')) return plain || line.name.includes(': ');
  if (plain && has('change')) return shape !== undefined;
  if (plain && has('id', 'district', 'area')) return !isAlsoName || shape !== undefined;
  if (has('seats') && (!has('blank') || isNamedAfterList(setting))) return largestOf(line.figures) <= 100;
  if (has('percent')) return largestOf(line.figures) <= 100;
  return has('electorate', 'population', ...STATISTICS) && (line.isColumn || shape !== undefined);
}

function roleOfUnknown(setting: Setting): LineRole {
  const { line, findings } = setting;
  const { has } = meaningOf(line.name);
  if (!has('list') && (has('invalid') || (has('blank') && has('votes', 'ballots')))) {
    return askRole('mayBeSpoilt', line, [has('invalid') ? 'invalid' : 'blank', 'votes'], findings);
  }
  if (isNearSum(setting)) {
    const isElectorate = has('electorate', 'population');
    return askRole(
      'mayBeTotal',
      line,
      isElectorate ? ['electorate', 'ignore', 'votes'] : ['total', 'votes', 'cast'],
      findings,
    );
  }
  const shape = tellingShape(setting);
  const isHinted = hintsAtOtherFigure(setting);
  const signs = [shape !== undefined && !has('seats'), isHinted, line.standsApart].filter(Boolean).length;
  const isNumbering =
    arePositions(line.figures) && (line.standsApart || (shape === 'serial' && line.figures.length > 3));
  // Very small lists are common, so in a column of lists' names that shape never helps to set one aside unasked.
  const mayBeSmallList = shape === 'small' && line.isUnderListHeading === true;
  if ((signs > 1 && !mayBeSmallList) || isNumbering || shape === 'share') return 'ignore';
  if (shape === 'large') return askRole('shape.large', line, ['electorate', 'ignore', 'votes'], findings);
  if (shape === 'small') return askRole('shape.small', line, ['ignore', 'seats', 'votes'], findings);
  if (shape) return askRole(`shape.${shape}`, line, ['ignore', 'votes'], findings);
  if (line.standsApart || line.isOutsideShares) return askRole('standsApart', line, ['ignore', 'votes'], findings);
  return isHinted ? askRole('namedLikeFigure', line, [has('seats') ? 'seats' : 'ignore', 'votes'], findings) : 'votes';
}

/**
 * Among many lists in one place, some list is often the sum of a few others. That is worth a question only if what is
 * left over could be the electorate, the ballots cast, and the blank and invalid ones.
 */
function mayBeWhole({ total, parts }: Sum<Series>, series: readonly Series[]): boolean {
  if (total.figures.length > 1 || hintsAtTotal(total.name)) return true;
  const others = series.filter(
    (line) => line !== total && line.mayBeList && !parts.includes(line) && roleSaidBy(line.name) === 'votes',
  );
  const ratios = others.map(({ figures }) => sizeOf(figures) / sizeOf(total.figures));
  const muchLarger = ratios.filter((ratio) => ratio > 1.15);
  return others.length <= 5 && muchLarger.length <= 1;
}

/** Roles that the sums give, though none of them is the sum of all the lists. */
function rolesFromSums({ series, proved, possible }: Sums, findings: Findings): Map<Series, SeriesRole> {
  const roles = new Map<Series, SeriesRole>();
  for (const { total, parts, isExact } of proved) {
    const areLists = parts.every(({ name, given }) => isVotesRole(given ?? roleSaidBy(name)));
    const said = roleSaidBy(total.name);
    if (said === 'votes' && parts.every(({ given }) => given === 'ignore')) roles.set(total, 'ignore');
    if (!areLists || total.given) continue;
    if (said === 'votes' || said === 'total') roles.set(total, isExact ? 'subtotal' : 'total');
    // These are the kinds of voters, or of invalid ballots, that make up a figure which is named.
    else if (said !== 'cast') for (const part of parts) roles.set(part, part.given ?? 'ignore');
  }
  for (const { total, isExact } of possible.filter((sum) => mayBeWhole(sum, series))) {
    const isOpen = !total.given && !roles.has(total) && total.mayBeList;
    if (isOpen && (roleSaidBy(total.name) === 'votes' || hintsAtTotal(total.name))) {
      roles.set(total, askRole(isExact ? 'mayBeSum' : 'mayBeTotal', total, ['total', 'votes'], findings));
    }
  }
  return roles;
}

export function rolesWithoutProof(series: readonly Series[], sums: Sums, findings: Findings): Map<Series, SeriesRole> {
  const roles = rolesFromSums(sums, findings);
  for (const line of series) {
    const said = meaningOf(line.name).plain ? roleSaidBy(line.name) : 'votes';
    if (line.given) roles.set(line, line.given);
    else if (!line.mayBeList) roles.set(line, said === 'votes' ? 'ignore' : said);
  }
  const places = series[0]?.figures.length ?? 0;
  const lists = series.filter((line) => isVotesRole(roles.get(line) ?? roleSaidBy(line.name)));
  const rough = sumOf(lists, places);
  const withoutCodes = lists.filter(
    ({ figures }) => !['serial', 'constant', 'code'].includes(shapeOf(figures, rough) ?? ''),
  );
  const counted = withoutCodes.length > 1 ? withoutCodes : lists;
  const all = sumOf(counted, places);
  const votesBeside = (line: Series): Figures => {
    const votes = all.slice();
    if (counted.includes(line)) addInto(votes, line.figures, -1);
    return votes;
  };
  const sizes = new Map(series.map((line) => [line, sizeOf(line.figures)]));
  const shapes = new Map(series.map((line) => [line, shapeOf(line.figures, votesBeside(line))]));
  // Where most lists have the same odd shape, that is how this table's votes are.
  const isCommon = (shape: Shape | undefined): boolean =>
    shape !== 'small' && lists.filter((list) => shapes.get(list) === shape).length > lists.length / 2;
  const isOrdinary = (list: Series): boolean =>
    shapes.get(list) === undefined || (shapes.get(list) === 'large' && list.isUnderListHeading === true);
  const ordinary = lists.filter(isOrdinary).map((list) => series.indexOf(list));

  for (const [position, line] of series.entries()) {
    if (roles.has(line)) continue;
    const shape = shapes.get(line);
    const setting: Setting = {
      line,
      others: lists.filter((list) => list !== line),
      votes: votesBeside(line),
      sizes,
      shape: isCommon(shape) && lists.includes(line) ? undefined : shape,
      isFirst: position <= (ordinary[0] ?? position),
      isLast: position >= (ordinary.at(-1) ?? position),
      series,
      findings,
    };
    const said = roleSaidBy(line.name);
    roles.set(line, said === 'votes' ? roleOfUnknown(setting) : roleOfNamed(setting, said));
  }
  return roles;
}

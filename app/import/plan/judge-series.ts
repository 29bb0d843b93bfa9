import { at } from '../../../core/at.ts';
import { isDetailRole, isVotesRole, mergeMappings } from '../../../forms/mapping.ts';
import { answer, type Findings } from '../findings.ts';
import { excerpt } from '../sheet.ts';
import type { Table } from '../structure/table.ts';
import { meaningOf, says } from '../words/words.ts';
import type { Series, SeriesRole } from './lines.ts';
import { mainSumOf, sumsAmong } from './main-sum.ts';
import { rolesProvedBy } from './proved-series.ts';
import { rolesWithoutProof } from './unproved-series.ts';

export type SeriesRoles = Map<Series, SeriesRole>;

/** Where kinds of invalid ballots stand beside their total, or ballot papers beside votes, only one may count. */
function dropOverlaps(series: readonly Series[], roles: SeriesRoles, role: SeriesRole): void {
  const alike = series.filter((line) => roles.get(line) === role && !line.given);
  const saying = (word: 'total' | 'votes'): Series[] => alike.filter(({ name }) => meaningOf(name).has(word));
  const hasPapers = alike.some(({ name }) => meaningOf(name).has('ballots'));
  const [whole, second] = saying('total').length > 0 || !hasPapers ? saying('total') : saying('votes');
  if (!whole || second) return;
  for (const line of alike) if (line !== whole) roles.set(line, 'ignore');
}

/** Two lists may tie in one place. In several at once, one was more likely pasted over the other. */
function askAboutCopies(lists: readonly Series[], findings: Findings): void {
  const firsts = new Map<string, Series>();
  for (const list of lists) {
    const withVotes = list.figures.filter((figure) => figure > 0);
    const digits = withVotes.reduce((sum, figure) => sum + Math.log10(figure), 0);
    if (withVotes.length < 2 || digits < 2.5) continue;
    const key = list.figures.map((figure) => figure || 0).join();
    const first = firsts.get(key);
    if (!first) firsts.set(key, list);
    else if (first.name !== list.name && !(first.given && list.given)) {
      const both = mergeMappings(first.as(first.given ?? 'votes'), list.as(list.given ?? 'votes'));
      findings.ask('sameVotes', list.at, { name: excerpt(list.name), other: excerpt(first.name) }, [
        answer('bothRight', both),
      ]);
    }
  }
}

/** Tells the lists from their blank and invalid ballots, their totals and every other figure. */
export function judgeSeries(
  series: readonly Series[],
  { mapping, findings }: Pick<Table, 'mapping' | 'findings'>,
): SeriesRoles {
  const sums = sumsAmong(series);
  // Naming the column of links or of wins says nothing about which figures are the votes.
  const roleChoices = Object.values(mapping.columns ?? {});
  const areOnlyDetails = roleChoices.length > 0 && roleChoices.every(isDetailRole);
  const main = mainSumOf(sums, mapping.columns !== undefined && !areOnlyDetails, findings);
  const roles = main
    ? rolesProvedBy({ series, main, sums: sums.proved, findings })
    : rolesWithoutProof(series, sums, findings);
  for (const role of ['blank', 'invalid', 'electorate'] as const) dropOverlaps(series, roles, role);
  askAboutCopies(
    series.filter((line) => isVotesRole(roles.get(line))),
    findings,
  );
  for (const line of series.filter(({ given }) => !given)) {
    const about = { name: excerpt(line.name) };
    const role = roles.get(line);
    if (role === 'invalid' && meaningOf(line.name).has('blank')) findings.warn('blankWithInvalid', line.at, about);
    if (role === 'votes' && !main && says(line.name, 'id')) findings.warn('takenAsList', line.at, about);
    if (role === 'votes' && says(line.name, 'rest')) findings.warn('lumped', line.at, about);
  }
  return roles;
}

/** The votes of each place, list by list. */
export function votesByPlace(series: readonly Series[], roles: SeriesRoles, places: number): Float64Array[] {
  const lists = series.filter((line) => isVotesRole(roles.get(line)));
  return Array.from({ length: places }, (_, place) => {
    const votes = new Float64Array(lists.length);
    for (let list = 0; list < lists.length; list += 1) votes[list] = at(lists, list).figures[place] || 0;
    return votes;
  });
}

import { idOf, type Id } from './names.ts';
import type { Path } from './place.ts';
import type { Report } from './report.ts';
import type { List } from './schema.ts';

// Links are typed once for each of their lists, so a slip of spelling shows as a link of one.

interface Alliance {
  readonly name: string;
  /** The position of its first list, where a problem with it is shown. */
  readonly first: number;
  readonly members: List[];
}

function alliancesIn(lists: readonly List[], field: 'link' | 'subLink'): Map<Id, Alliance> {
  const alliances = new Map<Id, Alliance>();
  for (const [position, list] of lists.entries()) {
    const name = list[field];
    if (name === undefined) continue;
    const alliance = alliances.get(idOf(name)) ?? { name, first: position, members: [] };
    alliance.members.push(list);
    alliances.set(idOf(name), alliance);
  }
  return alliances;
}

/** `path` leads to the district. */
export function checkLinks(lists: readonly List[], path: Path, report: Report): void {
  const listIds = new Set(lists.map(({ name }) => idOf(name)));
  const links = alliancesIn(lists, 'link');

  for (const [id, { name, first, members }] of links) {
    const field = [...path, 'lists', first, 'link'];
    if (listIds.has(id)) report('link.nameTaken', field, { name });
    else if (members.length === 1) report('link.ofOne', field, { name });
  }

  for (const [id, { name, first, members }] of alliancesIn(lists, 'subLink')) {
    const field = [...path, 'lists', first, 'subLink'];
    const parents = new Set(members.map(({ link }) => link && idOf(link)));
    if (listIds.has(id) || links.has(id)) report('link.nameTaken', field, { name });
    else if (parents.has(undefined)) report('link.outside', field, { name });
    else if (parents.size > 1) report('link.inTwo', field, { name });
    else if (members.length === 1) report('link.ofOne', field, { name });
  }
}

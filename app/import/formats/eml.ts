import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { valueAt } from '../../../core/count/place.ts';
import { ok, problem, refuse, type Checked } from '../../../core/problem.ts';
import type { RowRole } from '../../../forms/mapping.ts';
import { occurrences, refuseOversized, TABLE_LIMITS, textOf, type Source } from '../sheet.ts';

const REPEATED = new Set(['Election', 'Contest', 'Selection', 'RejectedVotes']);
const PREDEFINED: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  removeNSPrefix: true,
  parseTagValue: false,
  processEntities: false,
  alwaysCreateTextNode: true,
  isArray: (name) => REPEATED.has(name),
});

/** XML's own five escapes and character numbers, in one pass. */
const unescaped = (text: string): string =>
  text.replaceAll(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos));/gi, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (PREDEFINED[name ?? ''] ?? whole),
  );

function textAt(node: unknown, ...path: string[]): string {
  const value = valueAt(node, path);
  const text = typeof value === 'string' ? value : valueAt(value, ['#text']);
  return typeof text === 'string' ? textOf(unescaped(text)) : '';
}

function itemsAt(node: unknown, ...path: string[]): readonly unknown[] {
  const value = valueAt(node, path);
  return Array.isArray(value) ? value : [];
}

interface Line {
  readonly name: string;
  readonly figure: string;
  readonly role: RowRole;
}

/** In the Dutch profile `Cast` is the electorate, and `TotalCounted` the valid votes. */
function linesOf(totals: unknown): Line[] {
  const lists = itemsAt(totals, 'Selection')
    .filter((selection) => valueAt(selection, ['AffiliationIdentifier']) && !valueAt(selection, ['Candidate']))
    .map((selection): Line => ({
      // A list may stand without a name, under its number alone.
      name:
        textAt(selection, 'AffiliationIdentifier', 'RegisteredName') ||
        textAt(selection, 'AffiliationIdentifier', '@Id'),
      figure: textAt(selection, 'ValidVotes'),
      role: 'votes',
    }));
  const rejected = itemsAt(totals, 'RejectedVotes').map((votes): Line => {
    const name = textAt(votes, '@ReasonCode');
    return { name, figure: textAt(votes), role: name === 'blanco' ? 'blank' : 'invalid' };
  });
  const declared: Line[] = [
    { name: 'TotalCounted', figure: textAt(totals, 'TotalCounted'), role: 'total' },
    { name: 'Cast', figure: textAt(totals, 'Cast'), role: 'electorate' },
  ];
  return lists.length === 0 ? [] : [...lists, ...rejected, ...declared.filter(({ figure }) => figure !== '')];
}

/** Reporting units repeat the votes of the totals, and are nearly all of a file. */
function withoutUnits(xml: string): string {
  const pieces = xml.split(/<\/(?:\w+:)?ReportingUnitVotes>/);
  return pieces.map((piece) => piece.split(/<(?:\w+:)?ReportingUnitVotes>/, 1)[0]).join('');
}

/** A Dutch count file (EML 510), as a table with one row for each contest and list. */
export function readEml(whole: string): Checked<Source> {
  const text = withoutUnits(whole.trimStart());
  const oversized = refuseOversized({ xmlCells: occurrences(text, '<', TABLE_LIMITS.xmlCells) });
  if (oversized) return oversized;
  if (XMLValidator.validate(text) !== true) return refuse('import:notXml');
  let root: unknown;
  try {
    root = valueAt(parser.parse(text), ['EML']);
  } catch {
    return refuse('import:notXml');
  }
  const [election, another] = itemsAt(root, 'Count', 'Election');
  const authority = textAt(root, 'ManagingAuthority', 'AuthorityIdentifier');
  const lines = itemsAt(election, 'Contests', 'Contest').flatMap((contest) => {
    const named = textAt(contest, 'ContestIdentifier', 'ContestName');
    const district =
      named ||
      textAt(election, 'ElectionIdentifier', 'ElectionDomain') ||
      authority ||
      textAt(contest, 'ContestIdentifier', '@Id');
    return linesOf(valueAt(contest, ['TotalVotes'])).map((line) => ({ district, ...line }));
  });
  if (lines.length === 0 || another) return refuse('import:notEmlCount');
  const about = (field: string): string | undefined => textAt(election, 'ElectionIdentifier', field) || undefined;
  return ok({
    sheets: [
      {
        rows: [
          ['Contest', 'Affiliation', 'ValidVotes'],
          ...lines.map((line) => [line.district, line.name, line.figure]),
        ],
      },
    ],
    mapping: {
      headerRow: 1,
      layout: 'lists-down',
      columns: { '#1': 'district', '#2': 'list', '#3': 'votes' },
      rows: Object.fromEntries(lines.map(({ role }, index) => [`#${index + 2}`, role])),
    },
    election: { title: about('ElectionName'), date: about('ElectionDate'), authority: authority || undefined },
    warnings: [problem('import:emlLeftOut')],
  });
}

// The spreadsheet library reads markup with patterns instead of a parser, and takes much that is not well-formed. What
// is measured or looked up beside it must see the same tags, so it is found with patterns too.

export interface Tag {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly kind: 'opening' | 'closing' | 'empty';
  readonly attributes: string;
}

/** The tags with these names, in order. A quoted value may hold `>`. */
export function* tagsNamed(xml: string, names: readonly string[]): Generator<Tag> {
  const pattern = new RegExp(`<(/?)(?:[^\\s<>:/"]*:)?(${names.join('|')})(?=[\\s/>])((?:[^<>"]|"[^<"]*")*)>`, 'g');
  for (const [, slash, name = '', attributes = ''] of xml.matchAll(pattern)) {
    if (slash) yield { name, kind: 'closing', attributes };
    else yield { name, kind: attributes.endsWith('/') ? 'empty' : 'opening', attributes };
  }
}

const ATTRIBUTE = /\s(?:[^\s"'=:]*:)?([^\s"'=:]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/g;

/** The value of an attribute, whatever its prefix. If it is given twice the last one holds, as in the library. */
export function attributeOf({ attributes }: Tag, wanted: string): string | undefined {
  if (!attributes.includes(wanted)) return undefined;
  let value: string | undefined;
  for (const [, name, doubleQuoted, singleQuoted, unquoted] of attributes.matchAll(ATTRIBUTE)) {
    if (name === wanted) value = doubleQuoted ?? singleQuoted ?? unquoted;
  }
  return value;
}

/** How many rows, columns or spaces a tag stands for. */
export const repeatsOf = (tag: Tag, attribute: string): number => Number(attributeOf(tag, attribute)) || 1;

/** Leaves out everything from each opening to the closing after it. An opening that is never closed is kept. */
export function withoutSpans(xml: string, opening: RegExp, closing: string): string {
  const kept: string[] = [];
  let from = 0;
  for (const { index } of xml.matchAll(opening)) {
    if (index < from) continue;
    const end = xml.indexOf(closing, index);
    if (end < 0) break;
    kept.push(xml.slice(from, index));
    from = end + closing.length;
  }
  kept.push(xml.slice(from));
  return kept.join('');
}

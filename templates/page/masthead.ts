import type { Count } from '../../core/count/schema.ts';
import { heightOf } from './measure.ts';
import { INK, SIZE, type Sheet } from './sheet.ts';
import { ruleBlock, sideBySide, stacked, textBlock, type Block } from './text.ts';

const EMBLEM = 58;
const GAP = 14;

/** The largest size, from the one wanted down to two thirds of it or less, at which text keeps to about two lines. */
function sizeToFit(text: string, width: number, wanted: number): number {
  const sizes = [1, 0.85, 0.7].map((share) => wanted * share);
  return sizes.find((size) => heightOf(text, width, size) < wanted * 3) ?? Math.max(SIZE.body, wanted * 0.55);
}

/** The head of a first page: who issues the document, what kind it is, and for which election. */
export function masthead(
  election: Count['election'],
  kind: string,
  sheet: Sheet,
  titleSize: number = SIZE.title,
): Block {
  const { w, settings, width } = sheet;
  const { title, authority, date } = election;
  const room = settings.emblem === undefined ? width : width - EMBLEM - GAP;
  const lines = stacked([
    ...(authority?.trim()
      ? [textBlock(authority, room, { fontSize: sizeToFit(authority, room, 11), bold: true })]
      : []),
    textBlock(kind, room, { fontSize: 11, color: INK.quiet, below: 1 }),
    textBlock(title, room, { fontSize: sizeToFit(title, room, titleSize), bold: true, below: 1 }),
    ...(date === undefined ? [] : [textBlock(w.t('report:heldOn', { date: w.date(date) }), room, { fontSize: 10 })]),
  ]);
  const rule = ruleBlock(width, 1.5, 5, 2);
  if (settings.emblem === undefined) return stacked([lines, rule]);
  const emblem: Block = { content: { image: settings.emblem, fit: [EMBLEM, EMBLEM] }, height: EMBLEM };
  return stacked([
    sideBySide(
      [
        [emblem, EMBLEM],
        [lines, room],
      ],
      GAP,
    ),
    rule,
  ]);
}

import type { Content, ContentText } from 'pdfmake/interfaces';
import { heightOf } from './measure.ts';
import { INK, SIZE, type Sheet } from './sheet.ts';

/** Content with the height that it is expected to take, for a page that must not overflow. */
export interface Block {
  readonly content: Content;
  readonly height: number;
}

export const stacked = (blocks: readonly Block[]): Block => ({
  content: { stack: blocks.map(({ content }) => content) },
  height: blocks.reduce((total, { height }) => total + height, 0),
});

/** Blocks side by side. Every width is fixed, because pdfmake widens any other column to its longest word. */
export const sideBySide = (parts: readonly (readonly [block: Block, width: number])[], columnGap: number): Block => ({
  content: { columns: parts.map(([{ content }, width]) => ({ stack: [content], width })), columnGap },
  height: Math.max(...parts.map(([{ height }]) => height)),
});

export interface TextStyle extends Pick<ContentText, 'bold' | 'color' | 'alignment'> {
  readonly fontSize?: number;
  readonly above?: number;
  readonly below?: number;
}

export function textBlock(text: string, width: number, style: TextStyle = {}): Block {
  const { fontSize = SIZE.body, above = 0, below = 3, ...rest } = style;
  return {
    content: { text, fontSize, margin: [0, above, 0, below], ...rest },
    height: above + heightOf(text, width, fontSize) + below,
  };
}

export const ruleBlock = (width: number, weight: number, above: number, below: number): Block => ({
  content: {
    canvas: [{ type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth: weight, lineColor: INK.rule }],
    margin: [0, above, 0, below],
  },
  height: above + below,
});

export const paragraph = (text: string): Content => ({ text, margin: [0, 0, 0, 4] });

/** Small print under a table. */
export const footnote = (text: string): Content => ({
  text,
  fontSize: SIZE.small,
  color: INK.quiet,
  margin: [0, 0, 0, 4],
});

/** Starts a new page unless this much room is left, and takes none itself. It keeps a heading with what follows. */
export const needRoom = (height: number): Content => ({
  canvas: [{ type: 'line', x1: 0, y1: height, x2: 0, y2: height, lineColor: '#ffffff' }],
  margin: [0, 0, 0, -height],
});

/** Enough for a table's caption, its headings and its first rows. */
const ROOM_UNDER_HEADING = 120;

/** A section's heading. With an `id`, it is also a bookmark, and a table of contents can point to it. */
export function heading(text: string, { width }: Sheet, id?: string): Content[] {
  return [
    needRoom(heightOf(text, width, SIZE.heading) + ROOM_UNDER_HEADING),
    {
      text,
      fontSize: SIZE.heading,
      bold: true,
      margin: [0, 14, 0, 2],
      ...(id !== undefined && { id, outline: true, outlineText: text }),
    },
    ruleBlock(width, 0.75, 0, 6).content,
  ];
}

export const subheading = (text: string): Content[] => [
  needRoom(56),
  { text, fontSize: SIZE.caption, bold: true, margin: [0, 6, 0, 3] },
];

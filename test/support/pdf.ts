import { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';

export interface Piece {
  text: string;
  left: number;
  right: number;
  /** Of the baseline, down from the top of the page. */
  y: number;
}

export interface PdfPage {
  width: number;
  height: number;
  /** Upright text only, in the order of drawing. */
  pieces: Piece[];
  /** The pieces that share a baseline, from left to right. */
  lines: string[];
  text: string;
  /** Text at an angle: the watermark. */
  slanted: string;
}

const open = (bytes: Uint8Array) => getDocument({ data: new Uint8Array(bytes), verbosity: 0 }).promise;

function linesOf(pieces: Piece[]) {
  const lines: Piece[][] = [];
  for (const piece of pieces.toSorted((a, b) => a.y - b.y)) {
    if (piece.y - (lines.at(-1)?.[0]?.y ?? -Infinity) > 2) lines.push([]);
    lines.at(-1)!.push(piece);
  }
  return lines.map((line) =>
    line
      .toSorted((a, b) => a.left - b.left)
      .map(({ text, left }, index, all) => (index > 0 && left - all[index - 1]!.right > 1 ? ` ${text}` : text))
      .join(''),
  );
}

/** Reads a PDF with pdf.js, which shares no code with what wrote it and needs no system package. */
export async function readPdf(bytes: Uint8Array): Promise<PdfPage[]> {
  const pdf = await open(bytes);
  const pages: PdfPage[] = [];
  for (let number = 1; number <= pdf.numPages; number += 1) {
    const page = await pdf.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const { items } = await page.getTextContent({ disableNormalization: true });
    const shown = items.filter((item) => 'str' in item).filter(({ str }) => str.trim() !== '');
    const pieces = shown
      .filter(({ transform }) => transform[1] === 0)
      .map(({ str, transform: [, , , , x, y], width: across }) => ({
        text: str,
        left: x,
        right: x + across,
        y: height - y,
      }));
    const slanted = shown.flatMap(({ str, transform }) => (transform[1] === 0 ? [] : str)).join('');
    const lines = linesOf(pieces);
    pages.push({ width, height, pieces, lines, text: lines.join(' '), slanted });
  }
  await pdf.destroy();
  return pages;
}

/** How many times the pages draw a font's glyph 0, which is the empty box. */
export async function emptyBoxes(bytes: Uint8Array) {
  const pdf = await open(bytes);
  let boxes = 0;
  for (let number = 1; number <= pdf.numPages; number += 1) {
    const { fnArray, argsArray } = await (await pdf.getPage(number)).getOperatorList();
    const glyphs = argsArray.filter((_, index) => fnArray[index] === OPS.showText).flat(2);
    boxes += glyphs.filter((glyph) => glyph?.originalCharCode === 0).length;
  }
  await pdf.destroy();
  return boxes;
}

export async function attachmentsOf(bytes: Uint8Array) {
  const pdf = await open(bytes);
  const files: Record<string, { filename: string; content: Uint8Array }> = (await pdf.getAttachments()) ?? {};
  await pdf.destroy();
  return Object.fromEntries(Object.values(files).map((file) => [file.filename, Buffer.from(file.content).toString()]));
}

const SIDE = 50;
const EDGE = 28;

/** Text that leaves the margins, or runs into its neighbour. */
export function misplaced(pages: PdfPage[]) {
  return pages.flatMap(({ pieces, width, height }, page) =>
    pieces
      .filter(
        (piece) =>
          piece.left < SIDE - 0.5 ||
          piece.right > width - SIDE + 0.5 ||
          piece.y < EDGE ||
          piece.y > height - EDGE ||
          pieces.some(
            (other) =>
              other !== piece &&
              Math.abs(other.y - piece.y) < 4 &&
              other.left > piece.left &&
              other.left < piece.right - 3,
          ),
      )
      .map(({ text }) => `page ${page + 1}: ${text}`),
  );
}

export const unspaced = (text: string) => text.replaceAll(/\s/g, '');

/** All text in the order of drawing and without spaces, in which a name that wraps in its cell is whole again. */
export const drawnText = (pages: PdfPage[]) =>
  unspaced(pages.flatMap(({ pieces }) => pieces.map(({ text }) => text)).join(''));

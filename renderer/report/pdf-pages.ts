import { getDocument, GlobalWorkerOptions, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
// oxlint-disable-next-line import/default -- the bundler gives the address of the file
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

GlobalWorkerOptions.workerSrc = workerUrl;

/** An open PDF whose pages are all of one size, in points. */
export interface Pages {
  readonly pdf: PDFDocumentProxy;
  readonly width: number;
  readonly height: number;
}

/** Our documents embed all their fonts, so pdf.js has nothing to fetch and nothing to compile. */
export async function openPages(data: Uint8Array): Promise<Pages> {
  const pdf = await getDocument({ data, isEvalSupported: false, useWasm: false, useSystemFonts: false }).promise;
  const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 1 });
  return { pdf, width, height };
}

/** A new canvas with the page on it. `scale` is in pixels to the point. */
export async function drawPage(
  { pdf }: Pages,
  number: number,
  scale: number,
  intent = 'display',
): Promise<HTMLCanvasElement> {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale });
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(viewport.width);
  canvas.height = Math.round(viewport.height);
  await page.render({ canvas, viewport, intent }).promise;
  page.cleanup();
  return canvas;
}

export async function pageText({ pdf }: Pages, number: number): Promise<string> {
  const { items } = await (await pdf.getPage(number)).getTextContent();
  return items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join('');
}

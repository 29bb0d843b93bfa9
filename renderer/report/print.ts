import { ok, refuse, type Checked } from '../../core/problem.ts';
import type { CallOptions } from '../shell/api.ts';
import { drawPage, type Pages } from './pdf-pages.ts';

const POINTS_PER_INCH = 72;
const LETTER_WIDTH = 612;

/** Pages reach the printer as images, all held at once, so a longer document gets fewer dots to the inch. */
const RESOLUTIONS = [
  { mostPages: 16, dpi: 300 },
  { mostPages: 80, dpi: 200 },
  { mostPages: 250, dpi: 150 },
];

async function addImage(sheets: HTMLElement, canvas: HTMLCanvasElement): Promise<void> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('A page could not be made into an image');
  const image = sheets.appendChild(new Image());
  image.alt = '';
  await new Promise((resolve, reject) => {
    image.addEventListener('load', resolve);
    image.addEventListener('error', reject);
    image.src = URL.createObjectURL(blob);
  });
}

/** Not Electron's own `print`, which refuses to open the dialog on a computer with no printer set up. */
const showDialog = (): Promise<unknown> =>
  new Promise((resolve) => {
    addEventListener('afterprint', resolve, { once: true });
    print();
  });

/** Prints the PDF's own pages through the system's dialog.  */
export async function printPages(pages: Pages, { signal, onProgress }: CallOptions): Promise<Checked<null>> {
  const { numPages } = pages.pdf;
  const resolution = RESOLUTIONS.find(({ mostPages }) => numPages <= mostPages);
  if (!resolution) return refuse('printing:tooLong', {}, { pages: numPages });
  const paper = Math.round(pages.width) === LETTER_WIDTH ? 'Letter' : 'A4';
  const sheets = document.body.appendChild(document.createElement('div'));
  sheets.className = `print-sheets ${paper}`;
  try {
    for (let number = 1; number <= numPages && !signal?.aborted; number += 1) {
      await addImage(sheets, await drawPage(pages, number, resolution.dpi / POINTS_PER_INCH, 'print'));
      onProgress?.(number / numPages);
    }
    if (!signal?.aborted) await showDialog();
    return ok(null);
  } finally {
    for (const image of sheets.querySelectorAll('img')) URL.revokeObjectURL(image.src);
    sheets.remove();
  }
}

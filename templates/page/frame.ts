import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { shortened, widthOf } from './measure.ts';
import { INK, MARGIN, SIZE, type Sheet } from './sheet.ts';
import { ruleBlock } from './text.ts';

/** What stands around the content, on every page. */
export interface Frame {
  readonly title: string;
  readonly author?: string;
  /** What the document is worth, such as “Certified count no. 7” or “Draft”. */
  readonly status: string;
  /** One word, printed faintly across each page of a document that is not a certified result. */
  readonly watermark?: string;
  readonly fingerprint: string;
  readonly madeAt?: string;
}

function header({ title, status, watermark }: Frame, page: number, { width }: Sheet): Content {
  const statusWidth = widthOf(status, SIZE.small) + 12;
  return {
    columns: [
      { text: page === 1 ? '' : shortened(title, width - statusWidth, SIZE.small), color: INK.quiet },
      { text: status, width: statusWidth, alignment: 'right', bold: watermark !== undefined },
    ],
    fontSize: SIZE.small,
    margin: [MARGIN.side, 30, MARGIN.side, 0],
  };
}

function footer({ fingerprint }: Frame, page: number, pages: number, { w, width }: Sheet): Content {
  return {
    stack: [
      ruleBlock(width, 0.3, 0, 3).content,
      {
        columns: [
          { text: w.t('report:fingerprint'), color: INK.quiet },
          { text: w.t('report:page', { page, pages }), width: 140, alignment: 'right' },
        ],
      },
      { text: fingerprint, noWrap: true },
    ],
    fontSize: SIZE.small,
    margin: [MARGIN.side, 12, MARGIN.side, 0],
  };
}

/** A whole document in the archival format, PDF/A-3b. */
export function framed(frame: Frame, content: Content[], sheet: Sheet): TDocumentDefinitions {
  const { title, author, status, watermark, madeAt } = frame;
  return {
    version: '1.7',
    subset: 'PDF/A-3b',
    language: sheet.w.language,
    displayTitle: true,
    info: {
      title,
      author,
      subject: status,
      creator: 'Seatwise',
      ...(madeAt !== undefined && { creationDate: new Date(madeAt) }),
    },
    pageSize: sheet.settings.paper === 'A4' ? 'A4' : 'LETTER',
    pageMargins: [MARGIN.side, MARGIN.top, MARGIN.side, MARGIN.bottom],
    defaultStyle: { fontSize: SIZE.body, color: INK.text },
    ...(watermark !== undefined && {
      watermark: { text: watermark, bold: true, opacity: 0.07, fontSize: Math.min(130, 560 / widthOf(watermark, 1)) },
    }),
    header: (page) => header(frame, page, sheet),
    footer: (page, pages) => footer(frame, page, pages, sheet),
    content,
  };
}

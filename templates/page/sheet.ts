import { wordingFor, type Wording } from '../../locales/wording.ts';
import type { ReportSettings } from '../report-job.ts';

/** What every part of a document needs: its words, and the room inside the margins, in points. */
export interface Sheet {
  readonly w: Wording;
  readonly settings: ReportSettings;
  readonly width: number;
  readonly height: number;
}

export const MARGIN = { side: 50, top: 56, bottom: 64 } as const;
export const INK = {
  text: '#111111',
  quiet: '#555555',
  rule: '#222222',
  hairline: '#c8c8c8',
  shade: '#e6e6e6',
} as const;
export const SIZE = { title: 17, heading: 12, caption: 9, body: 9, table: 8, small: 7.5 } as const;

const PAPER = { A4: [595.28, 841.89], Letter: [612, 792] } as const;

export function sheetFor(settings: ReportSettings): Sheet {
  const [width, height] = PAPER[settings.paper];
  return {
    w: wordingFor(settings.language),
    settings,
    width: width - 2 * MARGIN.side,
    height: height - MARGIN.top - MARGIN.bottom,
  };
}

import type { Content, TDocumentDefinitions, TFontDictionary, TVirtualFileSystem } from 'pdfmake/interfaces';
import pdfmake from 'pdfmake/build/pdfmake.js';
import { ok, refuseAll, type Checked, type Problem } from '../../core/problem.ts';
import type { ReportJob } from '../../templates/report-job.ts';
import { filesOf, fontBytes, type Family } from './fonts.ts';
import { isPlainText, splitIntoRuns, type Run } from './runs.ts';
import { unprintable } from './unprintable.ts';

export interface TypesetOptions {
  readonly attachments: ReportJob['attachments'];
  readonly prefersJapanese: boolean;
  readonly onProgress: (fraction: number) => void;
}

type Node = Record<string, unknown>;
const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null;

/** The parts of a pdfmake node that hold other nodes. */
const CHILDREN = ['stack', 'columns', 'ul', 'ol', 'table', 'body', 'section'];

/** Laying out takes about this share of the time, and drawing the rest. */
const LAYOUT_SHARE = 0.55;

const LONG_WORD = /\S{16}/;

/** pdfmake never breaks a word between two runs, however far it overflows, unless an empty one parts them. */
const breakable = (runs: readonly Run[]): Run[] =>
  runs.flatMap((run, index) => (index === 0 ? [run] : [{ text: '', font: 'Sans' }, run]));

/** Goes through a document once, giving all its text a font and counting its table rows. */
class Preparation {
  readonly families = new Set<Family>(['Sans']);
  readonly problems = new Map<string, Problem>();
  readonly #options: TypesetOptions;
  readonly #runs = new Map<string, readonly Run[]>();
  #rows = 0;
  #rowsLaidOut = 0;

  constructor(options: TypesetOptions) {
    this.#options = options;
  }

  runsOf(text: string): readonly Run[] {
    const known = this.#runs.get(text);
    if (known) return known;
    const { runs: joined, missing } = splitIntoRuns(text, this.#options.prefersJapanese);
    const runs = LONG_WORD.test(text) ? breakable(joined) : joined;
    for (const { font } of runs) this.families.add(font);
    for (const character of missing) {
      if (!this.problems.has(character)) this.problems.set(character, unprintable(character, text));
    }
    this.#runs.set(text, runs);
    return runs;
  }

  /** Flat, because pdfmake drops the style of a piece whose own text is in pieces. */
  #pieces(text: unknown, style: Node = {}): Node[] {
    if (Array.isArray(text)) return text.flatMap((piece) => this.#pieces(piece, style));
    if (isNode(text)) return this.#pieces(text['text'], { ...style, ...text });
    return this.runsOf(typeof text === 'string' ? text : '').map((run) => ({ ...style, ...run }));
  }

  #text(node: Node): void {
    const { text } = node;
    if (typeof text === 'string' && isPlainText(text)) return;
    const pieces = this.#pieces(text);
    const [only] = pieces;
    Object.assign(node, typeof text === 'string' && pieces.length === 1 ? only : { text: only ? pieces : '' });
  }

  /** pdfmake reports no progress while it lays out, but it does ask for the height of each row. */
  readonly #rowHeight = (): 'auto' => {
    this.#rowsLaidOut += 1;
    this.#options.onProgress(LAYOUT_SHARE * Math.min(1, this.#rowsLaidOut / this.#rows));
    return 'auto';
  };

  prepare<T>(content: T): T;
  prepare(content: unknown): unknown {
    if (Array.isArray(content)) return content.map((item: unknown) => this.prepare(item));
    if (typeof content === 'string') return this.prepare({ text: content });
    if (!isNode(content)) return content;
    // A copy, because pdfmake writes its measurements into a node, and a template may use one twice.
    const node = { ...content };
    if ('text' in node) this.#text(node);
    for (const key of CHILDREN) if (key in node) node[key] = this.prepare(node[key]);
    if (Array.isArray(node['body']) && !('heights' in node)) {
      this.#rows += node['body'].length;
      node['heights'] = this.#rowHeight;
    }
    return node;
  }
}

function withFonts(document: TDocumentDefinitions, preparation: Preparation): TDocumentDefinitions {
  const prepared = { ...document, content: preparation.prepare(document.content) };
  for (const part of ['header', 'footer'] as const) {
    const make = document[part];
    if (typeof make !== 'function') continue;
    const dynamic: typeof make = (...page): Content => preparation.prepare(make(...page) ?? '');
    // Made once ahead for the first page and a later one, so that their fonts are known before layout begins.
    for (const page of [1, 2]) dynamic(page, 2, { width: 0, height: 0, orientation: 'portrait' });
    prepared[part] = dynamic;
  }
  const { watermark } = document;
  if (typeof watermark === 'object') {
    prepared.watermark = { ...watermark, font: preparation.runsOf(watermark.text)[0]?.font ?? 'Sans' };
  }
  return { ...prepared, defaultStyle: { ...document.defaultStyle, font: 'Sans' } };
}

/** pdfmake takes bytes as well as the base64 that its types ask for, and is slow to decode that. */
const addFile = (name: string, bytes: Uint8Array): void =>
  pdfmake.addVirtualFileSystem({ [name]: { data: bytes } } as unknown as TVirtualFileSystem);

/** PDF/A-3 asks for the type, the date and the relationship of each embedded file. */
function embedded(attachments: ReportJob['attachments'], modifiedDate: Date): TDocumentDefinitions['files'] {
  const files = attachments.map(({ name, text }, index) => {
    const src = `attachment-${index}`;
    addFile(src, Buffer.from(text));
    return [
      src,
      { src, name, description: name, type: 'application/json', relationship: 'Data', modifiedDate },
    ] as const;
  });
  return Object.fromEntries(files);
}

function loadFonts(families: ReadonlySet<Family>): void {
  const fonts: TFontDictionary = {};
  for (const family of families) {
    const files = filesOf(family);
    for (const file of new Set(Object.values(files))) addFile(file, fontBytes(file));
    fonts[family] = files;
  }
  pdfmake.setFonts(fonts);
}

/** Makes a PDF of a pdfmake document, or names the characters in it that cannot be printed. */
export async function typeset(document: TDocumentDefinitions, options: TypesetOptions): Promise<Checked<Uint8Array>> {
  const preparation = new Preparation(options);
  const prepared = withFonts(document, preparation);
  if (preparation.problems.size > 0) return refuseAll([...preparation.problems.values()]);
  loadFonts(preparation.families);
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setProgressCallback((drawn) => options.onProgress(LAYOUT_SHARE + (1 - LAYOUT_SHARE) * drawn));
  const files = embedded(options.attachments, document.info?.creationDate ?? new Date());
  return ok(new Uint8Array(await pdfmake.createPdf({ ...prepared, files }).getBuffer()));
}

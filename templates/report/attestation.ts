import type { Content } from 'pdfmake/interfaces';
import type { Frame } from '../page/frame.ts';
import { shortened } from '../page/measure.ts';
import { INK, SIZE, type Sheet } from '../page/sheet.ts';
import {
  heading,
  needRoom,
  paragraph,
  ruleBlock,
  sideBySide,
  stacked,
  subheading,
  textBlock,
  type Block,
} from '../page/text.ts';
import type { NoticeJob, ReportJob } from '../report-job.ts';

/** 64 characters make a code 37 modules wide, and a module is a whole number of points. */
const QR_SIZE = 74;
const GAP = 16;
const SIGNATURES_ACROSS = 2;

export function frameOf({ count, fingerprint, certification }: NoticeJob, { w }: Sheet): Frame {
  const frame = { title: count.election.title, author: count.election.authority, fingerprint };
  return certification
    ? {
        ...frame,
        status: w.t('report:status.certified', { id: String(certification.id) }),
        madeAt: certification.certifiedAt,
      }
    : { ...frame, status: w.t('report:status.draft'), watermark: w.t('report:draft') };
}

/** A fingerprint or hash under its label, whole and on one line. */
export const hashBlock = (label: string, hash: string, width: number): Block =>
  stacked([
    textBlock(label, width, { fontSize: SIZE.small, color: INK.quiet, below: 0 }),
    textBlock(hash, width, { fontSize: SIZE.small }),
  ]);

/** Lines of text with the QR code of the count's fingerprint beside them. */
export function besideCode(lines: (width: number) => Block[], { fingerprint }: NoticeJob, { width }: Sheet): Block {
  const room = width - QR_SIZE - GAP;
  const code: Block = {
    content: { qr: fingerprint, eccLevel: 'M', fit: QR_SIZE, margin: [0, 3, 0, 0] },
    height: QR_SIZE + 3,
  };
  return sideBySide(
    [
      [stacked(lines(room)), room],
      [code, QR_SIZE],
    ],
    GAP,
  );
}

/** Who certifies, when, under which seal, and which count this one replaces. */
export function statementBlock(job: ReportJob, sheet: Sheet): Block {
  const { w } = sheet;
  const { certification, statement } = job;
  const lines = (width: number): Block[] => {
    const { supersedes } = statement;
    const replaced = supersedes
      ? [hashBlock(w.t('report:statement.replaces', { id: String(supersedes.id) }), supersedes.fingerprint, width)]
      : [];
    if (!certification) return [textBlock(w.t('report:statement.draft'), width), ...replaced];
    const { id, certifiedAt, seal } = certification;
    return [
      textBlock(w.t('report:statement.certifies', { official: statement.official }), width),
      textBlock(w.t('report:statement.when', { time: w.time(certifiedAt), id: String(id) }), width),
      hashBlock(
        w.t('report:statement.seal', { name: shortened(seal.name, width, SIZE.small) }),
        seal.fingerprint,
        width,
      ),
      ...replaced,
    ];
  };
  return besideCode(lines, job, sheet);
}

function signatureLines(signers: readonly (readonly [name: string, role: string])[], { width }: Sheet): Content[] {
  const each = (width - 2 * GAP * (SIGNATURES_ACROSS - 1)) / SIGNATURES_ACROSS;
  const lines = signers.map(([name, role]) =>
    stacked([
      ruleBlock(each, 0.5, 40, 3),
      textBlock(name || ' ', each, { below: 0 }),
      textBlock(role, each, { fontSize: SIZE.small, color: INK.quiet }),
    ]),
  );
  return Array.from({ length: Math.ceil(lines.length / SIGNATURES_ACROSS) }, (_, row): Content[] => {
    const inRow = lines.slice(row * SIGNATURES_ACROSS, (row + 1) * SIGNATURES_ACROSS);
    const { content, height } = sideBySide(
      inRow.map((line) => [line, each]),
      2 * GAP,
    );
    return [needRoom(height), content];
  }).flat();
}

function howToVerify({ certification }: ReportJob, { w, width }: Sheet): Content[] {
  if (!certification) return [];
  const { seal, logHead, appVersion } = certification;
  const steps = ['open', 'seal', 'compare'].map((step) => paragraph(w.t(`report:verify.${step}`)));
  const facts = stacked([
    hashBlock(w.t('report:statement.seal', { name: seal.name }), seal.fingerprint, width),
    hashBlock(w.t('report:verify.logHead', { entry: String(logHead.entry) }), logHead.hash, width),
    textBlock(w.t('report:verify.madeWith', { version: appVersion }), width, {
      fontSize: SIZE.small,
      color: INK.quiet,
    }),
  ]);
  return [
    needRoom(facts.height + 110),
    { text: ' ' },
    ...subheading(w.t('report:verify.title')),
    { ol: steps },
    facts.content,
  ];
}

/** The last section: the lines to sign on, and how anyone can check the report. */
export function closing(job: ReportJob, sheet: Sheet): Content[] {
  const { w, settings } = sheet;
  const signers = [
    [job.statement.official, w.t('report:signatures.official')] as const,
    ...settings.boardMembers.map((name) => [name, w.t('report:signatures.member')] as const),
  ];
  return [
    needRoom(job.certification ? 290 : 0),
    ...heading(w.t('report:section.signatures'), sheet, 'signatures'),
    paragraph(w.t(job.certification ? 'report:signatures.lead' : 'report:signatures.draft')),
    ...signatureLines(signers, sheet),
    ...howToVerify(job, sheet),
  ];
}

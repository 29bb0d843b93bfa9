import type { Count } from '../core/count/schema.ts';
import type { Precision } from '../core/numbers/decimal.ts';
import type { TableRecord } from '../forms/table-record.ts';

/** How a report looks. None of it bears on the seats. */
export interface ReportSettings {
  readonly language: string;
  readonly paper: 'A4' | 'Letter';
  readonly precision: Precision;
  /** Each gets a signature line. */
  readonly boardMembers: readonly string[];
  /** A PNG or JPEG image, as a data URL. */
  readonly emblem?: string;
}

/** What the official says about the count. */
export interface Statement {
  readonly official: string;
  /** Why the warnings are in order. Required when there are any. */
  readonly warningsNote?: string;
  /** Present when a second person typed the figures and every difference was settled. */
  readonly secondEntry?: { readonly by: string; readonly differences: number };
  /** Present when the votes were read from a table. */
  readonly table?: TableRecord;
  /** The code of the law's preset that the rules came from, if they did. */
  readonly preset?: string;
  readonly supersedes?: { readonly id: number; readonly fingerprint: string; readonly reason: string };
}

export interface Certification {
  /** The count's number in the log. */
  readonly id: number;
  readonly certifiedAt: string;
  readonly appVersion: string;
  readonly seal: { readonly name: string; readonly fingerprint: string };
  /** The log's last entry before this count. */
  readonly logHead: { readonly entry: number; readonly hash: string };
}

/** All that a report is made from. It is plain data, so that a worker can take it; the result is recounted there. */
export interface ReportJob {
  readonly count: Count;
  readonly fingerprint: string;
  readonly settings: ReportSettings;
  readonly statement: Statement;
  /** Null makes a draft, which is marked on every page. */
  readonly certification: Certification | null;
  /** JSON files to embed. */
  readonly attachments: readonly { readonly name: string; readonly text: string }[];
}

/** A notice names the certification, but has no use for its seal or the log's head. */
export interface NoticeJob extends Pick<ReportJob, 'count' | 'fingerprint' | 'settings' | 'statement'> {
  readonly certification: Pick<Certification, 'id' | 'certifiedAt'> | null;
}

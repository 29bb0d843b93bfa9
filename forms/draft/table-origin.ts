import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { District } from '../../core/count/schema.ts';
import { unitsOf } from '../../core/count/votes.ts';
import type { TableRecord } from '../table-record.ts';
import type { Draft } from './schema.ts';

const MOST_DECIMALS = 6;

function votesLine({ lists }: Pick<District, 'lists'>): string {
  const entries = lists.map(({ name, votes }) => `${name}\t${unitsOf(votes, MOST_DECIMALS)}`);
  return entries.toSorted().join('\t');
}

/** Changes with any list's name or votes, but not with the order of lists or districts, or with their seats. */
export function votesDigest(districts: readonly Pick<District, 'lists'>[]): string {
  const text = districts.map(votesLine).toSorted().join('\n');
  return bytesToHex(sha256(utf8ToBytes(text)));
}

/** What a report is to say of the table that a draft was imported from, now that the draft has these districts. */
export function tableRecordOf(table: Draft['table'], districts: readonly District[]): TableRecord | undefined {
  if (!table) return undefined;
  const { votesDigest: asImported, ...record } = table;
  return votesDigest(districts) === asImported ? record : { ...record, isEdited: true };
}

import type { List } from '../../core/count/schema.ts';
import { unitsOf } from '../../core/count/votes.ts';
import { sum } from '../../core/numbers/ratio.ts';
import type { Wording } from '../wording.ts';

/** What was read from a table, in figures that can be compared with the paper record. */
export function importSummary(
  districts: readonly { readonly lists: readonly List[] }[],
  decimals: number,
  w: Wording,
): string {
  const lists = districts.flatMap((district) => district.lists);
  return w.t('import:summary', {
    districts: districts.length,
    lists: new Set(lists.map(({ name }) => name)).size,
    votes: w.votes(sum(lists.map(({ votes }) => unitsOf(votes, decimals))), decimals),
  });
}

interface Proof {
  readonly ofLists?: string;
  readonly ofDistricts?: string;
  readonly paper?: string;
}

export const isProved = ({ ofLists, ofDistricts, paper }: Proof): boolean =>
  (ofLists ?? ofDistricts ?? paper) !== undefined;

/** Whether a reading is proved, and by what. */
export function proofTexts(proof: Proof, w: Wording): string[] {
  const { ofLists, ofDistricts, paper } = proof;
  const texts: string[] = [];
  if (ofLists !== undefined) texts.push(w.t('import:proof.ofLists', { name: ofLists }));
  if (ofDistricts !== undefined) texts.push(w.t('import:proof.ofDistricts', { name: ofDistricts }));
  if (paper !== undefined) texts.push(w.t('import:proof.paper', { decimalVotes: paper }));
  return isProved(proof) ? texts : [w.t('import:proof.none')];
}

interface Outcome {
  readonly read?: { readonly districts: number; readonly lists: number; readonly votes: string };
  readonly end?: string;
}

/** What an answer to a question would give. */
export function outcomeText({ read, end }: Outcome, w: Wording): string {
  const sentences: string[] = [];
  if (read) {
    const { districts, lists, votes } = read;
    sentences.push(w.t('import:outcome.read', { districts, lists, decimalVotes: votes }));
  }
  if (end) sentences.push(w.t(`import:outcome.${end}`));
  return sentences.join(w.t('language:betweenSentences'));
}

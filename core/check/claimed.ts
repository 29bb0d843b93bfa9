export interface ClaimedList {
  readonly name: string;
  readonly seats: number;
  /** A district may leave out all its new balances. If it gives one, every list must have the right one. */
  readonly newBalance?: string;
}

export interface ClaimedRound {
  readonly list: string;
  /** Which of the list's seats this is, counted from 1. */
  readonly seat: number;
}

export interface ClaimedDistrict {
  readonly name: string;
  readonly unfilled: number;
  readonly lists: readonly ClaimedList[];
  readonly tie: object | null;
  /** When given, the order of the seats is checked too. */
  readonly rounds?: readonly ClaimedRound[];
}

/** The part of a result's JSON that the check confirms. A count in several stages adds what `staged/claimed.ts` reads. */
export interface ClaimedResult {
  readonly status: string;
  readonly districts: readonly ClaimedDistrict[];
  readonly totals: readonly ClaimedList[];
}

type Named = readonly { readonly name: string }[];

/** A result repeats the count's names letter for letter, and in the same order. */
export const haveSameNames = (a: Named, b: Named): boolean =>
  a.length === b.length && a.every(({ name }, index) => name === b[index]?.name);

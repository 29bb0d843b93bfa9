export interface ClaimedList {
  readonly name: string;
  readonly seats: number;
  /** When given, it is checked too. */
  readonly newBalance?: string;
}

export interface ClaimedDistrict {
  readonly name: string;
  readonly unfilled: number;
  readonly lists: readonly ClaimedList[];
  readonly tie: object | null;
  /** When given, the order of the seats is checked too. */
  readonly rounds?: readonly { readonly list: string; readonly seat: number }[];
}

/** The part of a result's JSON that the check confirms. */
export interface ClaimedResult {
  readonly status: string;
  readonly districts: readonly ClaimedDistrict[];
  readonly totals: readonly ClaimedList[];
}

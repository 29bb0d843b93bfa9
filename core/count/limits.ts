/** Input past any of these is refused by name before work is done on it. */
export const LIMITS = {
  seatsPerDistrict: 10_000,
  listsPerDistrict: 2_000,
  districts: 10_000,
  seatsPerCount: 1_000_000,
  listEntries: 500_000,
  /** Votes stay below this. */
  votes: 10 ** 12,
  nameLength: 200,
  noteLength: 2_000,
  ratioLength: 40,
  /** An exact balance gains digits with every election. */
  balanceLength: 20_000,
  fileBytes: 50 * 1024 * 1024,
} as const;

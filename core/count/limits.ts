/** Input past any of these is refused by name before work is done on it. */
export const LIMITS = {
  seatsPerDistrict: 10_000,
  listsPerDistrict: 2_000,
  districts: 10_000,
  seatsPerCount: 1_000_000,
  /** The most seats that one contest shares over all districts, under levelling or top-down. */
  seatsPerHouse: 50_000,
  /** The search for a biproportional matrix grows with all three. */
  biproportional: { districts: 500, lists: 60, seats: 2_000 },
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

/** The right reading of a table: each list's votes over all districts, and how many districts there are. */
export interface Truth {
  totals: Record<string, number | string> | null;
  alsoRight?: Record<string, number | string>[];
  districts: number | null;
  districtsAlso?: number[];
}

type Districts = readonly { lists: readonly { name: string; votes: number | string }[] }[];

const plain = (name: string) => name.normalize('NFC').toLowerCase().replaceAll(/\s+/g, ' ').trim();

/** Lists without votes are not compared, and a name may gain or lose an affix, as `CDU_2` does. */
function agree(read: Map<string, number>, wanted: NonNullable<Truth['totals']>) {
  const unmatched = [...read].filter(([, votes]) => votes > 0);
  for (const [name, votes] of Object.entries(wanted).filter(([, figure]) => Number(figure) > 0)) {
    const match = unmatched.findIndex(
      ([other, otherVotes]) =>
        Math.abs(otherVotes - Number(votes)) < 1e-6 &&
        (plain(other).includes(plain(name)) || plain(name).includes(plain(other))),
    );
    if (match < 0) return false;
    unmatched.splice(match, 1);
  }
  return unmatched.length === 0;
}

export function isTrueReading(districts: Districts, truth: Truth) {
  const read = new Map<string, number>();
  for (const { name, votes } of districts.flatMap(({ lists }) => lists)) {
    read.set(name, (read.get(name) ?? 0) + Number(votes));
  }
  const readings = truth.totals ? [truth.totals, ...(truth.alsoRight ?? [])] : [];
  const hasRightDistricts =
    truth.districts === null || [truth.districts, ...(truth.districtsAlso ?? [])].includes(districts.length);
  return hasRightDistricts && readings.some((wanted) => agree(read, wanted));
}

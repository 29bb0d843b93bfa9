// An xls file is a small file system, the compound file of [MS-CFB], in which each sector names the next. The
// spreadsheet library follows those links round in circles, and copies a chain once for each sector that leads into
// it, so that a few megabytes fill all memory. The one stream that matters is therefore taken out here.

/** Offsets in the header, from [MS-CFB] 2.2. */
const HEADER = { sectorShift: 30, directory: 48, miniTable: 60, moreTableSectors: 68, tableSectors: 76, length: 512 };

/** Offsets in a directory entry, from [MS-CFB] 2.6.1. */
const ENTRY = { nameLength: 64, type: 66, left: 68, right: 72, child: 76, start: 116, size: 120, length: 128 };
const FOLDER = 1;
const STREAM = 2;

const LINK_BYTES = 4;
const MINI_SECTOR_BYTES = 64;
/** A shorter stream than this lies in mini sectors. */
const MINI_STREAM_CUTOFF = 4096;

/** Sectors of one size, and the table that names the next sector of each. A negative link ends a chain. */
interface Sectors {
  readonly bytes: Buffer;
  readonly size: number;
  readonly links: Buffer;
}

const sectorAt = (bytes: Buffer, size: number, index: number): Buffer =>
  bytes.subarray(index * size, (index + 1) * size);

/** Ends early at a link that leads outside the sectors or back into the chain. */
function chainFrom(start: number, { bytes, size, links }: Sectors): Buffer {
  const chain = new Map<number, Buffer>();
  let index = start;
  while (index >= 0 && index * size < bytes.length && !chain.has(index)) {
    chain.set(index, sectorAt(bytes, size, index));
    const linkAt = index * LINK_BYTES;
    index = linkAt + LINK_BYTES <= links.length ? links.readInt32LE(linkAt) : -1;
  }
  return Buffer.concat([...chain.values()]);
}

/** The header lists the first sectors of the table of links. Further lists each end with the place of the next. */
function linksOf(file: Buffer, bytes: Buffer, size: number): Buffer {
  const sectorCount = Math.ceil(bytes.length / size);
  const needed = Math.ceil((sectorCount * LINK_BYTES) / size);
  const table: Buffer[] = [];
  let list = file.subarray(HEADER.tableSectors, HEADER.length);
  let nextList = file.readInt32LE(HEADER.moreTableSectors);
  while (table.length < needed) {
    if (list.length === 0) {
      const sector = sectorAt(bytes, size, nextList);
      if (nextList < 0 || sector.length < size) break;
      list = sector.subarray(0, -LINK_BYTES);
      nextList = sector.readInt32LE(size - LINK_BYTES);
    }
    const index = list.readInt32LE(0);
    if (index < 0) break;
    table.push(sectorAt(bytes, size, index));
    list = list.subarray(LINK_BYTES);
  }
  return Buffer.concat(table);
}

/** The entries that lie in a folder, which belong to embedded documents. The first entry is the root. */
function embeddedAmong(entries: readonly Buffer[]): Set<number> {
  const folders = entries.slice(1).filter((entry) => entry[ENTRY.type] === FOLDER);
  const indexes = new Set(folders.map((folder) => folder.readInt32LE(ENTRY.child)));
  // A set is iterated as it grows and holds each index once, so a loop among the entries ends by itself.
  for (const index of indexes) {
    const entry = entries[index];
    if (!entry) continue;
    indexes.add(entry.readInt32LE(ENTRY.left));
    indexes.add(entry.readInt32LE(ENTRY.right));
  }
  return indexes;
}

function nameOf(entry: Buffer): string {
  const padded = entry.toString('utf16le', 0, entry.readUInt16LE(ENTRY.nameLength));
  return padded.split('\0', 1).join('');
}

/** The file's own streams, by name in lower case. The root's tree is not followed, as some programs link it badly. */
function ownStreamsOf(directory: Buffer): Map<string, Buffer> {
  const count = Math.floor(directory.length / ENTRY.length);
  const entries = Array.from({ length: count }, (_, index) => sectorAt(directory, ENTRY.length, index));
  const embedded = embeddedAmong(entries);
  const own = entries.filter((entry, index) => entry[ENTRY.type] === STREAM && !embedded.has(index));
  return new Map(own.map((entry) => [nameOf(entry).toLowerCase(), entry]));
}

/** The first of these streams that the file has, or null if it has none or the stream is not whole. */
export function streamOf(file: Buffer, names: readonly string[]): Buffer | null {
  if (file.length < HEADER.length) return null;
  const size = 2 ** file.readUInt16LE(HEADER.sectorShift);
  if (size !== 512 && size !== 4096) return null;
  const bytes = file.subarray(size);
  const sectors = { bytes, size, links: linksOf(file, bytes, size) };
  const directory = chainFrom(file.readInt32LE(HEADER.directory), sectors);
  const entries = ownStreamsOf(directory);
  const entry = names.map((name) => entries.get(name.toLowerCase())).find((found) => found !== undefined);
  if (!entry) return null;
  const length = entry.readUInt32LE(ENTRY.size);
  const miniSectors = (): Sectors => ({
    // The root, which is the first entry, holds the mini sectors as its own stream.
    bytes: chainFrom(directory.readInt32LE(ENTRY.start), sectors),
    size: MINI_SECTOR_BYTES,
    links: chainFrom(file.readInt32LE(HEADER.miniTable), sectors),
  });
  const stream = chainFrom(entry.readInt32LE(ENTRY.start), length < MINI_STREAM_CUTOFF ? miniSectors() : sectors);
  return stream.length < length ? null : stream.subarray(0, length);
}

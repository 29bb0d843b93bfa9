/** Two names are the same when they differ only in outer spaces or in how their accents are encoded. */
export const nameKey = (name: string): string => name.normalize('NFC').trim();

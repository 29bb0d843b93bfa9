/** Two names are the same when they differ only in outer spaces or in how their accents are encoded. */
export const nameKey = (name: string): string => name.normalize('NFC').trim();

/**
 * Says which list or district is meant. It comes from the name alone, so a list has one id in every district and in
 * every count. The mark lets the compiler refuse a name where an id is due.
 */
export type Id = string & { readonly isId: true };

export const idOf = (name: string): Id => nameKey(name) as Id;

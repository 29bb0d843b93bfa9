/** The same numbers for the same seed, on every machine. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** From 0 up to 1. */
  fraction() {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 15), 1 | this.#state);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  between = (least: number, most: number) => least + this.fraction() * (most - least);
  whole = (least: number, most: number) => Math.floor(this.between(least, most + 1));
  chance = (likelihood: number) => this.fraction() < likelihood;
  pick = <T>(choices: readonly T[]) => choices[this.whole(0, choices.length - 1)]!;

  shuffled<T>(items: readonly T[]) {
    const keyed = items.map((item) => ({ item, key: this.fraction() }));
    return keyed.toSorted((one, other) => one.key - other.key).map(({ item }) => item);
  }

  /** A word of no language. */
  word() {
    const syllables = Array.from(
      { length: this.whole(3, 4) },
      () => this.pick('bdgkmnrtvwz'.split('')) + this.pick('aeiou'.split('')),
    );
    return syllables.join('').replace(/^./, (first) => first.toUpperCase());
  }
}

import { at } from '../at.ts';

/** A queue that always has its greatest item on top. */
export class Heap<T> {
  readonly #items: T[] = [];
  readonly #compare: (a: T, b: T) => number;

  constructor(compare: (a: T, b: T) => number) {
    this.#compare = compare;
  }

  get top(): T | undefined {
    return this.#items[0];
  }

  get size(): number {
    return this.#items.length;
  }

  keepOnly(isKept: (item: T) => boolean): void {
    const kept = this.#items.filter(isKept);
    this.#items.length = 0;
    for (const item of kept) this.add(item);
  }

  add(item: T): void {
    const items = this.#items;
    let hole = items.length;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (this.#compare(item, at(items, parent)) <= 0) break;
      items[hole] = at(items, parent);
      hole = parent;
    }
    items[hole] = item;
  }

  /** Removes the top item and every item equal to it. */
  takeGreatest(): T[] {
    const greatest = this.top;
    if (greatest === undefined) return [];
    this.#removeTop();
    const taken: T[] = [greatest];
    while (this.top !== undefined && this.#compare(this.top, greatest) === 0) {
      taken.push(this.top);
      this.#removeTop();
    }
    return taken;
  }

  #removeTop(): void {
    const items = this.#items;
    const last = items.pop();
    if (last === undefined || items.length === 0) return;
    let hole = 0;
    for (let child = 1; child < items.length; child = 2 * hole + 1) {
      const isSiblingGreater = child + 1 < items.length && this.#compare(at(items, child + 1), at(items, child)) > 0;
      if (isSiblingGreater) child += 1;
      if (this.#compare(at(items, child), last) <= 0) break;
      items[hole] = at(items, child);
      hole = child;
    }
    items[hole] = last;
  }
}

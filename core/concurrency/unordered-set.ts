/** `place` is the set's own to keep, so an item is in one such set at most. */
export interface SetMember {
  place: number;
}

/**
 * A set, in no order, for what comes and goes with every request. A `Set` leaves its outgrown tables full and linked to
 * one another, so once one is old, V8 takes whatever passes through for long-lived, and every collection is slow.
 */
export class UnorderedSet<T extends SetMember> {
  readonly #items: T[] = [];

  get size(): number {
    return this.#items.length;
  }

  add(item: T): void {
    item.place = this.#items.push(item) - 1;
  }

  delete(item: T): void {
    if (this.#items[item.place] !== item) return;
    const last = this.#items.pop() as T;
    if (last === item) return;
    this.#items[item.place] = last;
    last.place = item.place;
  }

  /** Those that are in it now, whatever happens to it meanwhile. */
  [Symbol.iterator](): Iterator<T> {
    return this.#items.slice().values();
  }
}

const SLOTS = 2 ** 20;

/**
 * Things by an id that the table gives out, for what comes and goes with every request. A `Map` has the fault that
 * `UnorderedSet` avoids. No id is given twice, and each names a slot, so another table can keep the same ids.
 */
export class SlotTable<T> {
  size = 0;
  readonly #ids: number[] = [];
  readonly #items: (T | undefined)[] = [];
  readonly #free: number[] = [];

  /** For the next `set`. */
  newId(): number {
    const slot = this.#free.pop() ?? this.#ids.length;
    this.#ids[slot] = (this.#ids[slot] ?? slot) + SLOTS;
    return this.#ids[slot];
  }

  set(id: number, item: T): void {
    this.#ids[id % SLOTS] = id;
    this.#items[id % SLOTS] = item;
    this.size++;
  }

  get(id: number): T | undefined {
    return this.#ids[id % SLOTS] === id ? this.#items[id % SLOTS] : undefined;
  }

  /** Frees its slot for `newId`, unless the ids come from another table. */
  delete(id: number, { isOwn = true } = {}): boolean {
    if (this.get(id) === undefined) return false;
    this.#items[id % SLOTS] = undefined;
    if (isOwn) this.#free.push(id % SLOTS);
    this.size--;
    return true;
  }

  values(): T[] {
    return this.#items.filter((item) => item !== undefined);
  }
}

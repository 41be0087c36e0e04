export interface Timer {
  id: number;
  dueMs: number;
}

/** Timers by when they are due, and then in the order that they were set. */
export class TimerQueue {
  readonly #byId = new Map<number, Timer>();
  /** The next is last. */
  readonly #sorted: Timer[] = [];

  get size(): number {
    return this.#sorted.length;
  }

  get next(): Timer | undefined {
    return this.#sorted.at(-1);
  }

  /** The next is first. */
  get all(): Timer[] {
    return this.#sorted.toReversed();
  }

  has(id: number): boolean {
    return this.#byId.has(id);
  }

  add(id: number, dueMs: number): void {
    this.remove(id);
    const timer = { id, dueMs };
    this.#byId.set(id, timer);
    this.#sorted.splice(this.#firstDueBy(dueMs), 0, timer);
  }

  /** Gives when it was due. */
  remove(id: number): number | undefined {
    const timer = this.#byId.get(id);
    if (!timer) return undefined;
    this.#byId.delete(id);
    this.#sorted.splice(this.#sorted.lastIndexOf(timer), 1);
    return timer.dueMs;
  }

  #firstDueBy(dueMs: number): number {
    let [low, high] = [0, this.#sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#sorted[middle] as Timer).dueMs > dueMs) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

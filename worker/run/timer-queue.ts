export interface Timer {
  id: number;
  dueMs: number;
}

/** Timers by when they are due, and then in the order that they were set. */
export class TimerQueue {
  readonly #byId = new Map<number, Timer>();
  /** The next timer to fire is at the end. */
  readonly #sorted: Timer[] = [];

  get size(): number {
    return this.#sorted.length;
  }

  get next(): Timer | undefined {
    return this.#sorted.at(-1);
  }

  /** In the order that they will fire. */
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

  /** Returns when the timer was due. */
  remove(id: number): number | undefined {
    const timer = this.#byId.get(id);
    if (!timer) return undefined;
    this.#byId.delete(id);
    this.#sorted.splice(this.#sorted.lastIndexOf(timer), 1);
    return timer.dueMs;
  }

  /** Removes and returns the next timer, if it is due by this time. */
  shiftDue(byMs: number): Timer | undefined {
    const { next } = this;
    if (!next || next.dueMs > byMs) return undefined;
    this.remove(next.id);
    return next;
  }

  /** Moves the timers that are due by this time to another queue. */
  moveTo(other: TimerQueue, byMs = Number.POSITIVE_INFINITY): void {
    for (let timer = this.shiftDue(byMs); timer; timer = this.shiftDue(byMs)) other.add(timer.id, timer.dueMs);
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

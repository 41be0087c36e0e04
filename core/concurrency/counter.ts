/** Keeps a sum for each key, usually a tenant, and one for all keys. A key takes no memory while its sum is zero. */
export class Counter {
  total = 0;
  readonly #sums = new Map<string, number>();

  of(key: string): number {
    return this.#sums.get(key) ?? 0;
  }

  add(key: string, amount: number): void {
    const sum = this.of(key) + amount;
    this.total += amount;
    if (sum > 0) this.#sums.set(key, sum);
    else this.#sums.delete(key);
  }

  /** Adds the amount, and returns a function that takes it off again. Calling that twice does no harm. */
  hold(key: string, amount: number): () => void {
    let left = amount;
    this.add(key, amount);
    return () => {
      this.add(key, -left);
      left = 0;
    };
  }
}

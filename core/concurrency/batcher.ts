export interface BatchLimits<T> {
  items: number;
  /** How many batches may be under way at once. */
  concurrency: number;
  /** Once this many items are waiting, they are sent without waiting for the end of the event loop's turn. */
  eager?: number;
  /** With `sizeOf`: a batch is closed once it has this much. */
  size?: number;
  sizeOf?(item: T): number;
}

interface Entry<T, R> {
  item: T;
  resolve(result: R): void;
  reject(error: unknown): void;
}

/** Lets concurrent calls share one round trip. Nothing waits for a timer: a batch is what gathered during the last. */
export function batched<T, R>(send: (items: T[]) => Promise<R[]>, limits: BatchLimits<T>): (item: T) => Promise<R> {
  const waiting: Entry<T, R>[] = [];
  let running = 0;
  let isScheduled = false;

  function take(): Entry<T, R>[] {
    let [count, size] = [0, 0];
    while (count < Math.min(waiting.length, limits.items) && size < (limits.size ?? 1)) {
      size += limits.sizeOf?.((waiting[count] as Entry<T, R>).item) ?? 0;
      count++;
    }
    return waiting.splice(0, count);
  }

  async function run(entries: Entry<T, R>[]): Promise<void> {
    running++;
    try {
      const results = await send(entries.map((entry) => entry.item));
      for (const [index, entry] of entries.entries()) entry.resolve(results[index] as R);
    } catch (error) {
      for (const entry of entries) entry.reject(error);
    }
    running--;
    schedule();
  }

  function schedule(): void {
    if (waiting.length >= (limits.eager ?? Number.POSITIVE_INFINITY) && running < limits.concurrency) void run(take());
    if (isScheduled || waiting.length === 0 || running >= limits.concurrency) return;
    isScheduled = true;
    setImmediate(() => {
      isScheduled = false;
      while (waiting.length > 0 && running < limits.concurrency) void run(take());
    });
  }

  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, resolve, reject });
      schedule();
    });
}

/** Like `batched`, but each key has its own batches and its own limit on those under way. */
export function batchedBy<T, R>(
  send: (key: string, items: T[]) => Promise<R[]>,
  limits: BatchLimits<T>,
): (key: string, item: T) => Promise<R> {
  const all = new Map<string, { callers: number; add(item: T): Promise<R> }>();
  return (key, item) => {
    const own = all.get(key) ?? { callers: 0, add: batched((items: T[]) => send(key, items), limits) };
    if (own.callers++ === 0) all.set(key, own);
    return own.add(item).finally(() => --own.callers === 0 && all.delete(key));
  };
}

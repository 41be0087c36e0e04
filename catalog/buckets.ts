import { LRUCache } from "lru-cache";
import { batchedBy } from "../core/concurrency/batcher.ts";
import type { Database } from "../db/database.ts";
import { type Bucket, takeTokens } from "../db/tenants/rates.ts";

/** Of a bucket, the part that a process may take ahead of its need. */
const AHEAD = 1 / 5_000;

/** Rates that hold across processes. Concurrent callers share one statement. */
export class Buckets {
  readonly #database: Database;
  readonly #take: (key: string, bucket: Bucket) => Promise<number>;
  readonly #spare = new LRUCache<string, { tokens: number; left: number }>({ max: 10_000, ttl: 1_000 });

  constructor(database: Database) {
    this.#database = database;
    const takeEach = async (key: string, buckets: Bucket[]): Promise<number[]> => {
      const [tenantId = ""] = key.split(" ");
      const bucket = buckets.at(-1) as Bucket;
      const wanted = buckets.length + Math.floor(bucket.size * AHEAD);
      const { granted, left } = await takeTokens(database.for(tenantId, "lookups"), tenantId, bucket, wanted);
      if (granted > buckets.length) this.#spare.set(key, { tokens: granted - buckets.length, left });
      // Until the next token, a flood is refused from memory.
      const emptyMs = Math.min((1_000 * bucket.seconds) / bucket.size / 2, 100);
      if (granted < buckets.length && emptyMs >= 1)
        this.#spare.set(key, { tokens: 0, left: -1 }, { ttl: Math.floor(emptyMs) });
      return buckets.map((_, index) => (index < granted ? left + granted - index - 1 : -1));
    };
    this.#take = batchedBy(takeEach, { items: 10_000, concurrency: 1 });
  }

  /** Takes that many tokens, no more than the bucket's size, or else none. */
  async takeAll(tenantId: string, bucket: Bucket, count: number): Promise<boolean> {
    const { granted } = await takeTokens(this.#database.for(tenantId, "lookups"), tenantId, bucket, count, count);
    return granted > 0;
  }

  /** Gives the tokens that are left, or -1 where there was none to take. */
  take(tenantId: string, bucket: Bucket): number | Promise<number> {
    const key = `${tenantId} ${bucket.size} ${bucket.name}`;
    const spare = this.#spare.get(key);
    if (spare?.left === -1) return -1;
    return spare?.tokens ? spare.left + --spare.tokens : this.#take(key, bucket);
  }
}

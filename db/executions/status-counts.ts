import { Counter } from "../../core/concurrency/counter.ts";
import type { Database } from "../database.ts";
import { countInStatus } from "./states.ts";

const REUSE_MS = 1_000;

interface Count {
  stored: Promise<number>;
  /** Rows that this process has reserved, and that `stored` may not include. */
  added: number;
}

/** Holds each tenant to a limit on its queued or its waiting executions. Counting is slow, so a count is used for a second. */
export class StatusCounts {
  readonly #database: Database;
  readonly #status: "queued" | "waiting";
  readonly #counts = new Map<string, Count>();
  readonly #unwritten = new Counter();

  constructor(database: Database, status: "queued" | "waiting") {
    this.#database = database;
    this.#status = status;
  }

  /**
   * Reserves room for one more row, and returns a function to call once that row is written. Returns nothing if the
   * tenant is at the limit. With `recount`, a count that is not new is made again before the answer is no.
   */
  async reserve(tenantId: string, limit: number, { recount = false } = {}): Promise<(() => void) | undefined> {
    const reused = this.#counts.get(tenantId);
    const count = reused ?? this.#count(tenantId, limit);
    if ((await count.stored) + count.added < limit) {
      count.added++;
      return this.#unwritten.hold(tenantId, 1);
    }
    if (!recount || !reused) return undefined;
    this.#forget(tenantId, reused);
    return this.reserve(tenantId, limit);
  }

  #count(tenantId: string, limit: number): Count {
    const stored = countInStatus(this.#database.for(tenantId, "results"), tenantId, this.#status, limit);
    const count = { stored, added: this.#unwritten.of(tenantId) };
    const forget = (): void => this.#forget(tenantId, count);
    this.#counts.set(tenantId, count);
    stored.then(() => setTimeout(forget, REUSE_MS).unref(), forget);
    return count;
  }

  #forget(tenantId: string, count: Count): void {
    if (this.#counts.get(tenantId) === count) this.#counts.delete(tenantId);
  }
}

import type { Sql } from "../../db/database.ts";
import { countInStatus } from "../../db/executions/states.ts";

const ROOMY_EXECUTIONS = 30_000;
const TRUSTED_MS = 1_000;

/**
 * A queue that is far from full need not be counted for each submission: no set of processes can fill it within the
 * second for which one count is trusted.
 */
export class QueuedCount {
  readonly #sql: Sql;
  readonly #counts = new Map<string, { queued: Promise<number>; added: number }>();

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  /** True where one more may go in uncounted. */
  async take(tenantId: string, maxQueued: number): Promise<boolean> {
    if (maxQueued < ROOMY_EXECUTIONS) return false;
    let count = this.#counts.get(tenantId);
    if (!count) {
      // Where it cannot be counted, it is taken to be full.
      count = { queued: countInStatus(this.#sql, tenantId, "queued", maxQueued).catch(() => maxQueued), added: 0 };
      this.#counts.set(tenantId, count);
      setTimeout(() => this.#counts.delete(tenantId), TRUSTED_MS).unref();
    }
    const room = maxQueued - (await count.queued);
    // A quarter, since other processes are filling it too.
    return room >= ROOMY_EXECUTIONS && count.added++ < room / 4;
  }
}

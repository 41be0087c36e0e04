// A run that skips the queue has no row to be counted by. So each process that lets runs skip it has a share of the
// tenant's `max_concurrency`, which claims leave free.

import type { Lease } from "../../catalog/lease.ts";
import { ADMISSION, type TenantLimits } from "../../core/limits.ts";
import type { Backend } from "../backends/backend.ts";

const LEAST_CONCURRENCY = 16;

export interface Shares {
  each: number;
  /** What claims leave free. A process that is alone counts its own runs instead. */
  kept: number;
}

export function sharesOf({ max_concurrency: most }: TenantLimits, { live, isAlone }: Lease, backend: Backend): Shares {
  const holders = live.all + (backend.name === "Redis" ? live.api : 0);
  const each = most < LEAST_CONCURRENCY ? 0 : Math.min(ADMISSION.directRuns, Math.floor(most / 4 / (holders || 1)));
  return { each, kept: isAlone ? 0 : holders * each };
}

/** Counts, for each tenant, runs that are on their way. */
export class TenantCounter {
  readonly #taken = new Map<string, number>();

  of(tenantId: string): number {
    return this.#taken.get(tenantId) ?? 0;
  }

  /** Gives what frees them again, which may be called more than once. */
  take(tenantId: string, count: number): () => void {
    this.#taken.set(tenantId, this.of(tenantId) + count);
    let isFreed = false;
    return () => {
      if (isFreed) return;
      isFreed = true;
      const left = this.of(tenantId) - count;
      if (left > 0) this.#taken.set(tenantId, left);
      else this.#taken.delete(tenantId);
    };
  }
}

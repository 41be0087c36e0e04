import { performance } from "node:perf_hooks";
import { ADMISSION } from "../../core/limits.ts";
import type { Reservation } from "./transport.ts";

const REVIEW_MS = 50;
/** If this many callers get a slot between two reviews, the tenant's runs are short. */
const MANY_SERVED = 32;
const BUSY_UTILIZATION = 0.8;
/** A queue that has not moved for this long is waiting for its tenant's own slow runs, not for the main thread. */
const STANDSTILL_MS = 500;

interface Waiter {
  reserve(): Reservation | undefined;
  resolve(reservation: Reservation | undefined): void;
  sinceMs: number;
}

interface TenantQueue {
  waiters: Waiter[];
  servedSinceReview: number;
  movedMs: number;
}

/**
 * Callers who found all of their tenant's fast-path slots taken. The real queue costs two more writes, so they wait
 * here for as long as that is probably quicker: while slots come free at a high rate, or while they come free at all
 * and the main thread is too busy for more writes. Otherwise they leave for the real queue after 50 ms.
 */
export class FastPathQueue {
  readonly #queues = new Map<string, TenantQueue>();
  #timer: NodeJS.Timeout | undefined;
  #utilization = performance.eventLoopUtilization();

  has(tenantId: string): boolean {
    return this.#queues.has(tenantId);
  }

  /** Resolves to nothing if the caller should take the real queue after all. */
  join(tenantId: string, reserve: Waiter["reserve"]): Promise<Reservation | undefined> {
    const queue = this.#queues.get(tenantId) ?? { waiters: [], servedSinceReview: 0, movedMs: performance.now() };
    this.#queues.set(tenantId, queue);
    if (!this.#timer) {
      this.#utilization = performance.eventLoopUtilization();
      this.#timer = setInterval(() => this.#review(), REVIEW_MS);
    }
    return new Promise((resolve) => void queue.waiters.push({ reserve, resolve, sinceMs: performance.now() }));
  }

  /** Called when one of the tenant's slots may have come free. */
  advance(tenantId: string): void {
    const queue = this.#queues.get(tenantId);
    if (!queue) return;
    for (let next = queue.waiters[0]?.reserve(); next; next = queue.waiters[0]?.reserve()) {
      queue.waiters.shift()?.resolve(next);
      queue.servedSinceReview++;
    }
    if (queue.waiters.length === 0) this.#queues.delete(tenantId);
  }

  #review(): void {
    const before = this.#utilization;
    this.#utilization = performance.eventLoopUtilization();
    const isBusy = performance.eventLoopUtilization(this.#utilization, before).utilization > BUSY_UTILIZATION;
    const now = performance.now();
    for (const [tenantId, queue] of this.#queues) {
      if (queue.servedSinceReview > 0) queue.movedMs = now;
      const isMoving = now - queue.movedMs < STANDSTILL_MS;
      const isWorthWaiting = (isBusy && isMoving) || queue.servedSinceReview >= MANY_SERVED;
      const patienceMs = isWorthWaiting ? ADMISSION.fastPathWaitMs : REVIEW_MS;
      queue.servedSinceReview = 0;
      while (now - (queue.waiters[0]?.sinceMs ?? now) >= patienceMs) queue.waiters.shift()?.resolve(undefined);
      this.advance(tenantId);
    }
    if (this.#queues.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}

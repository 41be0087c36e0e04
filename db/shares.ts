import type { AbortSignalLike } from "../core/concurrency/abort.ts";
import { throttle } from "../core/concurrency/throttle.ts";
import { ApiError, hungUp } from "../core/errors.ts";
import { SHARES } from "../core/limits.ts";

/**
 * The kinds of a tenant's work. Each waits apart, so that a backlog of one holds up no other.
 * - `lookups`: small, and needed by work that is under way, perhaps inside a transaction or one of the service's rounds.
 * - `results`: executions and programs, which may be large.
 * - `calls`: a run's host calls.
 * - `background`: ticks and callbacks.
 * - `requests`: what a route does itself.
 */
export type WorkKind = "lookups" | "results" | "calls" | "background" | "requests";

export interface Patience {
  /** It waits until this aborts. Without one, it waits for a limited time. */
  signal?: AbortSignalLike;
  /** Asked when its turn has come. */
  isWanted?: (() => boolean) | undefined;
}

/** Whose work a statement is. */
export interface Claimant extends Patience {
  tenantId: string;
  kind: WorkKind;
}

interface Waiter {
  start(): void;
  fail(error: unknown): void;
}

interface WorkQueue {
  name: string;
  isUrgent: boolean;
  held: number;
  waiters: Set<Waiter>;
}

const tooLong = (): ApiError =>
  new ApiError(
    "rate_limited",
    "This tenant has more work waiting for the database than its share. Send less at once.",
    {
      headers: { "Retry-After": "1" },
    },
  );

/** Hands out turns at a pool's connections. Tenants together never hold them all, and one never holds many. */
export class ConnectionShares {
  readonly #each: number;
  readonly #all: number;
  readonly #queues = new Map<string, WorkQueue>();
  /** Those with waiters. Whoever was served last is last. */
  readonly #waiting = new Set<WorkQueue>();
  #held = 0;

  constructor(connections: number) {
    this.#all = Math.max(1, Math.floor(connections * SHARES.connectionsOfAll));
    this.#each = Math.max(1, Math.floor(connections * SHARES.connectionsOfOne));
  }

  /** `work` says how many bytes it moved. The tenant's place stays taken until the main thread has had its rest. */
  async during<T>(claimant: Claimant, work: (moved: { bytes: number }) => Promise<T>): Promise<T> {
    const { tenantId, signal, isWanted } = claimant;
    signal?.throwIfAborted();
    const name = `${claimant.kind} ${tenantId}`;
    const isUrgent = claimant.kind === "lookups";
    const queue = this.#queues.get(name) ?? { name, isUrgent, held: 0, waiters: new Set() };
    this.#queues.set(name, queue);
    if (queue.waiters.size === 0 && this.#hasRoom(queue)) this.#take(queue);
    else await this.#wait(queue, signal);
    const moved = { bytes: 0 };
    try {
      if (isWanted?.() === false) throw hungUp();
      return await work(moved);
    } finally {
      this.#held--;
      const rest = throttle.waitIfLarge(tenantId, isUrgent ? "lookups" : "rows", moved.bytes);
      if (rest) {
        this.#serve();
        await rest;
      }
      queue.held--;
      this.#tidy(queue);
      this.#serve();
    }
  }

  failWaiting(error: unknown): void {
    for (const queue of this.#waiting) for (const waiter of queue.waiters) waiter.fail(error);
  }

  #hasRoom({ held, isUrgent }: WorkQueue): boolean {
    if (held >= this.#each) return false;
    // The last quarter is for those who hold none, so that a quiet tenant seldom waits at all.
    if (held > 0) return this.#held < this.#all * 0.75;
    return this.#held < this.#all + Number(isUrgent);
  }

  #take(queue: WorkQueue): void {
    queue.held++;
    this.#held++;
  }

  #wait(queue: WorkQueue, signal: AbortSignalLike | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const abort = (): void => waiter.fail(signal?.reason);
      const timer = signal ? undefined : setTimeout(() => waiter.fail(tooLong()), SHARES.connectionWaitMs);
      const leave = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", abort);
        queue.waiters.delete(waiter);
        this.#tidy(queue);
      };
      const waiter: Waiter = {
        start: () => {
          this.#take(queue);
          leave();
          resolve();
        },
        fail(error) {
          leave();
          reject(error);
        },
      };
      signal?.addEventListener("abort", abort);
      queue.waiters.add(waiter);
      this.#waiting.add(queue);
    });
  }

  #serve(): void {
    for (;;) {
      let next: WorkQueue | undefined;
      for (const queue of this.#waiting) {
        if (this.#hasRoom(queue) && queue.held < (next?.held ?? this.#each)) next = queue;
        if (next?.held === 0) break;
      }
      if (!next) return;
      this.#waiting.delete(next);
      this.#waiting.add(next);
      next.waiters.values().next().value?.start();
    }
  }

  #tidy(queue: WorkQueue): void {
    if (queue.waiters.size > 0) return;
    this.#waiting.delete(queue);
    if (queue.held === 0) this.#queues.delete(queue.name);
  }
}

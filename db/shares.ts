import { Abort, type AbortSignalLike } from "../core/concurrency/abort.ts";
import { FairSemaphore, type Release } from "../core/concurrency/fair-semaphore.ts";
import { throttle } from "../core/concurrency/throttle.ts";
import { ApiError, hungUp } from "../core/errors.ts";
import { SHARES } from "../core/limits.ts";

/**
 * The kinds of a tenant's work. Each kind has its own queue, so that a backlog of one does not delay the others.
 * - `lookups`: small, and needed by work that is under way, perhaps inside a transaction or one of the service's rounds.
 * - `results`: executions and programs, which may be large.
 * - `calls`: a run's host calls.
 * - `blobs`: reading and writing them, which may go on for minutes.
 * - `background`: ticks and callbacks.
 * - `requests`: what a route does itself.
 */
export type WorkKind = "lookups" | "results" | "calls" | "blobs" | "background" | "requests";

export interface Patience {
  /** The work waits for a connection until this aborts. Without a signal, it waits for a limited time. */
  signal?: AbortSignalLike;
  /** Checked once a connection is free. False drops the work. */
  isWanted?: (() => boolean) | undefined;
}

/** Whose work a statement is. */
export interface Claimant extends Patience {
  tenantId: string;
  kind: WorkKind;
}

const tooLong = (): ApiError =>
  new ApiError(
    "rate_limited",
    "This tenant has more work waiting for the database than its share. Send less at once.",
    {
      headers: { "Retry-After": "1" },
    },
  );

/** Shares a pool's connections between tenants. Together they never hold them all, and no tenant holds many. */
export class ConnectionShares {
  readonly #permits: FairSemaphore;
  #outage: unknown;

  constructor(connections: number) {
    const forAll = Math.max(1, Math.floor(connections * SHARES.connectionsOfAll));
    const forOne = Math.max(1, Math.floor(connections * SHARES.connectionsOfOne));
    this.#permits = new FairSemaphore((held, total, key) => {
      if (held >= forOne) return false;
      // The last quarter is kept for those who hold none, so that a quiet tenant seldom has to wait.
      if (held > 0) return total < forAll * 0.75;
      // Other work may be waiting for a look-up while it holds a connection, so look-ups get one more.
      return total < forAll + (key.startsWith("lookups") ? 1 : 0);
    });
  }

  /** Runs `work` once the tenant may use a connection. `work` reports the bytes that it moved, for throttling. */
  async during<T>(claimant: Claimant, work: (moved: { bytes: number }) => Promise<T>): Promise<T> {
    const { tenantId, kind, signal, isWanted } = claimant;
    signal?.throwIfAborted();
    const key = `${kind} ${tenantId}`;
    const release = this.#permits.tryAcquire(key) ?? (await this.#wait(key, signal));
    const moved = { bytes: 0 };
    try {
      if (isWanted?.() === false) throw hungUp();
      return await work(moved);
    } finally {
      const throttled = throttle.waitIfLarge(tenantId, kind === "lookups" ? "lookups" : "rows", moved.bytes);
      release(throttled);
      if (throttled) await throttled;
    }
  }

  /** Fails all work that is waiting for a connection, because the database cannot be reached. */
  failWaiting(error: unknown): void {
    this.#outage = error;
    this.#permits.cancelWaiting();
  }

  async #wait(key: string, given: AbortSignalLike | undefined): Promise<Release> {
    const deadline = new Abort();
    const timer = given ? undefined : setTimeout(() => deadline.abort(tooLong()), SHARES.connectionWaitMs);
    const signal = given ?? deadline;
    const release = await this.#permits.acquire(key, signal);
    clearTimeout(timer);
    if (!release) throw signal.aborted ? signal.reason : this.#outage;
    return release;
  }
}

import type { Signal } from "../core/concurrency/abort.ts";
import { pace } from "../core/concurrency/pace.ts";
import { hungUp, Refusal } from "../core/errors.ts";
import { SHARES } from "../core/limits.ts";

/**
 * The kinds of a tenant's work. Each waits apart, so that a backlog of one holds up no other.
 * - `lookups`: small, and needed by work that is under way, perhaps inside a transaction or one of the service's rounds.
 * - `results`: executions and programs, which may be large.
 * - `calls`: a run's host calls.
 * - `background`: ticks and callbacks.
 * - `requests`: what a route does itself.
 */
export type LaneName = "lookups" | "results" | "calls" | "background" | "requests";

export interface Patience {
  /** It waits until this aborts. Without one, it waits for a limited time. */
  signal?: Signal;
  /** Asked when its turn has come. */
  isWanted?: (() => boolean) | undefined;
}

/** Whose work a statement is. */
export interface Claimant extends Patience {
  tenantId: string;
  lane: LaneName;
}

interface Waiter {
  start(): void;
  fail(error: unknown): void;
}

interface Lane {
  name: string;
  isUrgent: boolean;
  held: number;
  waiters: Set<Waiter>;
}

const tooLong = (): Refusal =>
  new Refusal("rate_limited", "This tenant has more work waiting for the database than its share. Send less at once.", {
    headers: { "Retry-After": "1" },
  });

/** Hands out turns at a pool's connections. Tenants together never hold them all, and one never holds many. */
export class ConnectionShares {
  readonly #each: number;
  readonly #all: number;
  readonly #lanes = new Map<string, Lane>();
  /** Those with waiters. Whoever was served last is last. */
  readonly #waiting = new Set<Lane>();
  #held = 0;

  constructor(connections: number) {
    this.#all = Math.max(1, Math.floor(connections * SHARES.connectionsOfAll));
    this.#each = Math.max(1, Math.floor(connections * SHARES.connectionsOfOne));
  }

  /** `work` says how many bytes it moved. The tenant's place stays taken until the main thread has had its rest. */
  async during<T>(claimant: Claimant, work: (moved: { bytes: number }) => Promise<T>): Promise<T> {
    const { tenantId, signal, isWanted } = claimant;
    signal?.throwIfAborted();
    const name = `${claimant.lane} ${tenantId}`;
    const isUrgent = claimant.lane === "lookups";
    const lane = this.#lanes.get(name) ?? { name, isUrgent, held: 0, waiters: new Set() };
    this.#lanes.set(name, lane);
    if (lane.waiters.size === 0 && this.#hasRoom(lane)) this.#take(lane);
    else await this.#wait(lane, signal);
    const moved = { bytes: 0 };
    try {
      if (isWanted?.() === false) throw hungUp();
      return await work(moved);
    } finally {
      this.#held--;
      const rest = pace.turnIfLarge(tenantId, isUrgent ? "lookups" : "rows", moved.bytes);
      if (rest) {
        this.#serve();
        await rest;
      }
      lane.held--;
      this.#tidy(lane);
      this.#serve();
    }
  }

  failWaiting(error: unknown): void {
    for (const lane of this.#waiting) for (const waiter of lane.waiters) waiter.fail(error);
  }

  #hasRoom({ held, isUrgent }: Lane): boolean {
    if (held >= this.#each) return false;
    // The last quarter is for those who hold none, so that a quiet tenant seldom waits at all.
    if (held > 0) return this.#held < this.#all * 0.75;
    return this.#held < this.#all + Number(isUrgent);
  }

  #take(lane: Lane): void {
    lane.held++;
    this.#held++;
  }

  #wait(lane: Lane, signal: Signal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const abort = (): void => waiter.fail(signal?.reason);
      const timer = signal ? undefined : setTimeout(() => waiter.fail(tooLong()), SHARES.connectionWaitMs);
      const leave = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", abort);
        lane.waiters.delete(waiter);
        this.#tidy(lane);
      };
      const waiter: Waiter = {
        start: () => {
          this.#take(lane);
          leave();
          resolve();
        },
        fail(error) {
          leave();
          reject(error);
        },
      };
      signal?.addEventListener("abort", abort);
      lane.waiters.add(waiter);
      this.#waiting.add(lane);
    });
  }

  #serve(): void {
    for (;;) {
      let next: Lane | undefined;
      for (const lane of this.#waiting) {
        if (this.#hasRoom(lane) && lane.held < (next?.held ?? this.#each)) next = lane;
        if (next?.held === 0) break;
      }
      if (!next) return;
      this.#waiting.delete(next);
      this.#waiting.add(next);
      next.waiters.values().next().value?.start();
    }
  }

  #tidy(lane: Lane): void {
    if (lane.waiters.size > 0) return;
    this.#waiting.delete(lane);
    if (lane.held === 0) this.#lanes.delete(lane.name);
  }
}

// The main thread serves every tenant. What it does for one is spaced out, by the size of the data and by the time taken.

import { setImmediate as endOfTurn } from "node:timers/promises";
import { SHARES } from "../limits.ts";
import type { Signal } from "./abort.ts";

/** Each has its own allowance, so that one kind of a tenant's work does not stop its others. */
export type Flow =
  "uploads" | "requests" | "answers" | "rows" | "lookups" | "large reads" | "downloads" | "calls" | "call starts";

export interface Turn {
  /** Lower goes first, so that old work ends before new work starts. */
  rank?: number;
  /** Once it has aborted, the turn costs nothing. */
  signal?: Signal;
}

interface Waiter extends Turn {
  bytes: number;
  go(): void;
}

/** Timers are no finer than this, so steps that come to less go together. */
const SLACK_MS = 2;
/** A step that found its line free is not charged for less time than this, which may have been another's. */
const NOTICED_MS = 5;
/** Beyond this, it was the process or its machine that was paused. */
const LONGEST_STEP_MS = 1_000;

/** Once all that the present task has set going has had to wait for something. */
const afterThisTask = (then: () => void): void => queueMicrotask(() => process.nextTick(then));

/** One flow of one tenant. It is the next step that pays for the last. */
class Line {
  readonly #onIdle: () => void;
  #freeAtMs = 0;
  /** By rank. */
  #waiters: Waiter[] = [];

  constructor(onIdle: () => void) {
    this.#onIdle = onIdle;
    setTimeout(() => this.#serve(), SLACK_MS);
  }

  turn(bytes: number, { rank = 0, signal }: Turn): Promise<void> | undefined {
    if (this.#waiters.length === 0 && this.#isFree) return void this.#charge(bytes, NOTICED_MS);
    const place = this.#waiters.findLastIndex((other) => (other.rank ?? 0) <= rank) + 1;
    return new Promise((go) => void this.#waiters.splice(place, 0, { bytes, rank, ...(signal && { signal }), go }));
  }

  get #isFree(): boolean {
    return this.#freeAtMs <= performance.now() + SLACK_MS;
  }

  #charge(bytes: number, noticedMs: number, then?: () => void): void {
    const startedMs = performance.now();
    const fromMs = Math.max(this.#freeAtMs, startedMs);
    this.#freeAtMs = fromMs + (1_000 * bytes) / SHARES.bytesPerSecond;
    afterThisTask(() => {
      const tookMs = Math.min(performance.now() - startedMs, LONGEST_STEP_MS);
      if (tookMs >= noticedMs) this.#freeAtMs = Math.max(this.#freeAtMs, fromMs + tookMs / SHARES.mainThread);
      then?.();
    });
  }

  #serve(): void {
    const next = this.#isFree ? this.#waiters.shift() : undefined;
    if (next) {
      next.go();
      this.#charge(next.signal?.aborted ? 0 : next.bytes, 0, () => this.#serve());
    } else if (this.#waiters.length === 0 && this.#isFree) this.#onIdle();
    else {
      this.#waiters = this.#waiters.filter((waiter) => !waiter.signal?.aborted || waiter.go());
      setTimeout(() => this.#serve(), this.#freeAtMs - performance.now());
    }
  }
}

/** Nothing is held back while the process has only one tenant to serve. */
export class Pace {
  readonly #lines = new Map<string, Line>();
  #latest = "";
  #latestMs = Number.NEGATIVE_INFINITY;
  /** When a tenant other than the latest was last seen. */
  #otherMs = Number.NEGATIVE_INFINITY;

  see(tenantId: string): void {
    if (tenantId !== this.#latest) [this.#latest, this.#otherMs] = [tenantId, this.#latestMs];
    this.#latestMs = performance.now();
  }

  hasNeighbours(tenantId: string): boolean {
    return performance.now() - (tenantId === this.#latest ? this.#otherMs : this.#latestMs) <= SHARES.neighbourMs;
  }

  /** Gives nothing where the step may go at once. */
  turn(tenantId: string, flow: Flow, bytes: number, turn: Turn = {}): Promise<void> | undefined {
    if (!this.hasNeighbours(tenantId)) return undefined;
    const name = `${flow} ${tenantId}`;
    const line = this.#lines.get(name) ?? new Line(() => this.#lines.delete(name));
    this.#lines.set(name, line);
    return line.turn(bytes, turn);
  }

  /** Between two steps of a request, so that others can go on. One that has begun goes before one that has not. */
  async breathe(tenantId: string): Promise<void> {
    await endOfTurn();
    await this.turn(tenantId, "requests", 0, { rank: -1 });
  }

  /** As `turn`, except that a small step never waits. */
  turnIfLarge(tenantId: string, flow: Flow, bytes: number, turn?: Turn): Promise<void> | undefined {
    return bytes < SHARES.smallBytes ? undefined : this.turn(tenantId, flow, bytes, turn);
  }
}

/** A process has one main thread. */
export const pace = new Pace();

// All tenants share the main thread. So when one tenant's work moves much data or takes long, its next step is delayed.

import { setImmediate as endOfTurn } from "node:timers/promises";
import { OPERATOR_ID } from "../ids.ts";
import { SHARES } from "../limits.ts";
import type { AbortSignalLike } from "./abort.ts";

/** The kinds of work. Each has its own allowance, so that one kind of a tenant's work does not stall the others. */
export type Flow =
  | "uploads"
  | "requests"
  | "answers"
  | "rows"
  | "lookups"
  | "large reads"
  | "downloads"
  | "scans"
  | "records"
  | "calls"
  | "call starts";

export interface Turn {
  /** Lower goes first, so that old work ends before new work starts. */
  rank?: number;
  /** A step whose signal has aborted is not charged for. */
  signal?: AbortSignalLike;
}

interface Waiter extends Turn {
  bytes: number;
  noticedMs: number;
  go(): void;
}

/** Timers are no finer than this, so shorter delays are skipped. */
const SLACK_MS = 2;
/** One flow's steps may take this long in one turn of the event loop. Another tenant's call needs about ten turns. */
const IN_ONE_TURN_MS = 1;
/** A step that did not have to wait is charged for its time only above this, since the time may have been another's. */
const NOTICED_MS = 5;
/** If a step seems to take longer than this, the process or the machine was paused. */
const LONGEST_STEP_MS = 1_000;

/** Calls `then` once the present task, and the microtasks that it has started, are over. */
const afterThisTask = (then: () => void): void => queueMicrotask(() => process.nextTick(then));

/** One flow of one tenant. Each step's cost is measured afterwards, and delays the next step. */
class FlowQueue {
  readonly #onIdle: () => void;
  #freeAtMs = 0;
  /** What its steps have taken in this turn of the event loop, if it has had any. */
  #spentMs: number | undefined;
  /** Sorted by rank. */
  #waiters: Waiter[] = [];

  constructor(onIdle: () => void) {
    this.#onIdle = onIdle;
    setTimeout(() => this.#serve(), SLACK_MS);
  }

  turn(bytes: number, { rank = 0, signal }: Turn): Promise<void> | undefined {
    if (this.#waiters.length === 0 && this.#isFree) return void this.#charge(bytes, NOTICED_MS);
    const noticedMs = this.#isPaidUp ? NOTICED_MS : 0;
    const place = this.#waiters.findLastIndex((other) => (other.rank ?? 0) <= rank) + 1;
    return new Promise((go) => {
      this.#waiters.splice(place, 0, { bytes, noticedMs, rank, ...(signal && { signal }), go });
    });
  }

  get #isPaidUp(): boolean {
    return this.#freeAtMs <= performance.now() + SLACK_MS;
  }

  get #isFree(): boolean {
    return (this.#spentMs ?? 0) < IN_ONE_TURN_MS && this.#isPaidUp;
  }

  #spend(ms: number): void {
    if (this.#spentMs === undefined) setImmediate(() => (this.#spentMs = undefined));
    this.#spentMs = (this.#spentMs ?? 0) + ms;
  }

  #charge(bytes: number, noticedMs: number, then?: () => void): void {
    const startedMs = performance.now();
    const fromMs = Math.max(this.#freeAtMs, startedMs);
    this.#freeAtMs = fromMs + (1_000 * bytes) / SHARES.bytesPerSecond;
    afterThisTask(() => {
      const tookMs = Math.min(performance.now() - startedMs, LONGEST_STEP_MS);
      this.#spend(tookMs);
      if (tookMs >= noticedMs) this.#freeAtMs = Math.max(this.#freeAtMs, fromMs + tookMs / SHARES.mainThread);
      then?.();
    });
  }

  #serve(): void {
    const next = this.#isFree ? this.#waiters.shift() : undefined;
    if (next) {
      next.go();
      this.#charge(next.signal?.aborted ? 0 : next.bytes, next.noticedMs, () => this.#serve());
    } else if (this.#waiters.length === 0 && this.#isFree) this.#onIdle();
    else if (this.#isPaidUp) setImmediate(() => this.#serve());
    else {
      this.#waiters = this.#waiters.filter((waiter) => !waiter.signal?.aborted || waiter.go());
      setTimeout(() => this.#serve(), this.#freeAtMs - performance.now());
    }
  }
}

/** Spaces out each tenant's steps. Nothing is delayed while the process has only one tenant to serve. */
export class Throttle {
  readonly #queues = new Map<string, FlowQueue>();
  #latest = "";
  #latestMs = Number.NEGATIVE_INFINITY;
  /** When a tenant other than the latest was last seen. */
  #otherMs = Number.NEGATIVE_INFINITY;

  /** The operator's own work, such as a new process's warm-up, causes no tenant to be throttled. */
  noteActive(tenantId: string): void {
    if (tenantId === OPERATOR_ID) return;
    if (tenantId !== this.#latest) [this.#latest, this.#otherMs] = [tenantId, this.#latestMs];
    this.#latestMs = performance.now();
  }

  hasNeighbours(tenantId: string): boolean {
    return performance.now() - (tenantId === this.#latest ? this.#otherMs : this.#latestMs) <= SHARES.neighbourMs;
  }

  /** Call this before a step. It returns nothing if the step may go at once. */
  wait(tenantId: string, flow: Flow, bytes: number, turn: Turn = {}): Promise<void> | undefined {
    if (!this.hasNeighbours(tenantId)) return undefined;
    const name = `${flow} ${tenantId}`;
    const queue = this.#queues.get(name) ?? new FlowQueue(() => this.#queues.delete(name));
    this.#queues.set(name, queue);
    return queue.turn(bytes, turn);
  }

  /** Call this between two steps of long work, so that others can go on. Work that has begun goes before new work. */
  async yield(tenantId: string, flow: Flow = "requests", turn: Turn = { rank: -1 }): Promise<void> {
    await endOfTurn();
    await this.wait(tenantId, flow, 0, turn);
  }

  /** Like `wait`, except that a small step never waits. */
  waitIfLarge(tenantId: string, flow: Flow, bytes: number, turn?: Turn): Promise<void> | undefined {
    return bytes < SHARES.smallBytes ? undefined : this.wait(tenantId, flow, bytes, turn);
  }
}

/** Estimates the size of a value's JSON without writing it. */
export function bytesOf(value: unknown): number {
  if (typeof value === "string" || value instanceof Uint8Array) return value.length;
  let bytes = 16;
  if (typeof value === "object" && value !== null) for (const item of Object.values(value)) bytes += bytesOf(item);
  return bytes;
}

/** A process has one main thread. */
export const throttle = new Throttle();

// The main thread serves every tenant. What it does for one is spaced out, by the size of the data and by the time taken.

import { setImmediate as endOfTurn } from "node:timers/promises";
import { SHARES } from "../limits.ts";
import type { AbortSignalLike } from "./abort.ts";

/** Each has its own allowance, so that one kind of a tenant's work does not stop its others. */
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
  /** Once it has aborted, the turn costs nothing. */
  signal?: AbortSignalLike;
}

interface Waiter extends Turn {
  bytes: number;
  noticedMs: number;
  go(): void;
}

/** Timers are no finer than this, so steps that come to less go together. */
const SLACK_MS = 2;
/** A line's steps may take this long in one turn of the event loop. A neighbour's call needs about ten turns. */
const IN_ONE_TURN_MS = 1;
/** A step that found its line paid up is not charged for less time than this, which may have been another's. */
const NOTICED_MS = 5;
/** Beyond this, it was the process or its machine that was paused. */
const LONGEST_STEP_MS = 1_000;

/** Once all that the present task has set going has had to wait for something. */
const afterThisTask = (then: () => void): void => queueMicrotask(() => process.nextTick(then));

/** One flow of one tenant. It is the next step that pays for the last. */
class Line {
  readonly #onIdle: () => void;
  #freeAtMs = 0;
  /** What its steps have taken in this turn of the event loop, if it has had any. */
  #spentMs: number | undefined;
  /** By rank. */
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

/** Nothing is held back while the process has only one tenant to serve. */
export class Throttle {
  readonly #lines = new Map<string, Line>();
  #latest = "";
  #latestMs = Number.NEGATIVE_INFINITY;
  /** When a tenant other than the latest was last seen. */
  #otherMs = Number.NEGATIVE_INFINITY;

  noteActive(tenantId: string): void {
    if (tenantId !== this.#latest) [this.#latest, this.#otherMs] = [tenantId, this.#latestMs];
    this.#latestMs = performance.now();
  }

  hasNeighbours(tenantId: string): boolean {
    return performance.now() - (tenantId === this.#latest ? this.#otherMs : this.#latestMs) <= SHARES.neighbourMs;
  }

  /** Gives nothing where the step may go at once. */
  wait(tenantId: string, flow: Flow, bytes: number, turn: Turn = {}): Promise<void> | undefined {
    if (!this.hasNeighbours(tenantId)) return undefined;
    const name = `${flow} ${tenantId}`;
    const line = this.#lines.get(name) ?? new Line(() => this.#lines.delete(name));
    this.#lines.set(name, line);
    return line.turn(bytes, turn);
  }

  /** Between two steps of one piece of work, so that others can go on. What has begun goes before what has not. */
  async yield(tenantId: string, flow: Flow = "requests", turn: Turn = { rank: -1 }): Promise<void> {
    await endOfTurn();
    await this.wait(tenantId, flow, 0, turn);
  }

  /** As `turn`, except that a small step never waits. */
  waitIfLarge(tenantId: string, flow: Flow, bytes: number, turn?: Turn): Promise<void> | undefined {
    return bytes < SHARES.smallBytes ? undefined : this.wait(tenantId, flow, bytes, turn);
  }
}

/** About what a value takes when it is written out, found without doing so. */
export function bytesOf(value: unknown): number {
  if (typeof value === "string" || value instanceof Uint8Array) return value.length;
  let bytes = 16;
  if (typeof value === "object" && value !== null) for (const item of Object.values(value)) bytes += bytesOf(item);
  return bytes;
}

/** A process has one main thread. */
export const throttle = new Throttle();

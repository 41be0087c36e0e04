import { POOL } from "../../core/limits.ts";
import { monotonicMs } from "../protocol/clock.ts";
import { CANCELLED, limitFailure } from "../protocol/failures.ts";
import type { Block, Failure, Hold, Progress, Slice, Wake } from "../protocol/messages.ts";
import { FUEL_PER_MS, Fuel } from "./fuel.ts";
import type { SliceThread } from "./slice-thread.ts";

/** How the meter ends a slice. */
export interface Brakes {
  fail(reason: Failure): never;
  preempt(): never;
}

/** Keeps a slice within its time and its fuel, and tells the pool when it holds its thread. */
export class SliceMeter {
  readonly fuel: Fuel;
  held: Hold | null = null;
  readonly #thread: SliceThread;
  readonly #slice: Slice;
  readonly #progress: Progress;
  readonly #brakes: Brakes;
  #allowedMs: number;
  #resumedMs = monotonicMs();

  /** A woken run gets extra time and unlimited fuel until it has caught up with its record. */
  constructor(thread: SliceThread, slice: Slice, progress: Progress, brakes: Brakes) {
    const { limits, history } = slice;
    this.#thread = thread;
    this.#slice = slice;
    this.#progress = progress;
    this.#brakes = brakes;
    this.#allowedMs = limits.timeout_ms + (history?.allowedMs ?? 0);
    const fuel = (history ? null : limits.fuel) ?? Number.POSITIVE_INFINITY;
    this.fuel = new Fuel(thread.engine.instance.wasm.fuel, fuel - progress.fuel);
  }

  /** Starts the limits afresh, once a woken run has caught up. */
  restart(): void {
    const { timeout_ms, fuel } = this.#slice.limits;
    this.#resumedMs = monotonicMs();
    this.#progress.startedMs = this.#resumedMs;
    this.#allowedMs = timeout_ms;
    this.fuel.restart(fuel ?? Number.POSITIVE_INFINITY);
  }

  /** Adds the slice's fuel and CPU time to the run's progress, and returns the time. */
  close(): number {
    const now = monotonicMs();
    this.#progress.fuel += this.fuel.charged;
    this.#progress.cpuMs += now - this.#resumedMs;
    return now;
  }

  tick(): void {
    const { fuel } = this;
    if (fuel.isUsedUp) this.#brakes.fail(limitFailure("fuel_limit", this.#slice.limits));
    const now = this.#check();
    if (!this.held && (fuel.spent >= POOL.holdFuel || now - this.#resumedMs >= POOL.holdMs)) {
      this.held = "busy";
      this.#thread.hold();
      // On the pool's own thread, a hold preempts the slice. That must happen now, before a built-in starts long work.
      this.#check();
    }
    fuel.refill();
  }

  charge(fuel: number): void {
    this.fuel.spend(fuel);
    this.tick();
  }

  /** Runs work that costs no fuel, and whose first `allowedMs` do not count towards the timeout. */
  forFree(allowedMs: number, work: () => void): void {
    const progress = this.#progress;
    this.fuel.free = Number.POSITIVE_INFINITY;
    this.#allowedMs += allowedMs;
    try {
      work();
    } finally {
      this.fuel.free = this.fuel.spent;
      this.#allowedMs -= allowedMs;
      progress.startedMs += Math.min(allowedMs, monotonicMs() - progress.startedMs);
    }
  }

  /**
   * A host built-in cannot be interrupted. So before long work, the slice must hold a thread and have enough time left.
   */
  beforeWork(estimateMs: number): void {
    const fuel = Math.ceil(estimateMs * FUEL_PER_MS);
    this.charge(fuel);
    if (fuel < POOL.holdFuel) return;
    if (this.held === "busy") this.#thread.awaitLeave(this.#slice.id, this.#deadlineMs);
    if (this.#check() + estimateMs > this.#deadlineMs) this.#timeOut();
  }

  /** Blocks the thread until the worker sends events, or stops the run. */
  block(block: Block): Wake[] {
    this.held = "blocked";
    this.#progress.cpuMs += monotonicMs() - this.#resumedMs;
    const answer = this.#thread.block(this.#slice.id, block);
    this.#resumedMs = monotonicMs();
    if (answer) this.#progress.startedMs += Math.max(this.#resumedMs - answer.wokenMs, 0);
    this.#check();
    return answer?.wakes ?? this.#timeOut();
  }

  get #deadlineMs(): number {
    return this.#progress.startedMs + this.#allowedMs;
  }

  #check(): number {
    const interruption = this.#thread.interruption(this.#slice.id);
    if (interruption === "cancel") this.#brakes.fail(CANCELLED);
    if (interruption === "preempt") this.#brakes.preempt();
    const now = monotonicMs();
    if (now >= this.#deadlineMs) this.#timeOut();
    return now;
  }

  #timeOut(): never {
    return this.#brakes.fail(limitFailure("timeout", this.#slice.limits));
  }
}

import { MB, WAITS } from "../../core/limits.ts";
import type { RecordedCall } from "../../core/record.ts";
import { monotonicMs } from "../../sandbox/protocol/clock.ts";
import type { HostCall } from "../../sandbox/protocol/messages.ts";
import type { Recorder } from "./recorder.ts";
import type { Listener } from "./run-io.ts";
import { type Timer, TimerQueue } from "./timer-queue.ts";
import { type WaitStore, Waits, type WaitsIo } from "./waits.ts";

/** The run's timers, record and calls, as parking sees them. Times are on the monotonic clock. */
export interface Stretch {
  timers: TimerQueue;
  recorder: Recorder;
  /** When half of its `timeout_ms` is gone. */
  halfTimeMs(): number;
  /** Whether half of its time, fuel or calls are. */
  isSpent(): boolean;
  elapsedMs(): number;
  /** Whether it waits for nothing but timers and waits. */
  isIdle(): boolean;
  /** Makes an answer ready, without waking the run. */
  push(id: number, text: string): void;
  passUntil(ms: number): void;
  ringAlarm(): void;
}

/** Puts a run's waits among its timers, and parks it when there is nothing to stay awake for. */
export class Parking {
  readonly waits: Waits;
  readonly #waitStore: WaitStore;
  readonly #listener: Listener;
  readonly #stretch: Stretch;
  /** From the monotonic clock to the run's. */
  readonly #offsetMs: number;
  readonly #calls = new Map<number, RecordedCall>();
  /** Timers that came due after a signal that the run is still working on. More signals may have come before them. */
  readonly #overdue = new TimerQueue();
  #isAsking = false;
  #isClosed = false;

  constructor(waitStore: WaitStore, listener: Listener, stretch: Stretch) {
    const earlier = waitStore.earlier?.record;
    this.#waitStore = waitStore;
    this.#listener = listener;
    this.#stretch = stretch;
    this.#offsetMs = Date.now() + waitStore.aheadMs - monotonicMs();
    for (const call of earlier?.calls ?? []) if (!call.answer) this.#calls.set(call.id, call);
    for (const [id, dueMs] of earlier?.parked?.timers ?? []) stretch.timers.add(id, dueMs - this.#offsetMs);
    const io = this.#waitsIo();
    this.waits = new Waits(waitStore, io, earlier?.origin ?? Math.floor(io.now() - stretch.elapsedMs()));
  }

  add(call: HostCall): void {
    this.#calls.set(call.id, this.#stretch.recorder.addCall(call, this.#stretch.elapsedMs()));
    this.waits.add(call);
  }

  /** For whenever the run has been found to have nothing to do. A short wait parks too once time is running out. */
  consider(): void {
    if (this.#overdue.size > 0 && !this.waits.isLooking && this.#stretch.isIdle()) {
      this.#restoreOverdue();
      queueMicrotask(this.#stretch.ringAlarm);
      return;
    }
    const next = this.#nextIfIdle();
    if (this.#isAsking || !next) return;
    const inMs = next.dueMs - monotonicMs();
    if (inMs < this.#waitStore.parkAfterMs && next.dueMs <= this.#stretch.halfTimeMs()) return;
    this.#isAsking = true;
    this.#ask(next, inMs).catch((error) => this.#listener.stop(error));
  }

  /** For a timer that is cleared or set anew. */
  forget(id: number): void {
    this.#overdue.remove(id);
  }

  close(): void {
    this.#isClosed = true;
  }

  #nextIfIdle(): Timer | undefined {
    const { timers, isIdle } = this.#stretch;
    return this.waits.size > 0 && !this.waits.isLooking && isIdle() ? timers.next : undefined;
  }

  async #ask(next: Timer, inMs: number): Promise<void> {
    const reason = await this.#waitStore.whyNotPark();
    this.#isAsking = false;
    if (this.#nextIfIdle() !== next) return this.consider();
    const refusal = reason ?? this.#limitReached();
    if (refusal === undefined) this.#park();
    else if (inMs >= WAITS.parkAfterMs) {
      this.waits.refuseAll(refusal);
      this.#stretch.ringAlarm();
    }
  }

  #limitReached(): string | undefined {
    const { parks = 0, parked } = this.#waitStore.earlier?.record ?? {};
    if (this.#stretch.recorder.recording.isCut)
      return `the run's record has passed its limit of ${WAITS.recordBytes / MB} MB, or its tenant's records theirs, so it could not be woken`;
    if (parks >= WAITS.parks) return `the run has been parked ${WAITS.parks} times, which is the limit`;
    if ((parked?.cpuMs ?? 0) > WAITS.cpuMs)
      return `the run has computed for more than ${WAITS.cpuMs / 1_000} s, the limit of what a wake may do again`;
    return undefined;
  }

  #restoreOverdue(): void {
    for (const { id, dueMs } of this.#overdue.all) {
      this.#overdue.remove(id);
      this.#stretch.timers.add(id, dueMs);
    }
  }

  #passUntil(signalMs: number): void {
    const { timers, passUntil } = this.#stretch;
    this.#restoreOverdue();
    passUntil(signalMs);
    for (let timer = timers.next; timer && timer.dueMs <= monotonicMs(); timer = timers.next) {
      timers.remove(timer.id);
      this.#overdue.add(timer.id, timer.dueMs);
    }
  }

  async #parkIfSpent(): Promise<boolean> {
    const { isSpent, isIdle } = this.#stretch;
    const mayPark = isSpent() && isIdle() && (await this.#waitStore.whyNotPark()) === undefined;
    if (!mayPark || !isIdle() || this.waits.size === 0 || this.#limitReached()) return false;
    this.#park(true);
    return true;
  }

  #park(isBehind?: true): void {
    this.#restoreOverdue();
    const timers = this.#stretch.timers.all.filter(({ id }) => !this.waits.has(id));
    this.#listener.park({
      waits: this.waits.pending,
      timers: timers.map(({ id, dueMs }) => [id, Math.ceil(dueMs + this.#offsetMs)]),
      given: [...this.waits.given],
      ...(isBehind && { isBehind }),
    });
  }

  #waitsIo(): WaitsIo {
    const { timers, recorder, elapsedMs, push, ringAlarm } = this.#stretch;
    return {
      now: () => Date.now() + this.#waitStore.aheadMs,
      setDeadline: (id, untilMs) => timers.add(id, untilMs - this.#offsetMs),
      answer: (id, text) => {
        const call = this.#calls.get(id);
        timers.remove(id);
        this.forget(id);
        if (!call || this.#isClosed) return;
        this.#calls.delete(id);
        recorder.addAnswer(call, { text }, elapsedMs());
        push(id, text);
      },
      passUntil: (ms) => this.#passUntil(ms - this.#offsetMs),
      parkIfSpent: () => this.#parkIfSpent(),
      looked: (error) => this.#isClosed || (error ? this.#listener.stop(error) : ringAlarm()),
    };
  }
}

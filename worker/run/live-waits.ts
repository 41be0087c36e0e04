import { WAITS } from "../../core/limits.ts";
import type { Parked, PendingWait, RecordedCall } from "../../core/record.ts";
import { monotonicMs } from "../../sandbox/protocol/clock.ts";
import type { HostCalls } from "./host-calls.ts";
import { halfTimeMs, isHalfSpent, parkLimitReached } from "./park-limits.ts";
import { isWatch, PendingWaits, WaitAnswer } from "./pending-waits.ts";
import type { Recorder } from "./recorder.ts";
import type { Listener, LiveRequest } from "./run-io.ts";
import { type Timer, TimerQueue } from "./timer-queue.ts";
import type { ArrivedSignal, WaitStore } from "./wait-store.ts";

const SLOW_READ_MS = 250;

/** What waits need of their run's event loop. */
export interface EventLoop {
  readonly recorder: Recorder;
  readonly calls: HostCalls;
  readonly timers: TimerQueue;
  readonly toRunClockMs: number;
  readonly originMs: number;
  readonly elapsedMs: number;
  readonly isClosed: boolean;
  /** Whether the script awaits, and has been given every event. */
  readonly isAsleep: boolean;
  readonly standing: Parked;
  addEvent(id: number, answer: string): void;
  fireTimersUntil(ms: number): void;
  onAlarm(): void;
}

/**
 * Answers `sleep` and `waitFor`, and parks the run when it has nothing else to do for a while.
 *
 * However late a run is woken, it gets its events in the order that they happened. So it is given one signal at a time,
 * since what it does with one decides what it waits for next. And no timer fires while signals are being read, because
 * a signal may turn out to have come first.
 */
export class LiveWaits {
  /** Timers that fell due after a signal that the script is still handling. They fire once it is idle again. */
  readonly deferred = new TimerQueue();
  readonly pending: PendingWaits;
  readonly #loop: EventLoop;
  readonly #run: Listener;
  readonly #store: WaitStore;
  readonly #request: LiveRequest;
  readonly #recorded = new Map<number, RecordedCall>();
  /** `stale`: a signal may have come since the last read began. */
  #signals: "current" | "stale" | "reading" = "current";
  /** A wait that began after a read may want a signal that is older than those that were read. */
  #hasNewWait = false;
  /**
   * The script is busy with one signal, and another of that name is waiting. Watches hear no later signal meanwhile, or
   * a `then` handler could end the script's loop before the loop has had its signals.
   */
  #hasBacklog = false;
  #readAtRunClockMs = 0;
  #hasTakenSignal = false;
  #isAskingToPark = false;
  #onAsleep: (() => void) | undefined;

  constructor(loop: EventLoop, run: Listener, store: WaitStore, request: LiveRequest) {
    this.#loop = loop;
    this.#run = run;
    this.#store = store;
    this.#request = request;
    this.pending = new PendingWaits(request.earlier);
    for (const call of request.earlier?.calls ?? []) if (!call.answer) this.#recorded.set(call.id, call);
  }

  get isReading(): boolean {
    return this.#signals !== "current";
  }

  get standing(): Pick<Parked, "waits" | "given" | "links"> {
    return this.pending.standing;
  }

  has(id: number): boolean {
    return this.pending.get(id) !== undefined;
  }

  /** Starts the waits that the run had in its last segment. */
  start(): void {
    for (const wait of this.pending.all) this.#start(wait);
  }

  add(call: RecordedCall): void {
    this.#recorded.set(call.id, call);
    const originMs = this.#request.earlier?.origin ?? Math.floor(this.#loop.originMs + this.#loop.toRunClockMs);
    try {
      this.#start(this.pending.add(call, this.#runClockMs, originMs));
    } catch (error) {
      this.#answer(call.id, WaitAnswer.invalid(call, error as Error));
    }
  }

  /** For an id that the script has cleared or set anew. Returns whether it was a wait's. */
  withdraw(id: number): boolean {
    const wait = this.pending.get(id);
    this.deferred.remove(id);
    if (wait) this.pending.noteWithdrawn(wait);
    if (wait) this.#answer(id, WaitAnswer.withdrawn(wait));
    return wait !== undefined;
  }

  /** For a timer that is due. Returns whether it was a wait's deadline. */
  expire(id: number): boolean {
    const wait = this.pending.get(id);
    if (wait) this.#answer(id, WaitAnswer.expired(wait));
    return wait !== undefined;
  }

  /** The notice of a signal can be lost, so the store is always read once more before a `waitFor` times out. */
  mayFireTimers(): boolean {
    const [fromMs, toMs] = [this.#readAtRunClockMs + 1, this.#runClockMs + 1];
    const isUnchecked = ({ signal, untilMs }: PendingWait): boolean =>
      signal !== undefined && untilMs > fromMs && untilMs <= toMs;
    if (!this.isReading && this.pending.all.some(isUnchecked)) this.lookForSignals();
    return !this.isReading;
  }

  lookForSignals(): void {
    if (this.#loop.isClosed) return;
    const { isReading } = this;
    this.#signals = "stale";
    if (!isReading) this.#readSignals().catch((error) => this.#loop.isClosed || this.#run.fault(error));
  }

  /** Called when the script has nothing left to handle, and when the run is closed. */
  whenAsleep(): void {
    this.pending.noteAsleep();
    this.#onAsleep?.();
    if (this.#isIdle && !this.isReading && this.#hasBacklog) this.lookForSignals();
    if (this.#isIdle && !this.isReading && this.deferred.size > 0) {
      this.deferred.moveTo(this.#loop.timers);
      queueMicrotask(() => this.#loop.onAlarm());
      return;
    }
    const next = this.#timerToParkUntil;
    if (!next || this.#isAskingToPark) return;
    const inMs = next.dueMs - monotonicMs();
    // A short wait is spent awake, unless the segment is running out of time.
    if (inMs < this.#store.parkAfterMs && next.dueMs <= this.#halfTimeMs) return;
    this.#askToPark(next, inMs).catch((error) => this.#run.fault(error));
  }

  get #runClockMs(): number {
    return Date.now() + this.#store.aheadMs;
  }

  get #halfTimeMs(): number {
    return halfTimeMs(this.#run.usage, this.#request.limits);
  }

  #start({ id, untilMs, signal }: PendingWait): void {
    this.#loop.timers.add(id, untilMs - this.#loop.toRunClockMs);
    if (signal === undefined) return;
    this.#hasNewWait = true;
    this.lookForSignals();
  }

  #answer(id: number, text: string): void {
    const loop = this.#loop;
    const recorded = this.#recorded.get(id);
    if (loop.isClosed) return;
    this.#recorded.delete(id);
    this.pending.delete(id);
    loop.timers.remove(id);
    this.deferred.remove(id);
    if (!recorded) return;
    loop.recorder.addAnswer(recorded, { text }, loop.elapsedMs);
    loop.addEvent(id, text);
  }

  // Signals

  async #untilAsleep(): Promise<void> {
    this.#run.wake();
    while (!this.#loop.isAsleep && !this.#loop.isClosed)
      await new Promise<void>((resolve) => {
        this.#onAsleep = resolve;
      });
  }

  async #readSignals(): Promise<void> {
    // A slow database is not the script's fault, so the run is parked before a read can use up its time.
    const watch = setInterval(() => this.#parkIfHalfSpent().catch(() => {}), SLOW_READ_MS);
    try {
      // This lets waits that start together share one read.
      await undefined;
      while (this.#signals === "stale" && !this.#loop.isClosed) {
        // Nor may a long backlog of signals make the run fail for a limit.
        if (this.#hasTakenSignal && (await this.#parkIfHalfSpent())) return;
        this.#signals = "reading";
        this.#hasNewWait = this.#hasBacklog = false;
        this.#readAtRunClockMs = this.#runClockMs;
        const wanted = this.pending.wantedSignals();
        const signals = wanted.length > 0 ? await this.#store.findSignals(wanted) : [];
        if (signals.length >= WAITS.signalsAtOnce) this.#signals = "stale";
        const readMs = monotonicMs();
        for (const signal of signals) await this.#deliver(signal, readMs - signal.ageMs);
        if (signals.length > 0) await this.#untilAsleep();
      }
    } finally {
      clearInterval(watch);
    }
    this.#signals = "current";
    if (!this.#loop.isClosed) this.#loop.onAlarm();
  }

  /** First the timers that were due before the signal, then its watches, then its taker. Later timers are deferred. */
  async #deliver(signal: ArrivedSignal, sentMs: number): Promise<void> {
    const loop = this.#loop;
    for (;;) {
      await this.#untilAsleep();
      if (loop.isClosed || this.#hasNewWait) return;
      if (!loop.isAsleep) continue;
      this.deferred.moveTo(loop.timers);
      loop.fireTimersUntil(sentMs);
      loop.timers.moveTo(this.deferred, monotonicMs());
      if (!loop.isAsleep) continue;
      if (!this.#isIdle && !this.pending.hasTaker(signal)) {
        this.#hasBacklog ||= signal.name === this.pending.lastTaken;
        if (this.#hasBacklog) return;
      }
      const wait = this.pending.assign(signal);
      if (!wait) return;
      this.#hasTakenSignal = true;
      this.#answer(wait.id, WaitAnswer.signalled(signal));
      if (!isWatch(wait)) return;
    }
  }

  // Parking

  /** Whether the script waits for nothing but timers and waits. */
  get #isIdle(): boolean {
    return this.#loop.isAsleep && this.#loop.calls.unanswered === 0;
  }

  /** The timer that would wake the run, if the run is in a state to be parked. */
  get #timerToParkUntil(): Timer | undefined {
    const { timers } = this.#loop;
    if (!this.#isIdle || this.isReading || this.pending.size === 0) return undefined;
    // A watch is no reason to park a run that awaits a timer of its own.
    return timers.size === this.pending.size || !this.pending.all.every(isWatch) ? timers.next : undefined;
  }

  async #askToPark(next: Timer, inMs: number): Promise<void> {
    this.#isAskingToPark = true;
    // A response that is still arriving is worth waiting for, since its connection ends at a park.
    await this.#request.holdings?.arrived(this.#halfTimeMs - monotonicMs());
    const obstacle = this.#timerToParkUntil === next ? await this.#whyNotPark() : undefined;
    this.#isAskingToPark = false;
    if (this.#timerToParkUntil !== next) this.whenAsleep();
    else if (obstacle === undefined) this.#run.park(this.#loop.standing);
    else if (inMs >= WAITS.parkAfterMs) {
      for (const wait of this.pending.all) this.#answer(wait.id, WaitAnswer.refused(wait, obstacle));
      this.#loop.onAlarm();
    }
  }

  async #parkIfHalfSpent(): Promise<boolean> {
    if (!this.#isIdle || !isHalfSpent(this.#run.usage, this.#request.limits)) return false;
    if ((await this.#whyNotPark()) !== undefined || !this.#isIdle || this.pending.size === 0) return false;
    this.#run.park({ ...this.#loop.standing, isBehind: true });
    return true;
  }

  async #whyNotPark(): Promise<string | undefined> {
    const { isCut } = this.#loop.recorder.recording;
    return (await this.#store.whyNotPark()) ?? parkLimitReached(this.#request.earlier, isCut);
  }
}

import type { FailureCode } from "../../core/errors.ts";
import { MB, RUN, type RunLimits, WAITS } from "../../core/limits.ts";
import type { PendingWait, RecordedCall, RunRecord } from "../../core/record.ts";
import { monotonicMs } from "../../sandbox/protocol/clock.ts";
import { isWait } from "../../sandbox/protocol/guest.ts";
import type { HostCall, Output, Wake } from "../../sandbox/protocol/messages.ts";
import { type Host, HostCalls } from "./host-calls.ts";
import { halfTimeMs, isHalfSpent, parkLimitReached } from "./park-limits.ts";
import { PendingWaits, WaitAnswer } from "./pending-waits.ts";
import { Recorder } from "./recorder.ts";
import type { Listener, RunIo } from "./run-io.ts";
import { type Timer, TimerQueue } from "./timer-queue.ts";
import type { ArrivedSignal, WaitStore } from "./wait-store.ts";

const LONGEST_ALARM_MS = 2 ** 31 - 1;
const SLOW_READ_MS = 250;

/**
 * The event loop of a real run. It turns timers, answers to calls and signals into events for the script, records them,
 * and parks the run when it has nothing to do for a while.
 *
 *   running ──the script awaits, and no event is ready──▶ idle ──an event──▶ running
 *   idle ──only a distant `sleep` or `waitFor` is left──▶ closed, and the run is parked
 *
 * However late a run is woken, it gets its events in the order that they happened. So no timer fires while signals
 * are being read, because a signal may turn out to have come first. Times are on the monotonic clock, unless their
 * names say that they are by the run's clock.
 */
export class LiveIo implements RunIo {
  #state: "running" | "idle" | "closed" = "running";
  /** `stale`: a signal may have come since the last read began. */
  #signals: "current" | "stale" | "reading" = "current";
  readonly #run: Listener;
  readonly #limits: RunLimits;
  readonly #store: WaitStore | undefined;
  readonly #recorder: Recorder;
  readonly #calls: HostCalls;
  readonly #waits: PendingWaits;
  /** The script's timers, and the deadlines of its waits. */
  readonly #timers = new TimerQueue();
  /** Timers that fell due after a signal that the script is still handling. They fire once it is idle again. */
  readonly #deferred = new TimerQueue();
  readonly #recordedWaits = new Map<number, RecordedCall>();
  readonly #failureCodes = new Map<number, FailureCode>();
  /** Add this to the monotonic clock to get the run's clock. */
  readonly #toRunClockMs: number;
  /** When the run began. For a run that was parked, that is before this segment began. */
  readonly #originMs: number;
  #events: Wake[] = [];
  /** The size of the arguments and answers that are held here. It counts towards the run's memory. */
  #bufferedChars = 0;
  #alarm: NodeJS.Timeout | undefined;
  #readAtRunClockMs = 0;
  #hasTakenSignal = false;
  #isAskingToPark = false;

  constructor(
    { host, limits, waitStore }: { host: Host; limits: RunLimits; waitStore?: WaitStore | undefined },
    run: Listener,
  ) {
    const earlier = waitStore?.earlier?.record;
    this.#run = run;
    this.#limits = limits;
    this.#store = waitStore;
    this.#recorder = new Recorder(waitStore);
    this.#calls = new HostCalls(host, (error) => run.stop(error));
    this.#waits = new PendingWaits(earlier?.parked);
    this.#toRunClockMs = this.#runClockMs() - monotonicMs();
    this.#originMs = earlier ? earlier.origin - this.#toRunClockMs : (run.usage?.startedMs ?? 0);
    if (earlier) this.#restore(earlier);
  }

  accept(output: Output, isLast: boolean): void {
    this.#recorder.addReadings(output);
    for (const call of output.calls) {
      if (isLast) this.#recorder.addCall(call, this.#elapsedMs());
      else if (this.#store && isWait(call.name)) this.#addWait(call);
      else
        this.#send(call, false, (text) => {
          this.#addEvent(call.id, text);
          this.#run.wake();
        });
    }
    if (isLast || this.#state === "closed" || (output.timers.length === 0 && !this.#store)) return;
    for (const [id, delayMs, fromMs] of output.timers) {
      const wait = this.#waits.get(id);
      this.#deferred.remove(id);
      if (wait) this.#answerWait(id, WaitAnswer.withdrawn(wait));
      else if (delayMs === null) this.#timers.remove(id);
      else this.#timers.add(id, fromMs + delayMs);
    }
    if (this.#timers.size > RUN.pendingTimers) this.#run.stop("memory");
    else this.#setAlarm();
  }

  callNow(call: HostCall, answer: (text: string) => void): void {
    this.#send(call, true, answer);
  }

  take(): Wake[] {
    const events = this.takeReady();
    if (this.#state !== "closed") this.#state = events.length > 0 ? "running" : "idle";
    if (this.#store) this.#whenIdle(this.#store);
    return events;
  }

  /** Like `take`, for a woken run that has not started yet. */
  takeReady(): Wake[] {
    const events = this.#events;
    this.#events = [];
    for (const [id, answer] of events) {
      this.#bufferedChars -= answer?.length ?? 0;
      this.#recorder.addWake(id);
    }
    return events;
  }

  lookForSignals(): void {
    if (!this.#store || this.#state === "closed") return;
    const isReading = this.#signals !== "current";
    this.#signals = "stale";
    if (!isReading) this.#readSignals(this.#store).catch((error) => this.#state === "closed" || this.#run.stop(error));
  }

  codeOf(callId: number): FailureCode | undefined {
    return this.#failureCodes.get(callId);
  }

  close(): ReturnType<RunIo["close"]> {
    this.#state = "closed";
    clearTimeout(this.#alarm);
    this.#calls.close();
    return this.#recorder.recording;
  }

  #restore({ calls = [], parked }: RunRecord): void {
    for (const call of calls) {
      if (!call.answer) this.#recordedWaits.set(call.id, call);
      else if (call.answer.code) this.#failureCodes.set(call.id, call.answer.code);
    }
    for (const [id, dueMs] of parked?.timers ?? []) this.#timers.add(id, dueMs - this.#toRunClockMs);
    for (const wait of this.#waits.all) this.#startWait(wait);
    if (this.#signals === "current") this.#fireTimersUntil(monotonicMs());
    this.#setAlarm();
  }

  // Calls

  #send(call: HostCall, isBlocking: boolean, onAnswer: (text: string) => void): void {
    const recorded = this.#recorder.addCall(call, this.#elapsedMs());
    this.#buffer(call.args.length);
    this.#calls.send(call, isBlocking, (answer) => {
      this.#bufferedChars -= call.args.length;
      if (answer.code) this.#failureCodes.set(call.id, answer.code);
      this.#recorder.addAnswer(recorded, answer, this.#elapsedMs());
      onAnswer(answer.text);
    });
  }

  #addEvent(id: number, answer: string | null): void {
    this.#events.push([id, answer]);
    this.#buffer(answer?.length ?? 0);
  }

  #buffer(chars: number): void {
    this.#bufferedChars += chars;
    if (this.#bufferedChars > this.#limits.memory_mb * MB) this.#run.stop("memory");
  }

  // Timers

  #setAlarm(): void {
    clearTimeout(this.#alarm);
    const { next } = this.#timers;
    if (!next || this.#state === "closed" || this.#signals !== "current") return;
    this.#alarm = setTimeout(() => this.#onAlarm(), Math.min(Math.ceil(next.dueMs - monotonicMs()), LONGEST_ALARM_MS));
  }

  #onAlarm(): void {
    // The notice of a signal can be lost, so the store is always read once more before a `waitFor` times out.
    if (this.#signals === "current" && this.#hasUncheckedTimeout()) this.lookForSignals();
    if (this.#signals === "current") this.#fireTimersUntil(monotonicMs());
    this.#setAlarm();
    this.#run.wake();
  }

  #fireTimersUntil(ms: number): void {
    for (let timer = this.#timers.shiftDue(ms); timer; timer = this.#timers.shiftDue(ms)) {
      const wait = this.#waits.get(timer.id);
      if (wait) this.#answerWait(wait.id, WaitAnswer.expired(wait));
      else this.#addEvent(timer.id, null);
    }
  }

  // Waits and signals

  #addWait(call: HostCall): void {
    this.#recordedWaits.set(call.id, this.#recorder.addCall(call, this.#elapsedMs()));
    const originMs = this.#store?.earlier?.record.origin ?? Math.floor(this.#originMs + this.#toRunClockMs);
    try {
      this.#startWait(this.#waits.add(call, this.#runClockMs(), originMs));
    } catch (error) {
      this.#answerWait(call.id, WaitAnswer.invalid(call, error as Error));
    }
  }

  #startWait({ id, untilMs, signal }: PendingWait): void {
    this.#timers.add(id, untilMs - this.#toRunClockMs);
    if (signal !== undefined) this.lookForSignals();
  }

  #answerWait(id: number, text: string): void {
    const recorded = this.#recordedWaits.get(id);
    this.#recordedWaits.delete(id);
    this.#waits.delete(id);
    this.#timers.remove(id);
    this.#deferred.remove(id);
    if (!recorded || this.#state === "closed") return;
    this.#recorder.addAnswer(recorded, { text }, this.#elapsedMs());
    this.#addEvent(id, text);
  }

  #hasUncheckedTimeout(): boolean {
    const [fromMs, toMs] = [this.#readAtRunClockMs + 1, this.#runClockMs() + 1];
    return this.#waits.all.some(({ signal, untilMs }) => signal !== undefined && untilMs > fromMs && untilMs <= toMs);
  }

  async #readSignals(store: WaitStore): Promise<void> {
    // A slow database is not the script's fault, so the run is parked before a read can use up its time.
    const watch = setInterval(() => this.#parkIfHalfSpent(store).catch(() => {}), SLOW_READ_MS);
    try {
      // This lets waits that start together share one read.
      await undefined;
      while (this.#signals === "stale") {
        this.#signals = "reading";
        // Nor may a long backlog of signals make the run fail for a limit.
        if (this.#hasTakenSignal && (await this.#parkIfHalfSpent(store))) return;
        this.#readAtRunClockMs = this.#runClockMs();
        const wanted = this.#waits.wantedSignals();
        const signals = wanted.length > 0 ? await store.findSignals(wanted) : [];
        for (const signal of signals) this.#deliverSignal(signal);
        if (signals.length >= WAITS.signalsAtOnce) this.#signals = "stale";
      }
    } finally {
      clearInterval(watch);
    }
    this.#signals = "current";
    if (this.#state !== "closed") this.#onAlarm();
  }

  /** Timers that were due before the signal fire first. Those that fell due after it are deferred. */
  #deliverSignal(signal: ArrivedSignal): void {
    this.#deferred.moveTo(this.#timers);
    this.#fireTimersUntil(this.#runClockMs() - signal.ageMs - this.#toRunClockMs);
    this.#timers.moveTo(this.#deferred, monotonicMs());
    const taker = this.#waits.assign(signal);
    if (!taker) return;
    this.#hasTakenSignal = true;
    this.#answerWait(taker.id, WaitAnswer.signalled(signal));
  }

  // Parking

  /** Whether the script waits for nothing but timers and waits. */
  get #isIdle(): boolean {
    return this.#state === "idle" && this.#calls.unanswered === 0 && this.#events.length === 0;
  }

  /** The timer that would wake the run, if the run is in a state to be parked. */
  get #timerToParkUntil(): Timer | undefined {
    return this.#isIdle && this.#signals === "current" && this.#waits.size > 0 ? this.#timers.next : undefined;
  }

  #whenIdle(store: WaitStore): void {
    if (this.#isIdle && this.#signals === "current" && this.#deferred.size > 0) {
      this.#deferred.moveTo(this.#timers);
      queueMicrotask(() => this.#onAlarm());
      return;
    }
    const next = this.#timerToParkUntil;
    if (!next || this.#isAskingToPark) return;
    const inMs = next.dueMs - monotonicMs();
    // A short wait is spent awake, unless the segment is running out of time.
    if (inMs < store.parkAfterMs && next.dueMs <= halfTimeMs(this.#run.usage, this.#limits)) return;
    this.#askToPark(store, next, inMs).catch((error) => this.#run.stop(error));
  }

  async #askToPark(store: WaitStore, next: Timer, inMs: number): Promise<void> {
    this.#isAskingToPark = true;
    const obstacle = await this.#whyNotPark(store);
    this.#isAskingToPark = false;
    if (this.#timerToParkUntil !== next) this.#whenIdle(store);
    else if (obstacle === undefined) this.#park();
    else if (inMs >= WAITS.parkAfterMs) {
      for (const wait of this.#waits.all) this.#answerWait(wait.id, WaitAnswer.refused(wait, obstacle));
      this.#onAlarm();
    }
  }

  async #parkIfHalfSpent(store: WaitStore): Promise<boolean> {
    if (!this.#isIdle || !isHalfSpent(this.#run.usage, this.#limits)) return false;
    if ((await this.#whyNotPark(store)) !== undefined || !this.#isIdle || this.#waits.size === 0) return false;
    this.#park({ isBehind: true });
    return true;
  }

  async #whyNotPark(store: WaitStore): Promise<string | undefined> {
    return (await store.whyNotPark()) ?? parkLimitReached(store.earlier?.record, this.#recorder.recording.isCut);
  }

  #park(flags: { isBehind?: true } = {}): void {
    this.#deferred.moveTo(this.#timers);
    const timers = this.#timers.all.filter(({ id }) => !this.#waits.get(id));
    this.#run.park({
      waits: this.#waits.all,
      timers: timers.map(({ id, dueMs }) => [id, Math.ceil(dueMs + this.#toRunClockMs)]),
      given: this.#waits.given,
      ...flags,
    });
  }

  #runClockMs(): number {
    return Date.now() + (this.#store?.aheadMs ?? 0);
  }

  #elapsedMs(): number {
    return Math.round((monotonicMs() - this.#originMs) * 10) / 10;
  }
}

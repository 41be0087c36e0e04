import { Abort, type AbortSignalLike } from "../../core/concurrency/abort.ts";
import type { FailureCode } from "../../core/errors.ts";
import { MB, RUN, type RunLimits } from "../../core/limits.ts";
import { monotonicMs } from "../../sandbox/protocol/clock.ts";
import { isWait, READ_BODY } from "../../sandbox/protocol/guest.ts";
import type { HostCall, Output, Wake } from "../../sandbox/protocol/messages.ts";
import type { Usage } from "../../sandbox/protocol/runner.ts";
import { Parking } from "./parking.ts";
import { Recorder } from "./recorder.ts";
import type { Answer, Listener, RunIo } from "./run-io.ts";
import { TimerQueue } from "./timer-queue.ts";
import type { WaitStore } from "./waits.ts";

/** Answers a run's calls. `signal` aborts when the run ends. To reject is a fault of the service's own. */
export type Host = (call: HostCall, signal: AbortSignalLike) => Promise<Answer>;

interface Request {
  host: Host;
  limits: RunLimits;
  waitStore?: WaitStore | undefined;
}

const LONGEST_ALARM_MS = 2 ** 31 - 1;

/** Real timers and real calls, with a record of both. */
export class LiveIo implements RunIo {
  readonly #host: Host;
  readonly #listener: Listener;
  /** When the run began, on the monotonic clock. For one that was parked, that is before its stretch did. */
  readonly #originMs: number;
  readonly #maxChars: number;
  readonly #recorder: Recorder;
  readonly #parking: Parking | undefined;
  readonly #timers = new TimerQueue();
  #alarm: NodeJS.Timeout | undefined;
  #abort: Abort | undefined;
  readonly #codes = new Map<number, FailureCode>();
  readonly #unstarted: (() => void)[] = [];
  #running = 0;
  /** Those that take no place too. */
  #unanswered = 0;
  #hasRead = false;
  /** Arguments and answers that wait here. */
  #chars = 0;
  #ready: Wake[] = [];
  #isAsleep = false;
  #isClosed = false;

  constructor({ host, limits, waitStore }: Request, listener: Listener, usage: () => Usage | null) {
    const startedMs = (): number => usage()?.startedMs ?? 0;
    const halfTimeMs = (): number => startedMs() + limits.timeout_ms / 2;
    const earlier = waitStore?.earlier?.record;
    this.#host = host;
    this.#listener = listener;
    this.#originMs =
      waitStore && earlier ? monotonicMs() - (Date.now() + waitStore.aheadMs - earlier.origin) : startedMs();
    this.#maxChars = limits.memory_mb * MB;
    this.#recorder = new Recorder(waitStore);
    if (!waitStore) return;
    for (const { id, answer } of earlier?.calls ?? []) if (answer?.code) this.#codes.set(id, answer.code);
    this.#parking = new Parking(waitStore, listener, {
      timers: this.#timers,
      recorder: this.#recorder,
      halfTimeMs,
      isSpent() {
        const { hostCalls = 0, fuel = 0 } = usage() ?? {};
        return (
          monotonicMs() > halfTimeMs() ||
          2 * hostCalls > limits.host_calls ||
          2 * fuel > (limits.fuel ?? Number.POSITIVE_INFINITY)
        );
      },
      elapsedMs: () => this.#elapsedMs(),
      isIdle: () => this.#isAsleep && this.#unanswered === 0 && this.#ready.length === 0 && !this.#isClosed,
      push: (id, text) => this.#push(id, text),
      passUntil: (ms) => this.#passUntil(ms),
      ringAlarm: () => this.#ringAlarm(),
    });
    if (!this.#parking.waits.isLooking) this.#passUntil(monotonicMs());
    this.#setAlarm();
  }

  accept(output: Output, isLast: boolean): void {
    const { calls, timers } = output;
    const parking = this.#parking;
    this.#recorder.addReadings(output);
    for (const call of calls) {
      if (isLast) this.#recorder.addCall(call, this.#elapsedMs());
      else if (parking && isWait(call.name)) parking.add(call);
      else this.#call(call, false, (text) => this.#deliver(call.id, text));
    }
    if (isLast || this.#isClosed || (timers.length === 0 && !parking)) return;
    for (const [id, delayMs, fromMs] of timers) {
      parking?.forget(id);
      if (parking?.waits.has(id)) parking.waits.withdraw(id);
      else if (delayMs === null) this.#timers.remove(id);
      else this.#timers.add(id, fromMs + delayMs);
    }
    if (this.#timers.size > RUN.pendingTimers) this.#listener.stop("memory");
    else this.#setAlarm();
  }

  callNow(call: HostCall, answer: (text: string) => void): void {
    this.#call(call, true, answer);
  }

  take(): Wake[] {
    const ready = this.takeReady();
    this.#isAsleep = ready.length === 0;
    if (this.#isAsleep) this.#parking?.consider();
    return ready;
  }

  /** As `take`, for a run that is not waiting yet. */
  takeReady(): Wake[] {
    const ready = this.#ready;
    this.#ready = [];
    for (const [id, answer] of ready) {
      this.#chars -= answer?.length ?? 0;
      this.#recorder.addWake(id);
    }
    return ready;
  }

  lookForSignals(): void {
    if (!this.#isClosed) this.#parking?.waits.look();
  }

  codeOf(callId: number): FailureCode | undefined {
    return this.#codes.get(callId);
  }

  close(): ReturnType<RunIo["close"]> {
    this.#isClosed = true;
    clearTimeout(this.#alarm);
    this.#parking?.close();
    if (this.#running > 0 || this.#hasRead) this.#abort?.abort();
    return this.#recorder.recording;
  }

  #call(call: HostCall, isUrgent: boolean, done: (text: string) => void): void {
    const recorded = this.#recorder.addCall(call, this.#elapsedMs());
    this.#keep(call.args.length);
    // A stream may stay silent until another call is made, so a read of one takes no call's place.
    const places = call.name === READ_BODY ? 0 : 1;
    this.#hasRead ||= places === 0;
    this.#unanswered++;
    const start = async (): Promise<void> => {
      this.#running += places;
      this.#abort ??= new Abort();
      const answer = await this.#host(call, this.#abort);
      this.#running -= places;
      this.#unanswered--;
      this.#chars -= call.args.length;
      if (this.#isClosed) return;
      if (answer.code) this.#codes.set(call.id, answer.code);
      this.#recorder.addAnswer(recorded, answer, this.#elapsedMs());
      done(answer.text);
      if (this.#running < RUN.concurrentCalls) this.#unstarted.shift()?.();
    };
    const guarded = (): void => {
      if (!this.#isClosed) start().catch((error) => this.#isClosed || this.#listener.stop(error));
    };
    if (isUrgent || places === 0 || this.#running < RUN.concurrentCalls) guarded();
    else this.#unstarted.push(guarded);
  }

  #keep(chars: number): void {
    this.#chars += chars;
    if (this.#chars > this.#maxChars) this.#listener.stop("memory");
  }

  #push(id: number, text: string): void {
    this.#ready.push([id, text]);
    this.#keep(text.length);
  }

  #deliver(id: number, text: string): void {
    this.#push(id, text);
    this.#listener.wake();
  }

  #setAlarm(): void {
    clearTimeout(this.#alarm);
    const { next } = this.#timers;
    if (!next || this.#isClosed || this.#parking?.waits.isLooking) return;
    this.#alarm = setTimeout(
      () => this.#ringAlarm(),
      Math.min(Math.ceil(next.dueMs - monotonicMs()), LONGEST_ALARM_MS),
    );
  }

  #ringAlarm(): void {
    this.#parking?.waits.lookIfDue();
    if (!this.#parking?.waits.isLooking) this.#passUntil(monotonicMs());
    this.#setAlarm();
    this.#listener.wake();
  }

  #passUntil(ms: number): void {
    for (let timer = this.#timers.next; timer && timer.dueMs <= ms; timer = this.#timers.next) {
      this.#timers.remove(timer.id);
      if (this.#parking?.waits.has(timer.id)) this.#parking.waits.expire(timer.id);
      else this.#ready.push([timer.id, null]);
    }
  }

  #elapsedMs(): number {
    return Math.round((monotonicMs() - this.#originMs) * 10) / 10;
  }
}

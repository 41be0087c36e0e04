import { Abort, type Signal } from "../../core/concurrency/abort.ts";
import type { FailureCode } from "../../core/errors.ts";
import { RUN } from "../../core/limits.ts";
import type { BorrowedResult } from "../../core/record.ts";
import { monotonicMs } from "../protocol/clock.ts";
import { READ_BODY } from "../protocol/guest.ts";
import type { HostCall, Output, Wake } from "../protocol/messages.ts";
import type { Answer, Listener, RecordedCall, RunIo } from "./run-io.ts";
import { TimerQueue } from "./timer-queue.ts";

/** Answers a run's calls. `signal` aborts when the run ends. To reject is a fault of the service's own. */
export type Host = (call: HostCall, signal: Signal) => Promise<Answer>;

/** What a number or a call takes in a record, beside any text. */
const [NUMBER_BYTES, CALL_BYTES] = [8, 64];

/** Real timers and real calls, with a record of both. */
export class LiveIo implements RunIo {
  readonly #host: Host;
  readonly #listener: Listener;
  readonly #startedMs: number;
  readonly #maxChars: number;
  readonly #recording = {
    clock: [] as number[],
    borrowed: [] as BorrowedResult[],
    calls: [] as RecordedCall[],
    order: [] as number[],
    isCut: false,
  };
  #recordedBytes = 0;
  readonly #timers = new TimerQueue();
  #alarm: NodeJS.Timeout | undefined;
  #abort: Abort | undefined;
  readonly #codes = new Map<number, FailureCode>();
  readonly #unstarted: (() => void)[] = [];
  #running = 0;
  #hasRead = false;
  /** Arguments and answers that wait here. */
  #chars = 0;
  #ready: Wake[] = [];
  #isClosed = false;

  constructor(host: Host, listener: Listener, startedMs: number, maxChars: number) {
    this.#host = host;
    this.#listener = listener;
    this.#startedMs = startedMs;
    this.#maxChars = maxChars;
  }

  accept({ calls, timers, clock, borrowed }: Output, isLast: boolean): void {
    if (this.#fits(clock.length * NUMBER_BYTES)) for (const number of clock) this.#recording.clock.push(number);
    for (const result of borrowed) if (this.#fits(CALL_BYTES + result[1].length)) this.#recording.borrowed.push(result);
    for (const call of calls) {
      if (isLast) this.#record(call);
      else this.#call(call, false, (text) => this.#deliver(call.id, text));
    }
    if (isLast || this.#isClosed || timers.length === 0) return;
    for (const [id, delayMs, fromMs] of timers) {
      if (delayMs === null) this.#timers.remove(id);
      else this.#timers.add(id, fromMs + delayMs);
    }
    if (this.#timers.size > RUN.pendingTimers) this.#listener.stop("memory");
    else this.#setAlarm();
  }

  callNow(call: HostCall, answer: (text: string) => void): void {
    this.#call(call, true, answer);
  }

  take(): Wake[] {
    const ready = this.#ready;
    this.#ready = [];
    for (const [id, answer] of ready) {
      this.#chars -= answer?.length ?? 0;
      if (this.#fits(NUMBER_BYTES)) this.#recording.order.push(id);
    }
    return ready;
  }

  codeOf(callId: number): FailureCode | undefined {
    return this.#codes.get(callId);
  }

  close(): ReturnType<RunIo["close"]> {
    this.#isClosed = true;
    clearTimeout(this.#alarm);
    if (this.#running > 0 || this.#hasRead) this.#abort?.abort();
    return this.#recording;
  }

  #call(call: HostCall, isUrgent: boolean, done: (text: string) => void): void {
    const recorded = this.#record(call);
    this.#keep(call.args.length);
    // A stream may stay silent until another call is made, so a read of one takes no call's place.
    const places = call.name === READ_BODY ? 0 : 1;
    this.#hasRead ||= places === 0;
    const start = async (): Promise<void> => {
      this.#running += places;
      this.#abort ??= new Abort();
      const answer = await this.#host(call, this.#abort);
      this.#running -= places;
      this.#chars -= call.args.length;
      if (this.#isClosed) return;
      if (answer.code) this.#codes.set(call.id, answer.code);
      recorded.tookMs = this.#elapsedMs() - recorded.atMs;
      if (this.#fits(answer.text.length)) recorded.answer = answer;
      done(answer.text);
      if (this.#running < RUN.concurrentCalls) this.#unstarted.shift()?.();
    };
    const guarded = (): void => {
      if (!this.#isClosed) start().catch((error) => this.#isClosed || this.#listener.stop(error));
    };
    if (isUrgent || places === 0 || this.#running < RUN.concurrentCalls) guarded();
    else this.#unstarted.push(guarded);
  }

  #record(call: HostCall): RecordedCall {
    const recorded = { ...call, answer: null, atMs: this.#elapsedMs(), tookMs: null };
    if (this.#fits(CALL_BYTES + call.name.length + call.args.length)) this.#recording.calls.push(recorded);
    return recorded;
  }

  #fits(bytes: number): boolean {
    this.#recordedBytes += bytes;
    this.#recording.isCut = this.#recordedBytes > RUN.recordBytes;
    return !this.#recording.isCut;
  }

  #keep(chars: number): void {
    this.#chars += chars;
    if (this.#chars > this.#maxChars) this.#listener.stop("memory");
  }

  #deliver(id: number, text: string): void {
    this.#ready.push([id, text]);
    this.#keep(text.length);
    this.#listener.wake();
  }

  #setAlarm(): void {
    clearTimeout(this.#alarm);
    const { next } = this.#timers;
    if (next) this.#alarm = setTimeout(() => this.#ringAlarm(), Math.ceil(next.dueMs - monotonicMs()));
  }

  #ringAlarm(): void {
    const now = monotonicMs();
    for (let timer = this.#timers.next; timer && timer.dueMs <= now; timer = this.#timers.next) {
      this.#timers.remove(timer.id);
      this.#ready.push([timer.id, null]);
    }
    this.#setAlarm();
    this.#listener.wake();
  }

  #elapsedMs(): number {
    return Math.round((monotonicMs() - this.#startedMs) * 10) / 10;
  }
}

import type { FailureCode } from "../../core/errors.ts";
import { MB, RUN, WAITS } from "../../core/limits.ts";
import type { Parked, RecordedCall, RunRecord } from "../../core/record.ts";
import { monotonicMs } from "../../sandbox/protocol/clock.ts";
import { isWait } from "../../sandbox/protocol/guest.ts";
import type { HostCall, Output, Wake } from "../../sandbox/protocol/messages.ts";
import type { Answer } from "./answer.ts";
import { HostCalls } from "./host-calls.ts";
import { type EventLoop, LiveWaits } from "./live-waits.ts";
import { Recorder } from "./recorder.ts";
import type { Listener, LiveRequest, RunIo } from "./run-io.ts";
import { TimerQueue } from "./timer-queue.ts";

const LONGEST_ALARM_MS = 2 ** 31 - 1;

/** The call that the script is blocked in. `deliver` is missing until the sandbox has asked for its answer. */
interface Blocking {
  call: RecordedCall;
  isSent?: true;
  answer?: string | undefined;
  deliver?: ((text: string) => void) | undefined;
}

/**
 * The event loop of a real run. It turns timers and answers to calls into events for the script, and records them.
 * At any moment it can say where the run stands, which with the record is enough to go on elsewhere.
 *
 * Times are on the monotonic clock, unless their names say that they are by the run's clock.
 */
export class LiveIo implements RunIo, EventLoop {
  readonly recorder: Recorder;
  readonly calls: HostCalls;
  /** The script's timers, and the deadlines of its waits. */
  readonly timers = new TimerQueue();
  readonly waits: LiveWaits | undefined;
  /** Add this to the monotonic clock to get the run's clock. */
  readonly toRunClockMs: number;
  /** When the run began. For a run that goes on from its record, that is before this segment began. */
  readonly originMs: number;
  #state: "running" | "idle" | "closed" = "running";
  readonly #run: Listener;
  readonly #memoryBytes: number;
  readonly #failureCodes = new Map<number, FailureCode>();
  #events: Wake[] = [];
  /** The events that the sandbox has been given. They are recorded once it has said what the script did with them. */
  #given: Wake[] = [];
  #blocking: Blocking | undefined;
  /** How many wakes the record had when the script last awaited. */
  #awaitedAfter = -1;
  readonly #omittedWakes: number;
  /** The record's unanswered calls. They are sent only once the run has caught up without diverging. */
  #toResend: RecordedCall[] = [];
  /** The size of the arguments and answers that are held here. It counts towards the run's memory. */
  #bufferedChars = 0;
  #alarm: NodeJS.Timeout | undefined;

  constructor(request: LiveRequest, run: Listener) {
    const { host, limits, earlier, keeper, waitStore } = request;
    this.#run = run;
    this.#omittedWakes = earlier?.omitted?.wakes ?? 0;
    this.#memoryBytes = limits.memory_mb * MB;
    this.recorder = new Recorder(earlier, keeper);
    this.calls = new HostCalls(host, run);
    this.toRunClockMs = Date.now() + (waitStore?.aheadMs ?? 0) - monotonicMs();
    this.originMs = earlier ? earlier.origin - this.toRunClockMs : (run.usage?.startedMs ?? 0);
    this.waits = waitStore && new LiveWaits(this, run, waitStore, request);
    if (earlier) this.#restore(earlier);
  }

  get isClosed(): boolean {
    return this.#state === "closed";
  }

  get isAsleep(): boolean {
    return this.#state === "idle" && this.#events.length === 0;
  }

  get elapsedMs(): number {
    return Math.round((monotonicMs() - this.originMs) * 10) / 10;
  }

  get standing(): Parked {
    const timers = [...(this.waits?.deferred.all ?? []), ...this.timers.all].filter(({ id }) => !this.waits?.has(id));
    const standing: Parked = {
      waits: [],
      timers: timers.map(({ id, dueMs }) => [id, Math.ceil(dueMs + this.toRunClockMs)]),
      given: [],
      ...this.waits?.standing,
    };
    const due = [...this.#given, ...this.#events];
    if (due.length > 0) standing.due = due.map(([id]) => id);
    if (this.#blocking) standing.blockedAfter = this.#awaitedAfter;
    return standing;
  }

  /** Whether nothing can happen for a while, unless one of the calls that wait for approval is decided. */
  isStalled(halfTimeMs: number): boolean {
    const { awaited, unanswered } = this.calls;
    if (awaited.size === 0 || unanswered > awaited.size) return false;
    if (this.#blocking?.deliver) return awaited.has(this.#blocking.call);
    const nextMs = this.timers.next?.dueMs ?? Number.POSITIVE_INFINITY;
    return this.isAsleep && !this.waits?.isReading && nextMs > Math.min(monotonicMs() + WAITS.parkAfterMs, halfTimeMs);
  }

  accept(output: Output | null, after: "await" | "call" | "end"): void {
    for (const [id] of this.#given) this.recorder.addWake(id);
    this.#given = [];
    if (after === "await") this.#awaitedAfter = this.#omittedWakes + this.recorder.recording.order.length;
    if (after !== "call") this.#blocking = undefined;
    if (after !== "end") for (const call of this.#toResend.splice(0)) this.#sendAsync(call);
    if (!output) return;

    this.recorder.addReadings(output);
    for (const call of output.calls) {
      const recorded = this.recorder.addCall(call, this.elapsedMs);
      if (after === "end") continue;
      if (this.waits && isWait(call.name)) this.waits.add(recorded);
      else this.#sendAsync(recorded);
    }
    if (after === "end" || this.isClosed || (output.timers.length === 0 && !this.waits)) return;
    for (const [id, delayMs, fromMs] of output.timers) {
      if (this.waits?.withdraw(id)) continue;
      if (delayMs === null) this.timers.remove(id);
      else this.timers.add(id, fromMs + delayMs);
    }
    if (this.timers.size > RUN.pendingTimers) this.#run.stop("memory");
    else this.#setAlarm();
  }

  callNow(call: HostCall, deliver: (text: string) => void): void {
    const earlier = this.#blocking;
    // A run that has caught up with its record asks again for the answer that it was blocked on.
    const isAskedAgain = earlier && !earlier.deliver && earlier.call.id === call.id;
    const blocking: Blocking = isAskedAgain ? earlier : { call: this.recorder.addCall(call, this.elapsedMs) };
    this.#blocking = blocking;
    blocking.deliver = deliver;
    if (blocking.answer !== undefined) deliver(blocking.answer);
    else if (!blocking.isSent) this.#sendBlocking(blocking);
  }

  take(): Wake[] {
    const events = this.takeReady();
    if (!this.isClosed) this.#state = events.length > 0 ? "running" : "idle";
    if (events.length === 0) this.waits?.whenAsleep();
    return events;
  }

  /** Like `take`, for a run that is about to catch up with its record. */
  takeReady(): Wake[] {
    const events = this.#events;
    this.#events = [];
    for (const event of events) {
      this.#bufferedChars -= event[1]?.length ?? 0;
      this.#given.push(event);
    }
    return events;
  }

  /** For when the sandbox is lost: takes back the events that it had, so that another can be given them. */
  takeBack(): void {
    const events = [...this.#given.splice(0), ...this.takeReady()];
    this.#given = [];
    this.#state = "running";
    if (this.#blocking) this.#blocking.deliver = undefined;
    for (const [id, answer] of events) this.addEvent(id, answer);
  }

  codeOf(callId: number): FailureCode | undefined {
    return this.#failureCodes.get(callId);
  }

  close(): ReturnType<RunIo["close"]> {
    this.#state = "closed";
    clearTimeout(this.#alarm);
    this.calls.close();
    this.waits?.whenAsleep();
    return this.recorder.recording;
  }

  addEvent(id: number, answer: string | null): void {
    this.#events.push([id, answer]);
    this.#buffer(answer?.length ?? 0);
  }

  fireTimersUntil(ms: number): void {
    for (let timer = this.timers.shiftDue(ms); timer; timer = this.timers.shiftDue(ms))
      if (!this.waits?.expire(timer.id)) this.addEvent(timer.id, null);
  }

  onAlarm(): void {
    if (this.waits?.mayFireTimers() ?? true) this.fireTimersUntil(monotonicMs());
    this.#setAlarm();
    this.#run.wake();
  }

  #setAlarm(): void {
    clearTimeout(this.#alarm);
    const { next } = this.timers;
    if (!next || this.isClosed || this.waits?.isReading) return;
    this.#alarm = setTimeout(() => this.onAlarm(), Math.min(Math.ceil(next.dueMs - monotonicMs()), LONGEST_ALARM_MS));
  }

  #restore({ calls = [], order = [], parked }: RunRecord): void {
    const last = calls.at(-1);
    if (last && parked?.blockedAfter !== undefined) this.#blocking = { call: last, answer: last.answer?.text };
    this.#awaitedAfter = parked?.blockedAfter ?? this.#omittedWakes + order.length;
    const due = new Map<number, string | null>(parked?.due?.map((id) => [id, null]));
    for (const call of calls) {
      if (call.answer?.code) this.#failureCodes.set(call.id, call.answer.code);
      if (call.answer && due.has(call.id)) due.set(call.id, call.answer.text);
      if (!call.answer && call !== this.#blocking?.call && !this.waits?.has(call.id)) this.#toResend.push(call);
    }
    for (const [id, answer] of due) this.addEvent(id, answer);
    for (const [id, dueMs] of parked?.timers ?? []) this.timers.add(id, dueMs - this.toRunClockMs);
    this.waits?.start();
    if (!this.waits?.isReading) this.fireTimersUntil(monotonicMs());
    this.#setAlarm();
  }

  #sendAsync(call: RecordedCall): void {
    this.#send(call, false, (text) => {
      this.addEvent(call.id, text);
      this.#run.wake();
    });
  }

  #sendBlocking(blocking: Blocking): void {
    blocking.isSent = true;
    this.#send(blocking.call, true, (text) => {
      blocking.answer = text;
      blocking.deliver?.(text);
    });
  }

  #send(call: RecordedCall, isBlocking: boolean, onAnswer: (text: string) => void): void {
    this.#buffer(call.args.length);
    this.calls.send(call, isBlocking, (answer: Answer) => {
      this.#bufferedChars -= call.args.length;
      if (answer.code) this.#failureCodes.set(call.id, answer.code);
      this.recorder.addAnswer(call, answer, this.elapsedMs);
      onAnswer(answer.text);
    });
  }

  #buffer(chars: number): void {
    this.#bufferedChars += chars;
    if (this.#bufferedChars > this.#memoryBytes) this.#run.stop("memory");
  }
}

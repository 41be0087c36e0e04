import { measureJson } from "../../core/json-measure.ts";
import { MB, RUN, SHARES } from "../../core/limits.ts";
import type { Sender } from "../../sandbox/protocol/channel.ts";
import { monotonicMs } from "../../sandbox/protocol/clock.ts";
import { Violation } from "../../sandbox/protocol/codec.ts";
import { checkResult } from "../../sandbox/protocol/failures.ts";
import { isFreeCall } from "../../sandbox/protocol/guest.ts";
import type { ToSandbox } from "../../sandbox/protocol/message-schema.ts";
import type { HostCall, Output, Wake } from "../../sandbox/protocol/messages.ts";
import type { End, Pause, RunControl, RunEvents, Start, Usage } from "../../sandbox/protocol/runner.ts";

const NOT_JSON = "a result is not JSON within the limits";

/**
 * A run that has been sent to a sandbox process. The process is not trusted, so each message about the run is checked
 * against the run's own limits and state.
 */
export class RemoteRun implements RunControl {
  readonly id: number;
  readonly start: Start;
  readonly events: RunEvents;
  /** Whether its code may be running. */
  isAwake = true;
  hasEnded = false;
  readonly #sender: Sender<ToSandbox>;
  readonly #sentMs = monotonicMs();
  /** Calls arrive as messages of their own, ahead of the output that they belong to. */
  #calls: HostCall[] | undefined;
  #callChars = 0;
  #counted = 0;
  #freeCalls = 0;
  #logChars = 0;

  constructor(id: number, sender: Sender<ToSandbox>, start: Start, events: RunEvents) {
    this.id = id;
    this.#sender = sender;
    this.start = start;
    this.events = events;
  }

  wake(wakes: Wake[]): void {
    this.isAwake = true;
    const chars = wakes.reduce((sum, [, answer]) => sum + (answer?.length ?? 0), 0);
    this.#sender.send("wake", [this.id, wakes], this.start.tenantId, chars);
  }

  stop(): void {
    this.#sender.send("stop", this.id, this.start.tenantId);
  }

  withdraw(): void {
    this.#sender.send("withdraw", this.id, this.start.tenantId);
  }

  addCall(call: HostCall): void {
    this.#count(call);
    this.#callChars += call.args.length;
    if (this.#callChars > this.start.limits.memory_mb * MB + RUN.callBytes + 1)
      throw new Violation("a run's calls are larger than its memory");
    this.#calls ??= [];
    this.#calls.push(call);
  }

  checkPause({ output, call, usage }: Pause): void {
    if (!this.isAwake) throw new Violation("a run paused that was not awake");
    if (call) this.#count(call);
    this.#complete(output, usage);
    this.isAwake = false;
  }

  /** Returns a promise if the result is too large to be checked in one go. */
  checkEnd({ value, failure, output, usage }: End): Promise<unknown> | undefined {
    this.hasEnded = true;
    this.#complete(output, usage);
    if (!failure) return this.#checkJson(value);
    if (value !== null) throw new Violation("a run both failed and gave a value");
    const checks = [this.#checkJson(failure.data), this.#checkJson(failure.cause)];
    return checks.some(Boolean) ? Promise.all(checks) : undefined;
  }

  #count({ name }: HostCall): void {
    if (!this.isAwake) throw new Violation("a run made a call while it was not awake");
    const isFree = isFreeCall(name) && this.#freeCalls++ < RUN.freeCalls;
    if (!isFree && ++this.#counted > this.start.limits.host_calls) throw new Violation("a run passed its host_calls");
  }

  #complete(output: Output | null, usage: Usage | null): void {
    if (output) {
      for (const { message } of output.logs) this.#logChars += 1 + message.length;
      if (this.#logChars > RUN.logBytes) throw new Violation("a run passed the limit of its log");
      if (this.#calls) output.calls = this.#calls;
    }
    this.#calls = undefined;
    this.#callChars = 0;
    if (!usage) return;
    // The run's deadline and duration are counted from these times, so they are clamped to what is possible.
    const now = monotonicMs();
    usage.startedMs = Math.min(Math.max(usage.startedMs, this.#sentMs), now);
    if (usage.endedMs !== null) usage.endedMs = Math.min(Math.max(usage.endedMs, usage.startedMs), now);
  }

  /** A result is copied into answers as text. Unless it is one whole JSON value, it could add fields to the answer. */
  #checkJson(text: string | null | undefined): Promise<void> | undefined {
    if (text === null || text === undefined) return undefined;
    if (text.length < 2 * SHARES.smallBytes) {
      if (checkResult(text, this.start.limits)) throw new Violation(NOT_JSON);
      return undefined;
    }
    const isSound = measureJson(text, 0, this.start.tenantId).then(
      ({ isTooDeep }) => !isTooDeep && Buffer.byteLength(text) <= RUN.resultBytes,
      () => false,
    );
    return isSound.then((sound) => (sound ? undefined : Promise.reject(new Violation(NOT_JSON))));
  }
}

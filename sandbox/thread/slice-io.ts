import { createHash, randomBytes } from "node:crypto";
import { POOL, RUN } from "../../core/limits.ts";
import { monotonicMs } from "../protocol/clock.ts";
import { LOG_LEVELS } from "../protocol/guest.ts";
import type { HostCall, Output, Progress, Redo, Slice } from "../protocol/messages.ts";

/** What a log entry takes beside its message, so that empty ones run out too. */
const LOG_ENTRY_BYTES = 40;

// Timers that are set close together get the same start, or a slow moment between two of them could reorder them.
const TIMER_SLACK_MS = 10;

/** Everything that passes between a slice and the outside: the clock, randomness, logs, timers and calls. */
export class SliceIo {
  readonly progress: Progress;
  readonly origin: number;
  /** The size of the calls that have not been handed over. */
  callChars = 0;
  #replayed: Slice["replayed"];
  #output: Output | null = null;
  #timers: Map<number, Output["timers"][number]> | null = null;
  /** For a replay: the pair of readings in use, and how many reads came before it. */
  #cursor = 0;
  #readsBeforeCursor = 0;
  readonly #redo: Redo | null;
  /** The blocking calls and clock readings so far, in case the slice has to be redone. */
  readonly #calls: Redo["calls"] = [];
  readonly #times: number[] = [];
  #mayRedo = true;

  constructor(slice: Slice, replayed = slice.replayed) {
    this.#replayed = replayed;
    this.origin = slice.origin ?? Date.now();
    this.#redo = slice.redo;
    // A copy, since the slice may have to start again from where it was.
    this.progress = slice.progress
      ? { ...slice.progress }
      : {
          startedMs: monotonicMs(),
          endedMs: null,
          fuel: 0,
          cpuMs: 0,
          hostCalls: 0,
          freeCalls: 0,
          logBytes: 0,
          seed: replayed?.seed ?? null,
          randomDraws: 0,
          builtinResults: 0,
          clockReads: 0,
          hasReadConfig: false,
        };
    if (slice.redo) {
      const { startedMs, cpuMs, seed } = slice.redo;
      Object.assign(this.progress, { startedMs, cpuMs, seed });
    }
    // Time spent waiting for a thread is not the script's.
    if (slice.progress || slice.redo) this.progress.startedMs += Math.max(monotonicMs() - slice.wokenMs, 0);
  }

  get timerCount(): number {
    return this.#timers?.size ?? 0;
  }

  /** Called when a woken run has caught up with its record. Its logs and calls so far were sent before. */
  goLive(aheadMs: number): void {
    this.take(false);
    this.#replayed = null;
    this.progress.aheadMs = aheadMs;
  }

  now(): number {
    const read = this.progress.clockReads++;
    if (this.#replayed) return this.#recordedTime(this.#replayed.clock, read);
    const { clock } = this.#open();
    const time = this.#redo?.times[this.#times.length] ?? Date.now() + (this.progress.aheadMs ?? 0);
    if (this.#times.length < POOL.redoTimes) this.#times.push(time);
    else this.#mayRedo = false;
    if (clock.at(-2) === time) (clock[clock.length - 1] as number)++;
    else clock.push(time, 1);
    return time;
  }

  /**
   * Each stream is its own function of the seed, so what one shows says nothing of the other. Records hold only the
   * seed, so these streams are a stored format.
   */
  random(stream: "math" | "crypto", length: number): Uint8Array {
    this.progress.seed ??= randomBytes(32).toString("base64");
    const draw = stream === "crypto" ? this.progress.randomDraws++ : 0;
    return createHash("shake256", { outputLength: length }).update(`${this.progress.seed} ${stream} ${draw}`).digest();
  }

  /**
   * Runs a built-in whose randomness cannot be seeded, such as making a key pair, and records the result. A replay
   * takes the result from the record, unless it asks for something else.
   */
  recorded(request: string, bytes: Uint8Array | undefined, compute: () => string): string {
    const hash = createHash("sha256")
      .update(request)
      .update(bytes ?? "")
      .digest("base64")
      .slice(0, 16);
    const earlier = this.#replayed?.borrowed[this.progress.builtinResults];
    const text = earlier?.[0] === hash ? earlier[1] : compute();
    this.progress.builtinResults++;
    this.#mayRedo = false;
    this.#open().borrowed.push([hash, text]);
    return text;
  }

  /** Returns false once the log is full. */
  log(level: unknown, message: string): boolean {
    const { progress } = this;
    const room = RUN.logBytes - progress.logBytes - LOG_ENTRY_BYTES;
    const bytes = Buffer.byteLength(message);
    progress.logBytes += LOG_ENTRY_BYTES + bytes;
    if (room < 0) return false;
    this.#open().logs.push({
      level: LOG_LEVELS[Number(level)] ?? "log",
      message: bytes <= room ? message : cut(message, room),
      at_ms: Math.round(monotonicMs() - progress.startedMs),
    });
    return bytes <= room;
  }

  addCall(call: HostCall): void {
    this.callChars += call.args.length;
    this.#open().calls.push(call);
  }

  /**
   * In a redo, returns the answer that this blocking call got before. The output up to here was sent then, so it is
   * dropped.
   */
  earlierAnswer(call: HostCall): string | undefined {
    const earlier = this.#redo?.calls[this.#calls.length];
    if (!earlier) return undefined;
    const [{ id, name, args }, answer] = earlier;
    if (id !== call.id || name !== call.name || args !== call.args)
      throw new Error("it made another call the second time");
    this.#calls.push(earlier);
    this.take(false);
    return answer ?? "{}";
  }

  /** For a blocking call with no answer yet: returns how to redo the slice, or null if it must wait on its thread. */
  redoAfter(call: HostCall, isCheap: boolean): Redo | null {
    const calls: Redo["calls"] = [...this.#calls, [call, null]];
    const chars = calls.reduce((sum, [{ args }, answer]) => sum + args.length + (answer?.length ?? 0), 0);
    // A slice that has set a timer cannot be redone, because the timer would start again.
    this.#mayRedo &&= isCheap && !this.#timers && calls.length <= POOL.redoCalls && chars <= POOL.redoChars;
    const { startedMs, cpuMs, seed } = this.progress;
    return this.#mayRedo ? { calls, times: this.#times, startedMs, cpuMs, seed } : null;
  }

  setTimer(id: number, delayMs: number): void {
    this.#timers ??= new Map();
    this.#timers.set(id, [id, delayMs, monotonicMs()]);
  }

  clearTimer(id: number): void {
    this.#timers ??= new Map();
    // If the timer was set in this same slice, the worker need not hear of it at all.
    if (!this.#timers.delete(id)) this.#timers.set(id, [id, null, 0]);
  }

  /** Whether a redo is still repeating the part whose output has been sent. */
  get isRepeating(): boolean {
    return this.#calls.length < (this.#redo?.calls.length ?? 0);
  }

  /** Hands over the output so far. Timers stay until the run awaits, since none can fire before that. */
  take(withTimers: boolean): Output | null {
    if (withTimers && this.#timers) {
      const now = monotonicMs();
      const timers = [...this.#timers.values()];
      for (const timer of timers) timer[2] = now - timer[2] < TIMER_SLACK_MS ? now : timer[2];
      this.#open().timers = timers;
      this.#timers = null;
    }
    const output = this.#output;
    this.#output = null;
    this.callChars = 0;
    return output;
  }

  #open(): Output {
    this.#output ??= { logs: [], calls: [], timers: [], clock: [], borrowed: [] };
    return this.#output;
  }

  // Another version may read the clock more often than the recorded one did. Its time then creeps on, so that a loop
  // that waits for the clock still ends.
  #recordedTime(clock: number[], read: number): number {
    while (this.#cursor < clock.length) {
      const count = clock[this.#cursor + 1] as number;
      if (read < this.#readsBeforeCursor + count) return clock[this.#cursor] as number;
      this.#readsBeforeCursor += count;
      this.#cursor += 2;
    }
    return (clock.at(-2) ?? this.origin) + Math.floor((read - this.#readsBeforeCursor) / 1_000);
  }
}

function cut(message: string, bytes: number): string {
  return message.slice(0, new TextEncoder().encodeInto(message, new Uint8Array(bytes)).read);
}

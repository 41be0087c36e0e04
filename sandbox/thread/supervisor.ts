import { MB, POOL, RUN, SOURCE } from "../../core/limits.ts";
import { runBuiltin } from "../builtins/index.ts";
import { translateFunction } from "../builtins/wasm.ts";
import type { Engine, FromGuest, Supervisor, ToGuest } from "../engine/engine.ts";
import { checkResult, LIMIT_ERROR, limitFailure, readThrown } from "../protocol/failures.ts";
import { Ask, Ending, type Invocation, isFreeCall, Tell } from "../protocol/guest.ts";
import type { Failure, HostCall, Slice, SliceResult, Wake } from "../protocol/messages.ts";
import { toGuestJson } from "./guest-json.ts";
import { History } from "./history.ts";
import { SliceIo } from "./slice-io.ts";
import { type Brakes, SliceMeter } from "./slice-meter.ts";
import type { SliceThread } from "./slice-thread.ts";

const BUILTIN_FUEL = 2_000;

/** Ends a slice. It is thrown through the engine, past the script's `catch` blocks, and leaves the heap unusable. */
export const STOP = Symbol("stop");

/** A deploy's check runs the top level only as far as a snapshot could go. If it has to stop, it ends with no value. */
const DESCRIBE = JSON.stringify({ kind: "describe" } satisfies Invocation);

/** Answers whatever the engine and the guest ask during one slice, and stops the slice when it must end. */
export class SliceSupervisor implements Supervisor, Brakes {
  readonly #thread: SliceThread;
  readonly #engine: Engine;
  readonly #slice: Slice;
  readonly io: SliceIo;
  readonly result: SliceResult;
  readonly meter: SliceMeter;
  /** The record that a woken run follows, until it has caught up. */
  history: History | null;
  isLoading = false;
  hasLoaded = false;
  /** As in `Failure.loading`. */
  loading: string | undefined;
  hasMoreWhenIdle = false;

  constructor(thread: SliceThread, slice: Slice) {
    this.#thread = thread;
    this.#engine = thread.engine;
    this.#slice = slice;
    this.history = slice.history && new History(slice.history.record, (reason) => this.fail(reason));
    this.io = new SliceIo(slice, this.history?.replayed);
    const { progress, origin } = this.io;
    this.meter = new SliceMeter(thread, slice, progress, this);
    // biome-ignore format: a blank result
    this.result = {
      status: "ended", redo: null, output: null, progress, origin, memoryBytes: 0, value: null, failure: null,
      heap: null, snapshot: null, impurity: null, held: null,
    };
  }

  tick(): void {
    this.meter.tick();
  }

  fail(reason: Failure): never {
    const loading = reason.name === LIMIT_ERROR ? this.loading : undefined;
    this.result.failure = loading === undefined ? reason : { ...reason, loading };
    return this.stop("ended");
  }

  preempt(): never {
    return this.stop("preempted");
  }

  now(): number {
    this.#use("the clock");
    return this.io.now();
  }

  outOfMemory(): never {
    return this.fail(limitFailure("memory_limit", this.#slice.limits));
  }

  ask(op: FromGuest, first: FromGuest, second: FromGuest): ToGuest {
    const io = this.io;
    switch (op) {
      case Ask.finish:
        return this.#finish(first, String(second));
      case Ask.loaded:
        this.hasLoaded = true;
        return undefined;
      case Ask.loading:
        this.loading = typeof first === "string" ? first.slice(0, SOURCE.pathChars) : undefined;
        return undefined;
      case Ask.again:
        this.hasMoreWhenIdle = true;
        return undefined;
      case Ask.evaluate:
        return void this.#use("eval");
      case Ask.mayRefuse:
        return Number(!this.history?.isUnchecked);
      case Ask.log:
        this.#use("the console");
        return Number(io.log(first, String(JSON.parse(String(second)))));
      case Ask.call:
        if (this.history) return void this.history.follow(this.#readCall(first, second));
        io.addCall(this.#readCall(first, second));
        // Arguments that wait on the host are the run's memory too.
        return io.callChars > this.#slice.limits.memory_mb * MB ? this.outOfMemory() : undefined;
      case Ask.callNow:
        return toGuestJson(this.#callNow(this.#readCall(first, second)));
      case Ask.setTimer:
        return this.#setTimer(Number(first), Number(second));
      case Ask.clearTimer:
        io.clearTimer(Number(first));
        return io.timerCount > 2 * RUN.pendingTimers ? this.outOfMemory() : undefined;
      case Ask.builtin:
        return this.#callBuiltin(String(first), second instanceof Uint8Array ? second : undefined);
      case Ask.feature: {
        const code = this.#thread.features.get(String(first));
        return code === undefined
          ? undefined
          : this.#engine.evaluate(code, "guest", false, (error) => this.#throw(error));
      }
      case Ask.wasmFunction:
        return second instanceof Uint8Array ? this.#compileWasm(String(first), second) : undefined;
      case Ask.seedMath:
        this.#use("randomness");
        return void this.#engine.seedMathRandom(io.random("math", 8));
      case Ask.randomBytes:
        this.#use("randomness");
        this.meter.charge(BUILTIN_FUEL);
        return io.random("crypto", Math.min(Math.max(Number(first) || 0, 0), 65_536));
      case Ask.config:
        this.#use("config");
        io.progress.hasReadConfig = true;
        return toGuestJson(this.#slice.config ?? "{}");
      case Ask.timeOrigin:
        this.#use("the clock");
        return String(io.origin);
      default:
        return undefined;
    }
  }

  charge(fuel: number): void {
    this.meter.charge(fuel);
  }

  offer(json: string | null): void {
    this.meter.charge(json?.length ?? 0);
    if (json === null) return;
    this.result.value = json;
    this.stop("ended");
  }

  goLive(): void {
    this.history = null;
    this.io.goLive(this.#slice.history?.aheadMs ?? 0);
    this.meter.restart();
  }

  /** Gives the recorded answer, unless this is the call that the run was waiting for. */
  #followNow(history: History, call: HostCall): string | undefined {
    const answer = history.follow(call);
    if (!history.endsInThisCall) return answer ?? "{}";
    history.checkEnd(this.io.progress);
    this.goLive();
    return answer;
  }

  #callNow(call: HostCall): string {
    const recorded = this.history ? this.#followNow(this.history, call) : undefined;
    if (recorded !== undefined) return recorded;
    const earlier = this.io.earlierAnswer(call);
    if (earlier !== undefined) return earlier;
    const { source, history, input, wakes } = this.#slice;
    const chars = wakes?.reduce((sum, [, answer]) => sum + (answer?.length ?? 0), 0) ?? input?.length ?? 0;
    const isSmall = chars <= POOL.redoChars && this.#engine.instance.heapBytes <= POOL.savedHeapBytes;
    const isCheap =
      !source && !history && this.meter.held !== "blocked" && isSmall && this.meter.fuel.spent <= POOL.redoFuel;
    this.result.redo = this.io.redoAfter(call, isCheap);
    return this.result.redo ? this.stop("calling") : (this.block(call)[0]?.[1] ?? "{}");
  }

  block(call: HostCall | null): Wake[] {
    const { progress, origin } = this.io;
    return this.meter.block({ call, progress, origin, output: this.io.take(!call) });
  }

  #readCall(id: FromGuest, request: FromGuest): HostCall {
    this.#use("a host call");
    const { limits } = this.#slice;
    const text = String(request);
    const split = text.indexOf("\n");
    const name = String(JSON.parse(text.slice(0, split))).slice(0, 1_000);
    const { progress } = this.io;
    const isFree = this.history || (isFreeCall(name) && progress.freeCalls++ < RUN.freeCalls);
    if (!isFree && progress.hostCalls >= limits.host_calls) this.fail(limitFailure("host_call_limit", limits));
    if (!isFree) progress.hostCalls++;
    // Arguments over the limit are cut just past it. The worker will refuse the call, so the rest need not be copied.
    return { id: Number(id), name, args: text.slice(split + 1, split + 2 + RUN.callBytes) };
  }

  #setTimer(id: number, delayMs: number): undefined {
    this.#use("a timer");
    this.history?.noteTimer(id);
    this.io.setTimer(id, Math.min(Math.max(delayMs || 1, 1), 2 ** 31 - 2));
    return this.io.timerCount > 2 * RUN.pendingTimers ? this.outOfMemory() : undefined;
  }

  #callBuiltin(request: string, bytes: Uint8Array | undefined): ToGuest {
    // This is charged before the work, so that the pool hears of a large request in time to start a spare thread.
    this.meter.charge(BUILTIN_FUEL + request.length + (bytes?.length ?? 0));
    const answer = runBuiltin(request, bytes, {
      spend: (ms) => this.meter.beforeWork(ms),
      recorded: (compute) => {
        this.#use("randomness");
        return this.io.recorded(request, bytes, compute);
      },
    });
    this.tick();
    return answer;
  }

  #compileWasm(request: string, bytes: Uint8Array): ToGuest {
    this.meter.charge(BUILTIN_FUEL + bytes.length);
    const code = translateFunction(request, bytes, (ms) => this.meter.beforeWork(ms));
    return code === null ? undefined : this.#engine.evaluate(code, "guest", false, (error) => this.#throw(error));
  }

  /**
   * Notes that the top level has used something that differs between runs, so that it cannot be part of the snapshot.
   */
  #use(what: string): void {
    if (!this.isLoading) return;
    this.result.impurity ??= what;
    if (this.#slice.invocation === DESCRIBE) this.stop("ended");
  }

  #throw(error: ToGuest): void {
    this.#engine.tell(Tell.throw, error);
  }

  #finish(ending: FromGuest, text: string): never {
    if (ending !== Ending.value) this.fail(readThrown(ending, text));
    const problem = checkResult(text, this.#slice.limits);
    if (problem) this.fail(problem);
    this.result.value = text;
    return this.stop("ended");
  }

  stop(status: SliceResult["status"]): never {
    this.result.status = status;
    throw STOP;
  }
}

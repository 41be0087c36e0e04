import { KB, MB, POOL, RECORD, RUN, SOURCE } from "../../core/limits.ts";
import { runBuiltin } from "../builtins/index.ts";
import { translateFunction } from "../builtins/wasm.ts";
import type { Engine, FromGuest, Supervisor, ToGuest } from "../engine/engine.ts";
import { CANCELLED, checkResult, describeTrap, LIMIT_ERROR, limitFailure, readThrown } from "../protocol/failures.ts";
import { Ask, Ending, type Invocation, isFreeCall, Tell } from "../protocol/guest.ts";
import type { Failure, HostCall, Slice, SliceResult, SuspendedHeap, Wake } from "../protocol/messages.ts";
import { compileAllowanceMs, SAVE_HEAP } from "../protocol/messages.ts";
import { compileProgram } from "./compile-program.ts";
import { toGuestJson } from "./guest-json.ts";
import { endedInHistory, History } from "./history.ts";
import { packHeap, unpackHeap } from "./saved-heap.ts";
import { SliceIo } from "./slice-io.ts";
import { type Brakes, SliceMeter } from "./slice-meter.ts";
import type { SliceThread } from "./slice-thread.ts";

const BUILTIN_FUEL = 2_000;

// A plain call takes under 200 bytes of the C stack, and one with many locals more. The guest needs a little too.
const stackBytes = (depth: number): number => 32 * KB + 512 * depth;

/** Ends a slice. It is thrown through the engine, past the script's `catch` blocks, and leaves the heap unusable. */
const STOP = Symbol("stop");

/** A deploy's check runs the top level only as far as a snapshot could go. If it has to stop, it ends with no value. */
const DESCRIBE = JSON.stringify({ kind: "describe" } satisfies Invocation);

/** Runs one slice, and answers whatever the engine and the guest ask during it. */
export class SliceRun implements Supervisor, Brakes {
  readonly #thread: SliceThread;
  readonly #engine: Engine;
  readonly #slice: Slice;
  readonly #io: SliceIo;
  readonly #result: SliceResult;
  readonly #meter: SliceMeter;
  readonly #earlier: History | null;
  /** The same, until the run has caught up with its record. */
  #history: History | null;
  #isLoading = false;
  #hasLoaded = false;
  /** As in `Failure.loading`. */
  #loading: string | undefined;
  #hasMoreWhenIdle = false;

  constructor(thread: SliceThread, slice: Slice) {
    this.#thread = thread;
    this.#engine = thread.engine;
    this.#slice = slice;
    this.#earlier = slice.history && new History(slice.history.record, (reason) => this.fail(reason));
    this.#history = this.#earlier;
    this.#io = new SliceIo(slice, this.#history?.replayed);
    const { progress, origin } = this.#io;
    this.#meter = new SliceMeter(thread, slice, progress, this);
    // biome-ignore format: a blank result
    this.#result = {
      status: "ended", redo: null, output: null, progress, origin, memoryBytes: 0, value: null, failure: null,
      heap: null, snapshot: null, impurity: null, held: null,
    };
  }

  run(): SliceResult {
    const engine = this.#engine;
    const result = this.#result;
    let hasTrapped = false;
    engine.supervisor = this;
    engine.instance.limitHeap(this.#slice.limits.memory_mb * MB);
    try {
      if (this.#slice.heap) this.#resume(this.#slice.heap);
      else if (this.#slice.history?.heap) this.#restoreSaved(this.#slice.history.heap);
      else this.#begin();
      this.#wait();
    } catch (error) {
      hasTrapped = error !== STOP;
      if (hasTrapped) result.failure = describeTrap(error);
    }
    const { progress } = result;
    if (this.#history && result.status === "ended") {
      Object.assign(result, { value: null, failure: endedInHistory(result.failure) });
      this.#io.take(true);
      this.#goLive();
    }
    const now = this.#meter.close();
    result.held = this.#meter.held;
    if (result.status === "ended") progress.endedMs = now;
    result.memoryBytes = engine.instance.heapBytes;
    result.output = this.#io.isRepeating ? null : this.#io.take(result.status === "waiting");
    if (result.redo) result.redo.cpuMs = progress.cpuMs;
    if (result.status === "preempted" || result.status === "calling") result.heap = this.#slice.heap;
    else if (this.#slice.heap) this.#thread.spareHeaps.give(this.#slice.heap);
    engine.isWorn = hasTrapped || result.memoryBytes > POOL.keptHeapBytes;
    return result;
  }

  tick(): void {
    this.#meter.tick();
  }

  fail(reason: Failure): never {
    const loading = reason.name === LIMIT_ERROR ? this.#loading : undefined;
    this.#result.failure = loading === undefined ? reason : { ...reason, loading };
    return this.#stop("ended");
  }

  preempt(): never {
    return this.#stop("preempted");
  }

  now(): number {
    this.#use("the clock");
    return this.#io.now();
  }

  outOfMemory(): never {
    return this.fail(limitFailure("memory_limit", this.#slice.limits));
  }

  ask(op: FromGuest, first: FromGuest, second: FromGuest): ToGuest {
    const io = this.#io;
    switch (op) {
      case Ask.finish:
        return this.#finish(first, String(second));
      case Ask.loaded:
        this.#hasLoaded = true;
        return undefined;
      case Ask.loading:
        this.#loading = typeof first === "string" ? first.slice(0, SOURCE.pathChars) : undefined;
        return undefined;
      case Ask.again:
        this.#hasMoreWhenIdle = true;
        return undefined;
      case Ask.evaluate:
        return void this.#use("eval");
      case Ask.mayRefuse:
        return Number(!this.#history?.isUnchecked);
      case Ask.log:
        this.#use("the console");
        return Number(io.log(first, String(JSON.parse(String(second)))));
      case Ask.call:
        if (this.#history) return void this.#history.follow(this.#readCall(first, second));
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
        this.#meter.charge(BUILTIN_FUEL);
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
    this.#meter.charge(fuel);
  }

  offer(json: string | null): void {
    this.#meter.charge(json?.length ?? 0);
    if (json === null) return;
    this.#result.value = json;
    this.#stop("ended");
  }

  #begin(): void {
    const engine = this.#engine;
    const { snapshot, source, limits, invocation, input } = this.#slice;
    const { ring } = this.#thread;
    if (snapshot) {
      engine.instance.restore(ring.view(snapshot));
      const age = ring.ageOf(snapshot);
      if (age > 1) this.#stop("stale");
      // A snapshot that is in use is copied to the front of the ring before it would be overwritten.
      if (age > 0.5) this.#keepSnapshot(snapshot.isLoaded, snapshot.fuel);
      if (engine.instance.heapBytes > limits.memory_mb * MB) this.outOfMemory();
      this.#meter.fuel.free = -snapshot.fuel;
    } else if (source) {
      // Compiling is not charged, so that a run costs the same with or without a snapshot.
      const compile = (): void => compileProgram(this.#thread, source, stackBytes(limits.max_stack_depth));
      this.#loading = "";
      this.#meter.forFree(compileAllowanceMs(source), compile);
      this.#loading = undefined;
      if (source.isImpure) this.#keepSnapshot(false, 0);
    }
    this.tick();
    if (!snapshot?.isLoaded) {
      this.#isLoading = true;
      engine.tell(Tell.load);
      engine.drain();
      this.#isLoading = false;
      engine.postponeCollection();
      if (source && this.#hasLoaded && !this.#result.impurity)
        this.#keepSnapshot(true, this.#meter.fuel.spent - this.#meter.fuel.free);
    }
    engine.tell(Tell.start, invocation ?? undefined, input === null ? undefined : toGuestJson(input));
    engine.drain();
    this.#idle();
  }

  #keepSnapshot(isLoaded: boolean, fuel: number): void {
    const { instance } = this.#engine;
    const length = instance.snapshotBytes;
    if (length > POOL.snapshotBytes) return;
    const position = this.#thread.ring.write(this.#thread.threadId, length, (target) => instance.capture(target));
    if (position !== null) this.#result.snapshot = { position, length, isLoaded, fuel };
  }

  #resume(heap: SuspendedHeap): void {
    this.#engine.instance.restore(heap);
    this.tick();
    this.#deliver(this.#slice.wakes ?? []);
  }

  /** What this throws makes the run diverge, and the worker then starts it again from its whole record. */
  #restoreSaved(packed: Uint8Array): void {
    const { memory_mb, max_stack_depth } = this.#slice.limits;
    const { heap, randomDraws, stackDepth } = unpackHeap(packed, (memory_mb + 1) * MB, () => this.tick());
    if (stackDepth !== max_stack_depth) throw new Error("The heap was saved under another max_stack_depth.");
    this.#engine.instance.restore(heap);
    // Otherwise garbage would grow the heap, all of which each wake has to load.
    this.#engine.requestCollection();
    this.#io.progress.randomDraws = randomDraws;
  }

  #save(mostBytes: number): never {
    const { instance } = this.#engine;
    const { timeout_ms, max_stack_depth: stackDepth } = this.#slice.limits;
    const save = (): void => {
      const memory = { heap: instance.capture(), randomDraws: this.#io.progress.randomDraws, stackDepth };
      this.#result.savedHeap = packHeap(memory, RECORD.heapBytes, () => this.tick());
    };
    if (instance.snapshotBytes <= mostBytes) this.#meter.forFree(timeout_ms, save);
    return this.fail(CANCELLED);
  }

  #deliver(wakes: Wake[]): void {
    for (const [id, answer] of wakes) {
      if (id === SAVE_HEAP && answer !== null) this.#save(Number(answer));
      this.#engine.tell(Tell.deliver, id, answer === null ? undefined : toGuestJson(answer));
      this.#engine.drain();
      this.#idle();
    }
  }

  #idle(): void {
    do {
      this.#hasMoreWhenIdle = false;
      this.#engine.tell(Tell.idle);
      this.#engine.drain();
    } while (this.#hasMoreWhenIdle);
  }

  #wait(): void {
    const { instance } = this.#engine;
    if (this.#earlier) this.#catchUp(this.#earlier);
    while (instance.heapBytes > POOL.savedHeapBytes) this.#deliver(this.#block(null));
    this.#result.status = "waiting";
    this.#result.heap = this.#thread.spareHeaps.take(instance.snapshotBytes);
    instance.capture(this.#result.heap);
  }

  /** A run whose record stands in a blocking call goes live in the middle of this, or has done so already. */
  #catchUp(history: History): void {
    for (const wake of history.wakes()) {
      if (history.areTimersKnown) this.#io.take(true);
      this.#deliver([wake]);
    }
    if (this.#history) {
      history.checkEnd(this.#io.progress);
      this.#io.take(true);
      this.#goLive();
    }
    this.#deliver(this.#slice.history?.wakes ?? []);
  }

  #goLive(): void {
    this.#history = null;
    this.#io.goLive(this.#slice.history?.aheadMs ?? 0);
    this.#meter.restart();
  }

  /** Gives the recorded answer, unless this is the call that the run was waiting for. */
  #followNow(history: History, call: HostCall): string | undefined {
    const answer = history.follow(call);
    if (!history.endsInThisCall) return answer ?? "{}";
    history.checkEnd(this.#io.progress);
    this.#goLive();
    return answer;
  }

  #callNow(call: HostCall): string {
    const recorded = this.#history ? this.#followNow(this.#history, call) : undefined;
    if (recorded !== undefined) return recorded;
    const earlier = this.#io.earlierAnswer(call);
    if (earlier !== undefined) return earlier;
    const { source, history, input, wakes } = this.#slice;
    const chars = wakes?.reduce((sum, [, answer]) => sum + (answer?.length ?? 0), 0) ?? input?.length ?? 0;
    const isSmall = chars <= POOL.redoChars && this.#engine.instance.heapBytes <= POOL.savedHeapBytes;
    const isCheap =
      !source && !history && this.#meter.held !== "blocked" && isSmall && this.#meter.fuel.spent <= POOL.redoFuel;
    this.#result.redo = this.#io.redoAfter(call, isCheap);
    return this.#result.redo ? this.#stop("calling") : (this.#block(call)[0]?.[1] ?? "{}");
  }

  #block(call: HostCall | null): Wake[] {
    const { progress, origin } = this.#io;
    return this.#meter.block({ call, progress, origin, output: this.#io.take(!call) });
  }

  #readCall(id: FromGuest, request: FromGuest): HostCall {
    this.#use("a host call");
    const { limits } = this.#slice;
    const text = String(request);
    const split = text.indexOf("\n");
    const name = String(JSON.parse(text.slice(0, split))).slice(0, 1_000);
    const { progress } = this.#io;
    const isFree = this.#history || (isFreeCall(name) && progress.freeCalls++ < RUN.freeCalls);
    if (!isFree && progress.hostCalls >= limits.host_calls) this.fail(limitFailure("host_call_limit", limits));
    if (!isFree) progress.hostCalls++;
    // Arguments over the limit are cut just past it. The worker will refuse the call, so the rest need not be copied.
    return { id: Number(id), name, args: text.slice(split + 1, split + 2 + RUN.callBytes) };
  }

  #setTimer(id: number, delayMs: number): undefined {
    this.#use("a timer");
    this.#history?.noteTimer(id);
    this.#io.setTimer(id, Math.min(Math.max(delayMs || 1, 1), 2 ** 31 - 2));
    return this.#io.timerCount > 2 * RUN.pendingTimers ? this.outOfMemory() : undefined;
  }

  #callBuiltin(request: string, bytes: Uint8Array | undefined): ToGuest {
    // This is charged before the work, so that the pool hears of a large request in time to start a spare thread.
    this.#meter.charge(BUILTIN_FUEL + request.length + (bytes?.length ?? 0));
    const answer = runBuiltin(request, bytes, {
      spend: (ms) => this.#meter.beforeWork(ms),
      recorded: (compute) => {
        this.#use("randomness");
        return this.#io.recorded(request, bytes, compute);
      },
    });
    this.tick();
    return answer;
  }

  #compileWasm(request: string, bytes: Uint8Array): ToGuest {
    this.#meter.charge(BUILTIN_FUEL + bytes.length);
    const code = translateFunction(request, bytes, (ms) => this.#meter.beforeWork(ms));
    return code === null ? undefined : this.#engine.evaluate(code, "guest", false, (error) => this.#throw(error));
  }

  /**
   * Notes that the top level has used something that differs between runs, so that it cannot be part of the snapshot.
   */
  #use(what: string): void {
    if (!this.#isLoading) return;
    this.#result.impurity ??= what;
    if (this.#slice.invocation === DESCRIBE) this.#stop("ended");
  }

  #throw(error: ToGuest): void {
    this.#engine.tell(Tell.throw, error);
  }

  #finish(ending: FromGuest, text: string): never {
    if (ending !== Ending.value) this.fail(readThrown(ending, text));
    const problem = checkResult(text, this.#slice.limits);
    if (problem) this.fail(problem);
    this.#result.value = text;
    return this.#stop("ended");
  }

  #stop(status: SliceResult["status"]): never {
    this.#result.status = status;
    throw STOP;
  }
}

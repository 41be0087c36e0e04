import { KB, MB, POOL, RECORD } from "../../core/limits.ts";
import type { Engine } from "../engine/engine.ts";
import { CANCELLED, describeTrap } from "../protocol/failures.ts";
import { Tell } from "../protocol/guest.ts";
import type { Slice, SliceResult, SuspendedHeap, Wake } from "../protocol/messages.ts";
import { compileAllowanceMs, SAVE_HEAP } from "../protocol/messages.ts";
import { compileProgram } from "./compile-program.ts";
import { toGuestJson } from "./guest-json.ts";
import { endedInHistory, type History } from "./history.ts";
import { packHeap, unpackHeap } from "./saved-heap.ts";
import type { SliceIo } from "./slice-io.ts";
import type { SliceMeter } from "./slice-meter.ts";
import type { SliceThread } from "./slice-thread.ts";
import { SliceSupervisor, STOP } from "./supervisor.ts";

// A plain call takes under 200 bytes of the C stack, and one with many locals more. The guest needs a little too.
const stackBytes = (depth: number): number => 32 * KB + 512 * depth;

/** Runs one slice: loads the run's heap, gives the script its events, and keeps the heap if the run goes on. */
export class SliceRun {
  readonly #thread: SliceThread;
  readonly #engine: Engine;
  readonly #slice: Slice;
  readonly #supervisor: SliceSupervisor;
  readonly #io: SliceIo;
  readonly #result: SliceResult;
  readonly #meter: SliceMeter;
  /** A woken run's record. The supervisor lets go of it once the run has caught up. */
  readonly #earlier: History | null;

  constructor(thread: SliceThread, slice: Slice) {
    this.#thread = thread;
    this.#engine = thread.engine;
    this.#slice = slice;
    this.#supervisor = new SliceSupervisor(thread, slice);
    this.#io = this.#supervisor.io;
    this.#result = this.#supervisor.result;
    this.#meter = this.#supervisor.meter;
    this.#earlier = this.#supervisor.history;
  }

  run(): SliceResult {
    const engine = this.#engine;
    const result = this.#result;
    let hasTrapped = false;
    engine.supervisor = this.#supervisor;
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
    if (this.#supervisor.history && result.status === "ended") {
      Object.assign(result, { value: null, failure: endedInHistory(result.failure) });
      this.#io.take(true);
      this.#supervisor.goLive();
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

  #begin(): void {
    const engine = this.#engine;
    const { snapshot, source, limits, invocation, input } = this.#slice;
    const { ring } = this.#thread;
    if (snapshot) {
      engine.instance.restore(ring.view(snapshot));
      const age = ring.ageOf(snapshot);
      if (age > 1) this.#supervisor.stop("stale");
      // A snapshot that is in use is copied to the front of the ring before it would be overwritten.
      if (age > 0.5) this.#keepSnapshot(snapshot.isLoaded, snapshot.fuel);
      if (engine.instance.heapBytes > limits.memory_mb * MB) this.#supervisor.outOfMemory();
      this.#meter.fuel.free = -snapshot.fuel;
    } else if (source) {
      // Compiling is not charged, so that a run costs the same with or without a snapshot.
      const compile = (): void => compileProgram(this.#thread, source, stackBytes(limits.max_stack_depth));
      this.#supervisor.loading = "";
      this.#meter.forFree(compileAllowanceMs(source), compile);
      this.#supervisor.loading = undefined;
      if (source.isImpure) this.#keepSnapshot(false, 0);
    }
    this.#supervisor.tick();
    if (!snapshot?.isLoaded) {
      this.#supervisor.isLoading = true;
      engine.tell(Tell.load);
      engine.drain();
      this.#supervisor.isLoading = false;
      engine.postponeCollection();
      if (source && this.#supervisor.hasLoaded && !this.#result.impurity)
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
    this.#supervisor.tick();
    this.#deliver(this.#slice.wakes ?? []);
  }

  /** What this throws makes the run diverge, and the worker then starts it again from its whole record. */
  #restoreSaved(packed: Uint8Array): void {
    const { memory_mb, max_stack_depth } = this.#slice.limits;
    const { heap, randomDraws, stackDepth } = unpackHeap(packed, (memory_mb + 1) * MB, () => this.#supervisor.tick());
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
      this.#result.savedHeap = packHeap(memory, RECORD.heapBytes, () => this.#supervisor.tick());
    };
    if (instance.snapshotBytes <= mostBytes) this.#meter.forFree(timeout_ms, save);
    return this.#supervisor.fail(CANCELLED);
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
      this.#supervisor.hasMoreWhenIdle = false;
      this.#engine.tell(Tell.idle);
      this.#engine.drain();
    } while (this.#supervisor.hasMoreWhenIdle);
  }

  #wait(): void {
    const { instance } = this.#engine;
    if (this.#earlier) this.#catchUp(this.#earlier);
    while (instance.heapBytes > POOL.savedHeapBytes) this.#deliver(this.#supervisor.block(null));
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
    if (this.#supervisor.history) {
      history.checkEnd(this.#io.progress);
      this.#io.take(true);
      this.#supervisor.goLive();
    }
    this.#deliver(this.#slice.history?.wakes ?? []);
  }
}

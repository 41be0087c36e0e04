import { monotonicMs } from "../protocol/clock.ts";
import { CANCELLED, failure, limitFailure } from "../protocol/failures.ts";
import type { Block, Failure, Output, Slice, SliceResult, Wake } from "../protocol/messages.ts";
import type { RunControl, RunEvents, Start, Usage } from "../protocol/runner.ts";
import type { FairQueue, Task, TenantState } from "./fair-queue.ts";
import type { PooledProgram } from "./pooled-program.ts";

/** What a run needs of its pool. */
export interface Scheduler {
  readonly queue: FairQueue;
  submit(task: Task): void;
  interrupt(task: Task): void;
}

const THREAD_LOST = failure("worker_lost", "The thread that ran the script was lost.");

/** One run in a pool: its slices, and its suspended heap between them. */
export class PooledRun implements Task, RunControl {
  readonly tenant: TenantState;
  readonly pooled: PooledProgram;
  readonly slice: Slice;
  readonly #pool: Scheduler;
  readonly #events: RunEvents;
  #place: "queued" | "dispatched" | "asleep" | "ended" = "queued";
  /** The run has been told to stop, and its thread has not confirmed that yet. */
  #isStopping = false;
  #isWithdrawn = false;
  /** Set once a slice has taken effect. A slice that was preempted does not count. */
  #usage: Usage | null = null;
  #memoryBytes = 0;
  #savedBytes = 0;
  /** Set while the run's thread is blocked. */
  #wakeThread: ((wakes: Wake[]) => void) | undefined;

  constructor(pool: Scheduler, pooled: PooledProgram, start: Start, events: RunEvents) {
    const { limits, config, origin, replayed, invocation, input, history } = start;
    this.#pool = pool;
    this.#events = events;
    this.tenant = pool.queue.enter(start.tenantId);
    this.pooled = pooled;
    // biome-ignore format: a first slice
    this.slice = {
      id: 0, limits, config, origin, replayed, snapshot: null, source: null, invocation, input, history, heap: null,
      progress: null, wakes: null, wokenMs: 0, redo: null,
    };
  }

  get isOver(): boolean {
    return this.#place === "ended" || this.#isStopping;
  }

  wake(wakes: Wake[]): void {
    const wakeThread = this.#wakeThread;
    this.#wakeThread = undefined;
    if (this.isOver) return;
    if (wakeThread) wakeThread(wakes);
    else if (this.#place === "asleep") {
      const asked = this.slice.redo?.calls.at(-1);
      if (asked) asked[1] = wakes[0]?.[1] ?? null;
      else this.slice.wakes = wakes;
      this.slice.wokenMs = monotonicMs();
      this.#place = "queued";
      this.#pool.submit(this);
    }
  }

  stop(): void {
    if (this.isOver) return;
    this.#isStopping = true;
    if (this.#place === "dispatched") this.#pool.interrupt(this);
    else this.#end(null, CANCELLED);
  }

  withdraw(): void {
    if (this.#usage) return;
    this.#isWithdrawn = true;
    if (this.#place === "queued") this.stop();
  }

  dispatched(): void {
    this.#place = "dispatched";
  }

  requeued(): boolean {
    this.#place = "queued";
    if (this.#isStopping || (this.#isWithdrawn && !this.#usage)) this.#end(null, CANCELLED);
    return !this.isOver;
  }

  finished(result: SliceResult): void {
    const { status, redo, value, failure, output, progress, heap, origin, memoryBytes } = result;
    const { slice } = this;
    // The slice's calls and logs have not been passed on yet, so it can be dropped and run again when there is memory.
    if (!this.#usage && this.#pool.queue.isSurplus(this.tenant, heap?.byteLength ?? 0)) {
      if (this.requeued()) this.#pool.submit(this);
      return;
    }
    this.#place = "asleep";
    this.#wakeThread = undefined;
    this.#usage = progress;
    this.#memoryBytes = memoryBytes;
    slice.origin = origin;
    this.#weigh(heap?.byteLength ?? 0);
    // A slice that ended before it saw that it was to stop keeps its own result.
    if (status === "ended") this.#end(value, failure, output, result.savedHeap ?? undefined);
    else if (this.#isStopping) this.#end(null, CANCELLED, output);
    else if (redo) {
      Object.assign(slice, { heap, redo });
      this.#events.paused({ output, call: redo.calls.at(-1)?.[0] ?? null, usage: progress, origin });
    } else {
      Object.assign(slice, {
        heap,
        progress,
        redo,
        snapshot: null,
        source: null,
        invocation: null,
        input: null,
        history: null,
      });
      this.#events.paused({ output, call: null, usage: progress, origin });
    }
  }

  blocked({ output, call, progress, origin }: Block, answer: (wakes: Wake[]) => void): void {
    this.#usage = progress;
    this.#wakeThread = answer;
    this.#events.paused({ output, call, usage: progress, origin });
  }

  lost(isOverdue: boolean): void {
    const reason = isOverdue ? limitFailure("timeout", this.slice.limits) : THREAD_LOST;
    this.#end(null, this.#isStopping ? CANCELLED : reason);
  }

  #weigh(bytes: number): void {
    this.#pool.queue.weigh(this.tenant, bytes - this.#savedBytes);
    this.#savedBytes = bytes;
  }

  #end(value: string | null, failure: Failure | null, output: Output | null = null, savedHeap?: Uint8Array): void {
    if (this.#place === "ended") return;
    this.#place = "ended";
    this.slice.heap = null;
    this.#weigh(0);
    this.#pool.queue.leave(this);
    const [usage, memoryBytes, { origin }, { impurity }] = [this.#usage, this.#memoryBytes, this.slice, this.pooled];
    this.#events.ended({ value, failure, output, usage, origin, memoryBytes, impurity, savedHeap });
  }
}

import { KB, POOL } from "../../core/limits.ts";
import type { Assets } from "../protocol/assets.ts";
import { monotonicMs } from "../protocol/clock.ts";
import type { Block, Hold, Report, Slice, SliceResult, Source, SuspendedHeap } from "../protocol/messages.ts";
import { longestMs } from "../protocol/messages.ts";
import type { Figures, RunControl, RunEvents, Runner, Start } from "../protocol/runner.ts";
import { SnapshotRing } from "../protocol/snapshot-ring.ts";
import { FairQueue, type Task } from "./fair-queue.ts";
import { isTiny, learn, type PooledProgram, pooledProgram, snapshotFor } from "./pooled-program.ts";
import { PooledRun, type Scheduler } from "./pooled-run.ts";
import type { PoolSize } from "./size.ts";
import { ThreadHandle } from "./thread-handle.ts";

export interface PoolOptions {
  onError?(error: Error): void;
  /** Lets the pool's own thread run slices that take less time than sending them to another thread would. */
  inPlace?(ring: SnapshotRing): (slice: Slice) => SliceResult;
}

interface Slot {
  thread: ThreadHandle;
  /** The slices that have been sent to the thread, and that it has not reported on yet. */
  batch: Task[];
  hold: Hold | null;
  /** Whether the thread is held as `blocked`, but is computing at the moment. */
  isAwake: boolean;
  isPreempted: boolean;
  /** Whether the thread is waiting for an answer. The worker keeps the run's deadline meanwhile. */
  isWaiting: boolean;
  /** When it last had or finished work. */
  sinceMs: number;
  strikes: number;
}

const BATCH = { slices: 32, eager: 5, costMs: 2, chars: 256 * KB };
const WATCH = { everyMs: 100, graceMs: 200, idleMs: 30_000 };
const STARTING_AT_ONCE = 2;

/**
 * Schedules runs on the sandbox's threads. About one thread for each core runs short slices, in batches.
 *
 * A slice that turns out to be long holds its thread, and a spare thread takes over the short ones. If the slice's
 * tenant may hold no more threads, the slice is stopped before it has had any effect, and runs again when one is free.
 */
export class Pool implements Runner, Scheduler {
  readonly queue: FairQueue;
  readonly #assets: Assets;
  readonly #options: PoolOptions;
  readonly #runInPlace: ((slice: Slice) => SliceResult) | undefined;
  readonly #programs = new WeakMap<Source, PooledProgram>();
  readonly #quickThreads: number;
  readonly #memory: SharedArrayBuffer;
  readonly #ring: SnapshotRing;
  readonly #slots = new Set<Slot>();
  readonly #starting = new Set<Slot>();
  /** The thread that finished last is used first, so that unneeded threads stay idle and can be ended. */
  readonly #idle: Slot[] = [];
  readonly #watch = setInterval(() => this.#inspect(), WATCH.everyMs).unref();
  #lastSliceId = 0;
  #isScheduled = false;
  #isClosed = false;

  constructor(assets: Assets, { quickThreads, memoryBytes, snapshotRingBytes }: PoolSize, options: PoolOptions = {}) {
    this.#assets = assets;
    this.#options = options;
    this.#quickThreads = quickThreads;
    this.queue = new FairQueue({ bytes: memoryBytes, busyThreads: Math.max(POOL.busyThreads, quickThreads) });
    this.#memory = SnapshotRing.allocate(snapshotRingBytes);
    this.#ring = new SnapshotRing(this.#memory);
    this.#grow();
    this.#runInPlace = options.inPlace?.(this.#ring);
  }

  get figures(): Figures {
    const { heldThreads, bytes } = this.queue;
    return { threads: this.#slots.size, heldThreads, savedBytes: bytes, snapshotBytes: this.#ring.usedBytes };
  }

  programOf(source: Source): PooledProgram {
    if (!this.#programs.has(source)) this.#programs.set(source, pooledProgram(source));
    return this.#programs.get(source) as PooledProgram;
  }

  start(start: Start, events: RunEvents): RunControl {
    const run = new PooledRun(this, this.programOf(start.source), start, events);
    this.submit(run);
    return run;
  }

  submit(task: Task): void {
    if (this.#isClosed) {
      task.lost(false);
      return;
    }
    this.queue.add(task, task.slice.heap ? null : task.pooled.held);
    // Runs that arrive together share one message to a thread. In a long burst, the first few are sent ahead.
    if (this.queue.waitingQuick === BATCH.eager && !this.#runInPlace) this.#dispatch(1);
    this.#schedule();
  }

  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setImmediate(() => {
      this.#isScheduled = false;
      this.#dispatch();
    });
  }

  /** Stops a slice that holds a thread. Any other ends by itself within milliseconds, or reports that it holds one. */
  interrupt(task: Task): void {
    for (const slot of this.#slots) if (slot.batch[0] === task) slot.thread.interrupt("cancel", task.slice.id);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#watch);
    await Promise.all([...this.#slots, ...this.#starting].map((slot) => slot.thread.stop()));
  }

  get #freeThreads(): number {
    return this.#slots.size - this.queue.heldThreads;
  }

  /** Sends waiting slices to idle threads, dividing them between at most `threads` of those. */
  #dispatch(threads = this.#quickThreads): void {
    const { queue } = this;
    const tiny: Task[] = [];
    this.#dispatchLong();
    for (
      let open = this.#quickThreads - (this.#freeThreads - this.#idle.length);
      open > 0 && this.#idle.length > 0;
      open--
    ) {
      const batch = this.#nextBatch(Math.ceil(queue.waitingQuick / Math.min(open, this.#idle.length, threads)));
      if (batch.length === 0) break;
      const others = this.#runInPlace
        ? batch.filter((task) => !(isTiny(task.pooled, task.slice, this.#ring) && tiny.push(task)))
        : batch;
      if (others.length > 0) this.#send(this.#idle.pop() as Slot, others);
    }
    if (tiny.length > 0) this.#runHere(tiny);
    // Filling a batch may have shown more slices to be long.
    this.#dispatchLong();
    this.#grow();
  }

  #runHere(tasks: Task[]): void {
    const untilMs = monotonicMs() + BATCH.costMs;
    for (let task = tasks.shift(); task; task = monotonicMs() < untilMs ? tasks.shift() : undefined) {
      const result = this.#runInPlace?.(this.#prepare(task)) as SliceResult;
      if (!task.slice.heap) task.pooled.held = result.held;
      this.#settle(task, result);
    }
    for (const task of tasks.reverse()) this.#requeue(task, task.slice.heap, null);
    this.#schedule();
  }

  #dispatchLong(): void {
    const { queue } = this;
    while (this.#idle.length > 0 && this.#freeThreads > 1) {
      const long = queue.nextLong();
      if (!long) break;
      const slot = this.#idle.pop() as Slot;
      slot.hold = long[1];
      queue.countHold(...long, 1);
      this.#setAwake(slot, long[0], true);
      this.#send(slot, [long[0]]);
    }
  }

  #nextBatch(share: number): Task[] {
    const batch: Task[] = [];
    let [costMs, chars] = [0, 0];
    while (batch.length < Math.min(share, BATCH.slices) && costMs < BATCH.costMs && chars < BATCH.chars) {
      const task = this.queue.nextQuick();
      if (!task) break;
      batch.push(task);
      costMs += task.pooled.costMs;
      const { input, history } = task.slice;
      chars += (input?.length ?? 0) + (history?.record.length ?? 0) + (history?.heap?.length ?? 0);
    }
    return batch;
  }

  #send(slot: Slot, batch: Task[]): void {
    slot.batch = batch;
    slot.sinceMs = monotonicMs();
    slot.thread.send(batch.map((task) => this.#prepare(task)));
  }

  #prepare(task: Task): Slice {
    const { slice, pooled } = task;
    task.dispatched();
    // Ids are kept in 32 bits, and 0 is no slice.
    this.#lastSliceId = (this.#lastSliceId % 0x7fff_ffff) + 1;
    slice.id = this.#lastSliceId;
    if (slice.heap || slice.history?.heap) return slice;
    slice.snapshot = snapshotFor(pooled, slice, this.#ring);
    slice.source = slice.snapshot ? null : { ...pooled.source, isImpure: pooled.impurity !== null };
    return slice;
  }

  #receive(slot: Slot, { results, returned, hold, block }: Report): void {
    for (const heap of returned.reverse()) this.#requeue(slot.batch.pop() as Task, heap, null);
    for (const result of results) {
      const task = slot.batch.shift() as Task;
      this.#release(slot, task);
      this.#settle(task, result);
    }
    const [running] = slot.batch;
    if (running && hold) {
      if (!slot.hold && !slot.isPreempted) this.#decideHold(slot, running, hold);
      if (running.isOver) slot.thread.interrupt("cancel", running.slice.id);
      else if (block && slot.hold) this.#block(slot, running, block);
      else if (slot.hold) slot.thread.interrupt("allow", running.slice.id);
    } else {
      slot.sinceMs = monotonicMs();
      slot.strikes = 0;
      this.#idle.push(slot);
    }
    this.#dispatch();
  }

  #block(slot: Slot, task: Task, block: Block): void {
    const sliceId = task.slice.id;
    if (slot.hold === "busy") {
      // The slice needs no core while it is blocked, so its tenant may start another busy one.
      this.queue.countHold(task, "busy", -1);
      slot.hold = this.queue.mayHold(task, "blocked") ? "blocked" : "busy";
      this.queue.countHold(task, slot.hold, 1);
    }
    this.#setAwake(slot, task, false);
    slot.isWaiting = true;
    task.blocked(block, (wakes) => {
      const wokenMs = monotonicMs();
      const answer = (): void => {
        if (slot.batch[0]?.slice.id !== sliceId) return;
        this.#setAwake(slot, task, true);
        slot.isWaiting = false;
        slot.sinceMs = monotonicMs();
        slot.thread.answer({ sliceId, wakes, wokenMs });
      };
      if (slot.hold === "blocked") task.tenant.heldAnswers.push(answer);
      else answer();
      this.queue.releaseAnswers(task.tenant);
    });
  }

  #setAwake(slot: Slot, { tenant }: Task, isAwake: boolean): void {
    if (slot.hold !== "blocked" || slot.isAwake === isAwake) return;
    slot.isAwake = isAwake;
    tenant.awake += isAwake ? 1 : -1;
    if (!isAwake) this.queue.releaseAnswers(tenant);
  }

  #decideHold(slot: Slot, task: Task, hold: Hold): void {
    if (!task.slice.heap) task.pooled.held = hold;
    if (this.#freeThreads > 1 && this.queue.mayHold(task, hold)) {
      slot.hold = hold;
      this.queue.countHold(task, hold, 1);
    } else {
      slot.isPreempted = true;
      slot.thread.interrupt("preempt", task.slice.id);
    }
  }

  #settle(task: Task, result: SliceResult): void {
    learn(task.pooled, task.slice, result);
    if (result.status === "preempted" || result.status === "stale") this.#requeue(task, result.heap, result.held);
    else task.finished(result);
  }

  #release(slot: Slot, task: Task): void {
    this.#setAwake(slot, task, false);
    if (slot.hold) this.queue.countHold(task, slot.hold, -1);
    slot.hold = null;
    slot.isPreempted = false;
    slot.isWaiting = false;
  }

  #requeue(task: Task, heap: SuspendedHeap | null, hold: Hold | null): void {
    task.slice.heap = heap;
    if (task.requeued()) this.queue.add(task, hold, !hold);
  }

  #grow(): void {
    if (this.#isClosed) return;
    const wanted = this.#quickThreads + 1 + this.queue.wantedThreads - this.#freeThreads;
    while (this.#starting.size < Math.min(wanted, STARTING_AT_ONCE)) this.#spawn();
  }

  #spawn(): void {
    const thread = new ThreadHandle(this.#assets, this.#memory, {
      ready: () => {
        this.#starting.delete(slot);
        this.#slots.add(slot);
        this.#receive(slot, { results: [], returned: [], hold: null, block: null });
      },
      report: (report) => this.#slots.has(slot) && this.#receive(slot, report),
      exit: (error) => {
        this.#ring.release(thread.id);
        if (error) this.#options.onError?.(error);
        this.#remove(slot);
        // If a thread could not start, the next inspection tries again. Trying here would make a tight loop.
        if (!this.#starting.delete(slot)) this.#dispatch();
      },
    });
    // biome-ignore format: an idle slot
    const slot: Slot = {
      thread, batch: [], hold: null, isAwake: false, isPreempted: false, isWaiting: false, sinceMs: 0, strikes: 0,
    };
    this.#starting.add(slot);
  }

  #remove(slot: Slot): void {
    this.#slots.delete(slot);
    if (this.#idle.includes(slot)) this.#idle.splice(this.#idle.indexOf(slot), 1);
    for (const [index, task] of slot.batch.splice(0).entries()) {
      this.#release(slot, task);
      task.lost(slot.strikes > 1 && index === 0);
    }
  }

  // The meter stops every run in time. Ending a thread is the last resort, should something get past it.
  #inspect(): void {
    const now = monotonicMs();
    for (const slot of this.#slots) {
      const allowedMs = Math.max(1_000, ...slot.batch.map(({ slice }) => longestMs(slice)));
      const isOverdue = slot.batch.length > 0 && !slot.isWaiting && now > slot.sinceMs + allowedMs + WATCH.graceMs;
      // It takes two strikes, because after a pause of this process the thread's report may be waiting to be read.
      slot.strikes = isOverdue ? slot.strikes + 1 : 0;
      const isSpare =
        slot === this.#idle[0] && this.#freeThreads > this.#quickThreads + 1 && now > slot.sinceMs + WATCH.idleMs;
      if (slot.strikes < 2 && !isSpare) continue;
      this.#remove(slot);
      void slot.thread.stop();
    }
    this.#dispatch();
  }
}

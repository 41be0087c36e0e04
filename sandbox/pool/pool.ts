import { availableParallelism, totalmem } from "node:os";
import { KB, MB, POOL } from "../../core/limits.ts";
import type { Assets } from "../protocol/assets.ts";
import { monotonicMs } from "../protocol/clock.ts";
import { ImageRing } from "../protocol/image-ring.ts";
import type { Block, Hold, Report, Slice, SliceResult } from "../protocol/messages.ts";
import { learn } from "./pooled-program.ts";
import { SandboxThread } from "./thread-handle.ts";
import { type Task, Turns } from "./turns.ts";

export interface PoolOptions {
  /** Threads that run short slices. */
  lanes?: number;
  memoryBytes?: number;
  imagesBytes?: number;
  onError?(error: Error): void;
}

interface Seat {
  thread: SandboxThread;
  /** Sent to the thread, and not yet reported on. */
  batch: Task[];
  hold: Hold | null;
  /** Whether it is held to block on, and is computing. */
  isAwake: boolean;
  isPreempted: boolean;
  /** When it last had or finished work. */
  sinceMs: number;
  strikes: number;
}

const BATCH = { slices: 32, eager: 5, costMs: 2, chars: 256 * KB };
const WATCH = { everyMs: 100, graceMs: 200, idleMs: 30_000 };
const STARTING_AT_ONCE = 2;

function defaultBudget(): number {
  return Math.max(Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY) / 4, 256 * MB);
}

/**
 * The sandbox's threads. About one for each core runs short slices, in batches. A slice that turns out long holds its
 * thread, and a spare takes its place; if its owner may hold no more, it is stopped before it has had any effect, and
 * runs again when a thread is free.
 */
export class Pool {
  readonly turns: Turns;
  readonly #assets: Assets;
  readonly #options: PoolOptions;
  readonly #lanes: number;
  readonly #memory: SharedArrayBuffer;
  readonly #ring: ImageRing;
  readonly #seats = new Set<Seat>();
  readonly #starting = new Set<Seat>();
  /** The last to finish is the first to be used, so that the rest can retire. */
  readonly #idle: Seat[] = [];
  readonly #watch = setInterval(() => this.#inspect(), WATCH.everyMs).unref();
  #lastSliceId = 0;
  #isScheduled = false;
  #isClosed = false;

  constructor(assets: Assets, options: PoolOptions = {}) {
    this.#assets = assets;
    this.#options = options;
    this.#lanes = options.lanes ?? Math.min(availableParallelism(), 16);
    const busyThreads = Math.max(POOL.busyThreads, this.#lanes);
    this.turns = new Turns({ bytes: options.memoryBytes ?? defaultBudget(), busyThreads });
    this.#memory = ImageRing.allocate(options.imagesBytes ?? POOL.imagesBytes);
    this.#ring = new ImageRing(this.#memory);
    this.#grow();
  }

  get figures(): Record<"threads" | "heldThreads" | "waitingSlices" | "savedBytes" | "imageBytes", number> {
    const { heldThreads, waitingQuick, bytes } = this.turns;
    const threads = this.#seats.size;
    return { threads, heldThreads, waitingSlices: waitingQuick, savedBytes: bytes, imageBytes: this.#ring.usedBytes };
  }

  submit(task: Task): void {
    if (this.#isClosed) {
      task.lost(false);
      return;
    }
    this.turns.add(task, task.slice.state ? null : task.loadable.held);
    // Requests that arrive together share one message to a thread, but a thread is not left idle for all of a burst.
    if (this.turns.waitingQuick === BATCH.eager) this.#dispatch(1);
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    setImmediate(() => {
      this.#isScheduled = false;
      this.#dispatch();
    });
  }

  /** Stops a slice that holds a thread. Any other ends by itself within milliseconds, or reports that it holds one. */
  interrupt(task: Task): void {
    for (const seat of this.#seats) if (seat.batch[0] === task) seat.thread.interrupt("cancel", task.slice.id);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#watch);
    await Promise.all([...this.#seats, ...this.#starting].map((seat) => seat.thread.stop()));
  }

  get #freeThreads(): number {
    return this.#seats.size - this.turns.heldThreads;
  }

  /** `threads`: the most that what is waiting is shared out between. */
  #dispatch(threads = this.#lanes): void {
    const { turns } = this;
    this.#dispatchLong();
    for (let open = this.#lanes - (this.#freeThreads - this.#idle.length); open > 0 && this.#idle.length > 0; open--) {
      const batch = this.#nextBatch(Math.ceil(turns.waitingQuick / Math.min(open, this.#idle.length, threads)));
      if (batch.length === 0) break;
      this.#send(this.#idle.pop() as Seat, batch);
    }
    // Filling a batch may have shown more slices to be long.
    this.#dispatchLong();
    this.#grow();
  }

  #dispatchLong(): void {
    const { turns } = this;
    while (this.#idle.length > 0 && this.#freeThreads > 1) {
      const long = turns.nextLong();
      if (!long) break;
      const seat = this.#idle.pop() as Seat;
      seat.hold = long[1];
      turns.countHold(...long, 1);
      this.#setAwake(seat, long[0], true);
      this.#send(seat, [long[0]]);
    }
  }

  #nextBatch(share: number): Task[] {
    const batch: Task[] = [];
    let [costMs, chars] = [0, 0];
    while (batch.length < Math.min(share, BATCH.slices) && costMs < BATCH.costMs && chars < BATCH.chars) {
      const task = this.turns.nextQuick();
      if (!task) break;
      batch.push(task);
      costMs += task.loadable.costMs;
      chars += task.slice.input?.length ?? 0;
    }
    return batch;
  }

  #send(seat: Seat, batch: Task[]): void {
    seat.batch = batch;
    seat.sinceMs = monotonicMs();
    seat.thread.send(batch.map((task) => this.#prepare(task)));
  }

  #prepare(task: Task): Slice {
    const { slice, loadable } = task;
    task.seated();
    // Ids are kept in 32 bits, and 0 is no slice.
    this.#lastSliceId = (this.#lastSliceId % 0x7fff_ffff) + 1;
    slice.id = this.#lastSliceId;
    if (slice.state) return slice;
    const { image, source, impurity, stackDepth } = loadable;
    const isUsable = image && stackDepth === slice.limits.max_stack_depth && this.#ring.ageOf(image) <= 1;
    slice.image = isUsable ? image : null;
    slice.source = isUsable ? null : { ...source, isImpure: impurity !== null };
    return slice;
  }

  #receive(seat: Seat, { results, returned, hold, block }: Report): void {
    for (const state of returned.reverse()) this.#requeue(seat.batch.pop() as Task, state, null);
    for (const result of results) this.#settle(seat, seat.batch.shift() as Task, result);
    const [running] = seat.batch;
    if (running && hold) {
      if (!seat.hold && !seat.isPreempted) this.#decideHold(seat, running, hold);
      if (running.isOver) seat.thread.interrupt("cancel", running.slice.id);
      else if (block && seat.hold) this.#block(seat, running, block);
    } else {
      seat.sinceMs = monotonicMs();
      seat.strikes = 0;
      this.#idle.push(seat);
    }
    this.#dispatch();
  }

  #block(seat: Seat, task: Task, block: Block): void {
    const sliceId = task.slice.id;
    this.#setAwake(seat, task, false);
    task.blocked(block, (wakes) => {
      const answer = (): void => {
        if (seat.batch[0]?.slice.id !== sliceId) return;
        this.#setAwake(seat, task, true);
        seat.thread.answer(sliceId, wakes);
      };
      if (seat.hold === "blocked") task.owner.drowsy.push(answer);
      else answer();
      this.turns.wakeDrowsy(task.owner);
    });
  }

  #setAwake(seat: Seat, { owner }: Task, isAwake: boolean): void {
    if (seat.hold !== "blocked" || seat.isAwake === isAwake) return;
    seat.isAwake = isAwake;
    owner.awake += isAwake ? 1 : -1;
    if (!isAwake) this.turns.wakeDrowsy(owner);
  }

  #decideHold(seat: Seat, task: Task, hold: Hold): void {
    if (!task.slice.state) task.loadable.held = hold;
    if (this.#freeThreads > 1 && this.turns.mayHold(task, hold)) {
      seat.hold = hold;
      this.turns.countHold(task, hold, 1);
    } else {
      seat.isPreempted = true;
      seat.thread.interrupt("preempt", task.slice.id);
    }
  }

  #settle(seat: Seat, task: Task, result: SliceResult): void {
    this.#release(seat, task);
    if (!task.slice.state) learn(task.loadable, task.slice, result);
    if (result.status === "preempted" || result.status === "stale") this.#requeue(task, result.state, result.held);
    else task.finished(result);
  }

  #release(seat: Seat, task: Task): void {
    this.#setAwake(seat, task, false);
    if (seat.hold) this.turns.countHold(task, seat.hold, -1);
    seat.hold = null;
    seat.isPreempted = false;
  }

  #requeue(task: Task, state: ArrayBuffer | null, hold: Hold | null): void {
    task.slice.state = state;
    if (task.unseated()) this.turns.add(task, hold, !hold);
  }

  #grow(): void {
    if (this.#isClosed) return;
    const wanted = this.#lanes + 1 + this.turns.wantedThreads - this.#freeThreads;
    while (this.#starting.size < Math.min(wanted, STARTING_AT_ONCE)) this.#spawn();
  }

  #spawn(): void {
    const thread = new SandboxThread(this.#assets, this.#memory, {
      ready: () => {
        this.#starting.delete(seat);
        this.#seats.add(seat);
        this.#receive(seat, { results: [], returned: [], hold: null, block: null });
      },
      report: (report) => this.#seats.has(seat) && this.#receive(seat, report),
      exit: (error) => {
        this.#ring.release(thread.id);
        if (error) this.#options.onError?.(error);
        this.#remove(seat);
        // A thread that cannot start is tried again by the watch, not in a loop.
        if (!this.#starting.delete(seat)) this.#dispatch();
      },
    });
    const seat: Seat = { thread, batch: [], hold: null, isAwake: false, isPreempted: false, sinceMs: 0, strikes: 0 };
    this.#starting.add(seat);
  }

  #remove(seat: Seat): void {
    this.#seats.delete(seat);
    if (this.#idle.includes(seat)) this.#idle.splice(this.#idle.indexOf(seat), 1);
    for (const [index, task] of seat.batch.splice(0).entries()) {
      this.#release(seat, task);
      task.lost(seat.strikes > 1 && index === 0);
    }
  }

  // The meter stops every run in time. Ending a thread is the last resort, should something get past it.
  #inspect(): void {
    const now = monotonicMs();
    for (const seat of this.#seats) {
      const deadlines = seat.batch.map(
        ({ slice }) => (slice.progress?.startedMs ?? seat.sinceMs) + slice.limits.timeout_ms,
      );
      const isOverdue = deadlines.length > 0 && now > Math.max(seat.sinceMs + 1_000, ...deadlines) + WATCH.graceMs;
      // Twice, since after a pause of this process the thread's report may be waiting to be read.
      seat.strikes = isOverdue ? seat.strikes + 1 : 0;
      const isSpare =
        seat === this.#idle[0] && this.#freeThreads > this.#lanes + 1 && now > seat.sinceMs + WATCH.idleMs;
      if (seat.strikes < 2 && !isSpare) continue;
      this.#remove(seat);
      void seat.thread.stop();
    }
    this.#dispatch();
  }
}

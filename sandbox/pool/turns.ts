import { MB, POOL } from "../../core/limits.ts";
import type { Block, Hold, Slice, SliceResult, Wake } from "../protocol/messages.ts";
import type { PooledProgram } from "./pooled-program.ts";

/** A run, as the pool sees it. */
export interface Task {
  readonly owner: Owner;
  readonly pooled: PooledProgram;
  readonly slice: Slice;
  /** Set once it has ended, or should. */
  readonly isOver: boolean;
  /** Called as it leaves the queue for a thread. */
  dispatched(): void;
  /** Called as it goes back to the queue. It may end instead, and then gives false. */
  requeued(): boolean;
  finished(result: SliceResult): void;
  blocked(block: Block, answer: (wakes: Wake[]) => void): void;
  /** Its thread is gone. */
  lost(isOverdue: boolean): void;
}

type Lane = "resumed" | "fresh" | Hold;

/** Whoever runs are shared out between. The sandbox knows nothing else about one. */
export interface Owner {
  readonly name: string;
  readonly waiting: Record<Lane, Task[]>;
  readonly held: Record<Hold, number>;
  /** Of the threads that it holds to block on, those that are computing, and those whose answer waits for a turn to. */
  awake: number;
  readonly heldAnswers: (() => void)[];
  /** Its saved states, and the heaps that its held threads may reach. */
  bytes: number;
  heldBytes: number;
  runs: number;
}

export interface Budget {
  /** For saved states, and again for the heaps of held threads. */
  bytes: number;
  busyThreads: number;
}

const HOLDS: Hold[] = ["busy", "blocked"];

const isFresh = ({ slice }: Task): boolean => !slice.state && !slice.redo;

/** Decides whose slice goes next, and who may hold a thread. Owners take turns, each within its share. */
export class Turns {
  readonly #budget: Budget;
  readonly #owners = new Map<string, Owner>();
  /** Owners with something waiting, in the order of their turns. */
  readonly #quick = new Set<Owner>();
  readonly #long = new Set<Owner>();
  #heldBytes = 0;
  waitingQuick = 0;
  heldThreads = 0;
  bytes = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  enter(name: string): Owner {
    let owner = this.#owners.get(name);
    if (!owner) {
      const waiting = { resumed: [], fresh: [], busy: [], blocked: [] };
      owner = {
        name,
        waiting,
        held: { busy: 0, blocked: 0 },
        awake: 0,
        heldAnswers: [],
        bytes: 0,
        heldBytes: 0,
        runs: 0,
      };
      this.#owners.set(name, owner);
    }
    owner.runs++;
    return owner;
  }

  leave(owner: Owner): void {
    if (--owner.runs === 0) this.#owners.delete(owner.name);
  }

  /** False where the owner has gone far past its share, as runs that grew after they were admitted can take it. */
  weigh(owner: Owner, bytes: number): boolean {
    owner.bytes += bytes;
    this.bytes += bytes;
    return owner.bytes <= this.#budget.bytes / 2;
  }

  /** Runs are admitted many at a time, before their size is known. Whether one of this size is then one too many. */
  isSurplus(owner: Owner, bytes: number): boolean {
    return bytes > 0 && owner.bytes + bytes > this.#budget.bytes / 2 && !this.#hasRoom(owner);
  }

  add(task: Task, hold: Hold | null, isReturning = false): void {
    const lane = task.owner.waiting[hold ?? (isFresh(task) ? "fresh" : "resumed")];
    // A fresh run may be waiting for the memory that this one will free.
    const firstFresh = hold && !isFresh(task) ? lane.findIndex(isFresh) : -1;
    if (isReturning) lane.unshift(task);
    else if (firstFresh < 0) lane.push(task);
    else lane.splice(firstFresh, 0, task);
    if (!hold) this.waitingQuick++;
    (hold ? this.#long : this.#quick).add(task.owner);
  }

  nextQuick(): Task | undefined {
    // A set's iterator also visits what is added behind it, so an owner whose task had ended comes round again.
    for (const owner of this.#quick) {
      const { resumed, fresh } = owner.waiting;
      const task = resumed.shift() ?? (this.#hasRoom(owner) ? fresh.shift() : undefined);
      if (!task) continue;
      this.waitingQuick--;
      // Its program may have turned out long while it waited, which need not be found out again.
      const hold = task.slice.state ? null : task.pooled.held;
      const isNext = !task.isOver && !hold;
      const hasMore = resumed.length + fresh.length > 0;
      if (isNext && hasMore && this.#quick.size === 1) return task;
      this.#quick.delete(owner);
      if (hasMore) this.#quick.add(owner);
      if (isNext) return task;
      if (!task.isOver) this.add(task, hold);
    }
    return undefined;
  }

  /** The next slice that is known to need a thread of its own, and may have one. */
  nextLong(): [Task, Hold] | undefined {
    for (const owner of this.#long) {
      for (const hold of HOLDS) {
        const lane = owner.waiting[hold];
        while (lane[0]?.isOver) lane.shift();
        if (!lane[0] || !this.#mayStart(lane[0], hold)) continue;
        this.#long.delete(owner);
        this.#long.add(owner);
        return [lane.shift() as Task, hold];
      }
      if (owner.waiting.busy.length + owner.waiting.blocked.length === 0) this.#long.delete(owner);
    }
    return undefined;
  }

  /** How many more threads would be taken at once. */
  get wantedThreads(): number {
    let wanted = 0;
    for (const owner of this.#long) {
      for (const hold of HOLDS) {
        const lane = owner.waiting[hold];
        if (lane[0] && this.#mayStart(lane[0], hold))
          wanted += Math.min(lane.length, this.#share(hold) - owner.held[hold]);
      }
    }
    return wanted;
  }

  mayHold({ owner }: Task, hold: Hold): boolean {
    if (owner.held.busy + owner.held.blocked === 0) return this.heldThreads < POOL.heldThreads;
    if (this.heldThreads >= POOL.heldThreads - POOL.reservedThreads) return false;
    const { bytes, busyThreads } = this.#budget;
    // Those that compute between blocking calls take cores too.
    if (hold === "busy" && owner.held.busy > 0 && owner.held.busy + owner.awake >= busyThreads) return false;
    return owner.held[hold] < this.#share(hold) && owner.heldBytes < bytes / 2 && this.#heldBytes < bytes;
  }

  /** `change` is 1 as a slice takes a thread, and -1 as it gives it back. */
  countHold({ owner, slice }: Task, hold: Hold, change: 1 | -1): void {
    owner.held[hold] += change;
    this.heldThreads += change;
    owner.heldBytes += change * slice.limits.memory_mb * MB;
    this.#heldBytes += change * slice.limits.memory_mb * MB;
  }

  /** Blocked threads are many because they are idle, so only a few of an owner's are woken at once. */
  releaseAnswers(owner: Owner): void {
    while (owner.awake < this.#budget.busyThreads && owner.heldAnswers.length > 0) owner.heldAnswers.shift()?.();
  }

  #mayStart(task: Task, hold: Hold): boolean {
    if (isFresh(task) && !this.#hasRoom(task.owner)) return false;
    return this.mayHold(task, hold) && (hold === "busy" || task.owner.awake < this.#budget.busyThreads);
  }

  #share(hold: Hold): number {
    return hold === "busy" ? this.#budget.busyThreads : POOL.blockedThreads;
  }

  // An owner with nothing in memory is always let in, so that a full budget shuts nobody out.
  #hasRoom(owner: Owner): boolean {
    return owner.bytes === 0 || (owner.bytes < this.#budget.bytes / 4 && this.bytes < this.#budget.bytes);
  }
}

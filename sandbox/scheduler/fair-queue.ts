import { MB, POOL } from "../../core/limits.ts";
import type { Block, Hold, Slice, SliceResult, Wake } from "../protocol/messages.ts";
import type { PooledProgram } from "./pooled-program.ts";

/** A run, as the pool sees it. */
export interface Task {
  readonly tenant: TenantState;
  readonly pooled: PooledProgram;
  readonly slice: Slice;
  /** True once the run has ended, or has been told to stop. */
  readonly isOver: boolean;
  /** Called when the task leaves the queue for a thread. */
  dispatched(): void;
  /** Called when the task goes back to the queue. It returns false if it has ended instead. */
  requeued(): boolean;
  finished(result: SliceResult): void;
  blocked(block: Block, answer: (wakes: Wake[]) => void): void;
  /** Called when the task's thread has died. */
  lost(isOverdue: boolean): void;
}

type QueueName = "resumed" | "fresh" | Hold;

/** One tenant's waiting slices, and its use of threads and memory. */
export interface TenantState {
  readonly name: string;
  readonly waiting: Record<QueueName, Task[]>;
  readonly held: Record<Hold, number>;
  /** How many of its blocked threads are computing again. `heldAnswers` would wake more of them, and wait for room. */
  awake: number;
  readonly heldAnswers: (() => void)[];
  /** `bytes` is the size of its suspended heaps. `heldBytes` is the sum of the memory limits of its held threads. */
  bytes: number;
  heldBytes: number;
  /** While its suspended heaps are over its share, only this run goes on. The others wait for the memory to be freed. */
  overdrawn: Task | undefined;
  runs: number;
}

export interface Budget {
  /** The memory for suspended heaps. The same amount again is allowed for the heaps of held threads. */
  bytes: number;
  busyThreads: number;
}

const HOLDS: Hold[] = ["busy", "blocked"];

const isFresh = ({ slice }: Task): boolean => !slice.heap && !slice.redo;

/** Decides whose slice goes next, and who may hold a thread. Tenants take turns, each within its share. */
export class FairQueue {
  readonly #budget: Budget;
  readonly #tenants = new Map<string, TenantState>();
  /** The tenants with short slices waiting, and those with long ones, each in the order that they will be served. */
  readonly #quick = new Set<TenantState>();
  readonly #long = new Set<TenantState>();
  #heldBytes = 0;
  waitingQuick = 0;
  heldThreads = 0;
  bytes = 0;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  enter(name: string): TenantState {
    let tenant = this.#tenants.get(name);
    if (!tenant) {
      const waiting = { resumed: [], fresh: [], busy: [], blocked: [] };
      tenant = {
        name,
        waiting,
        held: { busy: 0, blocked: 0 },
        awake: 0,
        heldAnswers: [],
        bytes: 0,
        heldBytes: 0,
        overdrawn: undefined,
        runs: 0,
      };
      this.#tenants.set(name, tenant);
    }
    tenant.runs++;
    return tenant;
  }

  leave(task: Task): void {
    const { tenant } = task;
    if (tenant.overdrawn === task) tenant.overdrawn = undefined;
    if (--tenant.runs === 0) this.#tenants.delete(tenant.name);
  }

  /** Adds to a tenant's suspended bytes. */
  weigh(tenant: TenantState, bytes: number): void {
    tenant.bytes += bytes;
    this.bytes += bytes;
    if (!this.#isOverShare(tenant)) tenant.overdrawn = undefined;
  }

  /** Runs start many at a time, before their size is known. This says whether one of this size must go back to wait. */
  isSurplus(tenant: TenantState, bytes: number): boolean {
    return bytes > 0 && tenant.bytes + bytes > this.#budget.bytes / 2 && !this.#hasRoom(tenant);
  }

  add(task: Task, hold: Hold | null, isReturning = false): void {
    const queue = task.tenant.waiting[hold ?? (isFresh(task) ? "fresh" : "resumed")];
    // A resumed run goes ahead of fresh ones, which may be waiting for the memory that it will free.
    const firstFresh = hold && !isFresh(task) ? queue.findIndex(isFresh) : -1;
    if (isReturning || task === task.tenant.overdrawn) queue.unshift(task);
    else if (firstFresh < 0) queue.push(task);
    else queue.splice(firstFresh, 0, task);
    if (!hold) this.waitingQuick++;
    (hold ? this.#long : this.#quick).add(task.tenant);
  }

  nextQuick(): Task | undefined {
    // A Set's iterator also visits what is added during the loop, so a tenant whose task had ended is visited again.
    for (const tenant of this.#quick) {
      const { resumed, fresh } = tenant.waiting;
      const next = resumed[0] && this.#mayResume(resumed[0]) ? resumed.shift() : undefined;
      const task = next ?? (this.#hasRoom(tenant) ? fresh.shift() : undefined);
      if (!task) continue;
      this.waitingQuick--;
      // If the program has turned out to be slow since this was queued, the task moves to the queue of long ones.
      const hold = task.slice.heap ? null : task.pooled.held;
      const isNext = !task.isOver && !hold;
      const hasMore = resumed.length + fresh.length > 0;
      if (isNext && hasMore && this.#quick.size === 1) return task;
      this.#quick.delete(tenant);
      if (hasMore) this.#quick.add(tenant);
      if (isNext) return task;
      if (!task.isOver) this.add(task, hold);
    }
    return undefined;
  }

  /** The next slice that is known to need a thread of its own, and may have one. */
  nextLong(): [Task, Hold] | undefined {
    for (const tenant of this.#long) {
      for (const hold of HOLDS) {
        const queue = tenant.waiting[hold];
        while (queue[0]?.isOver) queue.shift();
        if (!queue[0] || !this.#mayStart(queue[0], hold)) continue;
        this.#long.delete(tenant);
        this.#long.add(tenant);
        return [queue.shift() as Task, hold];
      }
      if (tenant.waiting.busy.length + tenant.waiting.blocked.length === 0) this.#long.delete(tenant);
    }
    return undefined;
  }

  /** How many more threads would be taken at once. */
  get wantedThreads(): number {
    let wanted = 0;
    for (const tenant of this.#long) {
      for (const hold of HOLDS) {
        const queue = tenant.waiting[hold];
        if (queue[0] && this.#mayStart(queue[0], hold))
          wanted += Math.min(queue.length, this.#share(hold) - tenant.held[hold]);
      }
    }
    return wanted;
  }

  mayHold({ tenant }: Task, hold: Hold): boolean {
    if (tenant.held.busy + tenant.held.blocked === 0) return this.heldThreads < POOL.heldThreads;
    if (this.heldThreads >= POOL.heldThreads - POOL.reservedThreads) return false;
    const { bytes, busyThreads } = this.#budget;
    // Blocked threads that are computing again take cores too.
    if (hold === "busy" && tenant.held.busy > 0 && tenant.held.busy + tenant.awake >= busyThreads) return false;
    return tenant.held[hold] < this.#share(hold) && tenant.heldBytes < bytes / 2 && this.#heldBytes < bytes;
  }

  /** `change` is 1 as a slice takes a thread, and -1 as it gives it back. */
  countHold({ tenant, slice }: Task, hold: Hold, change: 1 | -1): void {
    tenant.held[hold] += change;
    this.heldThreads += change;
    tenant.heldBytes += change * slice.limits.memory_mb * MB;
    this.#heldBytes += change * slice.limits.memory_mb * MB;
  }

  /** A tenant may have many blocked threads because they are idle, so only a few of them are woken at once. */
  releaseAnswers(tenant: TenantState): void {
    while (tenant.awake < this.#budget.busyThreads && tenant.heldAnswers.length > 0) tenant.heldAnswers.shift()?.();
  }

  #mayStart(task: Task, hold: Hold): boolean {
    if (isFresh(task) ? !this.#hasRoom(task.tenant) : !this.#mayResume(task)) return false;
    return this.mayHold(task, hold) && (hold === "busy" || task.tenant.awake < this.#budget.busyThreads);
  }

  #isOverShare(tenant: TenantState): boolean {
    return tenant.bytes > this.#budget.bytes / 2;
  }

  /** A run may grow with each slice. One is always let through, or none could end and free its memory. */
  #mayResume(task: Task): boolean {
    const { tenant } = task;
    if (task.isOver || !this.#isOverShare(tenant)) return true;
    tenant.overdrawn ??= task;
    return tenant.overdrawn === task;
  }

  #share(hold: Hold): number {
    return hold === "busy" ? this.#budget.busyThreads : POOL.blockedThreads;
  }

  // A tenant with nothing in memory is always let in, so that a full budget shuts nobody out.
  #hasRoom(tenant: TenantState): boolean {
    return tenant.bytes === 0 || (tenant.bytes < this.#budget.bytes / 4 && this.bytes < this.#budget.bytes);
  }
}

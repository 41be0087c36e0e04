import { MB, POOL } from "../../core/limits.ts";
import type { Block, Hold, Slice, SliceResult, Wake } from "../protocol/messages.ts";
import type { PooledProgram } from "./pooled-program.ts";

/** A run, as the pool sees it. */
export interface Task {
  readonly tenant: TenantState;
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

type QueueName = "resumed" | "fresh" | Hold;

/** Whoever runs are shared out between. The sandbox knows nothing else about one. */
export interface TenantState {
  readonly name: string;
  readonly waiting: Record<QueueName, Task[]>;
  readonly held: Record<Hold, number>;
  /** Of the threads that it holds to block on, those that are computing, and those whose answer waits for a turn to. */
  awake: number;
  readonly heldAnswers: (() => void)[];
  /** Its suspended heaps, and the heaps that its held threads may reach. */
  bytes: number;
  heldBytes: number;
  runs: number;
}

export interface Budget {
  /** For suspended heaps, and again for the heaps of held threads. */
  bytes: number;
  busyThreads: number;
}

const HOLDS: Hold[] = ["busy", "blocked"];

const isFresh = ({ slice }: Task): boolean => !slice.heap && !slice.redo;

/** Decides whose slice goes next, and who may hold a thread. Tenants take turns, each within its share. */
export class FairQueue {
  readonly #budget: Budget;
  readonly #tenants = new Map<string, TenantState>();
  /** Tenants with something waiting, in the order of their turns. */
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
        runs: 0,
      };
      this.#tenants.set(name, tenant);
    }
    tenant.runs++;
    return tenant;
  }

  leave(tenant: TenantState): void {
    if (--tenant.runs === 0) this.#tenants.delete(tenant.name);
  }

  /** False where the tenant has gone far past its share, as runs that grew after they were admitted can take it. */
  weigh(tenant: TenantState, bytes: number): boolean {
    tenant.bytes += bytes;
    this.bytes += bytes;
    return tenant.bytes <= this.#budget.bytes / 2;
  }

  /** Runs are admitted many at a time, before their size is known. Whether one of this size is then one too many. */
  isSurplus(tenant: TenantState, bytes: number): boolean {
    return bytes > 0 && tenant.bytes + bytes > this.#budget.bytes / 2 && !this.#hasRoom(tenant);
  }

  add(task: Task, hold: Hold | null, isReturning = false): void {
    const queue = task.tenant.waiting[hold ?? (isFresh(task) ? "fresh" : "resumed")];
    // A fresh run may be waiting for the memory that this one will free.
    const firstFresh = hold && !isFresh(task) ? queue.findIndex(isFresh) : -1;
    if (isReturning) queue.unshift(task);
    else if (firstFresh < 0) queue.push(task);
    else queue.splice(firstFresh, 0, task);
    if (!hold) this.waitingQuick++;
    (hold ? this.#long : this.#quick).add(task.tenant);
  }

  nextQuick(): Task | undefined {
    // A set's iterator also visits what is added behind it, so a tenant whose task had ended comes round again.
    for (const tenant of this.#quick) {
      const { resumed, fresh } = tenant.waiting;
      const task = resumed.shift() ?? (this.#hasRoom(tenant) ? fresh.shift() : undefined);
      if (!task) continue;
      this.waitingQuick--;
      // Its program may have turned out long while it waited, which need not be found out again.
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
    // Those that compute between blocking calls take cores too.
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

  /** Blocked threads are many because they are idle, so only a few of a tenant's are woken at once. */
  releaseAnswers(tenant: TenantState): void {
    while (tenant.awake < this.#budget.busyThreads && tenant.heldAnswers.length > 0) tenant.heldAnswers.shift()?.();
  }

  #mayStart(task: Task, hold: Hold): boolean {
    if (isFresh(task) && !this.#hasRoom(task.tenant)) return false;
    return this.mayHold(task, hold) && (hold === "busy" || task.tenant.awake < this.#budget.busyThreads);
  }

  #share(hold: Hold): number {
    return hold === "busy" ? this.#budget.busyThreads : POOL.blockedThreads;
  }

  // A tenant with nothing in memory is always let in, so that a full budget shuts nobody out.
  #hasRoom(tenant: TenantState): boolean {
    return tenant.bytes === 0 || (tenant.bytes < this.#budget.bytes / 4 && this.bytes < this.#budget.bytes);
  }
}

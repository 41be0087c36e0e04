import { Counter } from "../concurrency/counter.ts";
import { FairSemaphore, type Release } from "../concurrency/fair-semaphore.ts";
import { type ApiError, unavailable } from "../errors.ts";

/** A thread that does one job at a time. */
export interface PooledThread<Input, Output> {
  readonly isUsable: boolean;
  run(input: Input): Promise<Output>;
  stop(): Promise<void>;
}

export interface FairPoolOptions {
  threads: number;
  idleMs: number;
}

export interface Backlog {
  jobs: number;
  chars: number;
}

const closing = (): ApiError => unavailable("The service is shutting down. Try again.");

/** Threads that start when they are needed. A tenant holds one at a time, and tenants take turns. */
export class FairPool<Input, Output> {
  readonly #start: () => PooledThread<Input, Output>;
  readonly #options: FairPoolOptions;
  readonly #permits: FairSemaphore;
  readonly #waitingJobs = new Counter();
  readonly #waitingChars = new Counter();
  readonly #idle: { thread: PooledThread<Input, Output>; release: NodeJS.Timeout }[] = [];
  readonly #busy = new Set<PooledThread<Input, Output>>();
  readonly #stopping = new Set<Promise<void>>();
  #isClosed = false;

  constructor(start: () => PooledThread<Input, Output>, options: FairPoolOptions) {
    this.#start = start;
    this.#options = options;
    this.#permits = new FairSemaphore((held, total) => held === 0 && total < options.threads);
  }

  /** The work that waits for a thread: this tenant's, and that of all tenants. */
  backlogs(tenantId: string): { own: Backlog; total: Backlog } {
    return {
      own: { jobs: this.#waitingJobs.of(tenantId), chars: this.#waitingChars.of(tenantId) },
      total: { jobs: this.#waitingJobs.total, chars: this.#waitingChars.total },
    };
  }

  /** `chars` is what the job adds to the backlogs. Rejects with an `ApiError` once the pool is closed. */
  async run(tenantId: string, input: Input, chars = 0): Promise<Output> {
    const release = this.#permits.tryAcquire(tenantId) ?? (await this.#wait(tenantId, chars));
    let thread: PooledThread<Input, Output> | undefined;
    try {
      if (this.#isClosed) throw closing();
      thread = this.#takeThread();
      return await thread.run(input).finally(() => {
        if (this.#isClosed) throw closing();
      });
    } finally {
      if (thread) this.#giveBack(thread);
      release?.();
    }
  }

  /** Refuses all work that is not done, and ends every thread. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#permits.cancelWaiting();
    for (const { thread, release } of this.#idle.splice(0)) {
      clearTimeout(release);
      this.#stop(thread);
    }
    for (const thread of this.#busy) this.#stop(thread);
    await Promise.all(this.#stopping);
  }

  async #wait(tenantId: string, chars: number): Promise<Release | undefined> {
    const counted = [this.#waitingJobs.hold(tenantId, 1), this.#waitingChars.hold(tenantId, chars)];
    const release = await this.#permits.acquire(tenantId);
    for (const uncount of counted) uncount();
    return release;
  }

  // The thread used last is the warmest, and taking it lets the others age out.
  #takeThread(): PooledThread<Input, Output> {
    let spare = this.#idle.pop();
    for (; spare; spare = this.#idle.pop()) {
      clearTimeout(spare.release);
      if (spare.thread.isUsable) break;
    }
    const thread = spare?.thread ?? this.#start();
    this.#busy.add(thread);
    return thread;
  }

  #giveBack(thread: PooledThread<Input, Output>): void {
    this.#busy.delete(thread);
    if (!thread.isUsable) {
      this.#stop(thread);
      return;
    }
    const release = setTimeout(() => {
      this.#idle.splice(this.#idle.indexOf(spare), 1);
      this.#stop(thread);
    }, this.#options.idleMs).unref();
    const spare = { thread, release };
    this.#idle.push(spare);
  }

  #stop(thread: PooledThread<Input, Output>): void {
    const stopped = thread.stop().then(() => void this.#stopping.delete(stopped));
    this.#stopping.add(stopped);
  }
}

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

interface Job<Input, Output> {
  input: Input;
  chars: number;
  resolve(output: Output): void;
  reject(error: unknown): void;
}

interface TenantJobs<Input, Output> {
  waiting: Job<Input, Output>[];
  chars: number;
  isRunning: boolean;
}

const closing = (): ApiError => unavailable("The service is shutting down. Try again.");

/** Threads that start when they are needed. A tenant holds one at a time, and tenants take turns. */
export class FairPool<Input, Output> {
  readonly #start: () => PooledThread<Input, Output>;
  readonly #options: FairPoolOptions;
  /** Those with work, in the order of their turns. */
  readonly #tenants = new Map<string, TenantJobs<Input, Output>>();
  readonly #waiting: Backlog = { jobs: 0, chars: 0 };
  readonly #idle: { thread: PooledThread<Input, Output>; release: NodeJS.Timeout }[] = [];
  readonly #busy = new Set<PooledThread<Input, Output>>();
  readonly #stopping = new Set<Promise<void>>();
  #isClosed = false;

  constructor(start: () => PooledThread<Input, Output>, options: FairPoolOptions) {
    this.#start = start;
    this.#options = options;
  }

  /** What waits for a thread: of this tenant's, and in all. */
  backlogs(tenantId: string): { own: Backlog; total: Backlog } {
    const state = this.#tenants.get(tenantId);
    return { own: { jobs: state?.waiting.length ?? 0, chars: state?.chars ?? 0 }, total: this.#waiting };
  }

  /** `chars` is what the job adds to the backlogs. Rejects with an `ApiError` once the pool is closed. */
  run(tenantId: string, input: Input, chars = 0): Promise<Output> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) throw closing();
      const state = this.#tenants.get(tenantId) ?? { waiting: [], chars: 0, isRunning: false };
      state.waiting.push({ input, chars, resolve, reject });
      this.#count(state, 1, chars);
      this.#tenants.set(tenantId, state);
      this.#dispatch();
    });
  }

  /** Refuses all work that is not done, and ends every thread. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const state of this.#tenants.values()) for (const job of state.waiting.splice(0)) job.reject(closing());
    for (const { thread, release } of this.#idle.splice(0)) {
      clearTimeout(release);
      this.#stop(thread);
    }
    for (const thread of this.#busy) this.#stop(thread);
    await Promise.all(this.#stopping);
  }

  #count(state: TenantJobs<Input, Output>, jobs: number, chars: number): void {
    state.chars += chars;
    this.#waiting.jobs += jobs;
    this.#waiting.chars += chars;
  }

  #dispatch(): void {
    for (const [tenantId, state] of this.#tenants) {
      if (this.#busy.size >= this.#options.threads) return;
      const job = !state.isRunning && state.waiting.shift();
      if (job) void this.#run(tenantId, state, job);
    }
  }

  async #run(tenantId: string, state: TenantJobs<Input, Output>, job: Job<Input, Output>): Promise<void> {
    state.isRunning = true;
    this.#count(state, -1, -job.chars);
    let thread: PooledThread<Input, Output> | undefined;
    // Async, so that a thread that cannot start fails this job without re-entering `#dispatch`.
    const attempt = async () => {
      thread = this.#takeThread();
      return thread.run(job.input);
    };
    await attempt().then(
      (output) => (this.#isClosed ? job.reject(closing()) : job.resolve(output)),
      (error) => job.reject(this.#isClosed ? closing() : error),
    );
    if (thread) this.#giveBack(thread);
    state.isRunning = false;
    this.#tenants.delete(tenantId);
    if (state.waiting.length > 0) this.#tenants.set(tenantId, state);
    this.#dispatch();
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

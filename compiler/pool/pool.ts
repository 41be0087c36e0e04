import { Refusal } from "../../core/errors.ts";
import { MB, SOURCE } from "../../core/limits.ts";
import type { Compiled, Source } from "../source.ts";
import { THREAD_FILE, ThreadHandle, type ThreadOptions } from "./thread-handle.ts";

export interface PoolOptions extends ThreadOptions {
  threads: number;
  idleMs: number;
  /** How much may wait: for one owner, and for all of them together. */
  ownerBacklog: Backlog;
  totalBacklog: Backlog;
}

interface Backlog {
  jobs: number;
  chars: number;
}

interface Job {
  source: Source;
  chars: number;
  resolve(compiled: Compiled): void;
  reject(error: unknown): void;
}

interface Owner {
  waiting: Job[];
  chars: number;
  isRunning: boolean;
}

const DEFAULTS: PoolOptions = {
  file: THREAD_FILE,
  timeoutMs: SOURCE.compileTimeoutMs,
  memoryMb: 1_024,
  threads: 3,
  idleMs: 30_000,
  ownerBacklog: { jobs: 1_000, chars: 64 * MB },
  totalBacklog: { jobs: 10_000, chars: 256 * MB },
};

const RETRY = { headers: { "Retry-After": "1" } };

function closing(): Refusal {
  return new Refusal("unavailable", "The service is shutting down. Try again.", RETRY);
}

/** Compiles off the main thread. An owner holds one thread at a time, and owners take turns. */
export class CompilerPool {
  readonly #options: PoolOptions;
  /** Those with work, in the order of their turns. */
  readonly #owners = new Map<string, Owner>();
  readonly #waiting: Backlog = { jobs: 0, chars: 0 };
  readonly #idle: { thread: ThreadHandle; release: NodeJS.Timeout }[] = [];
  readonly #busy = new Set<ThreadHandle>();
  readonly #stopping = new Set<Promise<void>>();
  #isClosed = false;

  constructor(options: Partial<PoolOptions> = {}) {
    this.#options = { ...DEFAULTS, ...options };
  }

  /** Rejects with a `Refusal` when too much is waiting, or the pool is closed. */
  async compile(owner: string, source: Source): Promise<Compiled> {
    if (this.#isClosed) throw closing();
    const texts = [...Object.values(source.files), ...Object.values(source.libraries ?? {})];
    const chars = texts.reduce((sum, text) => sum + text.length, 0);
    const state = this.#owners.get(owner) ?? { waiting: [], chars: 0, isRunning: false };
    const { ownerBacklog, totalBacklog } = this.#options;
    if (state.waiting.length >= ownerBacklog.jobs || state.chars >= ownerBacklog.chars) {
      const advice = "Too much of your source is waiting to be compiled. Slow down, or deploy it once as a script.";
      throw new Refusal("rate_limited", advice, RETRY);
    }
    if (this.#waiting.jobs >= totalBacklog.jobs || this.#waiting.chars >= totalBacklog.chars) {
      throw new Refusal("unavailable", "The compiler is overloaded. Try again shortly.", RETRY);
    }
    return new Promise((resolve, reject) => {
      state.waiting.push({ source, chars, resolve, reject });
      this.#count(state, 1, chars);
      this.#owners.set(owner, state);
      this.#dispatch();
    });
  }

  /** Refuses all work that is not done, and ends every thread. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const state of this.#owners.values()) for (const job of state.waiting.splice(0)) job.reject(closing());
    for (const { thread, release } of this.#idle.splice(0)) {
      clearTimeout(release);
      this.#stop(thread);
    }
    for (const thread of this.#busy) this.#stop(thread);
    await Promise.all(this.#stopping);
  }

  #count(state: Owner, jobs: number, chars: number): void {
    state.chars += chars;
    this.#waiting.jobs += jobs;
    this.#waiting.chars += chars;
  }

  #dispatch(): void {
    for (const [owner, state] of this.#owners) {
      if (this.#busy.size >= this.#options.threads) return;
      const job = !state.isRunning && state.waiting.shift();
      if (job) void this.#run(owner, state, job);
    }
  }

  async #run(owner: string, state: Owner, job: Job): Promise<void> {
    state.isRunning = true;
    this.#count(state, -1, -job.chars);
    let thread: ThreadHandle | undefined;
    // Async, so that a thread that cannot start fails this job without re-entering `#dispatch`.
    const attempt = async () => {
      thread = this.#takeThread();
      return thread.compile(job.source);
    };
    await attempt().then(
      (compiled) => (this.#isClosed ? job.reject(closing()) : job.resolve(compiled)),
      (error) => job.reject(this.#isClosed ? closing() : error),
    );
    if (thread) this.#giveBack(thread);
    state.isRunning = false;
    this.#owners.delete(owner);
    if (state.waiting.length > 0) this.#owners.set(owner, state);
    this.#dispatch();
  }

  // The thread used last is the warmest, and taking it lets the others age out.
  #takeThread(): ThreadHandle {
    let spare = this.#idle.pop();
    for (; spare; spare = this.#idle.pop()) {
      clearTimeout(spare.release);
      if (spare.thread.isUsable) break;
    }
    const thread = spare?.thread ?? new ThreadHandle(this.#options);
    this.#busy.add(thread);
    return thread;
  }

  #giveBack(thread: ThreadHandle): void {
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

  #stop(thread: ThreadHandle): void {
    const stopped = thread.stop().then(() => void this.#stopping.delete(stopped));
    this.#stopping.add(stopped);
  }
}

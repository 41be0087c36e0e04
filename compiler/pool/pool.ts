import { Refusal, unavailable } from "../../core/errors.ts";
import { encodedForm } from "../../core/files.ts";
import { MB, SOURCE } from "../../core/limits.ts";
import { type Backlog, FairPool, type FairPoolOptions } from "../../core/threads/fair-pool.ts";
import type { Compiled, Source } from "../source.ts";
import { THREAD_FILE, ThreadHandle, type ThreadOptions } from "./thread-handle.ts";

export interface PoolOptions extends ThreadOptions, FairPoolOptions {
  /** How much may wait: for one owner, and for all of them together. */
  ownerBacklog: Backlog;
  totalBacklog: Backlog;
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

const isFull = (backlog: Backlog, limit: Backlog): boolean =>
  backlog.jobs >= limit.jobs || backlog.chars >= limit.chars;

/** Compiles off the main thread. */
export class CompilerPool {
  readonly #options: PoolOptions;
  readonly #pool: FairPool<Source, Compiled>;

  constructor(options: Partial<PoolOptions> = {}) {
    this.#options = { ...DEFAULTS, ...options };
    this.#pool = new FairPool(() => new ThreadHandle(this.#options), this.#options);
  }

  /** Rejects with a `Refusal` when too much is waiting, or the pool is closed. */
  async compile(owner: string, source: Source): Promise<Compiled> {
    const texts = [...Object.values(source.files).map(encodedForm), ...Object.values(source.libraries ?? {})];
    const chars = texts.reduce((sum, text) => sum + text.length, 0);
    const { own, total } = this.#pool.backlogs(owner);
    if (isFull(own, this.#options.ownerBacklog)) {
      const advice = "Too much of your source is waiting to be compiled. Slow down, or deploy it once as a script.";
      throw new Refusal("rate_limited", advice, { headers: { "Retry-After": "1" } });
    }
    if (isFull(total, this.#options.totalBacklog)) throw unavailable("The compiler is overloaded. Try again shortly.");
    return this.#pool.run(owner, source, chars);
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}

import { ApiError, unavailable } from "../../core/errors.ts";
import { encodedForm } from "../../core/files.ts";
import { MB, SOURCE } from "../../core/limits.ts";
import { type Backlog, FairPool, type FairPoolOptions } from "../../core/threads/fair-pool.ts";
import type { Compiled, Source } from "../source.ts";
import { THREAD_FILE, ThreadHandle, type ThreadOptions } from "./thread-handle.ts";

export interface PoolOptions extends ThreadOptions, FairPoolOptions {
  /** How much may wait: for one tenant, and for all of them together. */
  tenantBacklog: Backlog;
  totalBacklog: Backlog;
}

const DEFAULTS: PoolOptions = {
  file: THREAD_FILE,
  timeoutMs: SOURCE.compileTimeoutMs,
  waitMs: SOURCE.compileWaitMs,
  memoryMb: 1_024,
  threads: 3,
  idleMs: 30_000,
  tenantBacklog: { jobs: 1_000, chars: 64 * MB },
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

  /** Rejects with an `ApiError` when too much is waiting, the machine is too busy, or the pool is closed. */
  async compile(tenantId: string, source: Source): Promise<Compiled> {
    const texts = [...Object.values(source.files).map(encodedForm), ...Object.values(source.libraries ?? {})];
    const chars = texts.reduce((sum, text) => sum + text.length, 0);
    const { own, total } = this.#pool.backlogs(tenantId);
    if (isFull(own, this.#options.tenantBacklog)) {
      const advice = "Too much of your source is waiting to be compiled. Slow down, or deploy it once as a script.";
      throw new ApiError("rate_limited", advice, { headers: { "Retry-After": "1" } });
    }
    if (isFull(total, this.#options.totalBacklog)) throw unavailable("The compiler is overloaded. Try again shortly.");
    return this.#pool.run(tenantId, source, chars);
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}

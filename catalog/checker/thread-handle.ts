import { Worker } from "node:worker_threads";
import type { Problem } from "../../core/errors.ts";
import { MANIFEST } from "../../core/limits.ts";
import { packagePath } from "../../core/paths.ts";
import type { PooledThread } from "../../core/threads/fair-pool.ts";
import type { SentValue } from "../../manifest/script/contract.ts";

export interface CheckJob {
  /** A `Contract` as JSON. */
  contract: string;
  value: SentValue;
  timeoutMs: number;
}

/** Null where the check ran out of time or memory. */
export type CheckResult = Problem[] | null;

/** A worker thread that checks one value at a time. */
export class CheckerThread implements PooledThread<CheckJob, CheckResult> {
  isUsable = true;
  readonly #worker = new Worker(packagePath("dist/checker/thread.js"), {
    resourceLimits: { maxOldGenerationSizeMb: MANIFEST.checkMemoryMb },
    execArgv: [],
  });
  #isReady = false;
  #settle: ((outcome: CheckResult | "ready" | Error) => void) | undefined;

  constructor() {
    const end = (outcome: null | Error): void => {
      this.isUsable = false;
      this.#settle?.(outcome);
    };
    this.#worker.on("message", (message) => this.#settle?.(message));
    this.#worker.on("error", (error: NodeJS.ErrnoException) =>
      end(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? null : error),
    );
    this.#worker.on("exit", () => end(new Error("The checker's thread ended.")));
  }

  async run(job: CheckJob): Promise<CheckResult> {
    this.#worker.ref();
    // Starting is not the job's time.
    if (!this.#isReady) await this.#next();
    this.#isReady = true;
    this.#worker.postMessage(job);
    // If it is the main thread that was held up, the answer is waiting, and comes in before the immediate.
    let giveUp: NodeJS.Immediate | undefined;
    const deadline = setTimeout(() => {
      giveUp = setImmediate(() => {
        this.isUsable = false;
        this.#settle?.(null);
      });
    }, job.timeoutMs);
    try {
      return (await this.#next()) as CheckResult;
    } finally {
      clearTimeout(deadline);
      clearImmediate(giveUp);
      this.#worker.unref();
    }
  }

  async stop(): Promise<void> {
    this.isUsable = false;
    await this.#worker.terminate();
  }

  #next(): Promise<CheckResult | "ready"> {
    return new Promise((resolve, reject) => {
      this.#settle = (outcome) => (outcome instanceof Error ? reject(outcome) : resolve(outcome));
    });
  }
}

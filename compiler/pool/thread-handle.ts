import { Worker } from "node:worker_threads";
import { unavailable } from "../../core/errors.ts";
import { packagePath } from "../../core/paths.ts";
import { threadCpuMs } from "../../core/threads/cpu-time.ts";
import { type Compiled, type Source, sourceError } from "../source.ts";
import { EsbuildProcess, type SpawnRequest } from "./esbuild-process.ts";

export type ThreadReply =
  { compiled: Compiled } | { bug: string } | { spawn: SpawnRequest } | { task: string | undefined };

export interface ThreadOptions {
  file: string;
  /** The CPU time that a source may take, and how long a busy machine may take to give it that. */
  timeoutMs: number;
  waitMs: number;
  /** For the thread's heap, and again for esbuild's process. */
  memoryMb: number;
}

export const THREAD_FILE = packagePath("dist/compiler/thread.js");

const CHECK_MS = 100;
const ADVICE = "Make the source smaller or less deeply nested.";
const BUSY = "The server is too busy to compile this now. Try again shortly.";

/** A worker thread, with the esbuild process that it may start. It compiles one source at a time. */
export class ThreadHandle {
  readonly #worker: Worker;
  readonly #options: ThreadOptions;
  readonly #exited: Promise<void>;
  #settle: ((outcome: Compiled | Error) => void) | null = null;
  #esbuild: EsbuildProcess | undefined;
  #isUsable = true;
  /** Null until the thread has started. */
  #started: { task: string | undefined; cpuMs: number } | null = null;

  constructor(options: ThreadOptions) {
    this.#options = options;
    this.#worker = new Worker(options.file, {
      resourceLimits: { maxOldGenerationSizeMb: options.memoryMb, stackSizeMb: 8 },
      // Flags like --input-type are the main script's, and a thread would refuse to start with them.
      execArgv: [],
    });
    this.#worker.on("message", (reply: ThreadReply) => {
      if ("spawn" in reply) this.#spawn(reply.spawn);
      else if ("task" in reply) this.#started = { ...reply, cpuMs: threadCpuMs(reply.task) };
      else this.#settle?.("compiled" in reply ? reply.compiled : new Error(`The compiler failed: ${reply.bug}`));
    });
    this.#worker.on("error", (error: NodeJS.ErrnoException) => {
      this.#abandon(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? this.#outOfMemory() : error);
    });
    this.#exited = new Promise((resolve) => {
      this.#worker.once("exit", () => {
        this.#isUsable = false;
        this.#esbuild?.kill();
        this.#settle?.(new Error("The compiler's thread ended."));
        resolve(this.#esbuild?.exited);
      });
    });
    this.#worker.unref();
  }

  get isUsable(): boolean {
    return this.#isUsable;
  }

  run(source: Source): Promise<Compiled> {
    const { timeoutMs, waitMs, memoryMb } = this.#options;
    return new Promise((resolve, reject) => {
      this.#worker.postMessage(source);
      const startedMs = performance.now();
      let cpuBeforeMs: number | undefined;
      // This timer is also what keeps the process alive while there is work. Most sources are done before it first fires.
      const check = setInterval(() => {
        const [elapsedMs, cpuMs] = [performance.now() - startedMs, this.#cpuMs];
        cpuBeforeMs ??= cpuMs;
        if ((this.#esbuild?.memoryMb ?? 0) > memoryMb) this.#abandon(this.#outOfMemory());
        else if (Math.min(elapsedMs, cpuMs - cpuBeforeMs) >= timeoutMs)
          this.#abandon(sourceError(`Compiling took longer than ${timeoutMs / 1000} s. ${ADVICE}`).rejection);
        else if (elapsedMs >= waitMs) this.#abandon(unavailable(BUSY));
      }, CHECK_MS);
      this.#settle = (outcome) => {
        this.#settle = null;
        clearInterval(check);
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      };
    });
  }

  async stop(): Promise<void> {
    this.#isUsable = false;
    this.#esbuild?.kill();
    await this.#worker.terminate();
    await this.#exited;
  }

  get #cpuMs(): number {
    const own = this.#started ? threadCpuMs(this.#started.task) - this.#started.cpuMs : 0;
    return own + (this.#esbuild?.cpuMs ?? 0);
  }

  #spawn(request: SpawnRequest): void {
    this.#esbuild?.kill();
    if (this.#isUsable) this.#esbuild = new EsbuildProcess(request);
  }

  /** Ends the work in hand with this outcome, and the thread with it. */
  #abandon(outcome: Compiled | Error): void {
    void this.stop();
    this.#settle?.(outcome);
  }

  #outOfMemory(): Compiled {
    return sourceError(`Compiling took more than ${this.#options.memoryMb} MB of memory. ${ADVICE}`).rejection;
  }
}

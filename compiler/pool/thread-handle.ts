import { Worker } from "node:worker_threads";
import { packagePath } from "../../core/paths.ts";
import { type Compiled, type Source, sourceError } from "../source.ts";
import { EsbuildProcess, type SpawnRequest } from "./esbuild-process.ts";

export type ThreadReply = { compiled: Compiled } | { bug: string } | { spawn: SpawnRequest };

export interface ThreadOptions {
  file: string;
  timeoutMs: number;
  /** For the thread's heap, and again for esbuild's process. */
  memoryMb: number;
}

export const THREAD_FILE = packagePath("dist/compiler/thread.js");

const MEMORY_CHECK_MS = 100;
const ADVICE = "Make the source smaller or less deeply nested.";

/** A worker thread, with the esbuild process that it may start. It compiles one source at a time. */
export class ThreadHandle {
  readonly #worker: Worker;
  readonly #options: ThreadOptions;
  readonly #exited: Promise<void>;
  #settle: ((outcome: Compiled | Error) => void) | null = null;
  #esbuild: EsbuildProcess | undefined;
  #isUsable = true;

  constructor(options: ThreadOptions) {
    this.#options = options;
    this.#worker = new Worker(options.file, {
      resourceLimits: { maxOldGenerationSizeMb: options.memoryMb, stackSizeMb: 8 },
      // Flags like --input-type are the main script's, and a thread would refuse to start with them.
      execArgv: [],
    });
    this.#worker.on("message", (reply: ThreadReply) => {
      if ("spawn" in reply) this.#spawn(reply.spawn);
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
    const { timeoutMs, memoryMb } = this.#options;
    return new Promise((resolve, reject) => {
      this.#worker.postMessage(source);
      // This timer is also what keeps the process alive while there is work.
      const deadline = setTimeout(() => {
        this.#abandon(sourceError(`Compiling took longer than ${timeoutMs / 1000} s. ${ADVICE}`).rejection);
      }, timeoutMs);
      const memoryCheck = setInterval(() => {
        if ((this.#esbuild?.memoryMb ?? 0) > memoryMb) this.#abandon(this.#outOfMemory());
      }, MEMORY_CHECK_MS);
      this.#settle = (outcome) => {
        this.#settle = null;
        clearTimeout(deadline);
        clearInterval(memoryCheck);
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

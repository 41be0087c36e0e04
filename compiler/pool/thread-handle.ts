import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { KB } from "../../core/limits.ts";
import { packagePath } from "../../core/paths.ts";
import { type Compiled, type Source, sourceError } from "../source.ts";

export interface ThreadData {
  /** Shared memory: the process id of the thread's esbuild, or 0. */
  esbuildPid: Int32Array;
}
export type ThreadRequest = Source | "stop";
export type ThreadReply = { compiled: Compiled } | { bug: string };

export interface ThreadOptions {
  file: string;
  timeoutMs: number;
  /** For the thread's heap, and again for esbuild's process. */
  memoryMb: number;
}

export const THREAD_FILE = packagePath("dist/compiler/thread.js");

const STOP_GRACE_MS = 500;
const MEMORY_CHECK_MS = 100;
const ADVICE = "Make the source smaller or less deeply nested.";

/** A worker thread, with the esbuild process that it may start. It compiles one source at a time. */
export class ThreadHandle {
  readonly #worker: Worker;
  readonly #options: ThreadOptions;
  readonly #esbuildPid = new Int32Array(new SharedArrayBuffer(4));
  readonly #exited: Promise<void>;
  #settle: ((outcome: Compiled | Error) => void) | null = null;
  #isUsable = true;

  constructor(options: ThreadOptions) {
    this.#options = options;
    this.#worker = new Worker(options.file, {
      workerData: { esbuildPid: this.#esbuildPid } satisfies ThreadData,
      resourceLimits: { maxOldGenerationSizeMb: options.memoryMb, stackSizeMb: 8 },
      // Flags like --input-type are the main script's, and a thread would refuse to start with them.
      execArgv: [],
    });
    this.#worker.on("message", (reply: ThreadReply) => {
      this.#settle?.("compiled" in reply ? reply.compiled : new Error(`The compiler failed: ${reply.bug}`));
    });
    this.#worker.on("error", (error: NodeJS.ErrnoException) => {
      this.#abandon(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? this.#outOfMemory() : error);
    });
    this.#exited = new Promise((resolve) => {
      this.#worker.once("exit", () => {
        this.#isUsable = false;
        this.#killEsbuild();
        this.#settle?.(new Error("The compiler's thread ended."));
        resolve();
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
      this.#worker.postMessage(source satisfies ThreadRequest);
      // This timer is also what keeps the process alive while there is work.
      const deadline = setTimeout(() => {
        this.#abandon(sourceError(`Compiling took longer than ${timeoutMs / 1000} s. ${ADVICE}`).rejection);
      }, timeoutMs);
      const memoryCheck = setInterval(() => {
        if (this.#esbuildMemoryMb() > memoryMb) this.#abandon(this.#outOfMemory());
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

  /** Asks first, since a thread that is ended by force leaves its child process unreaped. */
  async stop(): Promise<void> {
    this.#isUsable = false;
    this.#worker.ref();
    this.#worker.postMessage("stop" satisfies ThreadRequest);
    const force = setTimeout(() => void this.#worker.terminate(), STOP_GRACE_MS);
    await this.#exited;
    clearTimeout(force);
  }

  /** Ends the work in hand with this outcome, and the thread with it. */
  #abandon(outcome: Compiled | Error): void {
    void this.stop();
    this.#settle?.(outcome);
  }

  #outOfMemory(): Compiled {
    return sourceError(`Compiling took more than ${this.#options.memoryMb} MB of memory. ${ADVICE}`).rejection;
  }

  // Only Linux tells. Elsewhere the deadline alone bounds esbuild.
  #esbuildMemoryMb(): number {
    try {
      const status = readFileSync(`/proc/${Atomics.load(this.#esbuildPid, 0)}/status`, "latin1");
      return Number(/^VmRSS:\s*(\d+)/m.exec(status)?.[1] ?? 0) / KB;
    } catch {
      return 0;
    }
  }

  // The id cannot have passed to another process: the thread clears it when it reaps the child.
  #killEsbuild(): void {
    const pid = Atomics.exchange(this.#esbuildPid, 0, 0);
    try {
      if (pid > 0) process.kill(pid, "SIGKILL");
    } catch {
      // It has gone already.
    }
  }
}

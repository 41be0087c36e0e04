import { MessageChannel, Worker } from "node:worker_threads";
import type { Assets } from "../protocol/assets.ts";
import { type BlockAnswer, Flag, type Report, type Slice, STACK_MB, type ThreadData } from "../protocol/messages.ts";
import { packSlice, type SentResult, unpackResult } from "../protocol/wire.ts";

export interface ThreadEvents {
  ready(): void;
  report(report: Report): void;
  exit(error: Error | undefined): void;
}

const RESOURCE_LIMITS = { stackSizeMb: STACK_MB, maxYoungGenerationSizeMb: 4 };

let lastId = 0;

/** The pool's end of one thread. */
export class ThreadHandle {
  readonly id = ++lastId;
  readonly #worker: Worker;
  readonly #answers = new MessageChannel();
  readonly #flags = new Int32Array(new SharedArrayBuffer(16));

  constructor({ thread, ...assets }: Assets, ring: SharedArrayBuffer, events: ThreadEvents) {
    const answers = this.#answers.port2;
    const workerData: ThreadData = { assets, ring, flags: this.#flags, answers, threadId: this.id };
    this.#worker = new Worker(thread, {
      eval: true,
      workerData,
      transferList: [answers],
      resourceLimits: RESOURCE_LIMITS,
      env: {},
      execArgv: [],
    });
    let failure: Error | undefined;
    this.#worker.on("message", (message: "ready" | Report<SentResult>) =>
      message === "ready" ? events.ready() : events.report({ ...message, results: message.results.map(unpackResult) }),
    );
    this.#worker.on("error", (error) => {
      failure = error;
    });
    this.#worker.on("exit", () => {
      this.#answers.port1.close();
      events.exit(failure);
    });
  }

  send(slices: Slice[]): void {
    const heaps: ArrayBuffer[] = [];
    for (const { heap } of slices) if (heap) heaps.push(heap.buffer);
    this.#worker.postMessage(slices.map(packSlice), heaps);
  }

  answer(answer: BlockAnswer): void {
    this.#answers.port1.postMessage(answer);
    this.#ring();
  }

  interrupt(reason: "cancel" | "preempt" | "allow", sliceId: number): void {
    Atomics.store(this.#flags, Flag[reason], sliceId);
    this.#ring();
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }

  #ring(): void {
    Atomics.add(this.#flags, Flag.bell, 1);
    Atomics.notify(this.#flags, Flag.bell);
  }
}

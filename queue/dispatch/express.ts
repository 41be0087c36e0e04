import type { Queue, Worker } from "bullmq";
import { batched } from "../../core/batcher.ts";
import type { Execution } from "../../core/execution.ts";
import { KB } from "../../core/limits.ts";
import type { Backend } from "../backends/backend.ts";
import { charsOf } from "./recorder.ts";

const QUEUE = "express";
const ROW_CHARS = 16 * KB;
const JOB = { items: 64, lanes: 1, size: 256 * KB };
const JOBS_AT_ONCE = 4;
/** By now its sender has long stored the rows, and retention may even have deleted them again. */
const STALE_MS = 10_000;

/**
 * Carries small executions whose callers wait from an api to a worker inside a BullMQ job, before they have a row.
 * Either end may then write the row. Its key lets only the first succeed, and nothing has a side effect before that.
 */
export class Express {
  readonly #backend: Backend;
  readonly #queue: Queue<Execution[]>;
  /** Those of one submission, which share a job with others sent at the same time. */
  readonly send: (rows: Execution[]) => Promise<unknown>;

  constructor(backend: Backend) {
    this.#backend = backend;
    this.#queue = backend.queue(QUEUE);
    this.send = batched<Execution[], unknown>(
      (all) => this.#queue.add("run", all.flat(), { removeOnComplete: true, removeOnFail: true }).then(() => []),
      { ...JOB, sizeOf: (rows) => rows.reduce((sum, row) => sum + charsOf(row), 0) },
    );
  }

  /** A deploy's look at a script never gets a row, so its answer could not be read back. */
  static carries(row: Execution): boolean {
    return row.trigger !== "deploy" && charsOf(row) <= ROW_CHARS;
  }

  serve(take: (row: Execution) => void): Worker<Execution[]> {
    return this.#backend.worker<Execution[]>(
      QUEUE,
      async ({ data, timestamp }) => {
        if (Date.now() - timestamp < STALE_MS) for (const row of data) take(row);
      },
      JOBS_AT_ONCE,
    );
  }

  close(): Promise<void> {
    return this.#queue.close();
  }
}

import type { Queue, Worker } from "bullmq";
import type { Lease } from "../../catalog/lease.ts";
import { batched } from "../../core/concurrency/batcher.ts";
import { within } from "../../core/concurrency/deadline.ts";
import { type Execution, idsOf } from "../../core/execution.ts";
import { KB } from "../../core/limits.ts";
import type { Backend } from "../backends/backend.ts";
import { charsOf, type Recorder } from "./recorder.ts";
import type { Replies } from "./replies.ts";
import { sharesOf, TenantCounter } from "./shares.ts";
import type { Tickets } from "./tickets.ts";
import { maySkipQueue, type Owner, type Shipment, type Shortcut, type Submission } from "./transport.ts";

const QUEUE = "express";
const ROW_CHARS = 16 * KB;
const JOB = { items: 64, concurrency: 1, size: 256 * KB };
const JOBS_AT_ONCE = 4;
/** By now its sender has long stored the rows, and retention may even have deleted them again. */
const STALE_MS = 10_000;
/** A worker writes the row of a run that has lasted 100 ms. With no word of one after this long, its job may be lost. */
const ANSWER_MS = 500;

/** A deploy's look at a script never gets a row, so its answer could not be read back. */
const fitsJob = (row: Execution): boolean => maySkipQueue(row) && row.trigger !== "deploy" && charsOf(row) <= ROW_CHARS;

interface Parts {
  backend: Backend;
  tickets: Tickets;
  replies: Replies;
  recorder: Recorder;
}

/**
 * Carries small executions whose callers wait from an api to a worker inside a BullMQ job, before they have a row.
 * Either end may then write the row. Its key lets only the first succeed, and nothing has a side effect before that.
 */
export class ExpressTransport implements Shortcut {
  readonly #parts: Parts;
  readonly #lease: Lease;
  readonly #queue: Queue<Execution[]>;
  readonly #underWay = new TenantCounter();
  /** Those of one submission, which share a job with others sent at the same time. */
  readonly #addJob = batched<Execution[], unknown>(
    (all) => this.#queue.add("run", all.flat(), { removeOnComplete: true, removeOnFail: true }).then(() => []),
    { ...JOB, sizeOf: (rows) => rows.reduce((sum, row) => sum + charsOf(row), 0) },
  );

  constructor(parts: Parts, lease: Lease) {
    this.#parts = parts;
    this.#lease = lease;
    this.#queue = parts.backend.queue(QUEUE);
  }

  suits(rows: Execution[]): boolean {
    return rows.length > 0 && rows.every(fitsJob) && this.#lease.workers > 0 && this.#parts.backend.isUp;
  }

  admit(owner: Owner, rows: Execution[], { waitMs }: Submission): Shipment | undefined {
    const { backend, replies } = this.#parts;
    if (waitMs === null) return undefined;
    if (this.#underWay.of(owner.id) + rows.length > sharesOf(owner.limits, this.#lease, backend).each) return undefined;
    const wait = replies.expect(owner.id, idsOf(rows), waitMs);
    const free = this.#underWay.take(owner.id, rows.length);
    return {
      mustBeStored: false,
      send: async () => {
        // A job that could not be added is as good as lost.
        const answered = this.#addJob(rows).then(
          () => wait.done,
          () => {},
        );
        await within(ANSWER_MS, answered, () => {});
        if (!wait.isOver) await Promise.all(rows.map((row) => this.queueUnlessStored(row)));
        await wait.done;
        return wait.results();
      },
      release() {
        free();
        wait.end();
      },
    };
  }

  /** For one that no worker may be running. */
  async queueUnlessStored(row: Execution): Promise<void> {
    const { recorder, tickets } = this.#parts;
    if (await recorder.view(row)) return;
    if (await recorder.insert({ row })) tickets.add(row.tenantId);
    else await this.tellIfRepeat(row);
  }

  /** For one that could not be written. If it has no row, another request has its key, and its caller is to look there. */
  async tellIfRepeat(row: Execution): Promise<void> {
    const { recorder, replies } = this.#parts;
    if (row.idempotency && !(await recorder.view(row))) replies.announce(row.id);
  }

  serve(take: (row: Execution) => void): Worker<Execution[]> {
    return this.#parts.backend.worker<Execution[]>(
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

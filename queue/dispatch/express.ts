import type { Queue, Worker } from "bullmq";
import type { Lease } from "../../catalog/lease.ts";
import { batched } from "../../core/concurrency/batcher.ts";
import { Counter } from "../../core/concurrency/counter.ts";
import { within } from "../../core/concurrency/deadline.ts";
import { charsOf, type Execution, idsOf } from "../../core/execution.ts";
import { KB } from "../../core/limits.ts";
import type { Backend } from "../backends/backend.ts";
import type { ExecutionStore } from "./execution-store.ts";
import { fastPathSlots } from "./fast-path-slots.ts";
import { mayBeRepeat } from "./idempotency.ts";
import type { Replies } from "./replies.ts";
import type { Tickets } from "./tickets.ts";
import { type FastPath, maySkipQueue, type Reservation, type Submission, type TenantRef } from "./transport.ts";

const QUEUE = "express";
const ROW_CHARS = 16 * KB;
const JOB = { items: 64, concurrency: 1, size: 256 * KB };
const JOBS_AT_ONCE = 4;
/** A job this old is dropped. Its sender stored the rows long ago, and retention may even have deleted them since. */
const STALE_MS = 10_000;
/** If no result has come after this long, the job may be lost, so the api queues the executions itself. */
const ANSWER_MS = 500;

const fitsJob = (row: Execution): boolean => maySkipQueue(row) && charsOf(row) <= ROW_CHARS;

interface Parts {
  backend: Backend;
  tickets: Tickets;
  replies: Replies;
  store: ExecutionStore;
}

/**
 * The fast path from an api to a worker in another process. It sends small executions inside a BullMQ job, before they
 * have a row. Either end may then write the row. The primary key lets only one of them succeed, and a run has no side
 * effect until its row is written, so nothing is done twice.
 */
export class ExpressTransport implements FastPath {
  readonly #parts: Parts;
  readonly #lease: Lease;
  readonly #queue: Queue<Execution[]>;
  readonly #underWay = new Counter();
  /** Submissions that are made at the same time share one job. */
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

  reserve(tenant: TenantRef, rows: Execution[], { waitMs }: Submission): Reservation | undefined {
    const { backend, replies } = this.#parts;
    if (waitMs === null) return undefined;
    if (this.#underWay.of(tenant.id) + rows.length > fastPathSlots(tenant.limits, this.#lease, backend).perProcess)
      return undefined;
    const wait = replies.expect(tenant.id, idsOf(rows), waitMs);
    const free = this.#underWay.hold(tenant.id, rows.length);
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

  /** Sends an execution through the queue after all, unless a worker has written its row. */
  async queueUnlessStored(row: Execution): Promise<void> {
    const { store, tickets } = this.#parts;
    if (await store.view(row)) return;
    if (await store.insert({ row })) tickets.add(row.tenantId);
    else await this.tellIfRepeat(row);
  }

  /** For a row that could not be written. If it does not exist either, it is a repeat, and its caller is woken to see that. */
  async tellIfRepeat(row: Execution): Promise<void> {
    const { store, replies } = this.#parts;
    if (mayBeRepeat(row) && !(await store.view(row))) replies.announce(row.id);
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

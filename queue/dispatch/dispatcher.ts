import type { Catalog } from "../../catalog/catalog.ts";
import type { Lease } from "../../catalog/lease.ts";
import type { Plan } from "../../catalog/plan.ts";
import { within } from "../../core/deadline.ts";
import { Refusal, unavailable } from "../../core/errors.ts";
import { begin, type Execution, type ExecutionView, isFinal } from "../../core/execution.ts";
import type { TenantLimits } from "../../core/limits.ts";
import { type Database, lock, type Sql } from "../../db/database.ts";
import {
  type Earlier,
  findIdempotencyKey,
  type Idempotency,
  takeIdempotencyKey,
} from "../../db/executions/idempotency.ts";
import type { Ref } from "../../db/executions/reads.ts";
import { cancelExecution, countQueued, insertExecutions } from "../../db/executions/states.ts";
import type { Backend } from "../backends/backend.ts";
import { checkHeldSize, checkStoredSize } from "./answer-size.ts";
import { Express } from "./express.ts";
import { QueuedCount } from "./queued-count.ts";
import { createRecorder, type Recorder } from "./recorder.ts";
import { Replies, type Wait } from "./replies.ts";
import { type Shares, sharesOf, TenantCounter } from "./shares.ts";
import { Tickets } from "./tickets.ts";

/** A worker writes the row of a run that has lasted 100 ms. With no word of one after this long, its job may be lost. */
const EXPRESS_MS = 500;

export interface Owner {
  id: string;
  limits: TenantLimits;
}

/** A worker in the same process. */
export interface LocalWorker {
  readonly id: string;
  /** Those that have been given room, and wait for their rows. */
  readonly arriving: TenantCounter;
  hasCapacity(owner: Owner, count: number): boolean;
  /** Resolves once the result is in Postgres, or after `waitMs` with the execution as it stands there. */
  run(row: Execution, isRecorded: boolean, waitMs: number, plan?: Plan): Promise<ExecutionView>;
}

export interface Submission {
  /** Null does not wait. */
  waitMs: number | null;
  idempotency?: Idempotency | undefined;
  /** The first row's. */
  plan?: Plan;
}

/** The way from whoever has an execution to a worker, and back. */
export class Dispatcher {
  readonly backend: Backend;
  readonly tickets: Tickets;
  readonly replies: Replies;
  readonly recorder: Recorder;
  /** Only on Redis, where a job costs less than the two statements that it saves. */
  readonly express: Express | undefined;
  /** How waiting callers skip the queue, if they may. */
  shortcut: LocalWorker | "express" | undefined;
  readonly #database: Database;
  readonly #lease: Lease;
  readonly #room: QueuedCount;
  readonly #expressed = new TenantCounter();

  constructor({ database, lease }: Catalog, backend: Backend, onError: (error: unknown) => void) {
    this.#database = database;
    this.#lease = lease;
    this.backend = backend;
    this.tickets = new Tickets(backend, onError);
    this.express = backend.name === "Redis" ? new Express(backend) : undefined;
    this.replies = new Replies(database, backend);
    this.recorder = createRecorder(database);
    this.#room = new QueuedCount(database);
  }

  sharesOf({ limits }: Owner): Shares {
    return sharesOf(limits, this.#lease, this.backend);
  }

  /** Gives the executions in order, each of them in Postgres: ended, or as they stood when the wait was over. */
  submit(owner: Owner, rows: Execution[], submission: Submission): Promise<ExecutionView[]> {
    const { shortcut, express } = this;
    const { waitMs, idempotency } = submission;
    if (shortcut && waitMs !== null && rows.every((row) => !row.callbackUrl && !row.spec.retry)) {
      if (shortcut !== "express") {
        if (shortcut.hasCapacity(owner, rows.length)) return this.#runHere(shortcut, owner, rows, waitMs, submission);
      } else if (express && !idempotency && this.#mayExpress(owner, rows)) {
        return this.#sendExpress(express, owner, rows, waitMs);
      }
    }
    return this.#queue(owner, rows, submission);
  }

  async #runHere(
    local: LocalWorker,
    owner: Owner,
    rows: Execution[],
    waitMs: number,
    { idempotency, plan }: Submission,
  ): Promise<ExecutionView[]> {
    for (const row of rows) begin(row);
    if (idempotency) {
      const free = local.arriving.take(owner.id, rows.length);
      let earlier: Earlier | undefined;
      try {
        earlier = await this.#insertOnce(owner, rows, idempotency, local.id);
      } finally {
        free();
      }
      if (earlier) return this.#repeat(owner, earlier, idempotency, waitMs);
    }
    const views = rows.map((row, at) => local.run(row, idempotency !== undefined, waitMs, at === 0 ? plan : undefined));
    return checkHeldSize(await Promise.all(views));
  }

  #mayExpress(owner: Owner, rows: Execution[]): boolean {
    const hasCapacity = this.#expressed.of(owner.id) + rows.length <= this.sharesOf(owner).each;
    return (
      hasCapacity && this.#lease.workers > 0 && this.backend.isUp && rows.length > 0 && rows.every(Express.carries)
    );
  }

  async #sendExpress(express: Express, owner: Owner, rows: Execution[], waitMs: number): Promise<ExecutionView[]> {
    const ids = rows.map((row) => row.id);
    const wait = this.replies.expect(owner.id, ids, waitMs);
    const free = this.#expressed.take(owner.id, rows.length);
    try {
      // A job that could not be added is as good as lost.
      const answered = express.send(rows).then(
        () => wait.done,
        () => {},
      );
      await within(EXPRESS_MS, answered, () => {});
      if (!wait.isOver) await Promise.all(rows.map((row) => this.queueUnlessStored(row)));
      await wait.done;
    } finally {
      free();
      wait.end();
    }
    return this.#heard(owner, ids, wait);
  }

  /** For one that was sent express, and that no worker may be running. */
  async queueUnlessStored(row: Execution): Promise<void> {
    if (await this.recorder.view(row)) return;
    if (await this.recorder.insert({ row })) this.tickets.add(row.tenantId);
  }

  async #queue(owner: Owner, rows: Execution[], { waitMs, idempotency }: Submission): Promise<ExecutionView[]> {
    // A repeat is answered even where a new request would be refused.
    const known = idempotency && (await findIdempotencyKey(this.#database, owner.id, idempotency.key));
    if (known) return this.#repeat(owner, known, idempotency, waitMs);
    if (!this.backend.isUp) throw unavailable(`The queue (${this.backend.name}) is not answering. Try again shortly.`);
    const ids = rows.map((row) => row.id);
    const wait = waitMs === null ? undefined : this.replies.expect(owner.id, ids, waitMs);
    try {
      const earlier = await this.#enqueue(owner, rows, idempotency);
      if (earlier && idempotency) return await this.#repeat(owner, earlier, idempotency, waitMs);
      this.tickets.add(owner.id);
      if (!wait) return rows;
      await wait.done;
    } finally {
      wait?.end();
    }
    return this.#heard(owner, ids, wait);
  }

  #heard(owner: Owner, ids: string[], wait: Wait): ExecutionView[] | Promise<ExecutionView[]> {
    const heard = ids.flatMap((id) => wait.views.get(id) ?? []);
    return heard.length === ids.length ? heard : this.#views(owner.id, ids);
  }

  /** For executions that go in with other writes. Add the tenant's ticket once the transaction has committed. */
  async enqueueIn(sql: Sql, owner: Owner, rows: Execution[]): Promise<void> {
    const most = owner.limits.max_queued;
    await lock(sql, `enqueue ${owner.id}`);
    const room = most - (await countQueued(sql, owner.id, most)) - rows.length;
    if (room < 0) {
      const message = `This tenant has reached its max_queued of ${most} waiting executions. Let some finish first.`;
      const headers = { "Retry-After": "1", "RateLimit-Limit": String(most), "RateLimit-Remaining": "0" };
      throw new Refusal("quota_exceeded", message, { headers });
    }
    await insertExecutions(
      sql,
      rows.map((row) => ({ row })),
    );
  }

  /** The executions once they have all ended, or after `waitMs`, or once `signal` aborts. */
  async await(tenantId: string, ids: string[], waitMs: number | null, signal?: AbortSignal): Promise<ExecutionView[]> {
    if (!waitMs) return this.#views(tenantId, ids);
    const wait = this.replies.expect(tenantId, ids, waitMs);
    signal?.addEventListener("abort", wait.end);
    try {
      const views = await this.#views(tenantId, ids);
      const ended = views.filter((view) => isFinal(view.status));
      if (ended.length === ids.length) return views;
      wait.heard(ended.map((view) => view.id));
      await wait.done;
    } finally {
      signal?.removeEventListener("abort", wait.end);
      wait.end();
    }
    return this.#views(tenantId, ids);
  }

  async cancel(ref: Ref): Promise<void> {
    const was = await cancelExecution(this.#database, ref);
    if (was === "queued") this.replies.announce(ref.id);
    if (was === "running") this.backend.publish("cancel", ref.id);
  }

  async close(): Promise<void> {
    await Promise.all([this.replies.close(), this.tickets.close(), this.express?.close()]);
  }

  async #enqueue(owner: Owner, rows: Execution[], idempotency: Idempotency | undefined): Promise<Earlier | undefined> {
    const [only] = rows;
    if (only && rows.length === 1 && !idempotency && (await this.#room.take(owner.id, owner.limits.max_queued))) {
      await this.recorder.insert({ row: only });
      return undefined;
    }
    return this.#insertOnce(owner, rows, idempotency, undefined);
  }

  #insertOnce(owner: Owner, rows: Execution[], idempotency: Idempotency | undefined, workerId: string | undefined) {
    return this.#database.transaction(async (sql): Promise<Earlier | undefined> => {
      const earlier =
        idempotency &&
        (await takeIdempotencyKey(
          sql,
          owner.id,
          idempotency,
          rows.map((row) => row.id),
        ));
      if (earlier) return earlier;
      if (workerId)
        await insertExecutions(
          sql,
          rows.map((row) => ({ row, workerId })),
        );
      else await this.enqueueIn(sql, owner, rows);
      return undefined;
    });
  }

  #repeat(
    owner: Owner,
    earlier: Earlier,
    { fingerprint }: Idempotency,
    waitMs: number | null,
  ): Promise<ExecutionView[]> {
    if (earlier.fingerprint === fingerprint) return this.await(owner.id, earlier.executionIds, waitMs);
    throw new Refusal("conflict", "This Idempotency-Key was used for a different request. Use a new key for each.");
  }

  async #views(tenantId: string, ids: string[]): Promise<ExecutionView[]> {
    await checkStoredSize(this.#database, tenantId, ids);
    const views = await Promise.all(ids.map((id) => this.recorder.view({ tenantId, id })));
    if (views.includes(undefined))
      throw new Refusal("not_found", "There is no such execution. It may have been deleted.");
    return views as ExecutionView[];
  }
}

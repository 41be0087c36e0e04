import type { Catalog } from "../../catalog/catalog.ts";
import type { Lease } from "../../catalog/lease.ts";
import { ApiError, apiErrorIn, unavailable } from "../../core/errors.ts";
import { charsOf, type Execution, type ExecutionView, type Idempotency, idsOf, isFinal } from "../../core/execution.ts";
import { newTrace } from "../../core/tracing.ts";
import { type Database, lock, type Sql } from "../../db/database.ts";
import type { Ref } from "../../db/executions/ref.ts";
import { cancelExecution, countInStatus, insertExecutions } from "../../db/executions/states.ts";
import { StatusCounts } from "../../db/executions/status-counts.ts";
import type { Backend } from "../backends/backend.ts";
import { checkHeldSize, checkStoredSize } from "./answer-size.ts";
import { AnswerStreams } from "./answer-streams.ts";
import { createExecutionStore, type ExecutionStore } from "./execution-store.ts";
import { ExpressTransport } from "./express.ts";
import { FastPathQueue } from "./fast-path-queue.ts";
import { type FastPathSlots, fastPathSlots } from "./fast-path-slots.ts";
import { findEarlier, Superseded, takeKeyLast } from "./idempotency.ts";
import { QueuedTransport } from "./queued.ts";
import { Replies } from "./replies.ts";
import { Tickets } from "./tickets.ts";
import type { FastPath, Reservation, Submission, TenantRef, Transport } from "./transport.ts";
import { UsageTally } from "./usage-tally.ts";

/** No set of processes can queue this many executions in a second, so a queue with this much room needs no exact count. */
const AMPLE_ROOM = 30_000;

const bytesOf = (rows: Execution[]): number => rows.reduce((sum, row) => sum + charsOf(row), 0);

/** Takes executions to a worker and brings their results back, by whichever transport suits them. */
export class Dispatcher {
  readonly backend: Backend;
  readonly tickets: Tickets;
  readonly replies: Replies;
  readonly answers: AnswerStreams;
  readonly store: ExecutionStore;
  readonly tally: UsageTally;
  /** It exists only on Redis, where a job costs less than the two statements that it saves. */
  readonly express: ExpressTransport | undefined;
  /** How waiting callers in this process skip the queue, if they may. */
  fastPath: FastPath | undefined;
  readonly #database: Database;
  readonly #lease: Lease;
  readonly #storage: Catalog["storage"];
  readonly #queued: Transport;
  readonly #queuedCounts: StatusCounts;
  readonly #fastPathQueue = new FastPathQueue();

  constructor({ database, lease, storage }: Catalog, backend: Backend, onError: (error: unknown) => void) {
    this.#database = database;
    this.#lease = lease;
    this.#storage = storage;
    this.backend = backend;
    this.tickets = new Tickets(backend, onError);
    this.replies = new Replies(database, backend, lease);
    this.answers = new AnswerStreams(database, backend);
    this.store = createExecutionStore(database);
    this.tally = new UsageTally(database, onError);
    this.express = backend.name === "Redis" ? new ExpressTransport(this, lease) : undefined;
    this.#queued = new QueuedTransport(backend, this.tickets, this.replies);
    this.#queuedCounts = new StatusCounts(database, "queued");
  }

  slotsOf({ limits }: TenantRef): FastPathSlots {
    return fastPathSlots(limits, this.#lease, this.backend);
  }

  /** Resolves to the executions, in order, once they have ended or the wait is over. By then each is in Postgres. */
  async submit(tenant: TenantRef, rows: Execution[], submission: Submission): Promise<ExecutionView[]> {
    const { waitMs, idempotency } = submission;
    const [only] = rows.length === 1 ? rows : [];
    if (only) only.idempotency = idempotency;
    let reservation: Reservation | undefined;
    try {
      const bytes = bytesOf(rows);
      if (!this.#storage.allowsAtOnce(tenant, bytes)) await this.#storage.check(tenant, bytes);
      // A batch's key stands for all of its rows, so they have to be stored together, before any of them runs.
      const fast = idempotency && !only ? undefined : this.#reserveFastPath(tenant, rows, submission);
      reservation = (fast instanceof Promise ? await fast : fast) ?? this.#queued.reserve(tenant, rows, submission);
      if (!reservation) throw unavailable(`The queue (${this.backend.name}) is not answering. Try again shortly.`);
      if (reservation.mustBeStored) await this.#storeAsQueued(tenant, rows, idempotency);
      const views = await reservation.send();
      if (!views) return await this.#views(tenant.id, idsOf(rows));
      return waitMs === null ? views : checkHeldSize(views);
    } catch (error) {
      // If the database cannot be reached, asking it about the key would only take as long again.
      if (apiErrorIn(error)?.cause) throw error;
      return this.answerIfRepeat(tenant.id, rows, submission, error);
    } finally {
      reservation?.release();
      this.#fastPathQueue.advance(tenant.id);
    }
  }

  /** For a request that has failed with `error`. If it repeats an earlier one, it gets that one's executions instead. */
  async answerIfRepeat(
    tenantId: string,
    rows: Execution[],
    { idempotency, waitMs }: Submission,
    error: unknown,
  ): Promise<ExecutionView[]> {
    const sql = this.#database.for(tenantId, "requests");
    const ids = await findEarlier(sql, tenantId, idempotency, error instanceof Superseded);
    if (!ids || ids[0] === rows[0]?.id) throw error;
    return this.await(tenantId, ids, waitMs);
  }

  /** Queues executions inside the caller's transaction. The caller adds the tenant's ticket once that has committed. */
  async enqueueIn(sql: Sql, tenant: TenantRef & { record: boolean }, rows: Execution[]): Promise<void> {
    // With this mark, Postgres drops the input however the execution ends.
    if (!tenant.record) for (const { spec } of rows) spec.record = false;
    for (const row of rows) row.trace ??= newTrace(row.trigger);
    await this.#storage.check(tenant, bytesOf(rows));
    await this.#countAndInsert(sql, tenant, rows);
  }

  /** Resolves to the executions once they have all ended or parked, or after `waitMs`, or once `signal` aborts. */
  async await(
    tenantId: string,
    ids: string[],
    waitMs: number | null,
    { signal, outlastsParks = false }: { signal?: AbortSignal; outlastsParks?: boolean } = {},
  ): Promise<ExecutionView[]> {
    if (!waitMs) return this.#views(tenantId, ids);
    const wait = this.replies.expect(tenantId, ids, waitMs, { outlastsParks });
    signal?.addEventListener("abort", wait.end);
    try {
      const views = await this.#views(tenantId, ids);
      const ended = views.filter(({ status }) => isFinal(status) || (status === "waiting" && !outlastsParks));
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
    const status = await cancelExecution(this.#database.for(ref.tenantId, "requests"), ref);
    if (status === "cancelled") this.replies.announce(ref.id);
    if (status === "running") this.backend.publish("cancel", ref.id);
  }

  async close(): Promise<void> {
    await Promise.all([this.replies.close(), this.tally.close(), this.tickets.close(), this.express?.close()]);
  }

  #reserveFastPath(
    tenant: TenantRef,
    rows: Execution[],
    submission: Submission,
  ): Reservation | undefined | Promise<Reservation | undefined> {
    const { fastPath } = this;
    if (submission.waitMs === null || !fastPath?.suits(rows)) return undefined;
    // Only a single execution waits for a slot, and it does not overtake those that are waiting already.
    if (rows.length !== 1) return fastPath.reserve(tenant, rows, submission);
    const reservation = this.#fastPathQueue.has(tenant.id) ? undefined : fastPath.reserve(tenant, rows, submission);
    if (reservation || this.slotsOf(tenant).perProcess === 0) return reservation;
    // A grant may expire during the wait, so the plan is not passed on.
    return this.#fastPathQueue.join(tenant.id, () =>
      fastPath.reserve(tenant, rows, { ...submission, plan: undefined }),
    );
  }

  async #storeAsQueued(tenant: TenantRef, rows: Execution[], idempotency: Idempotency | undefined): Promise<void> {
    const [only] = rows.length === 1 ? rows : [];
    const roughLimit = tenant.limits.max_queued - AMPLE_ROOM;
    const written = only && roughLimit > 0 && (await this.#queuedCounts.reserve(tenant.id, roughLimit));
    if (written) {
      if (await this.store.insert({ row: only }).finally(written)) return;
      throw new Superseded();
    }
    await this.#database.for(tenant.id, "requests").transaction(async (sql) => {
      await this.#countAndInsert(sql, tenant, rows);
      if (idempotency) await takeKeyLast(sql, tenant.id, idempotency, idsOf(rows));
    });
  }

  /** Holds the tenant to `max_queued` exactly, by counting under a lock. */
  async #countAndInsert(sql: Sql, tenant: TenantRef, rows: Execution[]): Promise<void> {
    const limit = tenant.limits.max_queued;
    await lock(sql, `enqueue ${tenant.id}`);
    if ((await countInStatus(sql, tenant.id, "queued", limit)) + rows.length > limit) {
      const message = `This tenant has reached its max_queued of ${limit} queued executions. Let some finish first.`;
      const headers = { "Retry-After": "1", "RateLimit-Limit": String(limit), "RateLimit-Remaining": "0" };
      throw new ApiError("quota_exceeded", message, { headers });
    }
    const insertions = rows.map((row) => ({ row }));
    await insertExecutions(sql, insertions);
  }

  async #views(tenantId: string, ids: string[]): Promise<ExecutionView[]> {
    await checkStoredSize(this.#database.for(tenantId, "results"), tenantId, ids);
    const views = await Promise.all(ids.map((id) => this.store.view({ tenantId, id })));
    if (views.includes(undefined))
      throw new ApiError("not_found", "There is no such execution. It may have been deleted.");
    return views as ExecutionView[];
  }
}

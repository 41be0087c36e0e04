import type { Catalog } from "../../catalog/catalog.ts";
import type { Lease } from "../../catalog/lease.ts";
import { ApiError, apiErrorIn, unavailable } from "../../core/errors.ts";
import { type Execution, type ExecutionView, type Idempotency, idsOf, isFinal } from "../../core/execution.ts";
import { type Database, lock, type Sql } from "../../db/database.ts";
import { claimOf, findIdempotencyKey, takeIdempotencyKey } from "../../db/executions/idempotency.ts";
import type { Ref } from "../../db/executions/reads.ts";
import { cancelExecution, countInStatus, insertExecutions } from "../../db/executions/states.ts";
import type { Backend } from "../backends/backend.ts";
import { checkHeldSize, checkStoredSize } from "./answer-size.ts";
import { ExpressTransport } from "./express.ts";
import { QueuedTransport } from "./queued.ts";
import { QueuedCount } from "./queued-count.ts";
import { charsOf, createRecorder, type Recorder } from "./recorder.ts";
import { Replies } from "./replies.ts";
import { type Shares, sharesOf } from "./shares.ts";
import { ShortcutLine } from "./shortcut-line.ts";
import { Tickets } from "./tickets.ts";
import { type Owner, type Shipment, type Shortcut, type Submission, Superseded, type Transport } from "./transport.ts";
import { UsageTally } from "./usage-tally.ts";

const bytesOf = (rows: Execution[]): number => rows.reduce((sum, row) => sum + charsOf(row), 0);

/** The one path from whoever has executions to a worker and back: admit, store, send, answer. */
export class Dispatcher {
  readonly backend: Backend;
  readonly tickets: Tickets;
  readonly replies: Replies;
  readonly recorder: Recorder;
  readonly tally: UsageTally;
  /** Only on Redis, where a job costs less than the two statements that it saves. */
  readonly express: ExpressTransport | undefined;
  /** How waiting callers skip the queue, if they may. */
  shortcut: Shortcut | undefined;
  readonly #database: Database;
  readonly #lease: Lease;
  readonly #storage: Catalog["storage"];
  readonly #queued: Transport;
  readonly #queuedCount: QueuedCount;
  readonly #line = new ShortcutLine();

  constructor({ database, lease, storage }: Catalog, backend: Backend, onError: (error: unknown) => void) {
    this.#database = database;
    this.#lease = lease;
    this.#storage = storage;
    this.backend = backend;
    this.tickets = new Tickets(backend, onError);
    this.replies = new Replies(database, backend, lease);
    this.recorder = createRecorder(database);
    this.tally = new UsageTally(database, onError);
    this.express = backend.name === "Redis" ? new ExpressTransport(this, lease) : undefined;
    this.#queued = new QueuedTransport(backend, this.tickets, this.replies);
    this.#queuedCount = new QueuedCount(database);
  }

  sharesOf({ limits }: Owner): Shares {
    return sharesOf(limits, this.#lease, this.backend);
  }

  /** Gives the executions in order, each of them in Postgres: ended, or as they stood when the wait was over. */
  async submit(owner: Owner, rows: Execution[], submission: Submission): Promise<ExecutionView[]> {
    const { waitMs, idempotency } = submission;
    const [only] = rows.length === 1 ? rows : [];
    if (only) only.idempotency = idempotency;
    let shipment: Shipment | undefined;
    try {
      const bytes = bytesOf(rows);
      if (!this.#storage.allowsAtOnce(owner, bytes)) await this.#storage.check(owner, bytes);
      // A batch's key stands for all of its rows, so they are stored together.
      const offer = idempotency && !only ? undefined : this.#takeShortcut(owner, rows, submission);
      shipment = (offer instanceof Promise ? await offer : offer) ?? this.#queued.admit(owner, rows, submission);
      if (!shipment) throw unavailable(`The queue (${this.backend.name}) is not answering. Try again shortly.`);
      if (shipment.mustBeStored) await this.#store(owner, rows, idempotency);
      const views = await shipment.send();
      if (!views) return await this.#views(owner.id, idsOf(rows));
      return waitMs === null ? views : checkHeldSize(views);
    } catch (error) {
      // Where the database is away, asking it again would only take as long again.
      if (!idempotency || apiErrorIn(error)?.cause) throw error;
      return this.#repeatOrRefuse(owner, rows, submission, error);
    } finally {
      shipment?.release();
      this.#line.advance(owner.id);
    }
  }

  /** For executions that go in with other writes. Add the tenant's ticket once the transaction has committed. */
  async enqueueIn(sql: Sql, owner: Owner & { record: boolean }, rows: Execution[]): Promise<void> {
    // So that they are forgotten however they end.
    if (!owner.record) for (const { spec } of rows) spec.record = false;
    await this.#storage.check(owner, bytesOf(rows));
    await this.#enqueue(sql, owner, rows);
  }

  async #enqueue(sql: Sql, owner: Owner, rows: Execution[]): Promise<void> {
    const most = owner.limits.max_queued;
    await lock(sql, `enqueue ${owner.id}`);
    const room = most - (await countInStatus(sql, owner.id, "queued", most)) - rows.length;
    if (room < 0) {
      const message = `This tenant has reached its max_queued of ${most} queued executions. Let some finish first.`;
      const headers = { "Retry-After": "1", "RateLimit-Limit": String(most), "RateLimit-Remaining": "0" };
      throw new ApiError("quota_exceeded", message, { headers });
    }
    const insertions = rows.map((row) => ({ row }));
    await insertExecutions(sql, insertions);
  }

  /** The executions once they have all ended or parked, or after `waitMs`, or once `signal` aborts. */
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

  #takeShortcut(
    owner: Owner,
    rows: Execution[],
    submission: Submission,
  ): Shipment | undefined | Promise<Shipment | undefined> {
    const { shortcut } = this;
    if (submission.waitMs === null || !shortcut?.suits(rows)) return undefined;
    const mayWait = rows.length === 1;
    const shipment = mayWait && this.#line.has(owner.id) ? undefined : shortcut.admit(owner, rows, submission);
    if (shipment || !mayWait || this.sharesOf(owner).each === 0) return shipment;
    // A grant may run out during the wait, so it is planned afresh.
    return this.#line.join(owner.id, () => shortcut.admit(owner, rows, { ...submission, plan: undefined }));
  }

  /** As queued. The key is taken once the rows are in, so that it is held uncommitted only for a moment. */
  async #store(owner: Owner, rows: Execution[], idempotency: Idempotency | undefined): Promise<void> {
    const [only] = rows;
    if (only && rows.length === 1 && (await this.#queuedCount.take(owner.id, owner.limits.max_queued))) {
      if (await this.recorder.insert({ row: only })) return;
      throw new Superseded();
    }
    await this.#database.for(owner.id, "requests").transaction(async (sql) => {
      await this.#enqueue(sql, owner, rows);
      if (idempotency && !(await takeIdempotencyKey(sql, claimOf(owner.id, idempotency, idsOf(rows)))))
        throw new Superseded();
    });
  }

  /** A repeat is answered even where a new request would be refused. */
  async #repeatOrRefuse(
    owner: Owner,
    rows: Execution[],
    submission: Submission,
    refusal: unknown,
  ): Promise<ExecutionView[]> {
    const { idempotency, waitMs } = submission;
    const sql = this.#database.for(owner.id, "requests");
    const earlier = idempotency && (await findIdempotencyKey(sql, owner.id, idempotency.key));
    if (!earlier || earlier.executionIds[0] === rows[0]?.id) throw refusal;
    if (earlier.fingerprint === idempotency.fingerprint) return this.await(owner.id, earlier.executionIds, waitMs);
    throw new ApiError("conflict", "This Idempotency-Key was used for a different request. Use a new key for each.");
  }

  async #views(tenantId: string, ids: string[]): Promise<ExecutionView[]> {
    await checkStoredSize(this.#database.for(tenantId, "results"), tenantId, ids);
    const views = await Promise.all(ids.map((id) => this.recorder.view({ tenantId, id })));
    if (views.includes(undefined))
      throw new ApiError("not_found", "There is no such execution. It may have been deleted.");
    return views as ExecutionView[];
  }
}

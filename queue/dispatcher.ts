import { Refusal, unavailable } from "../core/errors.ts";
import { type Execution, type ExecutionView, isFinal } from "../core/execution.ts";
import type { TenantLimits } from "../core/limits.ts";
import { type Database, lock, type Sql } from "../db/database.ts";
import { cancelExecution, countQueued, insertExecutions } from "../db/execution-states.ts";
import type { Ref } from "../db/executions.ts";
import { type Earlier, findIdempotencyKey, type Idempotency, takeIdempotencyKey } from "../db/idempotency.ts";
import { checkHeldSize, checkStoredSize } from "./answer-size.ts";
import type { Backend } from "./backend.ts";
import { createRecorder, type Recorder } from "./recorder.ts";
import { Replies } from "./replies.ts";
import { QueueRoom } from "./room.ts";
import { Tickets } from "./tickets.ts";

export interface Owner {
  id: string;
  limits: TenantLimits;
}

/** A worker in the same process. */
export interface LocalWorker {
  readonly id: string;
  hasRoom(owner: Owner, count: number): boolean;
  /** Resolves once the result is in Postgres, or after `waitMs` with the execution as it stands there. */
  run(row: Execution, isRecorded: boolean, waitMs: number): Promise<ExecutionView>;
}

export interface Submission {
  /** Null does not wait. */
  waitMs: number | null;
  idempotency?: Idempotency | undefined;
}

/** The way from whoever has an execution to a worker, and back. */
export class Dispatcher {
  readonly backend: Backend;
  readonly tickets: Tickets;
  readonly replies: Replies;
  readonly recorder: Recorder;
  /** Set where waiting callers may skip the queue. */
  local: LocalWorker | undefined;
  readonly #database: Database;
  readonly #room: QueueRoom;

  constructor(database: Database, backend: Backend, onError: (error: unknown) => void) {
    this.#database = database;
    this.backend = backend;
    this.tickets = new Tickets(backend, onError);
    this.replies = new Replies(database, backend);
    this.recorder = createRecorder(database);
    this.#room = new QueueRoom(database);
  }

  /** Gives the executions in order, each of them in Postgres: ended, or as they stood when the wait was over. */
  async submit(owner: Owner, rows: Execution[], { waitMs, idempotency }: Submission): Promise<ExecutionView[]> {
    const { local } = this;
    const isPlain = (row: Execution): boolean => !row.callbackUrl && !row.spec.retry;
    if (local && waitMs !== null && rows.every(isPlain) && local.hasRoom(owner, rows.length)) {
      for (const row of rows) Object.assign(row, { status: "running", attempt: 1 });
      const earlier = idempotency && (await this.#insertOnce(owner, rows, idempotency, local.id));
      if (earlier) return this.#repeat(owner, earlier, idempotency, waitMs);
      return Promise.all(rows.map((row) => local.run(row, idempotency !== undefined, waitMs))).then(checkHeldSize);
    }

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
    await Promise.all([this.replies.close(), this.tickets.close()]);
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

import { setTimeout as sleep } from "node:timers/promises";
import type { Plan } from "../../catalog/plan.ts";
import { TENANT } from "../../catalog/tenants.ts";
import { Counter } from "../../core/concurrency/counter.ts";
import { within } from "../../core/concurrency/deadline.ts";
import { throttle } from "../../core/concurrency/throttle.ts";
import { apiErrorIn } from "../../core/errors.ts";
import { type Execution, type ExecutionView, isFinal } from "../../core/execution.ts";
import { OPERATOR_ID } from "../../core/ids.ts";
import { STORAGE } from "../../core/limits.ts";
import { complaining } from "../../core/log.ts";
import { isFencedOff } from "../../db/executions/pieces.ts";
import { StatusCounts } from "../../db/executions/status-counts.ts";
import type { LocalWorker } from "../../queue/dispatch/direct.ts";
import { Superseded } from "../../queue/dispatch/idempotency.ts";
import type { TenantRef } from "../../queue/dispatch/transport.ts";
import { CANCELLED, failure } from "../../sandbox/protocol/failures.ts";
import { OutcomeUnknown } from "../host/operation.ts";
import { Attempt, NOT_STORED, type WorkerContext } from "./attempt.ts";
import { errorOf } from "./errors.ts";
import { execute } from "./execute.ts";
import type { JournalContext } from "./journal.ts";
import { Load } from "./load.ts";
import { failForFault, nextStateOf } from "./next-state.ts";
import type { PendingWritesContext } from "./pending-writes.ts";
import { persist } from "./persist.ts";
import { RecordReader } from "./record-reader.ts";
import { giveUpIfLostTooOften } from "./recovery.ts";
import { replay } from "./replay.ts";
import { fail } from "./result.ts";
import { addedBytes, enforceQuota } from "./result-quota.ts";
import { SavedHeaps } from "./saved-heaps.ts";
import { reviewParked } from "./waking.ts";

/** A run on a fast path gets its row after this long, if it has not needed one before. */
const SLOW_RUN_MS = 100;
const SHUT_DOWN = failure("worker_lost", "The worker was shut down before the run ended.", "WorkerLostError");

export interface WorkerEvents {
  /** An execution has reached its final state, and that state is in Postgres. */
  finished(row: Execution): void;
  /** An attempt is over, so its tenant has room for another. With `dueInMs`, the execution is back in the queue. */
  left(tenantId: string, dueInMs: number | undefined): void;
}

/** Runs executions in this process, and sees that each one's outcome is written, whatever happens. */
export class Worker implements LocalWorker {
  readonly id: string;
  readonly context: WorkerContext;
  readonly load = new Load();
  readonly events: WorkerEvents = { finished() {}, left() {} };
  isDraining = false;
  readonly #complain: (error: unknown) => void;
  /** Set while it has runs. */
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(context: Omit<WorkerContext, keyof PendingWritesContext | keyof JournalContext | "waitingCounts">) {
    const { catalog, dispatcher, log } = context.dependencies;
    const { load } = this;
    this.id = catalog.lease.processId;
    this.context = {
      ...context,
      workerId: this.id,
      store: dispatcher.store,
      answers: dispatcher.answers,
      auditKey: catalog.keyring.audit,
      waitingCounts: new StatusCounts(catalog.database, "waiting"),
      keyring: catalog.keyring,
      recordBytes: new Counter(),
      records: new RecordReader(catalog),
      heaps: new SavedHeaps(catalog, context.engineId),
    };
    this.#complain = complaining(log, "a result could not be written yet");
    catalog.lease.onChange = (tenantId) => {
      for (const attempt of load.attempts(tenantId === OPERATOR_ID ? undefined : tenantId)) attempt.replanIfUnstarted();
      if (load.countOf(tenantId) > 0) this.#stopIfDeleted(tenantId).catch(this.#complain);
    };
    dispatcher.backend.subscribe("cancel", (id) => {
      for (const attempt of load.attempts()) if (attempt.row.id === id) attempt.stop();
    });
    dispatcher.backend.subscribe("signal", (id) => {
      for (const attempt of load.attempts()) if (attempt.row.id === id) attempt.lookForSignals();
    });
  }

  reserve(tenant: TenantRef, count: number): (() => void) | undefined {
    const slots = this.context.dependencies.dispatcher.slotsOf(tenant);
    if (this.isDraining || !this.load.hasFastPathRoom(tenant, count, slots)) return undefined;
    return this.load.reserved.hold(tenant.id, count);
  }

  /** Runs an execution that has come by a fast path, and so has no row yet. */
  run(row: Execution, waitMs: number, plan?: Plan): Promise<ExecutionView> {
    return new Promise((resolve, reject) => {
      const attempt = new Attempt(this.context, row, "fast path", plan);
      attempt.caller = { untilMs: attempt.beganMs + waitMs, resolve, reject };
      void this.#runToEnd(attempt);
    });
  }

  /** Runs an execution that has been claimed from the queue. */
  start(row: Execution): void {
    void this.#runToEnd(new Attempt(this.context, row, "queue"));
  }

  /** Asks the runs that began before this time to leave for other workers, except those whose callers may stay. */
  handOver(beforeMs: number, mayCallersStay: boolean): void {
    const { replies } = this.context.dependencies.dispatcher;
    for (const attempt of this.load.attempts()) {
      const hasCaller = (attempt.caller?.untilMs ?? 0) > Date.now() || replies.isAwaited(attempt.row.id);
      if (attempt.beganMs <= beforeMs && !(hasCaller && mayCallersStay)) attempt.handOver();
    }
  }

  /** Stops what is still running, and leaves it to other workers. Calls that are in flight are then in doubt. */
  async close(): Promise<void> {
    this.isDraining = true;
    for (const attempt of this.load.attempts()) attempt.stop(SHUT_DOWN);
    await within(2_000, this.#idle(), () => {});
    this.#isClosed = true;
    clearInterval(this.#timer);
  }

  async #idle(): Promise<void> {
    while (this.load.count > 0 && !this.#isClosed) await sleep(10);
  }

  async #runToEnd(attempt: Attempt): Promise<void> {
    const { row } = attempt;
    const { dependencies } = this.context;
    let dueInMs: number | undefined;
    throttle.noteActive(row.tenantId);
    this.load.add(attempt);
    this.#timer ??= setInterval(() => this.#storeSlowRuns(), SLOW_RUN_MS).unref();
    try {
      let wasOutage = false;
      try {
        giveUpIfLostTooOften(attempt);
        if (row.trigger === "replay") await replay(attempt);
        else while (!(await execute(attempt)));
      } catch (error) {
        wasOutage = this.#failWith(attempt, error);
      }
      const writing = attempt.journal.written();
      if (writing) await writing;
      // If the quota cannot be looked up, the result is kept.
      if (addedBytes(attempt) > STORAGE.smallResultBytes) await enforceQuota(attempt).catch(this.#complain);
      const update = nextStateOf(attempt, wasOutage || this.isDraining);
      const status = await persist(attempt, update, this.#shouldRetry);
      // The operator's own runs are the warm-up's, and count nowhere.
      if (status && isFinal(update.row.status) && row.tenantId !== OPERATOR_ID) {
        dependencies.dispatcher.tally.addDuration(row);
        this.events.finished(row);
      }
      if (status && attempt.parking) await attempt.storeHeap?.().catch(this.#complain);
      if (status === "waiting") await reviewParked(dependencies, row).catch(this.#complain);
      if (status === "queued") dueInMs = attempt.parking ? 0 : update.delayMs;
    } catch (error) {
      attempt.caller?.reject(error);
    }
    this.load.delete(attempt);
    attempt.end();
    this.events.left(row.tenantId, dueInMs);
  }

  readonly #shouldRetry = (error: unknown): boolean => {
    this.#complain(error);
    return !this.#isClosed;
  };

  /** Fails the row with what its attempt threw. Returns whether the cause lay outside the run, as an outage does. */
  #failWith({ row, writes, caller }: Attempt, error: unknown): boolean {
    const own = error instanceof Superseded || isFencedOff(error) ? CANCELLED : errorOf(error);
    if (own) {
      fail(row, own);
      return false;
    }
    // The fault is the service's. If nothing has been stored yet, it is enough to refuse the request.
    if (writes.rowState === "unwritten") throw error;
    const outage = apiErrorIn(error);
    if (outage) caller?.reject(outage);
    else if (!(error instanceof OutcomeUnknown))
      this.context.dependencies.log.error({ err: error, execution_id: row.id }, "an execution met an internal error");
    failForFault(row, error);
    return outage !== undefined || error instanceof OutcomeUnknown;
  }

  async #stopIfDeleted(tenantId: string): Promise<void> {
    if (await this.context.dependencies.catalog.get(TENANT, tenantId)) return;
    for (const attempt of this.load.attempts(tenantId)) {
      attempt.writes.forbidInsert();
      attempt.stop();
    }
  }

  /** Stores the rows, logs and audit entries of runs that are taking a while, and answers callers whose wait is over. */
  #storeSlowRuns(): void {
    if (this.load.count === 0) {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
    const now = Date.now();
    for (const attempt of this.load.attempts()) {
      const { caller, writes, row } = attempt;
      if (now - attempt.beganMs < SLOW_RUN_MS || row.status !== "running") continue;
      attempt.showLogs(now);
      // If this fails, the entries go with the result.
      if (writes.rowState === "stored" && writes.hasEntries) writes.flush().catch(() => {});
      if (!caller || (writes.rowState !== "unwritten" && now < caller.untilMs)) continue;
      const view = { ...row };
      writes.storeRow().then(
        () => now >= caller.untilMs && caller.resolve(view),
        (error) => {
          caller.reject(error);
          attempt.stop(NOT_STORED);
        },
      );
    }
  }
}

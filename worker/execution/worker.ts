import { setTimeout as sleep } from "node:timers/promises";
import type { Plan } from "../../catalog/plan.ts";
import { TENANT } from "../../catalog/tenants.ts";
import { within } from "../../core/concurrency/deadline.ts";
import { throttle } from "../../core/concurrency/throttle.ts";
import { UnorderedSet } from "../../core/concurrency/unordered-set.ts";
import { apiErrorIn, unavailable } from "../../core/errors.ts";
import { type Execution, type ExecutionView, isFinal, type Status } from "../../core/execution.ts";
import { OPERATOR_ID } from "../../core/ids.ts";
import { ADMISSION, STORAGE } from "../../core/limits.ts";
import { complaining } from "../../core/log.ts";
import { listRunning, recoverExecutions } from "../../db/executions/recovery.ts";
import { attemptKey, type Settlement } from "../../db/executions/states.ts";
import type { LocalWorker } from "../../queue/dispatch/direct.ts";
import { charsOf, isLarge } from "../../queue/dispatch/recorder.ts";
import { TenantCounter } from "../../queue/dispatch/shares.ts";
import { type Owner, Superseded } from "../../queue/dispatch/transport.ts";
import { tellWorkers } from "../../queue/outbox.ts";
import { CANCELLED, failure } from "../../sandbox/protocol/failures.ts";
import { Attempt, type Caller, type WorkerContext } from "./attempt.ts";
import type { PendingWritesContext } from "./pending-writes.ts";
import { perform } from "./perform.ts";
import { fail } from "./result.ts";
import { addedBytes, holdToQuota } from "./result-quota.ts";
import { failForFault, settlementOf } from "./settlement.ts";
import { WaitingCount } from "./waiting-count.ts";
import { reviewParked } from "./waking.ts";

/** A run that skipped the queue gets its row after this long, if it has not needed one before. */
const UNRECORDED_MS = 100;
const SHUT_DOWN = failure("worker_lost", "The worker was shut down before the run ended.", "WorkerLostError");

export interface Load {
  attempts: UnorderedSet<Attempt>;
  /** Of those, the ones that skipped the queue. */
  unclaimed: number;
  bytes: number;
}

export interface WorkerEvents {
  /** An execution has reached its final state, and that is in Postgres. */
  finished(row: Execution): void;
  /** A tenant has one attempt fewer here. With `dueInMs`, that execution is back in the queue. */
  left(tenantId: string, dueInMs: number | undefined): void;
}

/** The executions that this process is running. Each is settled, whatever happens. */
export class Worker implements LocalWorker {
  readonly id: string;
  readonly context: WorkerContext;
  readonly events: WorkerEvents = { finished() {}, left() {} };
  readonly total = { attempts: 0, bytes: 0 };
  readonly arriving = new TenantCounter();
  /** The most that the claims under way may bring. */
  readonly claiming = new TenantCounter();
  isDraining = false;
  readonly #loads = new Map<string, Load>();
  readonly #timer = setInterval(() => this.#recordSlowRuns(), UNRECORDED_MS);
  readonly #complain: (error: unknown) => void;
  /** Rows that Postgres had as this worker's at the last look, though it was not running them. */
  #strays = new Set<string>();
  #isClosed = false;

  constructor(context: Omit<WorkerContext, keyof PendingWritesContext | "waitingCount" | "recordBytes">) {
    const { catalog, dispatcher, log } = context.dependencies;
    this.id = catalog.lease.processId;
    this.context = {
      ...context,
      workerId: this.id,
      recorder: dispatcher.recorder,
      auditKey: catalog.keyring.audit,
      waitingCount: new WaitingCount(catalog.database),
      recordBytes: new TenantCounter(),
    };
    this.#complain = complaining(log, "a result could not be written yet");
    catalog.lease.onChange = (tenantId) => {
      for (const attempt of this.#attemptsOf(tenantId === OPERATOR_ID ? undefined : tenantId)) attempt.outdate();
      if (this.#loads.has(tenantId)) this.#stopIfDeleted(tenantId).catch(this.#complain);
    };
    dispatcher.backend.subscribe("cancel", (id) => {
      for (const attempt of this.#attemptsOf()) if (attempt.row.id === id) attempt.stop();
    });
    dispatcher.backend.subscribe("signal", (id) => {
      for (const attempt of this.#attemptsOf()) if (attempt.row.id === id) attempt.lookForSignals();
    });
  }

  loadOf(tenantId: string): Load | undefined {
    return this.#loads.get(tenantId);
  }

  hasCapacity(owner: Owner, count: number): boolean {
    if (this.isDraining || this.total.attempts >= ADMISSION.runs || this.total.bytes >= ADMISSION.inputBytes)
      return false;
    const load = this.#loads.get(owner.id);
    const coming = this.arriving.of(owner.id) + count;
    const { each } = this.context.dependencies.dispatcher.sharesOf(owner);
    const runs = (load?.attempts.size ?? 0) + coming + this.claiming.of(owner.id);
    return (load?.unclaimed ?? 0) + coming <= each && runs <= owner.limits.max_concurrency;
  }

  run(row: Execution, waitMs: number, plan?: Plan): Promise<ExecutionView> {
    return new Promise((resolve, reject) => {
      const attempt = new Attempt(this.context, row, false, plan);
      attempt.caller = { untilMs: attempt.beganMs + waitMs, resolve, reject };
      void this.#runToEnd(attempt);
    });
  }

  /** Runs one that has been claimed. */
  start(row: Execution): void {
    void this.#runToEnd(new Attempt(this.context, row, true));
  }

  /** Brings this worker and its rows in line, where a message or an answer between the two was lost. */
  async reconcile(): Promise<void> {
    const { catalog, dispatcher } = this.context.dependencies;
    const mine = new Map([...this.#attemptsOf()].map((attempt) => [attemptKey(attempt.row), attempt]));
    const suspects = [...mine].filter(
      ([, attempt]) => attempt.journal.recorded && Date.now() - attempt.beganMs > 10_000,
    );
    const rows = await listRunning(catalog.database, this.id);
    const strays = new Set<string>();
    const keys = new Set<string>();
    for (const row of rows) {
      const key = attemptKey(row);
      keys.add(key);
      const attempt = mine.get(key);
      if (!attempt) strays.add(key);
      else if (row.isCancelling) attempt.stop();
      // Where a look takes as long as a round, a look in every round would keep it from ever going on.
      else if (row.signals > attempt.seenSignals) attempt.lookForSignals();
    }
    // Taken away while this process was paused or cut off. Its result could not be written anyway.
    for (const [key, attempt] of suspects) if (!keys.has(key)) attempt.stop();
    const ids = [...strays].filter((key) => this.#strays.has(key)).map((key) => key.slice(0, 36));
    this.#strays = strays;
    if (ids.length === 0) return;
    const recovered = await recoverExecutions(catalog.database, { workerId: this.id, ids });
    for (const { id, isOver } of recovered) if (isOver) dispatcher.replies.announce(id);
  }

  /** Ends what is still running. A run with no side effects goes back to the queue. */
  async close(): Promise<void> {
    this.isDraining = true;
    for (const attempt of this.#attemptsOf()) attempt.stop(SHUT_DOWN);
    await within(2_000, this.idle(), () => {});
    this.#isClosed = true;
    clearInterval(this.#timer);
  }

  async idle(): Promise<void> {
    while (this.total.attempts > 0 && !this.#isClosed) await sleep(10);
  }

  *#attemptsOf(tenantId?: string): Generator<Attempt> {
    if (tenantId !== undefined) yield* this.#loads.get(tenantId)?.attempts ?? [];
    else for (const load of this.#loads.values()) yield* load.attempts;
  }

  async #stopIfDeleted(tenantId: string): Promise<void> {
    if (await this.context.dependencies.catalog.get(TENANT, tenantId)) return;
    for (const attempt of this.#attemptsOf(tenantId)) {
      // Its row is gone, and none is to be written.
      attempt.journal.recorded ??= Promise.resolve();
      attempt.stop();
    }
  }

  #count(attempt: Attempt, change: 1 | -1, bytes: number): void {
    const { tenantId } = attempt.row;
    const load = this.#loads.get(tenantId) ?? { attempts: new UnorderedSet<Attempt>(), unclaimed: 0, bytes: 0 };
    load.attempts[change > 0 ? "add" : "delete"](attempt);
    if (!attempt.isClaimed) load.unclaimed += change;
    load.bytes += change * bytes;
    this.total.attempts += change;
    this.total.bytes += change * bytes;
    if (load.attempts.size > 0) this.#loads.set(tenantId, load);
    else this.#loads.delete(tenantId);
  }

  async #runToEnd(attempt: Attempt): Promise<void> {
    throttle.noteActive(attempt.row.tenantId);
    const { row } = attempt;
    const bytes = charsOf(row);
    let dueInMs: number | undefined;
    this.#count(attempt, 1, bytes);
    try {
      let isBlameless = false;
      try {
        await perform(attempt);
      } catch (error) {
        isBlameless = this.#handleFault(attempt, error);
      }
      // Where the quota cannot be looked up, the result is kept.
      if (addedBytes(attempt) > STORAGE.smallResultBytes) await holdToQuota(attempt).catch(this.#complain);
      const settlement = settlementOf(attempt, isBlameless || this.isDraining);
      const status = await this.#write(attempt, settlement);
      if (status === "waiting") await reviewParked(this.context.dependencies, row).catch(this.#complain);
      if (status === "queued") dueInMs = attempt.parking ? 0 : settlement.delayMs;
    } catch (error) {
      attempt.caller?.reject(error);
    }
    this.#count(attempt, -1, bytes);
    attempt.end();
    this.events.left(row.tenantId, dueInMs);
  }

  /** Gives whether the fault was an outage. One that nothing knows of yet is simply its caller's refusal. */
  #handleFault(attempt: Attempt, error: unknown): boolean {
    const { row } = attempt;
    const refusal = apiErrorIn(error);
    if (error instanceof Superseded) fail(row, CANCELLED);
    else if (!attempt.journal.recorded) throw error;
    else {
      if (refusal) attempt.caller?.reject(refusal);
      else
        this.context.dependencies.log.error({ err: error, execution_id: row.id }, "an execution met an internal error");
      failForFault(row, error);
    }
    return refusal !== undefined;
  }

  /** Gives the state that the row is then in, if it was this attempt's to write. */
  async #write(attempt: Attempt, settlement: Settlement): Promise<Status | undefined> {
    const { dispatcher, log } = this.context.dependencies;
    const { row } = settlement;
    const { caller, journal } = attempt;
    // A large row takes its key while it has yet to end.
    if (attempt.parking || (row.idempotency && isLarge(row))) await journal.record();
    const status = journal.recorded ? await this.#settle(attempt, settlement, caller) : row.status;
    if (!journal.recorded) {
      // From here on nothing else may write its row.
      attempt.caller = undefined;
      try {
        const isKept = row.trigger !== "deploy" || !row.finishedAt;
        if (isKept && !(await dispatcher.recorder.insert({ row, audit: journal.takeEntries() })))
          throw new Superseded();
      } catch (error) {
        caller?.reject(error);
        return undefined;
      }
    } else if (!status) {
      // The caller gets what Postgres has instead.
      const stored = caller && dispatcher.await(row.tenantId, [row.id], Math.max(caller.untilMs - Date.now(), 0));
      stored?.then(([view = row]) => caller?.resolve(view), caller?.reject);
      return undefined;
    } else {
      if (isFinal(row.status)) dispatcher.replies.announce(row);
      else if (isFinal(status)) dispatcher.replies.announce(row.id);
      else if (attempt.parking) dispatcher.replies.announcePark(row.id);
      if (row.callbackUrl || row.messageId) tellWorkers(dispatcher.backend, row.messageId ? "queue" : "callback");
      // One that skipped the queue is in its request's line.
      if (!caller)
        log.info(
          { tenant_id: row.tenantId, execution_id: row.id, status: row.status, attempt: row.attempt },
          "execution",
        );
    }
    caller?.resolve(row);
    if (!isFinal(row.status)) return status;
    dispatcher.tally.addDuration(row);
    this.events.finished(row);
    return status;
  }

  /** Tries until it gets an answer, so that an outage loses no result. */
  async #settle(attempt: Attempt, settlement: Settlement, caller: Caller | undefined): Promise<Status | undefined> {
    // If the row is this worker's though this fails, `reconcile` finds it.
    await attempt.journal.settled();
    settlement.audit = attempt.journal.takeEntries();
    for (;;) {
      try {
        return await this.context.dependencies.dispatcher.recorder.settle(settlement);
      } catch (error) {
        caller?.reject(error);
        this.#complain(error);
        if (this.#isClosed || !apiErrorIn(error)) throw unavailable("The result could not be written.");
        await sleep(500);
      }
    }
  }

  #recordSlowRuns(): void {
    const now = Date.now();
    for (const attempt of this.#attemptsOf()) {
      const { caller, journal } = attempt;
      if (now - attempt.beganMs < UNRECORDED_MS || attempt.row.status !== "running") continue;
      // Where this fails, they go with the result.
      if (journal.isStored && journal.hasEntries) journal.flush().catch(() => {});
      if (!caller) continue;
      if (journal.recorded && now < caller.untilMs) continue;
      if (attempt.row.trigger === "deploy" && now < caller.untilMs) continue;
      const view = { ...attempt.row };
      journal.record().then(
        () => now >= caller.untilMs && caller.resolve(view),
        (error) => {
          caller.reject(error);
          attempt.stop();
        },
      );
    }
  }
}

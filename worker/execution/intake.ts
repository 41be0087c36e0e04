import { setTimeout as sleep } from "node:timers/promises";
import type { Worker as TicketWorker } from "bullmq";
import { LRUCache } from "lru-cache";
import { TENANT } from "../../catalog/tenants.ts";
import { begin, type Execution, isFinal } from "../../core/execution.ts";
import { ADMISSION, MB } from "../../core/limits.ts";
import { complaining } from "../../core/log.ts";
import { tracerFor } from "../../core/tracing.ts";
import { claimExecutions } from "../../db/executions/states.ts";
import { Superseded } from "../../queue/dispatch/idempotency.ts";
import { idsFor } from "./span-attributes.ts";
import type { Worker } from "./worker.ts";

/** A worker serves one tenant's ticket for at most this long. */
const TURN_MS = 200;
/**
 * A worker claims a tenant's runs until so many are awake in it, which is the tenant's **window**. The window starts
 * small, so that slow runs stay in the queue for other workers. It doubles while runs get through in `QUICK_MS`.
 */
const WINDOW = { least: 4, most: 4 * ADMISSION.waitingRuns };
const QUICK_MS = 50;
const CLAIM_BYTES = 16 * MB;
/** If there was no room for a tenant, its ticket goes back to all workers after this long. */
const AGAIN_MS = 100;

interface Claimed {
  count: number;
  /** Whether more were due than there was room for. */
  hasMore: boolean;
}

/** Brings work to a worker. For each ticket that it draws, it claims as many of that tenant's rows as there is room for. */
export class Intake {
  onWaited: (ms: number) => void = () => {};
  readonly #worker: Worker;
  readonly #tickets: TicketWorker;
  readonly #express: TicketWorker | undefined;
  readonly #complain: (error: unknown) => void;
  /** Tenants that may have more waiting than there was room for. */
  readonly #starved = new Set<string>();
  readonly #windows = new LRUCache<string, number>({ max: 10_000, ttl: 1_000 });
  readonly #timers = new Map<string, NodeJS.Timeout>();

  constructor(worker: Worker) {
    const { dispatcher, log } = worker.context.dependencies;
    this.#worker = worker;
    this.#complain = complaining(log, "executions could not be claimed");
    this.#tickets = dispatcher.tickets.serve((tenantId) => this.#serveTicket(tenantId));
    this.#express = dispatcher.express?.serve((row) => void this.#takeExpress(row));
    worker.events.left = (tenantId, dueInMs) => {
      if (this.#starved.delete(tenantId) || dueInMs === 0) dispatcher.tickets.add(tenantId);
      // The sweeper would find it too, but only once a second.
      if (dueInMs && dueInMs < 10_000) setTimeout(() => dispatcher.tickets.add(tenantId), dueInMs + 1).unref();
    };
  }

  async ready(): Promise<void> {
    await Promise.all([this.#tickets.waitUntilReady(), this.#express?.waitUntilReady()]);
  }

  /** Claims without a ticket. While the worker drains, it claims only for tenants whose callers wait in this process. */
  async takeTurn(tenantId: string): Promise<void> {
    this.#passOn(tenantId, await this.#claim(tenantId));
  }

  async close(): Promise<void> {
    for (const timer of this.#timers.values()) clearTimeout(timer);
    await Promise.all([this.#tickets.close(true), this.#express?.close(true)]);
  }

  /** While executions keep coming, claiming again is quicker than drawing the ticket again. */
  async #serveTicket(tenantId: string): Promise<void> {
    const { lease } = this.#worker.context.dependencies.catalog;
    const untilMs = Date.now() + TURN_MS;
    let claimed = await this.#claim(tenantId);
    while (claimed.count > 1 && Date.now() < untilMs) {
      // Other workers need the ticket to join in.
      const isShared = claimed.hasMore && lease.workers > 1;
      const adapted = this.#adaptWindow(tenantId, claimed);
      if (isShared || !(await adapted)) break;
      claimed = await this.#claim(tenantId);
    }
    this.#passOn(tenantId, claimed);
  }

  #windowOf(tenantId: string): number {
    return this.#windows.get(tenantId) ?? WINDOW.least;
  }

  /** Resolves to whether most of the runs that have just been claimed got through quickly. */
  async #adaptWindow(tenantId: string, { hasMore }: Claimed): Promise<boolean> {
    const [window, quickUntilMs] = [this.#windowOf(tenantId), Date.now() + QUICK_MS];
    do await sleep(1);
    while (hasMore && this.#awakeCount(tenantId) > window / 4 && Date.now() < quickUntilMs);
    const isQuick = Date.now() < quickUntilMs;
    const next = isQuick ? (hasMore ? 2 * window : window) : window / 2;
    this.#windows.set(tenantId, Math.min(Math.max(next, WINDOW.least), WINDOW.most));
    return isQuick;
  }

  #passOn(tenantId: string, { count, hasMore }: Claimed): void {
    if (hasMore && count > 0) this.#worker.context.dependencies.dispatcher.tickets.add(tenantId);
    else if (hasMore) this.#starve(tenantId);
  }

  /** Claims rows until the tenant's window is full. */
  async #claim(tenantId: string): Promise<Claimed> {
    const worker = this.#worker;
    const { catalog, dispatcher } = worker.context.dependencies;
    let free = (): void => {};
    try {
      const tenant = await catalog.get(TENANT, tenantId);
      if (!tenant) return { count: 0, hasMore: false };
      const isWanted = !worker.isDraining || dispatcher.replies.tenants.has(tenantId);
      const count = isWanted
        ? Math.min(this.#windowOf(tenantId) - this.#awakeCount(tenantId), worker.load.roomFor(tenantId))
        : 0;
      if (count <= 0) return { count: 0, hasMore: true };
      const claim = {
        tenantId,
        workerId: worker.id,
        count,
        bytes: CLAIM_BYTES,
        concurrency: worker.load.concurrencyForRows(tenant, dispatcher.slotsOf(tenant)),
      };
      free = worker.load.claiming.hold(tenantId, count);
      const { rows, hasMore } = await claimExecutions(catalog.database, claim);
      for (const row of rows) {
        tracerFor(row.trace)
          ?.start("queue", row.trace, { kind: "internal", startMs: Date.now() - row.waitedMs })
          .end(idsFor(row));
        worker.start(row);
      }
      if (rows[0]) this.onWaited(rows[0].waitedMs);
      return { count: rows.length, hasMore };
    } catch (error) {
      this.#complain(error);
      return { count: 0, hasMore: false };
    } finally {
      free();
    }
  }

  /** If anything goes wrong here, the api that sent the execution queues it instead. */
  async #takeExpress(row: Execution): Promise<void> {
    const worker = this.#worker;
    const { dispatcher } = worker.context.dependencies;
    try {
      if (worker.isDraining || worker.load.roomFor(row.tenantId) <= 0)
        return await dispatcher.express?.queueUnlessStored(row);
      begin(row);
      // A run that has been given a row before it ends is announced when its result is written.
      const view = await worker.run(row, 0);
      if (isFinal(view.status)) dispatcher.replies.announce(view);
    } catch (error) {
      if (error instanceof Superseded) await dispatcher.express?.tellIfRepeat(row).catch(this.#complain);
      else this.#complain(error);
    }
  }

  /** The tenant's runs from the queue that are computing or waiting for a thread. */
  #awakeCount(tenantId: string): number {
    return this.#worker.load.attempts(tenantId).filter(({ route, isAwake }) => route === "queue" && isAwake).length;
  }

  /** Adds the tenant's ticket again when one of its runs ends here, or after a pause, whichever comes first. */
  #starve(tenantId: string): void {
    this.#starved.add(tenantId);
    if (this.#timers.has(tenantId)) return;
    const offer = (): void => {
      this.#timers.delete(tenantId);
      this.#starved.delete(tenantId);
      this.#worker.context.dependencies.dispatcher.tickets.add(tenantId);
    };
    this.#timers.set(tenantId, setTimeout(offer, AGAIN_MS));
  }
}

import { setTimeout as sleep } from "node:timers/promises";
import type { Worker as TicketWorker } from "bullmq";
import { TENANT, type Tenant } from "../../catalog/tenants.ts";
import { begin, type Execution, isFinal } from "../../core/execution.ts";
import { ADMISSION, MB } from "../../core/limits.ts";
import { complaining } from "../../core/log.ts";
import { claimExecutions } from "../../db/executions/states.ts";
import { Superseded } from "../../queue/dispatch/transport.ts";
import type { Worker } from "./worker.ts";

const TURN_MS = 200;
/** A claim whose runs have all had a thread after so long is followed by a larger one, up to `LARGEST` times the first. */
const BRISK_MS = 50;
const LARGEST = 4;
const TURN_BYTES = 16 * MB;
/** A tenant that got no turn for want of room is offered to all workers again after this long. */
const AGAIN_MS = 100;

interface Turn {
  count: number;
  /** Whether more were due than there was room for. */
  hasMore: boolean;
}

/** Takes executions from Postgres, a tenant's turn at a time, as far as the worker has room. */
export class Intake {
  onWaited: (ms: number) => void = () => {};
  readonly #worker: Worker;
  readonly #tickets: TicketWorker;
  readonly #express: TicketWorker | undefined;
  readonly #complain: (error: unknown) => void;
  /** Tenants that may have more waiting than there was room for. */
  readonly #starved = new Set<string>();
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

  /** While the worker drains, only for a tenant whose caller is waiting in this process. */
  async takeTurn(tenantId: string): Promise<void> {
    this.#passOn(tenantId, await this.#claim(tenantId, ADMISSION.waitingRuns));
  }

  async close(): Promise<void> {
    for (const timer of this.#timers.values()) clearTimeout(timer);
    await Promise.all([this.#tickets.close(true), this.#express?.close(true)]);
  }

  /** While executions keep coming, claiming again is quicker than drawing the ticket again. */
  async #serveTicket(tenantId: string): Promise<void> {
    const { lease } = this.#worker.context.dependencies.catalog;
    const untilMs = Date.now() + TURN_MS;
    let most: number = ADMISSION.waitingRuns;
    let claimed = await this.#claim(tenantId, most);
    // Other workers need the ticket to join in.
    while (claimed.count > 1 && Date.now() < untilMs && !(claimed.hasMore && lease.workers > 1)) {
      const briskUntilMs = Date.now() + BRISK_MS;
      do await sleep(1);
      while (claimed.hasMore && this.#waitingOf(tenantId) > most / 4 && Date.now() < briskUntilMs);
      if (Date.now() >= briskUntilMs) break;
      if (claimed.hasMore) most = Math.min(2 * most, LARGEST * ADMISSION.waitingRuns);
      claimed = await this.#claim(tenantId, most);
    }
    this.#passOn(tenantId, claimed);
  }

  #passOn(tenantId: string, { count, hasMore }: Turn): void {
    if (hasMore && count > 0) this.#worker.context.dependencies.dispatcher.tickets.add(tenantId);
    else if (hasMore) this.#starve(tenantId);
  }

  /** `most`: how many of the tenant's may then be waiting for a thread. */
  async #claim(tenantId: string, most: number): Promise<Turn> {
    const worker = this.#worker;
    const { catalog, dispatcher } = worker.context.dependencies;
    let free = (): void => {};
    try {
      const tenant = await catalog.get(TENANT, tenantId);
      if (!tenant) return { count: 0, hasMore: false };
      const isWanted = !worker.isDraining || dispatcher.replies.tenants.has(tenantId);
      const count = isWanted ? Math.min(most - this.#waitingOf(tenantId), this.#roomFor(tenantId)) : 0;
      if (count <= 0) return { count: 0, hasMore: true };
      const claim = {
        tenantId,
        workerId: worker.id,
        count,
        bytes: TURN_BYTES,
        concurrency: this.#concurrencyOf(tenant),
      };
      free = worker.claiming.take(tenantId, count);
      const { rows, waitedMs, hasMore } = await claimExecutions(catalog.database, claim);
      for (const row of rows) worker.start(row);
      if (rows.length > 0) this.onWaited(waitedMs);
      return { count: rows.length, hasMore };
    } catch (error) {
      this.#complain(error);
      return { count: 0, hasMore: false };
    } finally {
      free();
    }
  }

  /** Whatever goes wrong here, the api that sent it queues it. */
  async #takeExpress(row: Execution): Promise<void> {
    const worker = this.#worker;
    const { dispatcher } = worker.context.dependencies;
    try {
      if (worker.isDraining || this.#roomFor(row.tenantId) <= 0)
        return await dispatcher.express?.queueUnlessStored(row);
      begin(row);
      // One that is still running once it has a row is announced like any other.
      const view = await worker.run(row, 0);
      if (isFinal(view.status)) dispatcher.replies.announce(view);
    } catch (error) {
      if (error instanceof Superseded) await dispatcher.express?.tellIfRepeat(row).catch(this.#complain);
      else this.#complain(error);
    }
  }

  /** By what the worker holds. Runs that skip the queue have their number bounded by whoever sends them. */
  #roomFor(tenantId: string): number {
    const { total } = this.#worker;
    const load = this.#worker.loadOf(tenantId);
    if (total.bytes >= ADMISSION.inputBytes || (load?.bytes ?? 0) >= ADMISSION.inputBytes / 2) return 0;
    return Math.min(ADMISSION.runs - total.attempts, ADMISSION.runs / 2 - (load?.attempts.size ?? 0));
  }

  #waitingOf(tenantId: string): number {
    let waiting = 0;
    for (const { isClaimed, isAwake } of this.#worker.loadOf(tenantId)?.attempts ?? [])
      if (isClaimed && isAwake) waiting++;
    return waiting;
  }

  /** What is left of `max_concurrency` beside the runs that skip the queue, here and in other processes. */
  #concurrencyOf(tenant: Tenant): number {
    const worker = this.#worker;
    const { kept } = worker.context.dependencies.dispatcher.sharesOf(tenant);
    let unrecorded = worker.arriving.of(tenant.id);
    for (const attempt of worker.loadOf(tenant.id)?.attempts ?? []) if (!attempt.journal.isStored) unrecorded++;
    return tenant.limits.max_concurrency - Math.max(kept, unrecorded);
  }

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

import type { Queue, Worker } from "bullmq";
import type { Backend } from "../backends/backend.ts";

const QUEUE = "turns";
const TURNS_AT_ONCE = 8;

interface Ticket {
  tenantId: string;
}

/**
 * BullMQ holds one ticket for each tenant that has executions waiting in Postgres. A worker that draws it takes some
 * of them and puts the ticket at the back, so tenants take turns however long anyone's backlog is.
 */
export class Tickets {
  readonly #backend: Backend;
  readonly #queue: Queue<Ticket>;
  readonly #onError: (error: unknown) => void;
  /** Tenants whose ticket is being added, each with whether it was asked for again meanwhile. */
  readonly #adding = new Map<string, boolean>();

  constructor(backend: Backend, onError: (error: unknown) => void) {
    this.#backend = backend;
    this.#queue = backend.queue(QUEUE);
    this.#onError = onError;
  }

  async ready(): Promise<void> {
    await this.#queue.waitUntilReady();
  }

  /** Asks the queue itself, so it also shows whether the queue is answering. */
  async count(): Promise<number> {
    return this.#queue.getWaitingCount();
  }

  /** Never fails: a tenant whose ticket is lost gets another from the sweeper. */
  add(tenantId: string): void {
    const isAdding = this.#adding.has(tenantId);
    this.#adding.set(tenantId, isAdding);
    if (isAdding) return;
    // If a worker is serving the tenant's ticket now, one more is kept, because that worker may miss the newest rows.
    const options = {
      deduplication: { id: tenantId, keepLastIfActive: true },
      removeOnComplete: true,
      removeOnFail: true,
    };
    void this.#queue
      .add("turn", { tenantId }, options)
      .catch(this.#onError)
      .then(() => {
        const isWanted = this.#adding.get(tenantId);
        this.#adding.delete(tenantId);
        if (isWanted) this.add(tenantId);
      });
  }

  /**
   * If Redis has evicted the list that held a ticket, the ticket's deduplication key would keep out every new one. This
   * removes the key and adds a ticket.
   */
  async replaceIfLost(tenantId: string): Promise<void> {
    if (this.#backend.name !== "Redis" || !this.#backend.isUp) return;
    try {
      const id = await this.#queue.getDeduplicationJobId(tenantId);
      if (id && (await this.#queue.getJobState(id)) !== "unknown") return;
      if (id) await Promise.all([this.#queue.removeDeduplicationKey(tenantId), this.#queue.remove(id)]);
      this.add(tenantId);
    } catch (error) {
      this.#onError(error);
    }
  }

  serve(takeTurn: (tenantId: string) => Promise<void>): Worker<Ticket> {
    // A job that was evicted comes with no data.
    return this.#backend.worker<Ticket>(
      QUEUE,
      async ({ data }) => data.tenantId && takeTurn(data.tenantId),
      TURNS_AT_ONCE,
    );
  }

  close(): Promise<void> {
    return this.#queue.close();
  }
}

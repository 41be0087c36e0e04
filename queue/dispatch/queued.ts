import { type Execution, idsOf } from "../../core/execution.ts";
import type { Backend } from "../backends/backend.ts";
import type { Replies } from "./replies.ts";
import type { Tickets } from "./tickets.ts";
import type { Reservation, Submission, TenantRef, Transport } from "./transport.ts";

/** Leaves executions in Postgres for any worker to claim, and gives their tenant a ticket. */
export class QueuedTransport implements Transport {
  readonly #backend: Backend;
  readonly #tickets: Tickets;
  readonly #replies: Replies;

  constructor(backend: Backend, tickets: Tickets, replies: Replies) {
    this.#backend = backend;
    this.#tickets = tickets;
    this.#replies = replies;
  }

  reserve(tenant: TenantRef, rows: Execution[], { waitMs }: Submission): Reservation | undefined {
    if (!this.#backend.isUp) return undefined;
    // The wait starts before the rows are stored, because a worker may finish them at once.
    const wait = waitMs === null ? undefined : this.#replies.expect(tenant.id, idsOf(rows), waitMs);
    return {
      mustBeStored: true,
      send: async () => {
        this.#tickets.add(tenant.id);
        if (!wait) return rows;
        await wait.done;
        return wait.results();
      },
      release: () => wait?.end(),
    };
  }
}

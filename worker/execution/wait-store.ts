import type { Tenant } from "../../catalog/tenants.ts";
import type { Execution } from "../../core/execution.ts";
import { WAITS } from "../../core/limits.ts";
import type { Carried } from "../../core/record.ts";
import { findSignals } from "../../db/executions/waiting.ts";
import type { ArrivedSignal, WaitStore, WantedSignals } from "../run/wait-store.ts";
import type { Attempt } from "./attempt.ts";

const TARGETS = { hook: "a hook's handler", event: "an event's handler", fragment: "a slot's handler" };

/** For a run whose caller cannot come back for its result. */
export function whyCallerCannotWait({ target, http }: Execution["spec"], { hasAnswered }: Carried): string | undefined {
  if (target)
    return `${TARGETS[target.kind]} cannot wait a second or more, since its caller needs the answer. Push a message to a queue, and wait in its consumer`;
  if (http?.mode === "wait" && !hasAnswered)
    return 'the caller of this URL needs its answer, so the run cannot wait a second or more. Answer first and wait inside context.waitUntil(), or give the URL the mode "queue"';
  return undefined;
}

/** Gives one segment of a run its signals, and holds it to its tenant's limits on waiting. */
export class PostgresWaitStore implements WaitStore {
  readonly parkAfterMs = WAITS.parkAfterMs;
  readonly aheadMs = 0;
  readonly #carried: Carried;
  readonly #attempt: Attempt;
  readonly #tenant: Tenant;
  #hasPlace: boolean;

  constructor(attempt: Attempt, tenant: Tenant, carried: Carried) {
    this.#carried = carried;
    this.#attempt = attempt;
    this.#tenant = tenant;
    // A run that has been parked before keeps its place under `max_waiting`.
    this.#hasPlace = attempt.earlierParks > 0;
  }

  async findSignals(wanted: WantedSignals[]): Promise<ArrivedSignal[]> {
    const { row, writes, context } = this.#attempt;
    // Nothing can be sent to a run that has no row.
    if (writes.rowState === "unwritten") return [];
    const sql = context.dependencies.catalog.database.for(row.tenantId, "calls", {
      isWanted: () => !this.#attempt.parking,
    });
    const { count, signals } = await findSignals(sql, row, wanted);
    this.#attempt.seenSignals = count;
    return signals;
  }

  async whyNotPark(): Promise<string | undefined> {
    const { row, context } = this.#attempt;
    const reason = whyCallerCannotWait(row.spec, this.#carried);
    if (reason || this.#hasPlace) return reason;
    const limit = this.#tenant.limits.max_waiting;
    const written = await context.waitingCounts.reserve(row.tenantId, limit, { recount: true });
    if (!written) return `this tenant has reached its max_waiting of ${limit} waiting runs`;
    this.#attempt.atEnd(written);
    this.#hasPlace = true;
    return undefined;
  }
}

import type { Plan } from "../../catalog/plan.ts";
import { begin, type Execution, type ExecutionView } from "../../core/execution.ts";
import type { TenantCounter } from "./shares.ts";
import { maySkipQueue, type Owner, type Shipment, type Submission, type Transport } from "./transport.ts";

/** A worker in the same process. */
export interface LocalWorker {
  readonly id: string;
  /** Those that it has agreed to run, and that wait for their rows. */
  readonly arriving: TenantCounter;
  hasCapacity(owner: Owner, count: number): boolean;
  /** Resolves once the result is in Postgres, or after `waitMs` with the execution as it stands there. */
  run(row: Execution, isRecorded: boolean, waitMs: number, plan?: Plan): Promise<ExecutionView>;
}

const NOTHING_TAKEN = (): void => {};

/** Hands executions whose callers wait to the worker in this process. */
export class DirectTransport implements Transport {
  readonly #worker: LocalWorker;

  constructor(worker: LocalWorker) {
    this.#worker = worker;
  }

  admit(owner: Owner, rows: Execution[], { waitMs, idempotency, plan }: Submission): Shipment | undefined {
    const worker = this.#worker;
    if (waitMs === null || !rows.every(maySkipQueue) || !worker.hasCapacity(owner, rows.length)) return undefined;
    for (const row of rows) begin(row);
    // Any others are sent in this same turn, and the worker then counts them itself.
    const release = idempotency ? worker.arriving.take(owner.id, rows.length) : NOTHING_TAKEN;
    return {
      workerId: worker.id,
      mustBeStored: false,
      send(areStored) {
        release();
        return Promise.all(rows.map((row, at) => worker.run(row, areStored, waitMs, at === 0 ? plan : undefined)));
      },
      release,
    };
  }
}

import type { Plan } from "../../catalog/plan.ts";
import { begin, type Execution, type ExecutionView } from "../../core/execution.ts";
import { type FastPath, maySkipQueue, type Reservation, type Submission, type TenantRef } from "./transport.ts";

/** A worker in the same process. */
export interface LocalWorker {
  isDraining: boolean;
  /** Reserves room for some runs, if there is any, and returns a function that frees it. */
  reserve(tenant: TenantRef, count: number): (() => void) | undefined;
  /** Resolves once the result is in Postgres, or after `waitMs` with the execution as it is stored by then. */
  run(row: Execution, waitMs: number, plan?: Plan): Promise<ExecutionView>;
}

/** The fast path to the worker in this process. */
export class DirectTransport implements FastPath {
  readonly #worker: LocalWorker;

  constructor(worker: LocalWorker) {
    this.#worker = worker;
  }

  suits(rows: Execution[]): boolean {
    return !this.#worker.isDraining && rows.every(maySkipQueue);
  }

  reserve(tenant: TenantRef, rows: Execution[], { waitMs, plan }: Submission): Reservation | undefined {
    const worker = this.#worker;
    const release = waitMs !== null && worker.reserve(tenant, rows.length);
    if (!release) return undefined;
    for (const row of rows) begin(row);
    return {
      mustBeStored: false,
      send() {
        release();
        return Promise.all(rows.map((row, at) => worker.run(row, waitMs, at === 0 ? plan : undefined)));
      },
      release,
    };
  }
}

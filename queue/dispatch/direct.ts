import type { Plan } from "../../catalog/plan.ts";
import { begin, type Execution, type ExecutionView } from "../../core/execution.ts";
import type { TenantCounter } from "./shares.ts";
import { maySkipQueue, type Owner, type Shipment, type Shortcut, type Submission } from "./transport.ts";

/** A worker in the same process. */
export interface LocalWorker {
  /** Those that it has agreed to run, and that have yet to be sent. */
  readonly arriving: TenantCounter;
  isDraining: boolean;
  hasCapacity(owner: Owner, count: number): boolean;
  /** Resolves once the result is in Postgres, or after `waitMs` with the execution as it stands there. */
  run(row: Execution, waitMs: number, plan?: Plan): Promise<ExecutionView>;
}

/** Hands executions whose callers wait to the worker in this process. */
export class DirectTransport implements Shortcut {
  readonly #worker: LocalWorker;

  constructor(worker: LocalWorker) {
    this.#worker = worker;
  }

  suits(rows: Execution[]): boolean {
    return !this.#worker.isDraining && rows.every(maySkipQueue);
  }

  admit(owner: Owner, rows: Execution[], { waitMs, plan }: Submission): Shipment | undefined {
    const worker = this.#worker;
    if (waitMs === null || !worker.hasCapacity(owner, rows.length)) return undefined;
    for (const row of rows) begin(row);
    const release = worker.arriving.take(owner.id, rows.length);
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

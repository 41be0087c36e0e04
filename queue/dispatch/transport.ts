// A transport carries executions to a worker. The queue can carry any, and two fast paths skip it for waiting callers.

import type { Plan } from "../../catalog/plan.ts";
import type { Tenant } from "../../catalog/tenants.ts";
import type { Execution, ExecutionView, Idempotency } from "../../core/execution.ts";

export type TenantRef = Pick<Tenant, "id" | "limits">;

export interface Submission {
  /** How long the caller waits for the results. Null if it does not wait. */
  waitMs: number | null;
  idempotency?: Idempotency | undefined;
  /** The plan of the first execution, if the caller has just made it. */
  plan?: Plan;
}

/** A transport's agreement to carry some executions. */
export interface Reservation {
  /** Whether their rows must be in Postgres before they are sent. */
  mustBeStored: boolean;
  /** Resolves once they have ended or the wait is over. Nothing means that they have to be read from Postgres. */
  send(): Promise<ExecutionView[] | undefined>;
  /** Frees what was reserved, whether they were sent or not. */
  release(): void;
}

export interface Transport {
  /** Returns nothing if the transport cannot carry these executions now. */
  reserve(tenant: TenantRef, rows: Execution[], submission: Submission): Reservation | undefined;
}

/** A transport that starts an execution before it has a row, which saves two of the three writes. */
export interface FastPath extends Transport {
  /** Whether it could carry these executions if it had room. Only then is `reserve` called. */
  suits(rows: Execution[]): boolean;
}

/** A retry or a callback needs a row to come back to. */
export const maySkipQueue = (row: Execution): boolean => !row.callbackUrl && !row.spec.retry;

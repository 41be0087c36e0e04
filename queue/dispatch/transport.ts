// What the three ways to a worker have in common. The dispatcher does the rest, alike for all.

import type { Plan } from "../../catalog/plan.ts";
import type { Execution, ExecutionView, Idempotency } from "../../core/execution.ts";
import type { TenantLimits } from "../../core/limits.ts";

export interface Owner {
  id: string;
  limits: TenantLimits;
}

export interface Submission {
  /** Null does not wait. */
  waitMs: number | null;
  idempotency?: Idempotency | undefined;
  /** The first row's. */
  plan?: Plan;
}

/** Rows that a transport has agreed to carry. */
export interface Shipment {
  /** Whether they must be in Postgres before they are sent. */
  mustBeStored: boolean;
  /** Gives them once they have ended or the wait is over, or nothing where they have to be read from Postgres. */
  send(): Promise<ExecutionView[] | undefined>;
  /** Frees what admitting them took, whether they were sent or not. */
  release(): void;
}

export interface Transport {
  /** Gives nothing where it cannot carry these now. */
  admit(owner: Owner, rows: Execution[], submission: Submission): Shipment | undefined;
}

/** A way past the queue. */
export interface Shortcut extends Transport {
  /** Whether it would carry these, given a free place. Only those that suit it are offered to `admit`. */
  suits(rows: Execution[]): boolean;
}

/** The execution is another's to write, is a repeat, or has been cancelled. Nothing more may be done for it. */
export class Superseded extends Error {}

/** A retry or a callback needs a row to come back to. */
export const maySkipQueue = (row: Execution): boolean => !row.callbackUrl && !row.spec.retry;

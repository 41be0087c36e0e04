// What becomes of an attempt's result: it is final, or the execution goes back to the queue.

import { type FailureCode, refusalIn } from "../../core/errors.ts";
import { codeOf, type Execution } from "../../core/execution.ts";
import { QUEUE } from "../../core/limits.ts";
import type { Settlement } from "../../db/executions/states.ts";
import type { Attempt } from "./attempt.ts";
import { fail } from "./conclusion.ts";

const RETRIED = new Set<FailureCode>(["script_error", "binding_error", "timeout", "worker_lost"]);
const AFTER_FAULT_MS = 1_000;

/** For an attempt that the service itself could not carry through. */
export function failForFault(row: Execution, error: unknown): void {
  const why = refusalIn(error)?.message ?? "The worker met an error of its own; its log has the execution's id.";
  fail(row, { code: "worker_lost", name: "WorkerLostError", message: `The run could not be completed. ${why}` });
}

function requeued(row: Execution, delayMs: number): Settlement {
  return { row: { ...row, status: "queued", value: null, record: null, version: row.spec.version ?? null }, delayMs };
}

/** `isBlameless`: the run was cut short by an outage or a shutdown, which says nothing about the script. */
export function settlementOf({ row, journal, isKept, isGivenUp }: Attempt, isBlameless: boolean): Settlement {
  const { retry } = row.spec;
  const code = isGivenUp ? undefined : codeOf(row.error);
  if (code === "worker_lost" && !journal.hasEffects && (isBlameless || row.losses + 1 < QUEUE.workerLosses)) {
    row.losses++;
    return requeued(row, AFTER_FAULT_MS);
  }
  if (retry && code && RETRIED.has(code) && row.attempt - row.losses < retry.attempts) {
    return requeued(row, retry.backoffMs);
  }
  row.finishedAt = new Date();
  if (!isKept) row.input = null;
  return { row };
}

// Decides what an execution becomes once an attempt is over: final, parked, or queued again.

import { apiErrorIn, type FailureCode } from "../../core/errors.ts";
import { codeOf, type Execution } from "../../core/execution.ts";
import { QUEUE } from "../../core/limits.ts";
import type { Parked, PendingWait } from "../../core/record.ts";
import type { ResultUpdate } from "../../db/executions/states.ts";
import type { Attempt } from "./attempt.ts";
import { fail } from "./result.ts";

const RETRIED = new Set<FailureCode>(["script_error", "binding_error", "timeout", "worker_lost"]);
const AFTER_FAULT_MS = 1_000;
/** The run of a disabled script is woken this often anyway, in case it missed the script being enabled. */
const DISABLED_MS = 3_600_000;

/** For an attempt that the service itself could not carry through. */
export function failForFault(row: Execution, error: unknown): void {
  const why = apiErrorIn(error)?.message ?? "The worker met an error of its own; its log has the execution's id.";
  fail(row, { code: "worker_lost", name: "WorkerLostError", message: `The run could not be completed. ${why}` });
}

/** A run that has been parked will go on from its last park. */
function requeued({ row, lastPark }: Attempt, delayMs: number): ResultUpdate {
  const kept = lastPark ?? { record: null, version: row.spec.version ?? null };
  return { row: { ...row, status: "queued", value: null, waitingFor: null, ...kept }, delayMs };
}

/** `dueMs` is when the run must be woken. `untilMs` is the same, but ignores waits that have no timeout of their own. */
export function dueTimesOf({ waits, timers }: Parked): { dueMs: number; untilMs: number } {
  const first = (some: PendingWait[]): number =>
    Math.min(...some.map((wait) => wait.untilMs), ...timers.map(([, dueMs]) => dueMs));
  return { dueMs: first(waits), untilMs: first(waits.filter((wait) => !wait.isOpenEnded)) };
}

export function waitingFor(parked: Parked): { until: Date | null; signals: string[] } {
  const { untilMs } = dueTimesOf(parked);
  const signals = [...new Set(parked.waits.flatMap((wait) => wait.signal ?? []))];
  return { until: Number.isFinite(untilMs) ? new Date(untilMs) : null, signals };
}

export function park(attempt: Attempt, parked: Parked): void {
  const shown = waitingFor(parked);
  attempt.row.waitingFor = JSON.stringify(shown);
  attempt.parking = {
    dueMs: dueTimesOf(parked).dueMs,
    seenSignals: parked.isBehind ? -1 : shown.signals.length > 0 ? attempt.seenSignals : undefined,
  };
}

/** Parks a woken run again, unchanged, because its script is disabled. */
export function parkUntilEnabled(attempt: Attempt, parked: Parked): void {
  attempt.row.status = "waiting";
  attempt.row.waitingFor = JSON.stringify({ ...waitingFor(parked), held: true });
  attempt.parking = { dueMs: Date.now() + DISABLED_MS, seenSignals: undefined };
}

/** `isBlameless`: the run was cut short by an outage or a shutdown, which says nothing about the script. */
export function nextStateOf(attempt: Attempt, isBlameless: boolean): ResultUpdate {
  const { row, writes, keepsRecord, isGivenUp, parking } = attempt;
  if (parking) {
    // Workers that it has lost so far are not held against its next segment.
    Object.assign(row, { wakes: row.wakes + row.losses, losses: 0 });
    return { row, delayMs: parking.dueMs - Date.now(), seenSignals: parking.seenSignals };
  }
  const { retry } = row.spec;
  const code = isGivenUp ? undefined : codeOf(row.error);
  if (code === "worker_lost" && writes.effects !== "marked" && (isBlameless || row.losses + 1 < QUEUE.workerLosses)) {
    row.losses++;
    return requeued(attempt, AFTER_FAULT_MS);
  }
  if (retry && code && RETRIED.has(code) && row.attempt - row.losses - row.wakes < retry.attempts) {
    return requeued(attempt, retry.backoffMs);
  }
  row.finishedAt = new Date();
  if (!keepsRecord) row.input = row.record = null;
  return { row };
}

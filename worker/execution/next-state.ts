// Decides what an execution becomes once an attempt is over: final, parked, or queued again.

import { apiErrorIn, type FailureCode } from "../../core/errors.ts";
import { codeOf, type Execution } from "../../core/execution.ts";
import { QUEUE, RECORD } from "../../core/limits.ts";
import type { Parked, PendingWait } from "../../core/record.ts";
import type { ResultUpdate } from "../../db/executions/states.ts";
import type { Awaited } from "../run/answer.ts";
import type { Attempt } from "./attempt.ts";
import { hasRetryLeft } from "./recovery.ts";
import { fail } from "./result.ts";

const RETRIED = new Set<FailureCode>(["script_error", "binding_error", "timeout"]);
const AFTER_FAULT_MS = 1_000;
/** The run of a disabled script is woken this often anyway, in case it missed the script being enabled. */
const DISABLED_MS = 3_600_000;

/** For an attempt that the service itself could not carry through. */
export function failForFault(row: Execution, error: unknown): void {
  const why = apiErrorIn(error)?.message ?? "The worker met an error of its own; its log has the execution's id.";
  fail(row, { code: "worker_lost", name: "WorkerLostError", message: `The run could not be completed. ${why}` });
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

export function park(attempt: Attempt, parked: Parked, awaited: Awaited[]): void {
  // A script that is blocked on a call hears of no timer and no signal.
  const heard = parked.blockedAfter === undefined ? parked : { ...parked, waits: [], timers: [] };
  const shown = { ...waitingFor(heard), approval: awaited.map(({ approval }) => approval).sort()[0] };
  const seen = [
    ...awaited.map(({ seenSignals }) => seenSignals),
    ...(shown.signals.length > 0 ? [attempt.seenSignals] : []),
  ];
  Object.assign(attempt.row, { waitingFor: JSON.stringify(shown), strikes: 0 });
  // Waiting for an approval is no place for a retry to start from.
  attempt.row.hasEffects &&= awaited.length > 0;
  attempt.parking = {
    dueMs: Math.min(dueTimesOf(heard).dueMs, ...awaited.map(({ untilMs }) => untilMs)),
    seenSignals: parked.isBehind ? -1 : seen.length > 0 ? Math.min(...seen) : undefined,
  };
}

/** Parks a woken run again, unchanged, because its script is disabled. */
export function parkUntilEnabled(attempt: Attempt, parked: Parked): void {
  attempt.row.status = "waiting";
  attempt.row.waitingFor = JSON.stringify({ ...waitingFor(parked), held: true });
  attempt.parking = { dueMs: Date.now() + DISABLED_MS, seenSignals: undefined };
}

/** The run goes on from its record. A claim of a row that has `waitingFor` counts as a wake, not as an attempt. */
function requeued({ row, isHandedOver }: Attempt, isBlameless: boolean): ResultUpdate {
  if (!isHandedOver) row.losses++;
  if (!isHandedOver && !isBlameless) row.strikes++;
  const waitingFor = isHandedOver ? '{"until":null,"signals":[]}' : null;
  const delayMs = isHandedOver ? 0 : AFTER_FAULT_MS;
  return { row: { ...row, status: "queued", value: null, error: null, waitingFor }, delayMs, goesOn: true };
}

/** The run starts again from its latest park, or else from its beginning, with whichever version is released by then. */
function retried({ row, journal, earlierParks }: Attempt, delayMs: number): ResultUpdate {
  journal.restart();
  const version = earlierParks > 0 ? row.version : (row.spec.version ?? null);
  return { row: { ...row, status: "queued", value: null, waitingFor: null, hasEffects: false, version }, delayMs };
}

/** `isBlameless`: the run was cut short by an outage or a shutdown, which says nothing about the script. */
export function nextStateOf(attempt: Attempt, isBlameless: boolean): ResultUpdate {
  const { row, journal, keepsRecord, isGivenUp, parking } = attempt;
  if (parking) return { row, delayMs: parking.dueMs - Date.now(), seenSignals: parking.seenSignals, goesOn: true };
  const { retry } = row.spec;
  const code = isGivenUp ? undefined : codeOf(row.error);
  if (code === "worker_lost" && (isBlameless || row.strikes + 1 < QUEUE.workerLosses))
    return requeued(attempt, isBlameless);
  if (retry && code && RETRIED.has(code) && hasRetryLeft(row) && journal.storedChars < RECORD.storedBytes)
    return retried(attempt, retry.backoffMs);
  row.finishedAt = new Date();
  if (keepsRecord) return { row };
  row.input = row.record = null;
  journal.drop();
  return { row };
}

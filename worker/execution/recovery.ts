// Decides how an execution goes on whose last attempt did not end: from where its record stands, from its latest park,
// or not at all.

import type { Execution } from "../../core/execution.ts";
import { QUEUE } from "../../core/limits.ts";
import { RECORD_LIMITS } from "../../core/record.ts";
import { isUnknown, type JoinedRecord } from "../../core/record-pieces.ts";
import type { Attempt } from "./attempt.ts";
import { CannotRun } from "./errors.ts";

/** Whether the execution's `retry` allows a try after this one. */
export const hasRetryLeft = ({ spec, attempt, losses, wakes }: Execution): boolean =>
  attempt - losses - wakes < (spec.retry?.attempts ?? 1);

function giveUp(attempt: Attempt, message: string): never {
  attempt.isGivenUp = true;
  // Nothing has run, so this claim is not shown as an attempt.
  attempt.row.wakes++;
  throw new CannotRun({ code: "worker_lost", name: "WorkerLostError", message });
}

/** A run that may be what kills its workers must not get to kill them all. */
export function giveUpIfLostTooOften(attempt: Attempt): void {
  if (attempt.row.strikes >= QUEUE.workerLosses)
    giveUp(attempt, `The run was given up after it had lost ${QUEUE.workerLosses} workers in a row.`);
}

/** Going on may repeat a side effect, which only the caller's `retry` allows. The lost attempt then counts as a try. */
function useRetry(attempt: Attempt, problem: string): void {
  if (!hasRetryLeft(attempt.row)) giveUp(attempt, problem);
  attempt.row.losses--;
}

const LOST_RECORD = `The worker was lost after a side effect, and the run cannot go on from its record, which is not whole. A record may have ${RECORD_LIMITS}.`;

/** Gives the record that the attempt goes on from. Throws if it may not. */
export async function recordToFollow(attempt: Attempt): Promise<JoinedRecord> {
  const { row, journal } = attempt;
  const joined = await journal.read();
  const { record, isAtPark } = joined;
  // In format 2, side effects left no trace in the record until the next park.
  if (record?.isCut || (row.hasEffects && (!record || isAtPark))) {
    if (row.hasEffects) useRetry(attempt, LOST_RECORD);
    row.hasEffects = false;
    if (record) journal.restart();
    return journal.read();
  }
  const unknown = record?.calls?.filter(isUnknown) ?? [];
  if (unknown.length === 0) return joined;
  const name = unknown
    .at(-1)
    ?.name.replace(/^platform\.|\.read$/g, "")
    .slice(0, 100);
  useRetry(
    attempt,
    `The worker was lost while ${name}() was in flight, so it is not known whether that call took effect. ` +
      "Retrying the execution sends the call again, and goes on from there.",
  );
  return joined;
}

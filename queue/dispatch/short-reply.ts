// The announcement that an execution has ended carries the result, if that is small. This saves the api a read.

import type { ExecutionView } from "../../core/execution.ts";
import { KB } from "../../core/limits.ts";

const MOST_BYTES = 2 * KB;
export const ID_CHARS = 36;
/** Follows the id of a run that has been parked instead of ending. */
export const PARKED = "~";

/** Copies the fields of a view, leaving out the rest of the row. */
export function viewOf(row: ExecutionView): ExecutionView {
  const { tenantId, id, trigger, status, script, version, hash, metadata, replayOf, attempt, wakes, waitingFor } = row;
  const {
    value,
    error,
    logs,
    logsTruncated,
    durationMs,
    cpuMs,
    fuel,
    memoryBytes,
    hostCalls,
    finishedAt,
    person,
    trace,
  } = row;
  // biome-ignore format: one row of fields
  return {
    tenantId, id, trigger, status, script, version, hash, metadata, replayOf, attempt, wakes, waitingFor, value, error,
    logs, logsTruncated, durationMs, cpuMs, fuel, memoryBytes, hostCalls, finishedAt, person, trace,
  };
}

/** One line: the id, and then the result if it is small. */
export function writeReply(row: ExecutionView): string {
  const { id, value, error, logs, finishedAt } = row;
  if ((value?.length ?? 0) + (error?.length ?? 0) + (logs?.length ?? 0) > MOST_BYTES) return id;
  const text = JSON.stringify(Object.assign(viewOf(row), { finishedAt: finishedAt?.getTime() }));
  return Buffer.byteLength(text) <= MOST_BYTES ? id + text : id;
}

export function readReply(line: string): ExecutionView | undefined {
  if (line[ID_CHARS] !== "{") return undefined;
  const view = JSON.parse(line.slice(ID_CHARS));
  view.finishedAt = new Date(view.finishedAt);
  return view;
}

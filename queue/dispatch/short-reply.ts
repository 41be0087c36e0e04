// A small result travels with the news that it is in Postgres, which spares its caller's process a read.

import type { ExecutionView } from "../../core/execution.ts";
import { KB } from "../../core/limits.ts";

const MOST_BYTES = 2 * KB;
export const ID_CHARS = 36;
/** After an id: the run has only been parked. */
export const PARKED = "~";

/** One line: the id, and then the result if it is small. */
export function writeReply(row: ExecutionView): string {
  const { tenantId, id, trigger, status, script, version, hash, metadata, replayOf, attempt, wakes } = row;
  const { value, error, logs, logsTruncated, durationMs, cpuMs, fuel, memoryBytes, hostCalls } = row;
  if ((value?.length ?? 0) + (error?.length ?? 0) + (logs?.length ?? 0) > MOST_BYTES) return id;
  // biome-ignore format: a view's fields, and nothing else of the row
  const text = JSON.stringify({
    tenantId, id, trigger, status, script, version, hash, metadata, replayOf, attempt, wakes, value, error, logs,
    waitingFor: null,
    logsTruncated, durationMs, cpuMs, fuel, memoryBytes, hostCalls, finishedAt: row.finishedAt?.getTime(),
  } satisfies Record<keyof ExecutionView, unknown>);
  return Buffer.byteLength(text) <= MOST_BYTES ? id + text : id;
}

export function readReply(line: string): ExecutionView | undefined {
  if (line[ID_CHARS] !== "{") return undefined;
  const view = JSON.parse(line.slice(ID_CHARS));
  view.finishedAt = new Date(view.finishedAt);
  return view;
}

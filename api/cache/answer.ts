import { type Execution, type ExecutionView, writeExecution } from "../../core/execution.ts";
import { MB } from "../../core/limits.ts";
import type { Caller } from "../caller.ts";

const CACHED = ',"cached":true';

const written = new WeakMap<ExecutionView, Buffer>();

/** `own` is the caller's row, which is never stored. The metadata of whoever caused the run is not theirs to see. */
export function writeHit(view: ExecutionView, own: Execution, { role }: Caller): string | Buffer {
  const { id, metadata } = own;
  // A runner can read an execution only by knowing its id, so it gets no id that leads to another's metadata.
  if (role === "runner" && view.metadata !== null && view.metadata !== metadata)
    return writeExecution({ ...view, id, metadata, finishedAt: new Date() }, CACHED);
  const write = (): string => writeExecution({ ...view, metadata }, CACHED);
  // A long answer stays text, which is sent in pieces.
  if (metadata !== null || (view.value?.length ?? 0) > MB / 2) return write();
  const bytes = written.get(view) ?? Buffer.from(write());
  written.set(view, bytes);
  return bytes;
}

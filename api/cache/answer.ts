import { type ExecutionView, writeExecution } from "../../core/execution.ts";
import { MB } from "../../core/limits.ts";

const written = new WeakMap<ExecutionView, Buffer>();

/** It has the caller's own metadata, since that of whoever caused the run is not theirs to see. */
export function writeHit(view: ExecutionView, metadata: string | null): string | Buffer {
  const write = (): string => writeExecution({ ...view, metadata }, ',"cached":true');
  // A long answer stays text, which is sent in pieces.
  if (metadata !== null || (view.value?.length ?? 0) > MB / 2) return write();
  const bytes = written.get(view) ?? Buffer.from(write());
  written.set(view, bytes);
  return bytes;
}

import { type Execution, type ExecutionView, writeExecution } from "../../core/execution.ts";
import { MB } from "../../core/limits.ts";
import { subjectIdOf } from "../../core/person.ts";
import type { Caller } from "../caller.ts";

const CACHED = ',"cached":true';

const written = new WeakMap<ExecutionView, Buffer>();

/** `own` is the caller's row, which is never stored. Who caused the run, and with what metadata, is not theirs to see. */
export function writeHit(view: ExecutionView, own: Execution, { role }: Caller): string | Buffer {
  const { id, metadata, person } = own;
  // A runner can read an execution only by knowing its id, so it gets no id that leads to another's metadata.
  if (
    role === "runner" &&
    ((view.metadata !== null && view.metadata !== metadata) || subjectIdOf(view.person) !== subjectIdOf(person))
  )
    return writeExecution({ ...view, id, metadata, person, finishedAt: new Date() }, CACHED);
  const write = (): string => writeExecution({ ...view, metadata, person }, CACHED);
  // A long answer stays text, which is sent in pieces.
  if (metadata !== null || person !== view.person || (view.value?.length ?? 0) > MB / 2) return write();
  const bytes = written.get(view) ?? Buffer.from(write());
  written.set(view, bytes);
  return bytes;
}

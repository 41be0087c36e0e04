import type { LinkStates } from "../../core/link-states.ts";
import type { Parked } from "../../core/record.ts";
import type { Failure, LogEntry } from "../../sandbox/protocol/messages.ts";
import type { End } from "../../sandbox/protocol/runner.ts";
import type { Awaited } from "./answer.ts";
import type { Divergence } from "./replay-io.ts";
import type { Recording } from "./run-io.ts";

/** What a segment has done so far. */
export interface Progress {
  /** Where the run stands, unless it has ended. */
  standing: Parked | null;
  logs: LogEntry[];
  logsTruncated: boolean;
  durationMs: number;
  /** How long after the run's start this segment began. */
  wokenAtMs: number;
  usage: { cpuMs: number; fuel: number; memoryBytes: number; hostCalls: number };
  recording: Recording;
  hasReadConfig: boolean;
  links: LinkStates | undefined;
  /** How often the run has gone on in another sandbox process. */
  resumes: number;
}

export interface Outcome extends Progress {
  /** JSON text. Null on failure. */
  value: string | null;
  /** With `standing`, this is `HANDED_OVER` or a `worker_lost`, and the run can go on from its record. */
  failure: Failure | null;
  /** If this is set, the run has neither a value nor a failure yet. */
  parked: Parked | null;
  /** For a run that is parked until calls are approved: those approvals. It goes on as after a handover. */
  awaited: Awaited[];
  /** For a parked run whose record has grown long: its heap, from which it can be woken quickly. */
  savedHeap: Uint8Array | undefined;
  /** The service's own error, if that is what stopped the run. */
  fault: Error | null;
  divergence: Divergence | null;
  impurity: End["impurity"];
  crashes: End["crashes"];
  /** If the failure came from a host call, gives it the code that the host chose for that call's error. */
  classify(failure: Failure): Failure;
}

import type { FailureCode } from "../../core/errors.ts";
import type { BuiltinResult, Parked, RecordedCall } from "../../core/record.ts";
import type { HostCall, Output, Readings, Wake } from "../../sandbox/protocol/messages.ts";

/** The host's answer to a call. */
export interface Answer {
  /** JSON: `{value}` or `{error}`. */
  text: string;
  /** How the run fails if the script lets this error through. `script_error` otherwise. */
  code?: FailureCode;
}

export type { RecordedCall };

/** With its code, input and config, all that a run depended on. */
export interface Recording {
  origin: number;
  seed: string | null;
  clock: Readings;
  borrowed?: BuiltinResult[];
  calls: RecordedCall[];
  /** The ids of the timers and calls that woke it, in order. */
  order: number[];
  /** Whether it outgrew its limit. */
  isCut: boolean;
}

/** What a RunIo may do to its run. */
export interface Listener {
  /** `take` has something. */
  wake(): void;
  /** The run cannot go on. */
  stop(reason: "memory" | Error): void;
  /** It is to end here, and go on from its record. */
  park(parked: Parked): void;
}

/** Where a run's timers and calls go: out to the host, or to the recording of an earlier run. */
export interface RunIo {
  /** With `isLast`, the run has ended, and nothing is started. */
  accept(output: Output, isLast: boolean): void;
  callNow(call: HostCall, answer: (text: string) => void): void;
  /** What has happened since the run last heard. Asked only while it waits. */
  take(): Wake[];
  codeOf(callId: number): FailureCode | undefined;
  /** Drops whatever is pending, and gives what was recorded. */
  close(): Pick<Recording, "clock" | "borrowed" | "calls" | "order" | "isCut">;
}

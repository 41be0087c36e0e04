import type { FailureCode } from "../../core/errors.ts";
import type { RunLimits } from "../../core/limits.ts";
import type { BuiltinResult, Parked, RecordedCall, RunRecord } from "../../core/record.ts";
import type { HostCall, Output, Readings, Wake } from "../../sandbox/protocol/messages.ts";
import type { Usage } from "../../sandbox/protocol/runner.ts";
import type { CallEvents, Host } from "./host-calls.ts";
import type { RecordKeeper } from "./recorder.ts";
import type { WaitStore } from "./wait-store.ts";

/** What the host holds for a run that cannot move to another worker, such as connections. */
export interface Holdings {
  /** Whether it holds nothing that the script would miss. */
  isMovable(): boolean;
  /** Resolves once the run's responses have arrived whole, or after this long. */
  arrived(withinMs: number): Promise<unknown> | undefined;
}

/** What a real run has around it. */
export interface LiveRequest {
  limits: RunLimits;
  host: Host;
  holdings?: Holdings | undefined;
  /** The record that the run goes on from. The run adds to it. */
  earlier?: RunRecord | undefined;
  /** The saved heap that goes with an abridged record. */
  heap?: Uint8Array | undefined;
  keeper?: RecordKeeper | undefined;
  /** A run without one cannot call `sleep` or `waitFor`. */
  waitStore?: WaitStore | undefined;
}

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

/** The run, as its `RunIo` sees it. */
export interface Listener extends CallEvents {
  /** What the run has used so far. Null before its first slice has ended. */
  readonly usage: Usage | null;
  /** Says that `take` may have events. */
  wake(): void;
  /** Ends the run, because it cannot go on. */
  stop(reason: "memory" | Error): void;
  /** Ends this segment. The run will go on later, from its record. */
  park(parked: Parked): void;
}

/** Where a run's timers and calls go: to the real world (`LiveIo`), or to an earlier run's record (`ReplayIo`). */
export interface RunIo {
  /** Takes what a slice has asked for, with how it stopped. After the run's end, calls are recorded but not made. */
  accept(output: Output | null, after: "await" | "call" | "end"): void;
  /** Makes a blocking call. */
  callNow(call: HostCall, answer: (text: string) => void): void;
  /** Returns the events that the script has not had yet. It is called only while the script awaits. */
  take(): Wake[];
  /** The code that the run fails with if the script lets this call's error through. */
  codeOf(callId: number): FailureCode | undefined;
  /** Drops whatever is pending, and returns what was recorded. */
  close(): Pick<Recording, "clock" | "borrowed" | "calls" | "order" | "isCut">;
}

// The messages between the pool and its threads. A slice is the part of a run up to its next await, or to its end.

import type { MessagePort } from "node:worker_threads";
import type { FailureCode } from "../../core/errors.ts";
import { KB, POOL, type RunLimits } from "../../core/limits.ts";
import type { Program } from "../../core/program.ts";
import type { BuiltinResult, Parked, RunRecord } from "../../core/record.ts";
import type { Assets } from "./assets.ts";
import type { Environment, EnvNames, Evaluation, LogLevel } from "./guest.ts";
import type { SnapshotRef } from "./snapshot-ring.ts";

export interface LogEntry {
  level: LogLevel;
  message: string;
  at_ms: number;
}

export interface Failure {
  code: FailureCode;
  name: string;
  message: string;
  /** QuickJS's own text, with positions in the compiled program. */
  stack: string;
  /** JSON text. */
  data: string | null;
  cause?: string | null;
  /** The host call that the script says its error came from. */
  callId?: number;
  /** For a limit: the package that was loading, or an empty text if the program was still being compiled. */
  loading?: string;
}

/** Everything that a program's snapshot depends on. */
export interface Source extends Pick<Program, "code" | "format"> {
  environment: Environment;
  /** Whether a plain script is run as a top level that registers handlers, before the real call. */
  registers: boolean;
  evaluation?: Evaluation | undefined;
  env?: EnvNames | undefined;
}

/** The part of a record that the sandbox needs. */
export type Followed = Pick<RunRecord, "seed" | "clock" | "borrowed" | "calls" | "order" | "uncheckedWakes"> &
  Pick<Parked, "blockedAfter"> & {
    /** For a run that starts from a saved heap: how many of the calls it had made by then. */
    madeCalls?: number;
  };

/** What a run did before it was parked or lost, and how long going through that may take. */
export interface EarlierSegments {
  /** JSON text of `Followed`. */
  record: string;
  /** A heap that was saved at a park. The run then starts from there, and `record` has what came after it. */
  heap: Uint8Array | null;
  allowedMs: number;
  /** How far the run's clock is ahead of the real one from then on. */
  aheadMs: number;
  /** What has come due meanwhile. */
  wakes: Wake[];
}

/** A large program takes seconds to compile. This much of that time is not counted against its first run's timeout. */
export function compileAllowanceMs(source: Source | null): number {
  return Math.floor((source?.code.length ?? 0) / (256 * KB)) * POOL.compileMsPerQuarterMb;
}

/** The longest that a run can take. */
export function longestMs(run: Pick<Slice, "limits" | "history"> & { source: Source | null }): number {
  return run.limits.timeout_ms + compileAllowanceMs(run.source) + (run.history?.allowedMs ?? 0);
}

export interface HostCall {
  id: number;
  name: string;
  /** Text from the guest, not yet checked to be a JSON list. */
  args: string;
}

/** A timer that has fired, or a call's answer. */
export type Wake = [id: number, answer: string | null];

/**
 * A wake with this id ends the run, which gives its heap to be saved. The wake's answer is the size of the largest heap
 * that is wanted. No timer or call has this id.
 */
export const SAVE_HEAP = 0;

/** What a run has used so far, carried from slice to slice. */
export interface Progress {
  /** On the monotonic clock. It moves forward by the time that the run waits for a thread. */
  startedMs: number;
  endedMs: number | null;
  fuel: number;
  cpuMs: number;
  hostCalls: number;
  freeCalls: number;
  logBytes: number;
  seed: string | null;
  randomDraws: number;
  builtinResults: number;
  clockReads: number;
  hasReadConfig: boolean;
  aheadMs?: number;
}

/** The clock's readings, as pairs of a time and how often it was read. */
export type Readings = number[];

/** A waiting run's memory. Its buffer moves between threads with it. */
export type SuspendedHeap = Uint8Array<ArrayBuffer>;

/**
 * A blocking call would normally keep its thread waiting. But if the slice has done little so far, it is dropped
 * instead, and run again from its start once the answer has come. This holds what it needs to take the same path again.
 */
export interface Redo extends Pick<Progress, "startedMs" | "cpuMs" | "seed"> {
  /** The blocking calls so far, with their answers. The last has no answer until the worker sends it. */
  calls: [call: HostCall, answer: string | null][];
  times: number[];
}

export interface Slice {
  id: number;
  limits: RunLimits;
  /** JSON text. */
  config: string | null;
  /** The run's start, in milliseconds since 1970. If it is null, the thread reads the clock. */
  origin: number | null;
  /** Set for a replay. */
  replayed: { seed: string | null; clock: Readings; borrowed: BuiltinResult[] } | null;

  // A run's first slice has a snapshot or a source; a later one has a heap.
  snapshot: SnapshotRef | null;
  source: (Source & { isImpure: boolean }) | null;
  invocation: string | null;
  input: string | null;
  history: EarlierSegments | null;
  heap: SuspendedHeap | null;
  progress: Progress | null;
  wakes: Wake[] | null;
  /** When the run was woken, on the monotonic clock. */
  wokenMs: number;
  redo: Redo | null;
}

/** What a run has asked for and said since it last reported. */
export interface Output {
  logs: LogEntry[];
  calls: HostCall[];
  /** Each with its delay (null to clear it) and when it starts, on the monotonic clock. */
  timers: [id: number, delayMs: number | null, fromMs: number][];
  clock: Readings;
  borrowed: BuiltinResult[];
}

export interface SliceResult {
  /**
   * `waiting`: the script awaits. `calling`: the slice was dropped at a blocking call (see `Redo`). `preempted`: it
   * must run again when it may hold a thread. `stale`: its snapshot has been overwritten.
   */
  status: "ended" | "waiting" | "calling" | "preempted" | "stale";
  /** Set when the status is `calling`. */
  redo: Redo | null;
  output: Output | null;
  progress: Progress;
  origin: number;
  memoryBytes: number;
  value: string | null;
  failure: Failure | null;
  heap: SuspendedHeap | null;
  /** The answer to `SAVE_HEAP`. */
  savedHeap?: Uint8Array | null;
  /** What this slice found out about its program: a new snapshot, or why the top level cannot be part of one. */
  snapshot: SnapshotRef | null;
  impurity: string | null;
  /** A slice holds its thread when it computes for long (`busy`) or waits on the thread (`blocked`). */
  held: Hold | null;
}

export type Hold = "busy" | "blocked";

/** Sent by a thread that is waiting for one call's answer or, if `call` is null, for any event. */
export interface Block {
  output: Output | null;
  call: HostCall | null;
  progress: Progress;
  origin: number;
}

export interface Report<Result = SliceResult> {
  /** The results of the batch's first slices, in order. */
  results: Result[];
  /** The heaps of the batch's last slices, which were not started. */
  returned: (SuspendedHeap | null)[];
  /** Set if the slice between those two groups is still running. */
  hold: Hold | null;
  block: Block | null;
}

/** QuickJS must reach its own stack limit before the thread does, and each of its calls takes a large native frame. */
export const STACK_MB = 128;

export interface ThreadData {
  assets: Omit<Assets, "thread">;
  ring: SharedArrayBuffer;
  flags: Int32Array;
  /** Carries what a blocked thread waits for. */
  answers: MessagePort;
  threadId: number;
}

export interface BlockAnswer {
  sliceId: number;
  wakes: Wake[];
  /** When the pool got them, on the monotonic clock. It may have held them back until a core was free. */
  wokenMs: number;
}

/**
 * Indexes into the shared `flags`. The pool writes a slice's id to `cancel`, `preempt` or `allow` (which lets the slice
 * keep its thread), and then increments `bell` to wake the thread.
 */
export const Flag = { bell: 0, cancel: 1, preempt: 2, allow: 3 } as const;

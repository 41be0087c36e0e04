// What the pool and its threads send each other. A slice is one stretch of a run, up to its end or its next await.

import type { MessagePort } from "node:worker_threads";
import type { FailureCode } from "../../core/errors.ts";
import { KB, POOL, type RunLimits } from "../../core/limits.ts";
import type { Program } from "../../core/program.ts";
import type { BuiltinResult } from "../../core/record.ts";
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
}

/** What decides a program's snapshot. */
export interface Source extends Pick<Program, "code" | "format"> {
  environment: Environment;
  /** Whether a plain script is run as a top level that registers handlers, before the real call. */
  registers: boolean;
  evaluation?: Evaluation | undefined;
  env?: EnvNames | undefined;
}

/** A parked run's record, and how long going through it may take. */
export interface EarlierSegments {
  record: string;
  allowedMs: number;
  /** How far the run's clock is ahead of the real one from then on. */
  aheadMs: number;
  /** What has come due meanwhile. */
  wakes: Wake[];
}

/** A large program takes seconds to compile, once. So much of that is not counted against its first run's timeout. */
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

/** What a run has used so far, carried from slice to slice. */
export interface Progress {
  /** On the monotonic clock. */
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
 * A slice that has done little when it makes a blocking call does not wait on its thread. It is dropped, and once the
 * answer is there it is done again from its start, with all that it took from outside the first time.
 */
export interface Redo extends Pick<Progress, "startedMs" | "cpuMs" | "seed"> {
  /** Each with its answer, but for the last while that is being waited for. */
  calls: [call: HostCall, answer: string | null][];
  times: number[];
}

export interface Slice {
  id: number;
  limits: RunLimits;
  /** JSON text. */
  config: string | null;
  /** The run's start, in milliseconds since 1970. Null has the thread read the clock. */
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
  /** `preempted`: it must run again, on a thread that it may hold. `stale`: its snapshot has been overwritten. */
  status: "ended" | "waiting" | "calling" | "preempted" | "stale";
  /** With `calling`. */
  redo: Redo | null;
  output: Output | null;
  progress: Progress;
  origin: number;
  memoryBytes: number;
  value: string | null;
  failure: Failure | null;
  heap: SuspendedHeap | null;
  /** What this slice learnt of its program: a new snapshot, or why the top level cannot be in one. */
  snapshot: SnapshotRef | null;
  impurity: string | null;
  /** Why it held its thread, if it did. */
  held: Hold | null;
}

export type Hold = "busy" | "blocked";

/** A thread's wait: for one call's answer or, with no call, for whatever comes next. */
export interface Block {
  output: Output | null;
  call: HostCall | null;
  progress: Progress;
}

export interface Report<Result = SliceResult> {
  /** Of the batch's first slices, in order. */
  results: Result[];
  /** The heaps of the batch's last slices, which were not started. */
  returned: (SuspendedHeap | null)[];
  /** Set while the slice between those is still running. */
  hold: Hold | null;
  block: Block | null;
}

/** QuickJS's own stack limit must be met before the thread's: each of its calls takes a far larger native frame. */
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
}

/** Indexes into `flags`. The last three hold a slice's id: `allow` lets it keep its thread. `bell` counts the pool's messages. */
export const Flag = { bell: 0, cancel: 1, preempt: 2, allow: 3 } as const;

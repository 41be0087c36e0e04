// The interface between a run and whatever executes its code: a sandbox process, or a pool in the same process.

import type { Program } from "../../core/program.ts";
import type { Environment } from "./guest.ts";
import type { Failure, HostCall, Output, Progress, Slice, Source, Wake } from "./messages.ts";

/** How often a sandbox process has crashed under one run. */
export interface Crashes {
  total: number;
  /** The crashes that this run is suspected of causing. */
  blamed: number;
}

export interface Start
  extends Pick<Slice, "limits" | "config" | "origin" | "replayed" | "invocation" | "input" | "history"> {
  /** Runs of one tenant share its turn and its part of a pool. */
  tenantId: string;
  /** A snapshot is reached only through this object, so whoever keeps one for each tenant shares no snapshot between them. */
  source: Source;
  /** Its tenant has a process of its own. */
  isDedicated?: boolean | undefined;
  /** Those of its earlier tries. */
  crashes?: Crashes | undefined;
}

export type Usage = Pick<
  Progress,
  "startedMs" | "endedMs" | "fuel" | "cpuMs" | "hostCalls" | "logBytes" | "seed" | "hasReadConfig"
>;

/** The run waits: for this call's answer or, with none, for whatever comes next. */
export interface Pause {
  output: Output | null;
  call: HostCall | null;
  usage: Usage;
}

export interface End {
  /** JSON text. Null on failure. */
  value: string | null;
  /** A run that was stopped or withdrawn has `cancelled`. */
  failure: Failure | null;
  output: Output | null;
  /** Null where there is nothing new to say. */
  usage: Usage | null;
  origin: number | null;
  memoryBytes: number;
  /** What its program's top level uses that differs between runs. */
  impurity: string | null;
  /** Set if the run ended because its process crashed. The run may then be started again, with these counts. */
  crashes?: Crashes;
}

export interface RunEvents {
  paused(pause: Pause): void;
  /** Once, whatever happens. */
  ended(end: End): void;
}

export interface RunControl {
  /** Once for each pause. */
  wake(wakes: Wake[]): void;
  stop(): void;
  /** Stops it if it is waiting for its first thread, or comes to wait for one again. */
  withdraw(): void;
}

export interface Runner {
  start(start: Start, events: RunEvents): RunControl;
}

export interface Figures {
  threads: number;
  heldThreads: number;
  savedBytes: number;
  snapshotBytes: number;
}

export function endedBy(failure: Failure): End {
  return { value: null, failure, output: null, usage: null, origin: null, memoryBytes: 0, impurity: null };
}

/** Of a stored program, what a thread needs: not its source map. */
export function sourceOf({ code, format }: Program, environment: Environment, registers: boolean): Source {
  return { code, format, environment, registers };
}

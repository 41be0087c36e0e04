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
  /** The runs of one tenant share its part of the pool's threads and memory. */
  tenantId: string;
  /**
   * Snapshots are found by this object's identity. The worker keeps one for each tenant, so tenants share no snapshot.
   */
  source: Source;
  /** Whether the tenant has a process of its own. */
  isDedicated?: boolean | undefined;
  /** The crashes that its earlier tries went through. */
  crashes?: Crashes | undefined;
}

export type Usage = Pick<
  Progress,
  "startedMs" | "endedMs" | "fuel" | "cpuMs" | "hostCalls" | "logBytes" | "seed" | "hasReadConfig"
>;

/** The run is waiting for one call's answer or, if `call` is null, for any event. */
export interface Pause {
  output: Output | null;
  call: HostCall | null;
  usage: Usage;
  origin: number;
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
  /** What the program's top level uses that differs between runs, such as the clock. */
  impurity: string | null;
  /** The answer to `SAVE_HEAP`. */
  savedHeap?: Uint8Array | undefined;
  /** Set if the run ended because its process crashed. The run may then be started again, with these counts. */
  crashes?: Crashes;
}

export interface RunEvents {
  paused(pause: Pause): void;
  /** Called exactly once, whatever happens. */
  ended(end: End): void;
}

export interface RunControl {
  /** Call this once for each pause. */
  wake(wakes: Wake[]): void;
  stop(): void;
  /** Stops the run, but only if none of its code has taken effect yet. */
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

/** Takes what a thread needs from a stored program, which leaves out the source map. */
export function sourceOf({ code, format }: Program, environment: Environment, registers: boolean): Source {
  return { code, format, environment, registers };
}

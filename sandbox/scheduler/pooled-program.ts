import { type Hold, SAVE_HEAP, type Slice, type SliceResult, type Source } from "../protocol/messages.ts";
import type { SnapshotRef, SnapshotRing } from "../protocol/snapshot-ring.ts";

/** A program, with what the pool has learnt by running it. */
export interface PooledProgram {
  readonly source: Source;
  snapshot: SnapshotRef | null;
  /** What its top level uses that differs between runs, such as the clock, once a run has found that out. */
  impurity: string | null;
  /** Whether the first slice of its last run held a thread, and how long that slice took. */
  held: Hold | null;
  costMs: number;
  /** How long its most recent resumed slice took. */
  resumeMs: number;
  /** The `max_stack_depth` that the snapshot was made under. A run with another limit cannot use it. */
  stackDepth: number;
}

export function pooledProgram(source: Source): PooledProgram {
  return { source, snapshot: null, impurity: null, held: null, costMs: 1, resumeMs: 1, stackDepth: 0 };
}

export function snapshotFor(
  { snapshot, stackDepth }: PooledProgram,
  { limits }: Slice,
  ring: SnapshotRing,
): SnapshotRef | null {
  return snapshot && stackDepth === limits.max_stack_depth && ring.ageOf(snapshot) <= 1 ? snapshot : null;
}

const TINY_MS = 0.3;

/** Whether the slice is likely to take less time than sending it to another thread would. */
export function isTiny(pooled: PooledProgram, slice: Slice, ring: SnapshotRing): boolean {
  if (slice.history?.heap || slice.wakes?.[0]?.[0] === SAVE_HEAP) return false;
  return slice.heap ? pooled.resumeMs < TINY_MS : pooled.costMs < TINY_MS && snapshotFor(pooled, slice, ring) !== null;
}

/** Updates what is known of a program from one of its slices. */
export function learn(pooled: PooledProgram, slice: Slice, result: SliceResult): void {
  if (slice.progress) {
    pooled.resumeMs = result.progress.cpuMs - (slice.redo ?? slice.progress).cpuMs;
    return;
  }
  if (result.status === "stale") pooled.snapshot = null;
  else if (result.snapshot) {
    pooled.snapshot = result.snapshot;
    pooled.stackDepth = slice.limits.max_stack_depth;
  }
  pooled.impurity ??= result.impurity;
  if (result.status === "preempted") return;
  // The time spent on compiling says nothing about later runs, which start from the snapshot.
  pooled.held = slice.source && result.snapshot ? null : result.held;
  pooled.costMs = slice.source ? pooled.costMs : result.progress.cpuMs - (slice.redo?.cpuMs ?? 0);
}

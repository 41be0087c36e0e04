import type { ImageRef, ImageRing } from "../protocol/image-ring.ts";
import type { Hold, Slice, SliceResult, Source } from "../protocol/messages.ts";

/** A program, with what the pool has learnt by running it. */
export interface PooledProgram {
  readonly source: Source;
  image: ImageRef | null;
  /** What its top level uses that differs between runs, once a run has found out. */
  impurity: string | null;
  /** How its last run began: whether it held a thread, and the time that it took. */
  held: Hold | null;
  costMs: number;
  /** The time that the latest of its later slices took. */
  resumeMs: number;
  /** An image holds the stack's limit, and its top level ran under that. */
  stackDepth: number;
}

export function pooledProgram(source: Source): PooledProgram {
  return { source, image: null, impurity: null, held: null, costMs: 1, resumeMs: 1, stackDepth: 0 };
}

export function imageFor({ image, stackDepth }: PooledProgram, { limits }: Slice, ring: ImageRing): ImageRef | null {
  return image && stackDepth === limits.max_stack_depth && ring.ageOf(image) <= 1 ? image : null;
}

const TINY_MS = 0.3;

/** Whether the slice is likely to take less time than sending it to another thread would. */
export function isTiny(pooled: PooledProgram, slice: Slice, ring: ImageRing): boolean {
  return slice.state ? pooled.resumeMs < TINY_MS : pooled.costMs < TINY_MS && imageFor(pooled, slice, ring) !== null;
}

/** Takes in what a slice has shown. */
export function learn(pooled: PooledProgram, slice: Slice, result: SliceResult): void {
  if (slice.progress) {
    pooled.resumeMs = result.progress.cpuMs - (slice.redo ?? slice.progress).cpuMs;
    return;
  }
  if (result.status === "stale") pooled.image = null;
  else if (result.image) {
    pooled.image = result.image;
    pooled.stackDepth = slice.limits.max_stack_depth;
  }
  pooled.impurity ??= result.impurity;
  if (result.status === "preempted") return;
  // Compiling says nothing of the runs that start from its image.
  pooled.held = slice.source && result.image ? null : result.held;
  pooled.costMs = slice.source ? pooled.costMs : result.progress.cpuMs - (slice.redo?.cpuMs ?? 0);
}

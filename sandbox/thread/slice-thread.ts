import type { Block, BlockAnswer } from "../protocol/messages.ts";
import type { ThreadResources } from "./compile-program.ts";
import type { SpareHeaps } from "./spare-heaps.ts";

/** What a slice needs of the thread that it runs on. */
export interface SliceThread extends ThreadResources {
  spareHeaps: SpareHeaps;
  interruption(sliceId: number): "cancel" | "preempt" | null;
  hold(): void;
  /** After `hold`, waits until the pool has either let the slice keep its thread or stopped it. */
  awaitLeave(sliceId: number, deadlineMs: number): void;
  /** Returns null if an interruption comes first. */
  block(sliceId: number, block: Block): BlockAnswer | null;
}

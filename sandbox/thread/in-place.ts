import { Engine } from "../engine/engine.ts";
import type { Assets } from "../protocol/assets.ts";
import type { Slice, SliceResult } from "../protocol/messages.ts";
import type { SnapshotRing } from "../protocol/snapshot-ring.ts";
import { SliceRun } from "./slice.ts";
import type { SliceThread } from "./slice-thread.ts";
import { SpareHeaps } from "./spare-heaps.ts";

/**
 * Runs slices on the calling thread, which needs as large a stack as a sandbox thread. A slice that turns out to be
 * long or to block is preempted, and so moves to another thread.
 */
export function inPlace({ engine, guest }: Assets, ring: SnapshotRing): (slice: Slice) => SliceResult {
  let wouldHold = false;
  const hold = (): null => {
    wouldHold = true;
    return null;
  };
  const thread: SliceThread = {
    engine: new Engine(engine, guest.core),
    features: new Map(Object.entries(guest.features)),
    ring,
    threadId: -1,
    spareHeaps: new SpareHeaps(),
    interruption: () => (wouldHold ? "preempt" : null),
    hold,
    block: hold,
    awaitLeave() {},
  };
  return (slice) => {
    wouldHold = false;
    const result = new SliceRun(thread, slice).run();
    if (thread.engine.isWorn) thread.engine.replaceInstance();
    return result;
  };
}

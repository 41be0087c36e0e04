// The entry of a sandbox thread. It runs batches of slices, one slice at a time.

import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import { lowerThreadPriority } from "../../core/threads/priority.ts";
import { Engine } from "../engine/engine.ts";
import { monotonicMs } from "../protocol/clock.ts";
import {
  type Block,
  type BlockAnswer,
  Flag,
  type Hold,
  type Report,
  type Slice,
  type SliceResult,
  type ThreadData,
} from "../protocol/messages.ts";
import { SnapshotRing } from "../protocol/snapshot-ring.ts";
import { packResult, type SentResult, type SentSlice, unpackSlice } from "../protocol/wire.ts";
import { SliceRun } from "./slice.ts";
import type { SliceThread } from "./slice-thread.ts";
import { SpareHeaps } from "./spare-heaps.ts";

/** After this long, the rest of a batch goes back to the pool, so that other tenants get their turns. */
const BATCH_MS = 3;

lowerThreadPriority();

const { assets, ring, flags, answers, threadId } = workerData as ThreadData;
const pool = parentPort as MessagePort;

let results: SliceResult[] = [];
let unstarted: Slice[] = [];

function report(hold: Hold | null, block: Block | null): void {
  const returned = unstarted.map((slice) => slice.heap);
  const heaps = [...results.map((result) => result.heap), ...returned].flatMap((heap) => heap?.buffer ?? []);
  pool.postMessage({ results: results.map(packResult), returned, hold, block } satisfies Report<SentResult>, heaps);
  results = [];
  unstarted = [];
}

function interruption(sliceId: number): "cancel" | "preempt" | null {
  if (Atomics.load(flags, Flag.cancel) === sliceId) return "cancel";
  return Atomics.load(flags, Flag.preempt) === sliceId ? "preempt" : null;
}

function block(sliceId: number, request: Block): BlockAnswer | null {
  report("blocked", request);
  for (;;) {
    const bell = Atomics.load(flags, Flag.bell);
    const answer = receiveMessageOnPort(answers)?.message as BlockAnswer | undefined;
    if (answer?.sliceId === sliceId) return answer;
    // This answer was for an earlier slice, and came after that slice had been stopped.
    if (answer) continue;
    if (interruption(sliceId)) return null;
    Atomics.wait(flags, Flag.bell, bell);
  }
}

function awaitLeave(sliceId: number, deadlineMs: number): void {
  for (;;) {
    const bell = Atomics.load(flags, Flag.bell);
    const leftMs = deadlineMs - monotonicMs();
    if (leftMs <= 0 || interruption(sliceId) || Atomics.load(flags, Flag.allow) === sliceId) return;
    Atomics.wait(flags, Flag.bell, bell, leftMs);
  }
}

const thread: SliceThread = {
  engine: new Engine(assets.engine, assets.guest.core),
  features: new Map(Object.entries(assets.guest.features)),
  ring: new SnapshotRing(ring),
  threadId,
  spareHeaps: new SpareHeaps(),
  interruption,
  block,
  awaitLeave,
  hold: () => report("busy", null),
};

pool.on("message", (batch: SentSlice[]) => {
  const untilMs = monotonicMs() + BATCH_MS;
  unstarted = batch.map(unpackSlice);
  for (let slice = unstarted.shift(); slice; slice = monotonicMs() < untilMs ? unstarted.shift() : undefined) {
    // Keep this apart from the push below: a slice that reports while it runs replaces the list of results.
    const result = new SliceRun(thread, slice).run();
    results.push(result);
    if (thread.engine.isWorn) break;
  }
  report(null, null);
  if (thread.engine.isWorn) thread.engine.replaceInstance();
});
pool.postMessage("ready");

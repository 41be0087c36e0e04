import { MB, type RunLimits, WAITS } from "../../core/limits.ts";
import { RECORD_LIMITS, type RunRecord } from "../../core/record.ts";
import { monotonicMs } from "../../sandbox/protocol/clock.ts";
import type { Usage } from "../../sandbox/protocol/runner.ts";
import { bytesOfRecord, type Recorder } from "./recorder.ts";

/** Rough costs in milliseconds: of following a record, and of saving a heap. The last stands for its storage too. */
const COST = { wake: 0.15, recordMb: 20, heapMb: 15, saving: 40 };

/** When half of the segment's `timeout_ms` will be gone, on the monotonic clock. */
export const halfTimeMs = (usage: Usage | null, limits: RunLimits): number =>
  (usage?.startedMs ?? 0) + limits.timeout_ms / 2;

/** Whether the segment has used half of its time, its fuel or its calls. Parking the run gives it new limits. */
export function isHalfSpent(usage: Usage | null, limits: RunLimits): boolean {
  const { hostCalls = 0, fuel = 0 } = usage ?? {};
  return (
    monotonicMs() > halfTimeMs(usage, limits) ||
    2 * hostCalls > limits.host_calls ||
    2 * fuel > (limits.fuel ?? Number.POSITIVE_INFINITY)
  );
}

/** Says which limit keeps the run from being parked again, if one does. */
export function parkLimitReached(earlier: RunRecord | undefined, isRecordCut: boolean): string | undefined {
  if (isRecordCut)
    return `the run's record has passed its limit of ${RECORD_LIMITS}, or its tenant's records theirs, so it could not be woken`;
  if ((earlier?.parks ?? 0) + (earlier?.resumes ?? 0) >= WAITS.parks)
    return `the run has been parked ${WAITS.parks} times, which is the limit`;
  if ((earlier?.parked?.cpuMs ?? 0) > WAITS.cpuMs)
    return `the run has computed for more than ${WAITS.cpuMs / 1_000} s, the limit of what a wake may do again`;
  return undefined;
}

/**
 * The size of the largest heap that is worth saving at this park, which may be below zero. Saving is worth as much as
 * the wakes since the last saved heap have spent on following the record, so neither cost outgrows the other.
 */
export function heapWorthSaving(earlier: RunRecord | undefined, { recording }: Recorder, usage: Usage | null): number {
  const { parks = 0, parked, omitted } = earlier ?? {};
  const cpuMs = (parked?.cpuMs ?? 0) + (usage?.cpuMs ?? 0) - (omitted?.cpuMs ?? 0);
  const wakeMs = cpuMs + recording.order.length * COST.wake + (bytesOfRecord(recording) / MB) * COST.recordMb;
  const spentMs = ((parks + 1 - (omitted?.parks ?? 0)) * wakeMs) / 2;
  return Math.floor(((spentMs - COST.saving) / COST.heapMb) * MB);
}

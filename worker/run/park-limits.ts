import { MB, RECORD, type RunLimits, WAITS } from "../../core/limits.ts";
import type { RunRecord } from "../../core/record.ts";
import { monotonicMs } from "../../sandbox/protocol/clock.ts";
import type { Usage } from "../../sandbox/protocol/runner.ts";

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
    return `the run's record has passed its limit of ${RECORD.bytes / MB} MB, or its tenant's records theirs, so it could not be woken`;
  if ((earlier?.parks ?? 0) + (earlier?.resumes ?? 0) >= WAITS.parks)
    return `the run has been parked ${WAITS.parks} times, which is the limit`;
  if ((earlier?.parked?.cpuMs ?? 0) > WAITS.cpuMs)
    return `the run has computed for more than ${WAITS.cpuMs / 1_000} s, the limit of what a wake may do again`;
  return undefined;
}

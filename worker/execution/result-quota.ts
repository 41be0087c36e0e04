// A run is accepted by the size of its input, and its result may be far larger. So results count against
// `max_storage_mb` too, or one batch could store any amount.

import { TENANT } from "../../catalog/tenants.ts";
import { codeOf } from "../../core/execution.ts";
import { STORAGE } from "../../core/limits.ts";
import type { Attempt } from "./attempt.ts";
import { fail } from "./result.ts";

const lengthOf = (...texts: (string | null)[]): number => texts.reduce((sum, text) => sum + (text?.length ?? 0), 0);

/** How many bytes writing the row would add, beyond what its earlier segments have stored. */
export function addedBytes({ row, earlierLogs, journal }: Attempt): number {
  return lengthOf(row.value, row.error, row.logs, row.record) + journal.addedChars - lengthOf(earlierLogs);
}

/** Once the tenant is past its quota, cuts the row down to a small outcome. The value is the last thing to go. */
export async function enforceQuota(attempt: Attempt): Promise<void> {
  const { row, earlierLogs, earlierParks, journal, context } = attempt;
  // A run that has begun to wait, or was interrupted, is never ended in the middle for the quota.
  if (attempt.parking ? journal.hasEarlier || row.hasEffects : codeOf(row.error) === "worker_lost") return;
  const { catalog } = context.dependencies;
  const tenant = await catalog.get(TENANT, row.tenantId);
  const reserved = tenant && (await catalog.storage.reserve(tenant, addedBytes(attempt)));
  if (typeof reserved !== "string") return reserved && attempt.atEnd(reserved);

  if (lengthOf(row.logs) > STORAGE.smallResultBytes) Object.assign(row, { logs: earlierLogs, logsTruncated: true });
  // A run that has been parked cannot be retried without its record. What is left of the record says so.
  journal.drop(earlierParks > 0 ? { parks: earlierParks, isCut: true } : undefined);
  attempt.isGivenUp ||= earlierParks > 0;
  if (!attempt.parking && lengthOf(row.value, row.error) <= STORAGE.smallResultBytes) return;
  const message = `The run's ${attempt.parking ? "record" : "result"} was not stored. ${reserved}.`;
  attempt.parking = undefined;
  row.value = row.waitingFor = null;
  fail(row, { code: "result_too_large", name: "ExecutionLimitError", message });
}

// A run is accepted by the size of its input, and its result may be far larger. So results count against
// `max_storage_mb` too, or one batch could store any amount.

import { TENANT } from "../../catalog/tenants.ts";
import { STORAGE } from "../../core/limits.ts";
import type { Attempt } from "./attempt.ts";
import { fail } from "./result.ts";

const lengthOf = (...texts: (string | null)[]): number => texts.reduce((sum, text) => sum + (text?.length ?? 0), 0);

/** How many bytes writing the row would add, beyond what a parked run has stored before. */
export function addedBytes({ row, lastPark }: Attempt): number {
  const before = lengthOf(lastPark?.logs ?? null, lastPark?.record ?? null);
  return lengthOf(row.value, row.error, row.logs, row.record) - before;
}

/** Once the tenant is past its quota, cuts the row down to a small outcome. The value is the last thing to go. */
export async function enforceQuota(attempt: Attempt): Promise<void> {
  const { row, lastPark, context } = attempt;
  // A run that has begun to wait is never ended in the middle for the quota.
  if (attempt.parking && lastPark) return;
  const { catalog } = context.dependencies;
  const tenant = await catalog.get(TENANT, row.tenantId);
  const reserved = tenant && (await catalog.storage.reserve(tenant, addedBytes(attempt)));
  if (typeof reserved !== "string") return reserved && attempt.atEnd(reserved);

  if (lengthOf(row.logs) > STORAGE.smallResultBytes)
    Object.assign(row, { logs: lastPark?.logs ?? null, logsTruncated: true });
  if (row.trigger !== "replay") row.record = null;
  if (!attempt.parking && lengthOf(row.value, row.error) <= STORAGE.smallResultBytes) return;
  const message = `The run's ${attempt.parking ? "record" : "result"} was not stored. ${reserved}.`;
  attempt.parking = undefined;
  row.value = row.waitingFor = null;
  fail(row, { code: "result_too_large", name: "ExecutionLimitError", message });
}

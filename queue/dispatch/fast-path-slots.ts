// `max_concurrency` is enforced by counting a tenant's running rows, but a run on a fast path may have no row. So each
// process with a fast path gets a fixed number of the tenant's slots, and runs from the queue leave those free.

import type { Lease } from "../../catalog/lease.ts";
import { ADMISSION, type TenantLimits } from "../../core/limits.ts";
import type { Backend } from "../backends/backend.ts";

/** A tenant with a lower `max_concurrency` has no slots to spare, and always takes the queue. */
const MIN_CONCURRENCY = 16;

export interface FastPathSlots {
  perProcess: number;
  /** How many slots the queue leaves free. This is 0 for a process that is alone, which can count its own runs. */
  reserved: number;
}

export function fastPathSlots(
  { max_concurrency }: TenantLimits,
  { live, isAlone }: Lease,
  backend: Backend,
): FastPathSlots {
  const processes = live.all + (backend.name === "Redis" ? live.api : 0);
  const fairPart = Math.floor(max_concurrency / 4 / (processes || 1));
  const perProcess = max_concurrency < MIN_CONCURRENCY ? 0 : Math.min(ADMISSION.directRuns, fairPart);
  return { perProcess, reserved: isAlone ? 0 : processes * perProcess };
}

import { Counter } from "../core/concurrency/counter.ts";
import { ApiError } from "../core/errors.ts";
import { STREAMED } from "../core/limits.ts";

const ALL = "";
const open = new Counter();

/** Each streamed answer holds buffers until `closed` aborts, so a process keeps only so many open. Throws past that. */
export function countStream(tenantId: string, closed: AbortSignal): void {
  if (open.of(tenantId) >= STREAMED.perTenant || open.of(ALL) >= STREAMED.total) {
    const message = "Too many downloads and streamed answers are open at once. Try again later.";
    throw new ApiError("rate_limited", message, { headers: { "Retry-After": "1" } });
  }
  if (!closed.aborted) for (const key of [tenantId, ALL]) closed.addEventListener("abort", open.hold(key, 1));
}

export const countOpenStreams = (): number => open.of(ALL);

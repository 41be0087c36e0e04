// What the routes that need no key share.

import type { IncomingMessage } from "node:http";
import { throttle } from "../../core/concurrency/throttle.ts";
import { ApiError, apiErrorIn } from "../../core/errors.ts";
import { URLS } from "../../core/limits.ts";
import { hasBody, readBody } from "../body.ts";

const NO_BODY = Buffer.alloc(0);

// Made once, since they are most of what a flood gets.
export const NOT_FOUND = new ApiError("not_found", "There is nothing at this URL.");
const REFUSALS = new Map<string, ApiError>();

/** Says when to come back, but not which of the tenant's limits has been reached. */
export function tooMany(retryAfter = "1"): ApiError {
  const known = REFUSALS.get(retryAfter);
  if (known) return known;
  const message = "This URL has had more requests than its limit. Try again later.";
  const error = new ApiError("rate_limited", message, { headers: { "Retry-After": retryAfter } });
  REFUSALS.set(retryAfter, error);
  return error;
}

/** For a stranger, in place of a refusal that names one of the tenant's limits. */
export function withoutLimit(error: unknown): unknown {
  const refusal = apiErrorIn(error);
  const isLimit = refusal?.code === "rate_limited" || refusal?.code === "quota_exceeded";
  return isLimit ? tooMany(refusal.headers?.["Retry-After"]) : error;
}

export async function readPublicBody(
  incoming: IncomingMessage,
  tenantId: string,
  take: (bytes: number) => boolean,
  bytes: number,
): Promise<Buffer> {
  if (!hasBody(incoming)) return NO_BODY;
  // Strangers' bodies wait apart from the tenant's own.
  const sender = `strangers ${tenantId}`;
  const deadline = setTimeout(() => incoming.destroy(new Error("The body came too slowly")), URLS.bodyTimeoutMs);
  const body = await readBody(incoming, sender, take, { bytes, discardedBytes: URLS.bodyBytes }).finally(() =>
    clearTimeout(deadline),
  );
  await throttle.waitIfLarge(sender, "requests", body.length);
  return body;
}

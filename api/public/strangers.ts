// What the routes that need no key share.

import type { IncomingMessage } from "node:http";
import { throttle } from "../../core/concurrency/throttle.ts";
import { ApiError } from "../../core/errors.ts";
import { URLS } from "../../core/limits.ts";
import { hasBody, readBody } from "../body.ts";

const NO_BODY = Buffer.alloc(0);

// Made once, since they are most of what a flood gets.
export const NOT_FOUND = new ApiError("not_found", "There is nothing at this URL.");
export const TOO_MANY = new ApiError(
  "rate_limited",
  "This URL has had more requests than its limit. Try again shortly.",
  {
    headers: { "Retry-After": "1" },
  },
);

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

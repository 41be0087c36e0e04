// Lets the pages of the origins in SCRIPTYARD_CORS_ORIGINS call the API.

import type { IncomingMessage } from "node:http";
import { ApiError } from "../core/errors.ts";

const ALLOWED = {
  "access-control-allow-methods": "GET, POST, PUT, PATCH, DELETE",
  "access-control-allow-headers":
    "authorization, content-type, idempotency-key, if-match, if-none-match, last-event-id, mcp-method, mcp-name, mcp-protocol-version",
  "access-control-max-age": "7200",
};
const EXPOSED =
  "etag, ratelimit-limit, ratelimit-remaining, ratelimit-reset, request-id, retry-after, www-authenticate";

/** An entry such as `https://*.example.com` stands for every name below that one. */
export function isListed(origins: string[], origin: string): boolean {
  return origins.some((listed) => {
    const [start = "", end] = listed.split("*");
    return end === undefined ? origin === listed : origin.startsWith(start) && origin.endsWith(end);
  });
}

export const unlistedOrigin = (): ApiError =>
  new ApiError("forbidden", "This origin may not call the API. The operator can list it in SCRIPTYARD_CORS_ORIGINS.");

export const isPreflight = ({ method, headers }: IncomingMessage): boolean =>
  method === "OPTIONS" && headers["access-control-request-method"] !== undefined;

/** The headers for an answer to this request, if it comes from a listed origin. */
export function corsHeaders(origins: string[], incoming: IncomingMessage): Record<string, string> | undefined {
  const { origin } = incoming.headers;
  if (origin === undefined || !isListed(origins, origin)) return undefined;
  const more = isPreflight(incoming) ? ALLOWED : { "access-control-expose-headers": EXPOSED };
  return { "access-control-allow-origin": origin, vary: "origin", ...more };
}

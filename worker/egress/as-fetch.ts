import type { Fetch } from "../../core/fetch.ts";
import type { EgressClient, EgressRequest } from "./client.ts";

/** The egress client in the shape of `fetch`, for libraries that send requests themselves. It follows no redirect. */
export function asFetch(
  egress: EgressClient,
  terms: Pick<EgressRequest, "tenantId" | "trusted" | "timeoutMs" | "maxResponseBytes">,
): Fetch {
  return async (url, { method = "GET", headers, body }) => {
    const request = { url, method, headers: [...new Headers(headers)], body: body ? String(body) : undefined };
    const { status, headers: given, body: bytes } = await egress.request({ ...request, ...terms });
    return new Response(bytes.length > 0 ? new Uint8Array(bytes) : null, { status, headers: given });
  };
}

// What webhooks' senders expect of a receiver: that it knows a repeated delivery, and how it acknowledges one.

import type { ExecutionView, Idempotency } from "../../core/execution.ts";
import { sha256 } from "../../core/hash.ts";
import type { SignatureScheme } from "../../db/schema/index.ts";
import type { NamedUrl } from "../../db/scripts/urls.ts";
import { json, type Reply } from "../route.ts";

type Headers = Map<string, string>;

function memberOf(body: Buffer, name: string): unknown {
  try {
    return JSON.parse(body.toString())?.[name];
  } catch {
    // Slack sends commands as forms, and never sends one again.
    return undefined;
  }
}

/** What stays the same when the sender delivers an event again. */
const DELIVERY_IDS: Record<SignatureScheme, (headers: Headers, body: Buffer) => unknown> = {
  "standard-webhooks": (headers) => headers.get("webhook-id") || headers.get("svix-id"),
  stripe: (_, body) => memberOf(body, "id"),
  github: (headers) => headers.get("x-github-delivery"),
  slack: (_, body) => memberOf(body, "event_id"),
  shopify(headers) {
    // One event can be delivered under several topics.
    const event = headers.get("x-shopify-event-id");
    return event ? `${headers.get("x-shopify-topic")} ${event}` : headers.get("x-shopify-webhook-id");
  },
};

/** No header's value can start with a line break, which keeps these keys apart from callers' own. */
export function idempotencyOf(url: NamedUrl, headers: Headers, body: Buffer): Idempotency | undefined {
  const { idempotencyHeader: named, verify, scriptId } = url;
  const id = (named && headers.get(named.toLowerCase())) || (verify && DELIVERY_IDS[verify.scheme](headers, body));
  return id && typeof id === "string" ? { key: `\n${sha256(`${scriptId} ${id}`)}`, fingerprint: "url" } : undefined;
}

/** In the mode `queue` no script words the answer. The URL needs no cookie or key, so any page may call it. */
const ANY_ORIGIN = { "access-control-allow-origin": "*" };

/** For a browser that asks whether it may send its request. Nothing has been delivered yet. */
export function preflightOf(method: string | undefined, headers: Headers): Reply | undefined {
  if (method !== "OPTIONS" || !headers.has("access-control-request-method")) return undefined;
  const allowed = { "access-control-allow-methods": "*", "access-control-allow-headers": "*, authorization" };
  return { status: 204, body: null, headers: { ...ANY_ORIGIN, ...allowed, "access-control-max-age": "7200" } };
}

/** Slack takes any other status for a failure, and shows a body to the person who typed the command. */
export function acknowledgementOf({ id, status }: ExecutionView, headers: Headers): Reply {
  if (headers.has("x-slack-signature")) return { status: 200, body: "", type: "text/plain" };
  return { ...json({ id, status }, 202), headers: { ...ANY_ORIGIN } };
}

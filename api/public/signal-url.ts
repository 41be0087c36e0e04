// Requests to `/s/{token}`, which need no key. Mail scanners open links, so only a POST sends the signal.

import { html } from "hono/html";
import { openLink, SIGNAL_PREFIX, type SignalLink } from "../../catalog/signal-links.ts";
import { TENANT } from "../../catalog/tenants.ts";
import { API_ERROR_STATUS, ApiError, apiErrorIn, unavailable } from "../../core/errors.ts";
import { URLS, WAITS } from "../../core/limits.ts";
import { findSignalTarget } from "../../db/executions/waiting.ts";
import { Admission } from "../admission.ts";
import { refuseEncoding } from "../body.ts";
import { json, type Reply, type Request, type Route, route } from "../route.ts";
import { ENDED, sendSignal, USED } from "../signals.ts";
import { signalDataOf } from "./signal-data.ts";
import { NOT_FOUND, readPublicBody, TOO_MANY } from "./strangers.ts";

const HEADERS = {
  "content-security-policy":
    "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "cache-control": "no-store",
  "x-robots-tag": "noindex",
};

function page(status: number, heading: string, words: string, hasButton = false): Reply {
  const body = html`<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${heading}</title>
<style>html{color-scheme:light dark}main{font:1.1rem/1.5 system-ui;max-width:28rem;margin:15vh auto;padding:1rem;overflow-wrap:anywhere}button{font:inherit;padding:.6rem 2rem}</style>
<main><h1>${heading}</h1><p>${words}</p>${hasButton && html`<form method="post"><button>Send</button></form>`}</main></html>`;
  return { status, body: String(body), type: "text/html; charset=utf-8" };
}

const wantsPage = ({ incoming }: Request): boolean =>
  incoming.method !== "POST" || /\btext\/html\b/.test(incoming.headers.accept ?? "");

async function serve(request: Request, link: SignalLink, take: (bytes: number) => boolean): Promise<Reply> {
  const { services, incoming } = request;
  const { catalog } = services;
  const { tenantId, id, name, title } = link;
  const tenant = await catalog.get(TENANT, tenantId);
  if (!tenant) throw NOT_FOUND;
  if ((await catalog.buckets.take(tenantId, { name: "signal urls", size: WAITS.urlRate, seconds: 1 })) < 0)
    throw TOO_MANY;
  const target = await findSignalTarget(catalog.database.for(tenantId, "requests"), link, link.link);
  if (!target || target.isOver) throw ENDED;
  if (target.isUsed) throw USED;
  if (incoming.method !== "POST")
    return page(200, title || `Send “${name}”?`, `“${name}” has not been sent yet. This link works once.`, true);

  refuseEncoding(incoming);
  const body = await readPublicBody(incoming, tenantId, take, WAITS.signalBytes);
  const data = await signalDataOf(body, incoming.headers["content-type"]);
  await sendSignal(services, tenant, { id, script: target.script, name, data, actor: "url", link: link.link });
  const reply = wantsPage(request) ? page(202, `“${name}” was sent`, "You can close this page.") : json({ name }, 202);
  return { ...reply, executionId: id, tenantId };
}

/** They are in no list of routes, since their answers are pages. */
export function signalUrlRoutes(): Route[] {
  const admission = new Admission(URLS.held);
  async function handle(request: Request): Promise<Reply> {
    const { catalog, health } = request.services;
    try {
      if (health.stopping.aborted) throw unavailable("The service is shutting down. Try again.");
      const link = openLink(catalog.keyring, request.params.token ?? "");
      if (!link) throw NOT_FOUND;
      return await admission.during(link.tenantId, (take) => serve(request, link, take));
    } catch (error) {
      const found = apiErrorIn(error);
      // What the tenant's limits are is no stranger's business.
      const refusal =
        found?.code === "quota_exceeded" ? new ApiError(found.code, "No more can be stored for this run.") : found;
      if (!refusal || !wantsPage(request)) throw refusal ?? error;
      return {
        ...page(API_ERROR_STATUS[refusal.code], "Nothing was sent", refusal.message),
        headers: { ...refusal.headers },
      };
    }
  }
  const shared = { path: `${SIGNAL_PREFIX}{token}`, access: "anyone", answerHeaders: HEADERS, responses: {} } as const;
  return [
    route({ ...shared, id: "showSignalUrl", method: "GET", summary: "Offer to send a signal", handle }),
    route({ ...shared, id: "callSignalUrl", method: "POST", summary: "Send a signal by its URL", handle }),
  ];
}

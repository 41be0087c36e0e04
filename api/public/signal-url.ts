// Requests to `/s/{token}`, which need no key. Mail scanners open links, so only a POST sends the signal.

import { setTimeout as sleep } from "node:timers/promises";
import { openLink, SIGNAL_PREFIX, type SignalLink } from "../../catalog/signal-links.ts";
import { TENANT } from "../../catalog/tenants.ts";
import { API_ERROR_STATUS, ApiError, apiErrorIn, unavailable } from "../../core/errors.ts";
import { URLS, WAITS } from "../../core/limits.ts";
import { findLinkTarget, type LinkTarget } from "../../db/executions/waiting.ts";
import { Admission } from "../admission.ts";
import { refuseEncoding } from "../body.ts";
import { json, type Reply, type Request, type Route, route } from "../route.ts";
import { ENDED, sendSignal, USED } from "../signals.ts";
import { page, pageOf, verdictOn } from "./link-page.ts";
import { signalDataOf } from "./signal-data.ts";
import { NOT_FOUND, readPublicBody, tooMany } from "./strangers.ts";

const HEADERS = {
  "content-security-policy":
    "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "cache-control": "no-store",
  "x-robots-tag": "noindex",
};

/** How long a page waits to hear what the run has done with its signal, and how often it looks. */
const [PATIENCE_MS, LOOK_MS] = [2_000, 100];

const GONE = new ApiError("conflict", "The run is no longer on record, so it takes no more signals.");

const wantsPage = ({ incoming }: Request): boolean =>
  incoming.method !== "POST" || /\btext\/html\b/.test(incoming.headers.accept ?? "");

async function serve(request: Request, link: SignalLink, take: (bytes: number) => boolean): Promise<Reply> {
  const { services, incoming } = request;
  const { catalog } = services;
  const { tenantId, id, name } = link;
  const tenant = await catalog.get(TENANT, tenantId);
  if (!tenant) throw NOT_FOUND;
  if ((await catalog.buckets.take(tenantId, { name: "signal urls", size: WAITS.urlRate, seconds: 1 })) < 0)
    throw tooMany();
  async function look(): Promise<LinkTarget> {
    const target = await findLinkTarget(catalog.database.for(tenantId, "requests"), link);
    if (!target) throw GONE;
    return target;
  }

  let target = await look();
  const verdict = verdictOn(link, target);
  if (incoming.method !== "POST") return pageOf(link, verdict, 200);
  if (verdict.kind !== "open" && !wantsPage(request))
    throw verdict.kind === "late" ? new ApiError("conflict", verdict.why) : USED;

  if (verdict.kind === "open") {
    refuseEncoding(incoming);
    const body = await readPublicBody(incoming, tenantId, take, WAITS.signalBytes);
    const data = await signalDataOf(body, incoming.headers["content-type"], /\?(.*)/s.exec(incoming.url ?? "")?.[1]);
    const sent = sendSignal(services, tenant, {
      id,
      script: target.script,
      name,
      data,
      actor: "url",
      person: null,
      link: link.link,
    });
    // With a double tap, the other request may have won.
    await sent.catch((error) => (wantsPage(request) && (error === USED || error === ENDED)) || Promise.reject(error));
    if (!wantsPage(request)) return { ...json({ name }, 202), executionId: id, tenantId };
    target = await look();
  }
  const untilMs = Date.now() + PATIENCE_MS;
  while (verdictOn(link, target).kind === "stored" && target.status !== "waiting" && Date.now() < untilMs) {
    await sleep(LOOK_MS);
    target = await look();
  }
  return { ...pageOf(link, verdictOn(link, target), verdict.kind === "open" ? 202 : 200), executionId: id, tenantId };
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
      // An outage may have hidden the answer to a signal that was stored, and an old link may have been used long ago.
      const heading =
        refusal.code === "unavailable" || refusal === GONE || request.incoming.method !== "POST"
          ? "This link cannot be used now"
          : "Nothing was sent";
      return {
        ...page(API_ERROR_STATUS[refusal.code], heading, refusal.message),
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

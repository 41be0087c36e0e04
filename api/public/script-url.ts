// Requests to `/u/{id}`, which need no key. So whatever can be refused early is, and each URL has limits of its own.

import { type Plan, planFor } from "../../catalog/plan.ts";
import { findHeld } from "../../catalog/rights.ts";
import { heldSecrets, openSecret, SECRETS_OF } from "../../catalog/secrets.ts";
import { HTTP, sealHeaders, sealUrl, URL_BY_TOKEN } from "../../catalog/urls.ts";
import { FairSemaphore, perKey } from "../../core/concurrency/fair-semaphore.ts";
import { throttle } from "../../core/concurrency/throttle.ts";
import { ApiError, apiErrorIn, hungUp, unavailable } from "../../core/errors.ts";
import { type Execution, type ExecutionView, type Idempotency, isFinal, newExecution } from "../../core/execution.ts";
import { URLS } from "../../core/limits.ts";
import { isMarked, type NamedUrl } from "../../db/scripts/urls.ts";
import { Admission } from "../admission.ts";
import { tooLarge } from "../body.ts";
import { MissingKeys } from "../missing-keys.ts";
import { admitToScript } from "../rate-limit.ts";
import { json, type Reply, type Request, type Route, route, type Services } from "../route.ts";
import { patienceFor } from "../submission.ts";
import { acknowledgementOf, idempotencyOf, preflightOf } from "./deliveries.ts";
import { headersOf, inputOf, ON_EVERY_ANSWER, originOf, type Place, replyOf, takeSecretHeaders } from "./exchange.ts";
import { type Incoming, withPlaceholders } from "./incoming-secrets.ts";
import { secretProblem, signatureProblem, slackChallengeIn } from "./signatures.ts";
import { NOT_FOUND, readPublicBody, tooMany, withoutLimit } from "./strangers.ts";
import { openStream } from "./streamed-answer.ts";

const URL_PREFIX = "/u/";
const PATH = /^\/u\/([\da-f]{40})([/?].*)?$/s;

/** A run that has answered may still be going on, for `waitUntil`. */
function answerOf(view: ExecutionView, acknowledgement: Reply | undefined, place: Place, requestId: string): Reply {
  const { id, status, value } = view;
  const pending = acknowledgement ?? (!isFinal(status) && value === null ? json({ id, status }, 202) : undefined);
  const given = pending ?? (value === null ? undefined : replyOf(value, place));
  const error = { code: "internal", message: "The script failed.", request_id: requestId, execution_id: id };
  const reply = given ?? json({ error }, 500);
  reply.headers ??= {};
  reply.headers["scriptyard-execution-id"] = id;
  reply.executionId = id;
  reply.tenantId = view.tenantId;
  return reply;
}

class ScriptUrls {
  readonly #services: Services;
  readonly #missing = new MissingKeys();
  readonly #public: URL | undefined;
  readonly #byTenant = new Admission(URLS.held);
  readonly #byUrl = new Admission(URLS.held, URLS.heldByOne);
  readonly #running = new FairSemaphore(perKey(URLS.concurrentRuns));

  constructor(services: Services) {
    this.#services = services;
    this.#public = services.publicUrl ? new URL(services.publicUrl) : undefined;
  }

  async serve(request: Request): Promise<Reply> {
    const { catalog, health } = this.#services;
    if (health.stopping.aborted) throw unavailable("The service is shutting down. Try again.");
    const [, token = "", below = ""] = PATH.exec(request.incoming.url ?? "") ?? [];
    const url = catalog.peek(URL_BY_TOKEN, "", token) ?? (await this.#find(token));
    const { tenantId, scriptId, retry, mode } = url;
    const spec = {
      caller: "url",
      actor: "url",
      scriptId,
      http: { mode },
      trace: request.trace,
      ...(retry && { retry }),
    };
    const row = newExecution(tenantId, "http", url.script, spec, null);
    let plan: Plan;
    try {
      plan = await planFor(catalog, row);
    } catch (error) {
      throw ["not_found", "conflict"].includes(apiErrorIn(error)?.code ?? "") ? NOT_FOUND : error;
    }
    if (!findHeld(plan.rights, HTTP)) throw NOT_FOUND;
    throttle.noteActive(tenantId);

    return this.#byUrl.during(token, (ofUrl) =>
      this.#byTenant.during(tenantId, (ofTenant) =>
        this.#admit(request, url, { row, plan, below, take: (bytes) => ofUrl(bytes) && ofTenant(bytes) }),
      ),
    );
  }

  async #find(token: string): Promise<NamedUrl> {
    const { catalog } = this.#services;
    const find = () => catalog.get(URL_BY_TOKEN, "", token);
    const url = isMarked(catalog.keyring, token) && (await this.#missing.unlessMissing(token, find));
    if (!url) throw NOT_FOUND;
    return url;
  }

  /** Gives what throws where a signature is wrong. It has been tried on the headers alone. */
  async #verifier({ tenantId, verify }: NamedUrl, headers: Map<string, string>): Promise<(body?: Buffer) => void> {
    const { catalog } = this.#services;
    const stored = verify && (await catalog.get(SECRETS_OF, tenantId))?.get(verify.secret);
    const secret = stored && openSecret(catalog.keyring, stored);
    const check = (body?: Buffer): void => {
      const problem =
        !verify || !secret || secretProblem(verify.scheme, secret)
          ? "The signature cannot be checked. The URL's owner can see why."
          : signatureProblem(verify.scheme, secret, (name) => headers.get(name) ?? "", body);
      if (problem) throw new ApiError("unauthenticated", problem);
    };
    check();
    return check;
  }

  async #takeTurn({ tenantId, scriptId, requestsPerMinute: size }: NamedUrl, plan: Plan): Promise<void> {
    const { tenant, version } = plan;
    const { buckets } = this.#services.catalog;
    const rate = tenant.limits.requests_per_second;
    if ((await buckets.take(tenantId, { name: `url ${scriptId} ${size}`, size, seconds: 60 })) < 0)
      throw tooMany(String(Math.ceil(60 / size)));
    // Apart from the tenant's own calls, which strangers must not be able to use up.
    if (rate && (await buckets.take(tenantId, { name: "urls", size: rate, seconds: 1 })) < 0) throw tooMany();
    if (version?.manifest.requests_per_minute)
      await admitToScript(buckets, plan).catch((error) => Promise.reject(withoutLimit(error)));
  }

  async #admit(request: Request, url: NamedUrl, { row, plan, below, take }: Arrival): Promise<Reply> {
    const { incoming } = request;
    if (plan.tenant.isSuspended) throw new ApiError("forbidden", "This URL takes no requests at the moment.");
    const headers = headersOf(incoming);
    const preflight = url.mode === "queue" && preflightOf(incoming.method, headers);
    if (preflight) return preflight;
    if (Number(headers.get("content-length")) > URLS.bodyBytes) throw tooLarge(URLS.bodyBytes);
    // Where the sender signs, only what it has signed counts against the rate.
    const verify = url.verify ? await this.#verifier(url, headers) : await this.#takeTurn(url, plan);
    const body = await readPublicBody(incoming, url.tenantId, take, URLS.bodyBytes);
    if (verify) {
      verify(body);
      const challenge = url.verify?.scheme === "slack" ? slackChallengeIn(body) : undefined;
      if (challenge !== undefined) return json({ challenge });
      await this.#takeTurn(url, plan);
    }

    const idempotency = idempotencyOf(url, headers, body);
    const origin = this.#public?.origin ?? originOf(headers.get("host"));
    const base = `${this.#public?.pathname.replace(/\/$/, "") ?? ""}${URL_PREFIX}${url.token}`;
    await this.#attach({ below, headers, body }, incoming.method ?? "GET", { origin, base }, row, plan);
    const run = (): Promise<ExecutionView> => this.#run(request, url, row, plan, idempotency);
    const isAnonymous = !row.spec.http?.sealedHeaders && !row.spec.http?.placeholders;
    const mayShare =
      plan.version?.manifest.cache && url.mode === "wait" && /^(GET|HEAD)$/.test(incoming.method ?? "") && isAnonymous;
    // An answer that is cached, or that a repeat of the request would get too, has to be kept whole.
    if (row.spec.http && url.mode === "wait" && !mayShare && !idempotency) row.spec.http.streams = true;
    const { view, isCached } = mayShare
      ? await this.#services.results.serve(plan, row, run)
      : { view: await run(), isCached: false };
    const acknowledgement = url.mode === "queue" ? acknowledgementOf(view, headers) : undefined;
    const place: Place = { origin, base, isHead: incoming.method === "HEAD" };
    if (row.spec.http?.streams) place.openStream = (blob) => openStream(request, plan, view, blob);
    const reply = answerOf(view, acknowledgement, place, request.id);
    return isCached ? { ...reply, headers: { ...reply.headers, "scriptyard-cached": "true" } } : reply;
  }

  /** Makes the request the row's input, with nothing in it that must not be stored in the clear. */
  async #attach(
    sent: Incoming,
    method: string,
    { origin, base }: Pick<Place, "origin" | "base">,
    row: Execution,
    plan: Plan,
  ): Promise<void> {
    const { catalog } = this.#services;
    const { spec, tenantId } = row;
    const secrets = await heldSecrets(catalog, plan);
    const { below, headers, body, placeholders } =
      secrets.length > 0 ? await withPlaceholders(tenantId, sent, secrets) : { ...sent, placeholders: [] };
    const credentials = takeSecretHeaders(headers);
    if (spec.http && credentials.length > 0)
      spec.http.sealedHeaders = sealHeaders(catalog.keyring, tenantId, credentials);
    if (spec.http && placeholders.length > 0) spec.http.placeholders = placeholders;
    if (spec.http) spec.http.sealedUrl = sealUrl(catalog.keyring, tenantId, origin + base + below);
    if (!plan.tenant.record) spec.record = false;
    row.input = inputOf(method, origin, below, headers, body);
  }

  /** One URL's runs never fill its tenant's share of the shortcuts. */
  async #run(
    { incoming }: Request,
    url: NamedUrl,
    row: Execution,
    plan: Plan,
    idempotency?: Idempotency,
  ): Promise<ExecutionView> {
    const waitMs = url.mode === "queue" ? null : patienceFor(plan);
    const { dispatcher } = this.#services;
    const free = await this.#running.acquire(url.token);
    let rest: Promise<unknown> | undefined;
    try {
      if (waitMs !== null && incoming.socket.destroyed) throw hungUp();
      const [view = row] = await dispatcher.submit(plan.tenant, [row], { waitMs, idempotency, plan });
      // One that has answered early keeps its place until it ends or parks.
      if (waitMs !== null && !isFinal(view.status) && view.id === row.id)
        rest = dispatcher.await(url.tenantId, [row.id], plan.limits.timeout_ms);
      return view;
    } catch (error) {
      throw withoutLimit(error);
    } finally {
      if (rest) void rest.catch(() => {}).finally(free);
      else free?.();
    }
  }
}

interface Arrival {
  row: Execution;
  plan: Plan;
  below: string;
  take(bytes: number): boolean;
}

/** It is in no list of routes, since it takes every method and its answers are the script's. */
export function scriptUrlRoute(services: Services): Route {
  const urls = new ScriptUrls(services);
  return route({
    id: "callScriptUrl",
    method: "POST",
    path: URL_PREFIX,
    summary: "Run a script at its URL",
    access: "anyone",
    answerHeaders: ON_EVERY_ANSWER,
    responses: {},
    handle: (request) => urls.serve(request as Request),
  });
}

import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { getRequestListener, type HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { type Context, Hono } from "hono";
import { throttle } from "../core/concurrency/throttle.ts";
import { API_ERROR_STATUS, ApiError, apiErrorIn, hungUp, suspended, unavailable } from "../core/errors.ts";
import { isId, newId } from "../core/ids.ts";
import { ADMISSION, SHARES } from "../core/limits.ts";
import { complaining } from "../core/log.ts";
import { isStorable } from "../core/text.ts";
import { readTrace, tracing } from "../core/tracing.ts";
import { Admission, BEHIND, type TakeBytes } from "./admission.ts";
import { authorize, forbidden } from "./auth.ts";
import { dropUnread, hasBody, readBody, refuseEncoding } from "./body.ts";
import type { Caller } from "./caller.ts";
import { corsHeaders, isPreflight, unlistedOrigin } from "./cors.ts";
import { preconditionOf } from "./etags.ts";
import { paced, pacedFile } from "./paced-body.ts";
import { readPublicBody } from "./public/strangers.ts";
import { admitAtRate } from "./rate-limit.ts";
import { json, NO_CONTENT, type Reply, type Request, type Route, type Services } from "./route.ts";
import { sendReply } from "./send-reply.ts";
import { parseBody, parseQuery } from "./validation.ts";

type Env = { Bindings: HttpBindings };

/** What is known of a request as it is served. */
interface Visit {
  id: string;
  trace: string | null;
  tenantId?: string;
  isShed?: boolean;
  headers?: Record<string, string>;
  /** Set for a request from another origin's page. */
  cors?: Record<string, string> | undefined;
}

export interface Api {
  listener: RequestListener;
  /** Requests that have not been answered yet. */
  underWay(): number;
}

function refusalReply(refusal: ApiError, requestId: string): Reply {
  const { code, message, details, headers } = refusal;
  return {
    ...json({ error: { code, message, request_id: requestId, details } }, API_ERROR_STATUS[code]),
    ...(headers && { headers }),
  };
}

/** What cannot be an id or a name is nothing's, and must not reach the database. */
function checkParams(params: Record<string, string>, { path }: Route): void {
  for (const [name, value] of Object.entries(params)) {
    const mustBeId = name === "id" && !path.startsWith("/tenants") && !path.includes("/fragments/");
    const isWrong = mustBeId ? !isId(value) : name === "version" ? !/^[1-9]\d{0,8}$/.test(value) : !isStorable(value);
    if (isWrong)
      throw new ApiError("not_found", `There is nothing with the ${name} ${JSON.stringify(value.slice(0, 100))}.`);
    if (mustBeId) params[name] = value.toLowerCase();
  }
}

const SERVER = { kind: "server" } as const;
const NO_MEMBERS: ReadonlyMap<string, string> = new Map();

class Received implements Request {
  readonly id: string;
  readonly trace: string | null;
  readonly services: Services;
  caller: Caller;
  readonly tenantId: string;
  readonly params: Record<string, string>;
  query: unknown;
  body: unknown;
  text = "{}";
  members = NO_MEMBERS;
  readonly incoming: IncomingMessage;
  readonly #outgoing: ServerResponse;

  constructor(
    { id, trace }: Visit,
    services: Services,
    caller: Caller,
    params: Record<string, string>,
    { incoming, outgoing }: HttpBindings,
  ) {
    this.id = id;
    this.trace = trace;
    this.services = services;
    this.caller = caller;
    this.tenantId = caller?.tenant.id;
    this.params = params;
    this.incoming = incoming;
    this.#outgoing = outgoing;
  }

  get signal(): AbortSignal {
    const hangUp = new AbortController();
    if (this.#outgoing.closed) hangUp.abort();
    else this.#outgoing.once("close", () => hangUp.abort());
    return hangUp.signal;
  }

  raw = (name: string): string | undefined => this.members.get(name);

  header = (name: string): string | undefined => this.incoming.headers[name] as string | undefined;
}

async function readRequest(request: Received, route: Route, take: (bytes: number) => boolean): Promise<void> {
  const { incoming, tenantId } = request;
  if (route.takesBytes) return refuseEncoding(incoming);
  // A route that takes no fields refuses them too: `rollback` must not seem to have heeded a `version`.
  if (!route.body && (route.method === "GET" || !hasBody(incoming))) return throttle.wait(tenantId, "requests", 0);
  refuseEncoding(incoming);
  const bytes = await readBody(incoming, tenantId, take);
  const { length } = bytes;
  const isHot = route.isCheapWhenSmall && length < SHARES.smallBytes;
  const turn = !isHot && throttle.wait(tenantId, "requests", route.isRated ? length : SHARES.setUpWeight * length);
  if (turn) await turn;
  Object.assign(request, await parseBody(bytes, route, tenantId));
}

/** `prefixed` gets every request whose path starts with its own. */
export function createApi(services: Services, routes: Route[], prefixed?: Route): Api {
  const { log, health, authenticator, corsOrigins } = services;
  const admission = new Admission({ requests: ADMISSION.requests, bytes: ADMISSION.requestBytes });
  const complain = complaining(log, "a request could not be served");
  const byTenant = new WeakMap<Caller["tenant"], Services>();
  let underWay = 0;

  function servicesFor({ id }: Caller["tenant"], isWanted?: () => boolean): Services {
    return { ...services, database: services.catalog.database.for(id, "requests", { isWanted }) };
  }

  function keptServicesFor(tenant: Caller["tenant"]): Services {
    if (!byTenant.has(tenant)) byTenant.set(tenant, servicesFor(tenant));
    return byTenant.get(tenant) as Services;
  }

  async function serve(route: Route, params: Record<string, string>, http: HttpBindings, visit: Visit): Promise<Reply> {
    const { incoming } = http;
    // Such a route's handler has no caller to look at.
    if (
      route.access === "anyone" ||
      (route.takesMetricsKey && authenticator.isMetricsKey(incoming.headers.authorization))
    ) {
      const request = new Received(visit, services, undefined as never, params, http);
      if (route.body)
        Object.assign(
          request,
          await parseBody(await readPublicBody(incoming, "", () => true, SHARES.smallBytes), route, ""),
        );
      return pacedFile(route.id, await route.handle(request));
    }
    if (health.stopping.aborted && route.access !== "operator")
      throw unavailable("The service is shutting down. Try again.");

    const { authorization, "scriptyard-tenant": forTenant } = incoming.headers;
    const known = authenticator.identify(authorization, forTenant as string | undefined);
    const caller = known instanceof Promise ? await known : known;
    const { tenant } = caller;
    visit.tenantId = tenant.id;
    throttle.noteActive(tenant.id);
    if (visit.cors && !caller.token && incoming.headers["sec-fetch-site"] !== "same-origin")
      throw forbidden("A key must not be used in a web page, where anyone can read it. Give the page a token.");
    authorize(caller, route, params);
    checkParams(params, route);
    if (route.isRated && tenant.isSuspended) throw suspended();
    const rate = route.isRated && tenant.limits.requests_per_second;
    if (rate) visit.headers = await admitAtRate(services.catalog.buckets, tenant, rate);

    // A read that nobody waits for any more gives up its place. A write is made all the same.
    const isWanted = (): boolean => route.method !== "GET" || !http.outgoing.closed;
    const own = route.method === "GET" ? servicesFor(tenant, isWanted) : keptServicesFor(tenant);
    const request = new Received(visit, own, caller, params, http);
    const precondition = preconditionOf(request, route);
    if (precondition) request.caller = { ...caller, precondition };
    const search = incoming.url?.indexOf("?") ?? -1;
    if (route.query || search >= 0)
      request.query = parseQuery(search < 0 ? "" : (incoming.url ?? "").slice(search), route);
    const handle = async (take: TakeBytes): Promise<Reply> => {
      await readRequest(request, route, take);
      if (!isWanted()) throw hungUp();
      return paced(tenant.id, await route.handle(request));
    };
    return admission.during(tenant.id, handle, route.isRated ? tenant : undefined);
  }

  function explain(error: unknown, visit: Visit): Reply {
    const refusal = apiErrorIn(error);
    visit.isShed = refusal === BEHIND;
    if (refusal?.cause || visit.isShed) complain(refusal);
    if (refusal) return refusalReply(refusal, visit.id);
    log.error({ err: error, request_id: visit.id }, "a request met an internal error");
    return refusalReply(
      new ApiError("internal", "Something went wrong in the service. Its log has this request's id."),
      visit.id,
    );
  }

  async function answer(found: Route | ApiError, params: Record<string, string>, http: HttpBindings): Promise<void> {
    const route = found instanceof ApiError ? undefined : found;
    const startedMs = performance.now();
    const parent = readTrace(http.incoming.headers);
    // Only requests that start work are traced. The console's polling would drown them.
    const span =
      route && (route.isRated || route === prefixed)
        ? tracing.tracer?.start(`${http.incoming.method} ${route.path}`, parent, SERVER)
        : undefined;
    const visit: Visit = { id: newId(), trace: span?.trace ?? parent };
    let reply: Reply;
    underWay++;
    if (corsOrigins.length > 0 && route !== prefixed) visit.cors = corsHeaders(corsOrigins, http.incoming);
    try {
      if (route) reply = await serve(route, params, http, visit);
      else if (!isPreflight(http.incoming)) throw found;
      else if (visit.cors) reply = NO_CONTENT;
      else throw unlistedOrigin();
    } catch (error) {
      reply = explain(error, visit);
      const challenge = reply.status === 401 && (await route?.challenge?.(services, http.incoming.headers.host));
      if (challenge) reply.headers = { "WWW-Authenticate": challenge };
    }
    underWay--;
    const { status, executionId } = reply;
    const ms = performance.now() - startedMs;
    const name = route?.id ?? "unknown";
    health.answered(name, status, ms);
    span?.end(
      {
        "http.request.method": http.incoming.method,
        "http.route": route?.path,
        "http.response.status_code": status,
        "scriptyard.request.id": visit.id,
        "scriptyard.tenant.id": visit.tenantId ?? reply.tenantId,
        "scriptyard.execution.id": executionId,
      },
      status >= 500 ? String(status) : undefined,
    );
    // Past capacity, a line for each refusal would take the place of work.
    if ((route?.access !== "anyone" || executionId) && !visit.isShed) {
      const entry = {
        request_id: visit.id,
        tenant_id: visit.tenantId ?? reply.tenantId,
        execution_id: executionId,
        route: name,
        status,
        ms: Math.round(ms),
      };
      log.info(entry, "request");
    }
    const headers: Record<string, string> = { "request-id": visit.id, "x-content-type-options": "nosniff" };
    if (health.stopping.aborted) headers.connection = "close";
    Object.assign(headers, visit.cors, visit.headers, reply.headers, route?.answerHeaders);
    if (route?.access === "anyone" && !http.incoming.complete) dropUnread(http.incoming);
    sendReply(http.incoming, http.outgoing, reply, headers, (error) => explain(error, visit));
  }

  const app = new Hono<Env>();
  const sent = (): Response => RESPONSE_ALREADY_SENT;
  for (const route of routes) {
    const pattern = route.path.replace(/\{(\w+)\}/g, ":$1") + (route.isGreedy ? "{[\\s\\S]+}" : "");
    app.on(route.method, pattern, (context) => answer(route, context.req.param(), context.env).then(sent));
  }
  app.notFound((context) => answer(noRoute(context, routes), {}, context.env).then(sent));
  const routed = getRequestListener(app.fetch);
  // These need no routing, and making a Request and a Response is a tenth of what a small execution costs.
  const plain = new Map(routes.filter((route) => route.isCheapWhenSmall).map((route) => [route.path, route]));
  return {
    listener(incoming, outgoing) {
      const { url = "", method } = incoming;
      const exact = plain.get(url);
      const route = exact && exact.method === method ? exact : prefixed && url.startsWith(prefixed.path) && prefixed;
      void (route ? answer(route, {}, { incoming, outgoing }) : routed(incoming, outgoing));
    },
    underWay: () => underWay,
  };
}

function noRoute({ req: { method, path } }: Context<Env>, routes: Route[]): ApiError {
  const fits = (route: Route): boolean => new RegExp(`^${route.path.replace(/\{\w+\}/g, "[^/]+")}/?$`).test(path);
  const near = routes.filter(fits).map((route) => `${route.method} ${route.path}`);
  const advice = near.length > 0 ? `Did you mean ${near.join(" or ")}?` : "/openapi.yaml lists those there are.";
  return new ApiError("not_found", `There is no route ${method} ${path.slice(0, 200)}. ${advice}`);
}

import type { Need } from "../../../catalog/rights.ts";
import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { BLOBS, FETCH } from "../../../core/limits.ts";
import { urlMatches } from "../../../manifest/script/url-pattern.ts";
import { withoutUndoneEncoding } from "../../egress/body.ts";
import { EgressError, type EgressHead, type Hop } from "../../egress/client.ts";
import { headerValues, isStreamed } from "../../egress/hop.ts";
import { EGRESS_CODES } from "../bindings/endpoint.ts";
import { READ_BLOBS } from "../blobs/content.ts";
import type { CallContext, Operation, Service } from "../operation.ts";
import { ownScript } from "../services/own-script.ts";
import { placeholderNames, type Secret } from "../services/secrets.ts";
import { ArrivingBody, type BodyPart } from "./arriving-body.ts";
import { failed } from "./failure.ts";
import { connectionsIn, guardedOf, redactorFor, refreshTokens } from "./guarded-secrets.ts";
import { close, openBodiesOf, partOf } from "./open-bodies.ts";
import { Redactor, type Sought } from "./redaction.ts";
import { type FetchRequest, readRequest } from "./request.ts";
import { fillIn, holdsPlaceholder } from "./substitution.ts";

const SHOWN_URL_CHARS = 256;
/** Most bodies follow their head at once, and one answer is cheaper than two. */
const WHOLE_BODY_MS = 25;

type Fetched = BodyPart & Record<string, unknown>;

/** A path or a query often holds a token or someone's data, so both are matched but never audited. */
function needOf(url: URL, redactor?: Redactor): Need {
  const shown = (text: string): string => (redactor?.text(text) ?? text).slice(0, SHOWN_URL_CHARS);
  return {
    capability: "platform.net",
    resource: shown(url.origin + url.pathname),
    auditedAs: shown(url.origin),
    isCoveredBy: (pattern) => urlMatches(pattern, url),
  };
}

async function takeTurn(context: CallContext): Promise<void> {
  const { script, version } = ownScript("fetch", context);
  const size = Math.min(version.manifest.permissions?.max_fetch_per_minute ?? FETCH.perMinute, FETCH.maxPerMinute);
  const bucket = { name: `fetch ${script.name}`, size, seconds: 60 };
  if ((await context.catalog.buckets.take(script.tenantId, bucket)) >= 0) return;
  const reason = `The script has reached its rate limit of ${size} requests a minute ("permissions.max_fetch_per_minute").`;
  throw failed(reason, "E_OUT_OF_RANGE");
}

/**
 * What a redirect asks for, with placeholders again in place of values, so that they are decided anew. A header whose
 * secret may not go there is left out, as `Authorization` is when a redirect leaves the origin.
 */
function emptied(next: Hop, first: Hop, secrets: Secret[], sent: Sought[]): Hop {
  const strangers = secrets.filter((secret) => !secret.isFor(next.url));
  const sought = strangers.map((secret) => ({ ...secret, wasSent: sent.some(({ name }) => name === secret.name) }));
  const href = new Redactor(sought).text(next.url.href);
  if (!URL.canParse(href)) throw new EgressError("refused", "A redirect has a secret in its host.");
  const kept = new Set(next.headers.map(([name]) => name));
  const headers = first.headers.filter(
    (header) => kept.has(header[0]) && !strangers.some((secret) => holdsPlaceholder(header, secret)),
  );
  return { url: new URL(href), method: next.method, headers, body: next.body === undefined ? undefined : first.body };
}

/** How long to wait for the whole of a body before the script gets its start. Nothing means until it is whole. */
function patienceFor({ headers }: EgressHead, request: FetchRequest, context: CallContext): number | undefined {
  if (request.isTextOnly || context.stateOf(openBodiesOf).size > FETCH.openBodies) return undefined;
  return headerValues(headers, "content-type").some((type) => /^text\/event-stream/i.test(type)) ? 0 : WHOLE_BODY_MS;
}

function explained(error: unknown, redactor: Redactor): unknown {
  return error instanceof EgressError ? failed(redactor.text(error.message), EGRESS_CODES[error.kind]) : error;
}

async function send(
  request: FetchRequest,
  id: number,
  context: CallContext,
  signal: AbortSignalLike,
): Promise<Fetched> {
  const guarded = await context.stateOf(guardedOf);
  const sent: Sought[] = [];
  let { redactor } = guarded;

  function prepare(empty: Hop): Hop {
    const filled = fillIn(empty, guarded.secrets, placeholderNames(context));
    sent.push(...filled.sent);
    redactor = redactorFor(guarded, empty.url, sent);
    return filled.hop;
  }

  async function onRedirect(next: Hop): Promise<Hop> {
    if (request.redirect === "error")
      throw new EgressError("invalid", 'The answer is a redirect, and "redirect" is "error".');
    const hop = emptied(next, request.hop, guarded.secrets, sent);
    await context.admit("fetch", needOf(hop.url, redactor));
    await takeTurn(context);
    return prepare(hop);
  }

  try {
    const hop = prepare(request.hop);
    const body = new ArrivingBody(context.execution.tenantId, id, hop.url.host, () => redactor);
    // The guest chose the id, and may have used it before.
    close(id, context);
    context.stateOf(openBodiesOf).set(id, body);
    const head = await new Promise<EgressHead>((resolve, reject) => {
      const onHead = (arrived: EgressHead): ArrivingBody["write"] => {
        resolve(arrived);
        return body.write;
      };
      const abort = (): void => body.abort.abort();
      if (signal.aborted) abort();
      signal.addEventListener("abort", abort);
      const limits = {
        tenantId: context.execution.tenantId,
        timeoutMs: request.timeoutMs,
        // Moving a blob is held only to the run's own time.
        mayOverrun: () => body.isPiped || isStreamed(hop.body),
        maxResponseBytes: BLOBS.bytes,
      };
      const redirects = request.redirect === "manual" ? 0 : FETCH.redirects;
      context.egress
        .request({ ...hop, ...limits, signal: body.abort, redirects, onRedirect, onHead })
        .then(
          () => body.end(),
          (error) => {
            reject(error);
            body.end(error);
          },
        )
        .finally(() => signal.removeEventListener("abort", abort));
    });
    return {
      status: head.status,
      statusText: redactor.text(head.statusText),
      url: redactor.text(head.url),
      redirected: head.redirected,
      headers: redactor.headers(withoutUndoneEncoding(head.headers)),
      ...(await partOf(body.first(patienceFor(head, request, context), request.isTextOnly), id, context)),
    };
  } catch (error) {
    close(id, context);
    throw explained(error, redactor);
  }
}

/** An API that answers 401 has not acted, so the request is sent once more with a new token. */
async function sendOrResend(
  request: FetchRequest,
  id: number,
  context: CallContext,
  signal: AbortSignalLike,
): Promise<Fetched> {
  const used = connectionsIn(request.hop, await context.stateOf(guardedOf));
  const sent = new Map(used.map((secret) => [secret, secret.value]));
  const response = await send(request, id, context, signal);
  if (response.status !== 401 || response.redirected || used.length === 0) return response;
  const hasChanged = await refreshTokens(request, context, sent).catch((error) => {
    close(id, context);
    throw error;
  });
  return hasChanged ? send(request, id, context, signal) : response;
}

/** Whether sending the request twice does no more than sending it once. */
const isRepeatable = ({ method, headers }: Hop): boolean =>
  method === "GET" || method === "HEAD" || headerValues(headers, "idempotency-key").some(Boolean);

/** `id` is what the script will ask for the rest of the body by. */
export function fetching(given: unknown, id: number, context: CallContext) {
  const request = readRequest(given, context);
  return {
    name: "fetch",
    need: needOf(request.hop.url),
    effect: "outside",
    sending: isRepeatable(request.hop) ? "repeatable" : "once",
    takesPlaceholders: true,
    async prepare() {
      if (isStreamed(request.hop.body)) await context.admit("fetch", READ_BLOBS);
      await refreshTokens(request, context);
      await takeTurn(context);
    },
    perform: (signal: AbortSignalLike): Promise<Fetched> => sendOrResend(request, id, context, signal),
  } satisfies Operation;
}

export const fetchService: Service = ([given], context, { id }) => fetching(given, id, context);

/** The next part of a body that is open. */
export async function nextPart(body: ArrivingBody, id: number, context: CallContext): Promise<BodyPart> {
  const { redactor } = await context.stateOf(guardedOf);
  return partOf(body.next(), id, context).catch((error) => Promise.reject(explained(error, redactor)));
}

/** All that is left of a body that is open. */
export async function* pipeBody(body: ArrivingBody, id: number, context: CallContext): AsyncGenerator<Buffer> {
  const { redactor } = await context.stateOf(guardedOf);
  try {
    yield* body.pipe();
  } catch (error) {
    throw explained(error, redactor);
  } finally {
    close(id, context);
  }
}

import { isUtf8 } from "node:buffer";
import type { Need } from "../../../catalog/rights.ts";
import { FETCH, SECRETS } from "../../../core/limits.ts";
import { takeTokens } from "../../../db/tenants/rates.ts";
import { urlMatches } from "../../../manifest/script/url-pattern.ts";
import { tooLarge } from "../../egress/body.ts";
import { EgressError, type EgressResponse, type Hop } from "../../egress/client.ts";
import { EGRESS_CODES } from "../bindings/endpoint.ts";
import { type CallContext, CallError, type Service } from "../operation.ts";
import { ownScript } from "../services/own-script.ts";
import { grantedSecrets, type Secret } from "../services/secrets.ts";
import { Redactor } from "./redaction.ts";
import { type FetchRequest, readRequest } from "./request.ts";
import { fillIn } from "./substitution.ts";

const AUDITED_URL_CHARS = 256;

interface Guarded {
  secrets: Secret[];
  redactor: Redactor;
}

async function guardedOf(context: CallContext): Promise<Guarded> {
  const secrets = await context.stateOf(grantedSecrets);
  if (secrets.reduce((sum, { value }) => sum + value.length, 0) > SECRETS.scriptChars) {
    throw failed(
      `The script's secrets are longer than the limit of ${SECRETS.scriptChars} characters together.`,
      "E_OUT_OF_RANGE",
    );
  }
  return { secrets, redactor: new Redactor(secrets.map(({ value }) => value)) };
}

/** A query often holds a token or someone's data, so it is matched but never audited. */
function needOf(url: URL, redactor?: Redactor): Need {
  const place = url.origin + url.pathname;
  const resource = (redactor?.text(place) ?? place).slice(0, AUDITED_URL_CHARS);
  return { capability: "platform.net", resource, isCoveredBy: (pattern) => urlMatches(pattern, url) };
}

function failed(reason: string, code: string): CallError {
  return new CallError(
    { name: "TypeError", message: `fetch failed: ${reason}`, binding: "fetch", code },
    "binding_error",
  );
}

async function takeTurn(context: CallContext): Promise<void> {
  const { script, version } = ownScript("fetch", context);
  const size = Math.min(version.manifest.permissions?.max_fetch_per_minute ?? FETCH.perMinute, FETCH.maxPerMinute);
  const bucket = { name: `fetch ${script.name}`, size, seconds: 60 };
  if ((await takeTokens(context.catalog.database, script.tenantId, bucket, 1)).granted > 0) return;
  const reason = `The script has reached its rate limit of ${size} requests a minute ("permissions.max_fetch_per_minute").`;
  throw failed(reason, "E_OUT_OF_RANGE");
}

/** What a redirect asks for, with placeholders again in place of values, so that they are decided anew. */
function emptied(next: Hop, first: Hop, secrets: Secret[]): Hop {
  const strangers = secrets.filter((secret) => !secret.isFor(next.url)).map(({ value }) => value);
  const href = new Redactor(strangers).text(next.url.href);
  if (!URL.canParse(href)) throw new EgressError("refused", "A redirect has a secret in its host.");
  const kept = new Set(next.headers.map(([name]) => name));
  const headers = first.headers.filter(([name]) => kept.has(name));
  return { url: new URL(href), method: next.method, headers, body: next.body === undefined ? undefined : first.body };
}

async function answerOf(response: EgressResponse, request: FetchRequest, redactor: Redactor, signal: AbortSignal) {
  const body = await redactor.body(response.body, signal);
  if (body.length > FETCH.responseBytes) throw tooLarge(request.hop.url.host, FETCH.responseBytes);
  return {
    status: response.status,
    statusText: redactor.text(response.statusText),
    url: redactor.text(response.url),
    redirected: response.redirected,
    headers: redactor.headers(response.headers),
    ...(request.isTextOnly || isUtf8(body) ? { text: body.toString() } : { base64: body.toString("base64") }),
  };
}

async function send(request: FetchRequest, context: CallContext, signal: AbortSignal): Promise<object> {
  const { secrets, redactor } = await context.stateOf(guardedOf);
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(redactor.text(message));

  async function onRedirect(next: Hop): Promise<Hop> {
    if (request.redirect === "error")
      throw new EgressError("invalid", 'The answer is a redirect, and "redirect" is "error".');
    const hop = emptied(next, request.hop, secrets);
    await context.admit("fetch", needOf(hop.url, redactor));
    await takeTurn(context);
    return fillIn(hop, secrets, warn);
  }

  try {
    await takeTurn(context);
    const response = await context.egress.request({
      ...fillIn(request.hop, secrets, warn),
      signal,
      timeoutMs: request.timeoutMs,
      maxResponseBytes: FETCH.responseBytes,
      redirects: request.redirect === "manual" ? 0 : FETCH.redirects,
      onRedirect,
    });
    const answer = await answerOf(response, request, redactor, signal);
    return warnings.size > 0 ? { ...answer, warnings: [...warnings] } : answer;
  } catch (error) {
    throw error instanceof EgressError ? failed(redactor.text(error.message), EGRESS_CODES[error.kind]) : error;
  }
}

export const fetchService: Service = ([given], context) => {
  const request = readRequest(given);
  const perform = (signal: AbortSignal): Promise<object> => send(request, context, signal);
  return { name: "fetch", need: needOf(request.hop.url), effect: "outside", perform };
};

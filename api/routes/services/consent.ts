// Makes a connection with a person's consent: the authorization code grant, with PKCE.

import * as oauth from "oauth4webapi";
import { z } from "zod";
import { PROVIDERS } from "../../../catalog/oauth/providers.ts";
import { ERROR_CODE, TokenError } from "../../../catalog/oauth/token-request.ts";
import { ApiError, invalid } from "../../../core/errors.ts";
import { sha256 } from "../../../core/hash.ts";
import { isId } from "../../../core/ids.ts";
import { OAUTH, STORED } from "../../../core/limits.ts";
import { type Author, authorOf } from "../../../core/person.ts";
import { seal, unseal } from "../../../core/sealing.ts";
import { noteProblem, takeConsent } from "../../../db/services/connections.ts";
import type { SecretRow } from "../../../db/services/sealed.ts";
import { isListed } from "../../cors.ts";
import { baseUrlOf } from "../../public/exchange.ts";
import { json, type Reply, route, type Services } from "../../route.ts";
import { checkName, name, text, time } from "../../schemas.ts";
import { isLoopback } from "../../sso/provider.ts";
import { CONNECTION, connectionOf } from "./connections.ts";
import { requireProvider } from "./providers.ts";
import { storeSealed } from "./sealed-routes.ts";

interface Flow {
  providerId: string;
  verifier: string;
  redirectUri: string;
  returnTo: string | undefined;
  author: Author;
  untilMs: number;
}

const placeOf = (tenantId: string, name: string): string => `consent ${tenantId} ${name}`;

/** Any tenant's admin chooses it, so it must lead to a place that the operator has named. */
function checkReturn({ embedOrigins, corsOrigins }: Services, base: string, given: string): string {
  const url = URL.canParse(given, base) ? new URL(given, base) : undefined;
  const own = new URL(base);
  const isAllowed = ({ origin }: URL): boolean =>
    origin === own.origin || isListed([...embedOrigins, ...corsOrigins], origin);
  if (url && /^https?:$/.test(url.protocol) && (isAllowed(url) || (isLoopback(own) && isLoopback(url))))
    return url.href;
  throw invalid(
    "return_to",
    "must be on this service, or on an origin in SCRIPTYARD_EMBED_ORIGINS or SCRIPTYARD_CORS_ORIGINS",
  );
}

const authorize = route({
  id: "authorizeConnection",
  method: "POST",
  path: "/connections/{name}/authorize",
  summary: "Get the address where a person gives consent",
  description: "A connection that works goes on working until the new consent is given. An earlier address ends.",
  access: "admin",
  body: z.strictObject({
    provider: name,
    return_to: text(STORED.urlChars)
      .optional()
      .describe(
        "Where the person is sent afterwards, with `connection` and `status` in the query, and `error` on a failure.",
      ),
  }),
  example: { provider: "crm" },
  responses: { 200: ["It works once.", z.object({ url: z.string(), expires_at: time })] },
  async handle(request) {
    const { services, tenantId, caller, params, body } = request;
    const named = { tenantId, name: checkName(params.name) };
    const provider = await requireProvider(request, body.provider);
    const { authorize_url, client_id, scopes, authorize_params } = provider.settings;
    if (!authorize_url)
      throw invalid("provider", `uses client credentials, which need no consent: PUT /connections/${named.name}`);
    const base = baseUrlOf(services, request.header("host"));
    const flow: Flow = {
      providerId: provider.id,
      verifier: oauth.generateRandomCodeVerifier(),
      redirectUri: `${base}/oauth/callback`,
      returnTo: body.return_to === undefined ? undefined : checkReturn(services, base, body.return_to),
      author: authorOf(caller),
      untilMs: Date.now() + 1_000 * OAUTH.consentSeconds,
    };
    const state = `${tenantId}.${oauth.generateRandomState()}`;
    const sealedFlow = seal(services.catalog.keyring.sealing, JSON.stringify(flow), placeOf(tenantId, named.name));
    const waiting = { stateHash: sha256(state), sealedFlow };
    await storeSealed(CONNECTION, request, (old) => ({
      row: {
        ...(old && old.status !== "pending" ? old : connectionOf(services, named, provider, "pending", {})),
        ...waiting,
      },
      action: "authorizing",
      details: { provider: provider.name },
    }));

    const url = new URL(authorize_url);
    const parameters = {
      ...(scopes.length > 0 && { scope: scopes.join(" ") }),
      ...authorize_params,
      client_id,
      response_type: "code",
      redirect_uri: flow.redirectUri,
      state,
      code_challenge: await oauth.calculatePKCECodeChallenge(flow.verifier),
      code_challenge_method: "S256",
    };
    for (const [key, value] of Object.entries(parameters)) url.searchParams.set(key, value);
    return json({ url: url.href, expires_at: new Date(flow.untilMs) });
  },
});

async function connect(services: Services, row: SecretRow, flow: Flow, query: URLSearchParams): Promise<void> {
  const { tenantId, name } = row;
  const [code, error] = [query.get("code"), query.get("error") ?? ""];
  if (!code) throw new TokenError(`The provider sent ${ERROR_CODE.test(error) ? `"${error}"` : "no code"}.`);
  const provider = (await services.catalog.get(PROVIDERS, tenantId))?.find(({ id }) => id === flow.providerId);
  if (!provider) throw new TokenError("The provider has been deleted.");
  const grant = {
    grant_type: "authorization_code",
    code,
    redirect_uri: flow.redirectUri,
    code_verifier: flow.verifier,
  };
  const tokens = await services.connections.requestTokens(tenantId, provider, grant);
  await storeSealed(CONNECTION, { services, tenantId, caller: flow.author, params: { name } }, (old) => {
    if (old?.id !== row.id) throw new TokenError("The connection has been deleted.");
    const made = connectionOf(services, { tenantId, name }, provider, "connected", tokens);
    return { row: made, action: "connected", details: { provider: provider.name } };
  });
}

const said = (status: number, body: string): Reply => ({
  status,
  type: "text/plain; charset=utf-8",
  body: `${body}\n`,
});

const callback = route({
  id: "finishConsent",
  method: "GET",
  path: "/oauth/callback",
  summary: "Take the provider's answer",
  description: "Register this address with the provider as the redirect URI.",
  access: "anyone",
  answerHeaders: { "cache-control": "no-store", "referrer-policy": "no-referrer" },
  responses: {
    200: ["It is connected, and there is no `return_to`.", "text/plain"],
    302: ["To `return_to`, also after a failure.", null],
    400: ["The `state` is unknown, used or expired, or it has failed and there is no `return_to`.", "text/plain"],
  },
  async handle({ services, incoming }) {
    const query = new URL(incoming.url ?? "", "http://localhost").searchParams;
    const state = query.get("state") ?? "";
    const [tenantId = ""] = state.split(".");
    const { database, keyring } = services.catalog;
    const row = isId(tenantId)
      ? await takeConsent(database.for(tenantId, "lookups"), tenantId, sha256(state))
      : undefined;
    const flow: Flow | undefined =
      row && JSON.parse(unseal(keyring.sealing, row.sealedFlow ?? "", placeOf(row.tenantId, row.name)));
    if (!row || !flow || Date.now() > flow.untilMs)
      return said(400, "This link has been used, or has expired. Start connecting again.");

    const problem = await connect(services, row, flow, query).catch((error) =>
      error instanceof TokenError || error instanceof ApiError ? error.message : Promise.reject(error),
    );
    if (problem && row.status === "pending") await noteProblem(database, row, problem);
    if (!flow.returnTo)
      return problem
        ? said(400, `Nothing was connected. ${problem}`)
        : said(200, "Connected. You can close this page.");
    const back = new URL(flow.returnTo);
    const outcome = {
      connection: row.name,
      status: problem ? "failed" : "connected",
      ...(problem && { error: problem }),
    };
    for (const [key, value] of Object.entries(outcome)) back.searchParams.set(key, value);
    return { status: 302, body: null, headers: { location: back.href } };
  },
});

export const consentRoutes = [authorize, callback];

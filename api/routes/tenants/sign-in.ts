// The console's sign-in, by the authorization code flow with PKCE. The page keeps the sealed `flow` while the person
// is away, so the service needs no cookie and no session, and a code is useless to anyone else.

import * as oauth from "oauth4webapi";
import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError, apiErrorIn } from "../../../core/errors.ts";
import { ISSUERS, STORED } from "../../../core/limits.ts";
import { writePerson } from "../../../core/person.ts";
import { seal, UnsealError, unseal } from "../../../core/sealing.ts";
import { appendAudit } from "../../../db/audit/entries.ts";
import type { IssuerRow } from "../../../db/services/sealed.ts";
import { baseUrlOf } from "../../public/exchange.ts";
import { json, type Request, route, type Services } from "../../route.ts";
import { name, text, time } from "../../schemas.ts";
import { claimOf, fingerprintOf } from "../../sso/issuers.ts";
import { type Claims, signToken } from "../../tokens.ts";
import { clientSecretOf } from "./issuers.ts";

const BOUND_TO = "sign-in";

interface Flow {
  issuer: string;
  state: string;
  nonce: string;
  verifier: string;
  untilMs: number;
}

const consoleUrlOf = ({ services, header }: Request<unknown, unknown, never>): string =>
  `${baseUrlOf(services, header("host"))}/console`;

const offered = async ({ issuers }: Services): Promise<IssuerRow[]> =>
  (await issuers.all()).filter(({ settings }) => settings.client_id);

const failed = (why: string): ApiError => new ApiError("unauthenticated", `The sign-in has failed: ${why}.`);

const list = route({
  id: "listSignIns",
  method: "GET",
  path: "/sign-in",
  summary: "List the providers that people can sign in with",
  access: "anyone",
  responses: { 200: ["By name.", z.object({ data: z.array(z.object({ name: z.string() })) })] },
  handle: async ({ services }) =>
    json({
      data: (await offered(services))
        .map((row) => row.name)
        .sort()
        .map((name) => ({ name })),
    }),
});

const start = route({
  id: "startSignIn",
  method: "POST",
  path: "/sign-in/start",
  summary: "Begin a sign-in",
  access: "anyone",
  body: z.strictObject({ issuer: name }),
  example: { issuer: "company" },
  responses: {
    200: [
      "Keep `flow`, and send the person to `url`. They come back to `/console`.",
      z.object({ url: z.string(), flow: z.string() }),
    ],
  },
  async handle(request) {
    const { services, body } = request;
    const row = (await offered(services)).find((each) => each.name === body.issuer);
    if (!row) throw noSuch("provider to sign in with named", body.issuer);
    const { server } = await services.issuers.providerOf(row).discover();
    if (!server.authorization_endpoint) throw failed("the provider has no authorization endpoint");
    const [state, nonce, verifier] = [
      oauth.generateRandomState(),
      oauth.generateRandomNonce(),
      oauth.generateRandomCodeVerifier(),
    ];
    const url = new URL(server.authorization_endpoint);
    const parameters = {
      client_id: row.settings.client_id ?? "",
      response_type: "code",
      redirect_uri: consoleUrlOf(request),
      scope: [...new Set(["openid", ...row.settings.scopes])].join(" "),
      state,
      nonce,
      code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
      code_challenge_method: "S256",
    };
    for (const [key, value] of Object.entries(parameters)) url.searchParams.set(key, value);
    const flow: Flow = {
      issuer: fingerprintOf(row),
      state,
      nonce,
      verifier,
      untilMs: Date.now() + 1_000 * ISSUERS.flowSeconds,
    };
    return json({ url: url.href, flow: seal(services.catalog.keyring.tokens, JSON.stringify(flow), BOUND_TO) });
  },
});

function openFlow({ catalog }: Services, sealed: string): Flow | undefined {
  try {
    const flow: Flow = JSON.parse(unseal(catalog.keyring.tokens, sealed, BOUND_TO));
    return Date.now() < flow.untilMs ? flow : undefined;
  } catch (error) {
    if (error instanceof UnsealError) return undefined;
    throw error;
  }
}

async function redeem(services: Services, row: IssuerRow, flow: Flow, query: string, consoleUrl: string) {
  const provider = services.issuers.providerOf(row);
  const [{ server }, { options }] = [await provider.discover(), provider];
  const { client_id = "", role_claim, tenant_claim = "sub" } = row.settings;
  const [client, secret] = [{ client_id }, clientSecretOf(services.catalog.keyring, row)];
  const takesBasic = server.token_endpoint_auth_methods_supported?.includes("client_secret_basic") ?? true;
  const authentication = !secret
    ? oauth.None()
    : takesBasic
      ? oauth.ClientSecretBasic(secret)
      : oauth.ClientSecretPost(secret);
  const code = oauth.validateAuthResponse(server, client, new URLSearchParams(query), flow.state);
  const response = await oauth.authorizationCodeGrantRequest(
    server,
    client,
    authentication,
    code,
    consoleUrl,
    flow.verifier,
    options,
  );
  const tokens = await oauth.processAuthorizationCodeResponse(server, client, response, {
    expectedNonce: flow.nonce,
    requireIdToken: true,
  });
  let payload = oauth.getValidatedIdTokenClaims(tokens) as oauth.IDToken;
  // Some providers keep the ID token small, and give these only on request.
  if (
    server.userinfo_endpoint &&
    [role_claim, tenant_claim, "name"].some((claim) => claimOf(payload, claim) === undefined)
  ) {
    const info = await oauth.userInfoRequest(server, client, tokens.access_token, options);
    payload = { ...(await oauth.processUserInfoResponse(server, client, payload.sub, info)), ...payload };
  }
  const signOut = server.end_session_endpoint ? new URL(server.end_session_endpoint) : undefined;
  for (const [key, value] of Object.entries({
    client_id,
    id_token_hint: tokens.id_token ?? "",
    post_logout_redirect_uri: consoleUrl,
  }))
    signOut?.searchParams.set(key, value);
  return { claims: await services.issuers.claimsFor(row, payload), signOutUrl: signOut?.href ?? null };
}

function explain(error: Error & { error?: string; error_description?: string }): never {
  if (apiErrorIn(error)) throw error;
  throw failed(
    (error.error
      ? `the provider said ${[error.error, error.error_description].filter(Boolean).join(", ")}`
      : error.message
    ).slice(0, 300),
  );
}

const finish = route({
  id: "finishSignIn",
  method: "POST",
  path: "/sign-in/finish",
  summary: "Finish a sign-in",
  access: "anyone",
  body: z.strictObject({
    flow: text(STORED.urlChars),
    query: text(8 * STORED.urlChars).describe("The query that the provider sent the person back with."),
  }),
  example: { flow: "v1.example", query: "code=example&state=example" },
  responses: {
    200: [
      "A token for the person, which lasts as long as the provider's ID token.",
      z.object({
        token: z.string(),
        expires_at: time,
        sign_out_url: z.string().nullable().describe("Ends the session at the provider too."),
      }),
    ],
  },
  async handle(request) {
    const { services, body } = request;
    const { database, keyring } = services.catalog;
    const flow = openFlow(services, body.flow);
    const row = flow && (await offered(services)).find((each) => fingerprintOf(each) === flow.issuer);
    if (!row) throw failed("it has taken too long, or the provider's settings have changed. Start again");
    const { claims: given, signOutUrl } = await redeem(services, row, flow, body.query, consoleUrlOf(request)).catch(
      explain,
    );
    const claims: Claims = { ...given, exp: Math.min(given.exp, Date.now() / 1_000 + ISSUERS.sessionSeconds) };
    const author = { actor: `issuer:${row.name}`, person: writePerson(claims.subject, undefined) };
    const entry = { tenantId: claims.tenant, ...author, action: "person.signed_in", details: { role: claims.role } };
    await appendAudit(database.for(claims.tenant, "requests"), keyring.audit, [entry]);
    const expires_at = new Date(Math.round(claims.exp * 1_000));
    return json({ token: await signToken(keyring.tokens, claims), expires_at, sign_out_url: signOutUrl });
  },
});

export const signInRoutes = [list, start, finish];

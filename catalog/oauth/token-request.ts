// Asks a provider for tokens. Its answer is read here, since the library refuses what well-known providers send.

import * as oauth from "oauth4webapi";
import { z } from "zod";
import type { Fetch } from "../../core/fetch.ts";
import { SECRETS } from "../../core/limits.ts";
import type { ProviderSettings } from "../../db/schema/index.ts";

const token = z
  .string()
  .regex(/^[ -~]+$/)
  .max(SECRETS.valueChars);

const tokens = z.object({
  access_token: token,
  // Google sends none with a refresh, and the old one stays good.
  refresh_token: token.nullish().catch(undefined),
  // Salesforce sends none, so its token is used until it gets a 401.
  expires_in: z.coerce.number().positive().max(1e9).optional().catch(undefined),
});
export type Tokens = z.infer<typeof tokens>;

/** Only the code is kept, because a description may quote a token. */
export const ERROR_CODE = /^[a-z_]{1,40}$/;
const refusal = z.object({ error: z.string().regex(ERROR_CODE) });

/** The standard's code, then GitHub's and Slack's. */
const DEAD_GRANT = new Set(["invalid_grant", "bad_refresh_token", "invalid_refresh_token", "token_revoked"]);
const UNKNOWN_CLIENT = new Set(["invalid_client", "invalid_request", "unauthorized_client"]);

/** Its message holds no token. */
export class TokenError extends Error {
  readonly code: string | undefined;
  readonly status: number | undefined;

  constructor(message: string, code?: string, status?: number) {
    super(message);
    this.code = code;
    this.status = status;
  }

  /** Whether only a new consent can help. A provider that is failing may say anything. */
  get isFinal(): boolean {
    return DEAD_GRANT.has(this.code ?? "") && (this.status ?? 0) < 500;
  }
}

export interface Asking {
  settings: ProviderSettings;
  clientSecret: string;
  fetch: Fetch;
}

export type Grant = Record<string, string> & { grant_type: string };

async function ask({ settings, fetch }: Asking, authentication: oauth.ClientAuth, grant: Grant): Promise<Tokens> {
  const { token_url, client_id } = settings;
  const server = { issuer: token_url, token_endpoint: token_url };
  // The provider's settings allow `http:` on loopback only.
  const options = { [oauth.customFetch]: fetch, [oauth.allowInsecureRequests]: true };
  const response = await oauth
    .genericTokenEndpointRequest(server, { client_id }, authentication, grant.grant_type, grant, options)
    .catch((error) => Promise.reject(new TokenError(`The provider could not be reached: ${error.message}`)));
  const { status } = response;
  const body = await response.json().catch(() => undefined);
  // GitHub and Slack refuse with the status 200.
  const code = refusal.safeParse(body).data?.error;
  const given = tokens.safeParse(body);
  if (response.ok && !code && given.success) return given.data;
  const what = code ? `"${code}"` : response.ok ? "no access token" : `the status ${status}`;
  throw new TokenError(`The provider answered with ${what}.`, code, status);
}

/** Unless the settings say how the provider takes the client's secret, it goes in the body, and failing that in a header. */
export async function requestTokens(asking: Asking, grant: Grant): Promise<Tokens> {
  const { clientSecret, settings } = asking;
  const inHeader = (): Promise<Tokens> => ask(asking, oauth.ClientSecretBasic(clientSecret), grant);
  if (settings.client_auth === "basic") return inHeader();
  return ask(asking, oauth.ClientSecretPost(clientSecret), grant).catch((error: TokenError) => {
    const isUnknown = UNKNOWN_CLIENT.has(error.code ?? "") || (error.status === 401 && !error.isFinal);
    return isUnknown && !settings.client_auth ? inHeader() : Promise.reject(error);
  });
}

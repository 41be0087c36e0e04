import { z } from "zod";
import { openClientSecret, PROVIDERS, sealClientSecret } from "../../../catalog/oauth/providers.ts";
import { ApiError, invalid } from "../../../core/errors.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { OAUTH, SECRETS } from "../../../core/limits.ts";
import { countConnectionsTo } from "../../../db/services/connections.ts";
import { PROVIDER_ROWS, type ProviderRow } from "../../../db/services/sealed.ts";
import { etag } from "../../etags.ts";
import { type Request, route } from "../../route.ts";
import { checkName, createdAt, id, text, time } from "../../schemas.ts";
import { secureUrl } from "../../secure-url.ts";
import { applyChanges, changesTo, KEEPS_OMITTED } from "../../settings.ts";
import { findSealedEtag, type SealedKind, sealedRoutes, storeSealed } from "./sealed-routes.ts";
import { urlPattern } from "./secrets.ts";

const OWN_PARAMS = ["client_id", "redirect_uri", "response_type", "state", "code_challenge", "code_challenge_method"];

const clientAuth = z.enum(["post", "basic"]);

const settings = z.strictObject({
  authorize_url: secureUrl
    .optional()
    .describe("Where a person gives consent. Without it, the grant is client credentials."),
  token_url: secureUrl,
  client_id: text(1_024).min(1),
  client_secret: text(SECRETS.valueChars)
    .regex(/^[!-~](?:[ -~]*[!-~])?$/, "must be ASCII, with no line break and no space around it")
    .describe("It is never read back."),
  client_auth: clientAuth
    .optional()
    .describe("How the secret is sent. By default in the body, and failing that in a header."),
  scopes: z.array(text(256).min(1)).max(OAUTH.scopes).default([]),
  urls: z.array(urlPattern).min(1).max(SECRETS.urls).describe("Where its access tokens may be sent, in a header."),
  authorize_params: z
    .record(text(64), text(2_048))
    .refine((params) => Object.keys(params).length <= 20, "may have 20 entries at most")
    .refine((params) => !OWN_PARAMS.some((name) => name in params), `cannot set ${OWN_PARAMS.join(", ")}`)
    .default({})
    .describe("Added to `authorize_url`, such as Google's `access_type`."),
});

const PROVIDER: SealedKind<ProviderRow> = {
  noun: "provider",
  title: "Provider",
  sealed: "client secret",
  who: { access: "admin", isShared: true },
  deleted: "It is gone.",
  rows: PROVIDER_ROWS,
  perTenant: OAUTH.providers,
  schema: z
    .object({
      id,
      name: z.string(),
      shared: z.boolean().describe("The operator's, which every tenant can connect to."),
      authorize_url: z.string().nullable(),
      token_url: z.string(),
      client_id: z.string(),
      client_auth: clientAuth.nullable(),
      scopes: z.array(z.string()),
      urls: z.array(z.string()),
      authorize_params: z.record(z.string(), z.string()),
      created_at: time,
      updated_at: time,
      etag,
    })
    .meta({ id: "Provider" }),
  show: (row) => ({
    id: row.id,
    name: row.name,
    shared: row.tenantId === OPERATOR_ID,
    authorize_url: null,
    client_auth: null,
    ...row.settings,
    created_at: createdAt(row),
    updated_at: row.updatedAt,
  }),
  async checkDelete(sql, { id }) {
    const count = await countConnectionsTo(sql, id);
    if (count > 0) throw new ApiError("conflict", `It is used by ${count} of the connections. Delete those first.`);
  },
};

/** The tenant's own of that name, or else the operator's. */
export async function requireProvider({ services, tenantId }: Request<unknown, unknown, never>, name: string) {
  const named = (await services.catalog.get(PROVIDERS, tenantId))?.filter((row) => row.name === name);
  const found = named?.find((row) => row.tenantId === tenantId) ?? named?.[0];
  if (!found) throw invalid("provider", `there is no provider "${name}". Store it first: PUT /providers/${name}`);
  return found;
}

const put = route({
  id: "putProvider",
  etagOf: findSealedEtag(PROVIDER),
  method: "PUT",
  path: "/providers/{name}",
  summary: "Register an OAuth client, or change it",
  description: `The operator's are for all tenants. ${KEEPS_OMITTED}`,
  access: "admin",
  isShared: true,
  body: changesTo(settings),
  example: {
    authorize_url: "https://crm.example.com/oauth/authorize",
    token_url: "https://crm.example.com/oauth/token",
    client_id: "example-client",
    client_secret: "example-secret",
    urls: ["https://api.crm.example.com/*"],
  },
  responses: { 200: ["The provider.", PROVIDER.schema] },
  handle(request) {
    const { services, tenantId, params, body } = request;
    const { keyring } = services.catalog;
    const name = checkName(params.name);
    return storeSealed(PROVIDER, request, (old) => {
      const stored = old && { ...old.settings, client_secret: openClientSecret(keyring, old) };
      const { client_secret, ...next } = applyChanges(settings, stored, body);
      const sealedSecret = sealClientSecret(keyring, tenantId, name, client_secret);
      const { authorize_url, token_url, client_id, scopes, urls } = next;
      return {
        row: { tenantId, name, settings: next, sealedSecret },
        details: { authorize_url, token_url, client_id, scopes, urls },
      };
    });
  },
});

export const providerRoutes = [put, ...sealedRoutes(PROVIDER)];

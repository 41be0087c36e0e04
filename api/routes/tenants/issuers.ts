import { z } from "zod";
import { NAMED_TENANT } from "../../../catalog/tenants.ts";
import { invalid } from "../../../core/errors.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { ISSUERS } from "../../../core/limits.ts";
import { seal, unseal } from "../../../core/sealing.ts";
import { ISSUER_ROWS, type IssuerRow } from "../../../db/services/sealed.ts";
import type { Keyring } from "../../../db/tenants/installation.ts";
import { etag } from "../../etags.ts";
import { route } from "../../route.ts";
import { checkName, createdAt, role, text, time } from "../../schemas.ts";
import { secureUrl } from "../../secure-url.ts";
import { applyChanges, changesTo, KEEPS_OMITTED } from "../../settings.ts";
import { findSealedEtag, type SealedKind, sealedRoutes, storeSealed } from "../services/sealed-routes.ts";

const word = text(256).min(1);

const settings = z.strictObject({
  issuer: secureUrl
    .refine((url) => !/[?#]/.test(url), "may have no query and no fragment")
    .refine((url) => !url.includes("/.well-known/"), 'must be as in "iss", without "/.well-known/" and what follows it')
    .describe("Exactly as in `iss`. Its keys come from discovery, and may rotate."),
  audience: word.describe("What a bearer token's `aud` must hold."),
  tenant: word
    .optional()
    .describe("The id or name of the tenant that its people belong to. Give this or `tenant_claim`."),
  tenant_claim: word.optional().describe("The claim that holds the tenant's id or name."),
  role_claim: word.describe(
    "The claim that holds a person's groups, as text or a list. It may be a path, such as `realm_access.roles`.",
  ),
  roles: z
    .record(word, role)
    .refine((roles) => Object.keys(roles).length <= ISSUERS.roles, `may have ${ISSUERS.roles} entries at most`)
    .describe("From that claim's values to roles. The highest match wins, and with no match the answer is 403."),
  client_id: word.optional().describe("With this, the console offers to sign in."),
  client_secret: text(1_024).min(1).optional().describe("It is never read back. A public client has none."),
  scopes: z.array(word).max(20).default(["openid", "profile", "email"]).describe("What a sign-in asks for."),
});

const placeOf = (name: string): string => `issuer ${name}`;

export const clientSecretOf = (keyring: Keyring, { name, sealedSecret }: IssuerRow): string | undefined =>
  sealedSecret === null ? undefined : unseal(keyring.sealing, sealedSecret, placeOf(name));

const orNull = z.string().nullable();

const ISSUER: SealedKind<IssuerRow> = {
  noun: "issuer",
  title: "Issuer",
  sealed: "client secret",
  who: { access: "operator" },
  deleted: "Its JWTs and its people's sessions no longer work.",
  rows: ISSUER_ROWS,
  perTenant: ISSUERS.count,
  schema: z
    .object({
      name: z.string(),
      issuer: z.string(),
      audience: z.string(),
      tenant: orNull.describe("The tenant's id."),
      tenant_claim: orNull,
      role_claim: z.string(),
      roles: z.record(z.string(), role),
      client_id: orNull,
      has_client_secret: z.boolean(),
      scopes: z.array(z.string()),
      created_at: time,
      updated_at: time,
      etag,
    })
    .meta({ id: "Issuer" }),
  show: (row) => ({
    name: row.name,
    tenant: null,
    tenant_claim: null,
    client_id: null,
    ...row.settings,
    has_client_secret: row.sealedSecret !== null,
    created_at: createdAt(row),
    updated_at: row.updatedAt,
  }),
};

const put = route({
  id: "putIssuer",
  method: "PUT",
  path: "/issuers/{name}",
  summary: "Trust an OpenID Connect provider",
  description: `Its JWTs then work as bearer tokens. A change to anything but the client secret signs its people out. ${KEEPS_OMITTED}`,
  access: "operator",
  etagOf: findSealedEtag(ISSUER),
  body: changesTo(settings),
  example: {
    issuer: "https://login.example.com",
    audience: "scriptyard",
    tenant_claim: "org",
    role_claim: "groups",
    roles: { engineering: "developer", support: "viewer" },
  },
  responses: { 200: ["The issuer.", ISSUER.schema] },
  async handle(request) {
    const { services, tenantId, params, body } = request;
    const { keyring } = services.catalog;
    const name = checkName(params.name);
    // It is kept by id, or a later tenant that took the name would get its people.
    const tenant = body.tenant ? await services.catalog.get(NAMED_TENANT, "", body.tenant) : undefined;
    if (body.tenant && (!tenant || tenant.id === OPERATOR_ID)) throw invalid("tenant", "names no tenant");
    return storeSealed(ISSUER, request, (old) => {
      const stored = old && { ...old.settings, client_secret: clientSecretOf(keyring, old) };
      const { client_secret: secret, ...next } = applyChanges(
        settings,
        stored,
        tenant ? { ...body, tenant: tenant.id } : body,
      );
      if ((next.tenant === undefined) === (next.tenant_claim === undefined))
        throw invalid("tenant", 'Give exactly one of "tenant" and "tenant_claim", and null for the other.');
      if (secret && !next.client_id) throw invalid("client_id", 'is required with "client_secret"');
      const sealedSecret = secret ? seal(keyring.sealing, secret, placeOf(name)) : null;
      return { row: { tenantId, name, settings: next, sealedSecret }, details: next };
    });
  },
});

export const issuerRoutes = [put, ...sealedRoutes(ISSUER)];

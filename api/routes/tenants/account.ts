import { z } from "zod";
import { ROTATION_MS, signingSecretsOf } from "../../../catalog/tenants.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { authorOf, readPerson } from "../../../core/person.ts";
import { TENANT_ROLES } from "../../../core/roles.ts";
import { appendAudit } from "../../../db/audit/entries.ts";
import { sealSigningSecret } from "../../../db/tenants/installation.ts";
import { updateTenant } from "../../../db/tenants/tenants.ts";
import { json, route } from "../../route.ts";
import { personFields, time } from "../../schemas.ts";
import { findTenantEtag, showTenant, tenant } from "./tenants.ts";

const me = route({
  id: "getCaller",
  method: "GET",
  path: "/me",
  summary: "Say who is calling",
  access: "runner",
  isShared: true,
  scope: "handler",
  responses: {
    200: [
      "The operator has no tenant of its own.",
      z
        .object({
          role: z.enum([...TENANT_ROLES, "operator"]),
          actor: z.string().describe("As the audit log names this caller."),
          ...personFields,
          tenant: tenant.nullable(),
          scripts: z.array(z.string()).nullable().describe("For a token that reaches only some."),
        })
        .meta({ id: "Caller" }),
    ],
  },
  async handle({ caller: { tenant, role, actor, person, token } }) {
    const isOperator = tenant.id === OPERATOR_ID;
    const scripts = token?.scripts ?? null;
    return json({
      role: isOperator ? "operator" : role,
      actor,
      ...readPerson(person),
      tenant: isOperator ? null : showTenant(tenant),
      scripts,
    });
  },
});

const getSettings = route({
  id: "getSettings",
  method: "GET",
  path: "/settings",
  summary: "Read the tenant's settings and limits",
  access: "developer",
  responses: { 200: ["The tenant.", tenant] },
  handle: async ({ caller }) => json(showTenant(caller.tenant)),
});

const updateSettings = route({
  id: "updateSettings",
  method: "PATCH",
  path: "/settings",
  summary: "Change the tenant's settings",
  description: "A setting that is left out stays as it is.",
  access: "admin",
  etagOf: findTenantEtag,
  body: z.strictObject({
    record: z.boolean().optional().describe("With false, no execution of this tenant can be replayed."),
    two_person: z.boolean().optional().describe("With true, nobody may approve what they have asked for themselves."),
  }),
  example: { record: true },
  responses: { 200: ["The tenant.", tenant] },
  async handle({ services, tenantId, caller, body }) {
    const row = await services.catalog.change(tenantId, caller, ({ sql, tenant, audit }) => {
      const { record = tenant.record, two_person: twoPerson = tenant.twoPerson } = body;
      audit("tenant.updated", body);
      return updateTenant(sql, tenantId, { record, twoPerson });
    });
    return json(showTenant(row));
  },
});

const secret = z.string().describe("For a Standard Webhooks library.");

const getSecret = route({
  id: "getSigningSecret",
  method: "GET",
  path: "/signing-secret",
  summary: "Read the secret that calls to this tenant are signed with",
  description: "The operator's signs the calls to shared manifests' endpoints. Each read is audited.",
  access: "admin",
  isShared: true,
  responses: { 200: ["The present secret.", z.object({ secret })] },
  async handle({ services: { catalog, database }, tenantId, caller }) {
    await appendAudit(database, catalog.keyring.audit, [
      { tenantId, ...authorOf(caller), action: "signing_secret.read" },
    ]);
    return json({ secret: signingSecretsOf(catalog.keyring, caller.tenant)[0] });
  },
});

const rotateSecret = route({
  id: "rotateSigningSecret",
  method: "POST",
  path: "/signing-secret/rotate",
  summary: "Replace the signing secret",
  access: "admin",
  isShared: true,
  responses: { 200: ["Both secrets sign for 24 hours.", z.object({ secret, previous_expires_at: time })] },
  async handle({ services: { catalog }, tenantId, caller }) {
    const rotatedAt = new Date();
    const row = await catalog.change(tenantId, caller, ({ sql, tenant, audit }) => {
      audit("signing_secret.rotated");
      const signingSecret = sealSigningSecret(catalog.keyring, tenantId);
      return updateTenant(sql, tenantId, { signingSecret, previousSigningSecret: tenant.signingSecret, rotatedAt });
    });
    const [secret] = signingSecretsOf(catalog.keyring, row);
    return json({ secret, previous_expires_at: new Date(rotatedAt.getTime() + ROTATION_MS) });
  },
});

export const accountRoutes = [me, getSettings, updateSettings, getSecret, rotateSecret];

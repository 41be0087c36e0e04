import { z } from "zod";
import { ROTATION_MS, signingSecretsOf } from "../../../catalog/tenants.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { TENANT_ROLES } from "../../../core/roles.ts";
import { sealSigningSecret } from "../../../db/tenants/installation.ts";
import { updateTenant } from "../../../db/tenants/tenants.ts";
import { json, route } from "../../route.ts";
import { time } from "../../schemas.ts";
import { showTenant, tenant } from "./tenants.ts";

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
          tenant: tenant.nullable(),
          scripts: z.array(z.string()).nullable().describe("For a token that reaches only some."),
        })
        .meta({ id: "Caller" }),
    ],
  },
  async handle({ caller: { tenant, role, actor, token } }) {
    const isOperator = tenant.id === OPERATOR_ID;
    const scripts = token?.scripts ?? null;
    return json({
      role: isOperator ? "operator" : role,
      actor,
      tenant: isOperator ? null : showTenant(tenant),
      scripts,
    });
  },
});

const updateSettings = route({
  id: "updateSettings",
  method: "PATCH",
  path: "/settings",
  summary: "Turn the keeping of inputs and records on or off",
  access: "admin",
  body: z.strictObject({ record: z.boolean().describe("With false, no execution of this tenant can be replayed.") }),
  example: { record: true },
  responses: { 200: ["The tenant.", tenant] },
  async handle({ services, tenantId, caller, body }) {
    const row = await services.catalog.change(tenantId, caller.actor, ({ sql, audit }) => {
      audit("tenant.updated", body);
      return updateTenant(sql, tenantId, body);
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
  description: "The operator's signs the calls to shared manifests' endpoints.",
  access: "admin",
  isShared: true,
  responses: { 200: ["The present secret.", z.object({ secret })] },
  handle: async ({ services, caller }) =>
    json({ secret: signingSecretsOf(services.catalog.keyring, caller.tenant)[0] }),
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
    const row = await catalog.change(tenantId, caller.actor, ({ sql, tenant, audit }) => {
      audit("signing_secret.rotated");
      const signingSecret = sealSigningSecret(catalog.keyring, tenantId);
      return updateTenant(sql, tenantId, { signingSecret, previousSigningSecret: tenant.signingSecret, rotatedAt });
    });
    const [secret] = signingSecretsOf(catalog.keyring, row);
    return json({ secret, previous_expires_at: new Date(rotatedAt.getTime() + ROTATION_MS) });
  },
});

export const accountRoutes = [me, updateSettings, getSecret, rotateSecret];

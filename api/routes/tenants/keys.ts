import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError } from "../../../core/errors.ts";
import { isId } from "../../../core/ids.ts";
import { STORED, TOKEN } from "../../../core/limits.ts";
import { isAtLeast, type Role } from "../../../core/roles.ts";
import { seal } from "../../../core/sealing.ts";
import { countKeys, deleteKey, findKey, insertKey, type KeyRow, listKeys } from "../../../db/tenants/keys.ts";
import { forbidden } from "../../auth.ts";
import { json, NO_CONTENT, page, type Reply, type Request, route } from "../../route.ts";
import { anyJson, createdAt, id, label, listOf, name, paging, role, time } from "../../schemas.ts";
import { checkContext } from "../../submission.ts";
import { signToken } from "../../tokens.ts";
import { requireTenant } from "./tenants.ts";

const keyFields = {
  id,
  name: z.string(),
  role,
  hint: z.string().describe("The key's last characters."),
  created_at: time,
};
const key = z.object(keyFields).meta({ id: "Key" });
const newKey = z.object({ ...keyFields, key: z.string().describe("Shown only here.") }).meta({ id: "NewKey" });

const show = (row: KeyRow): object => ({
  id: row.id,
  name: row.name,
  role: row.role,
  hint: row.hint,
  created_at: createdAt(row),
});

function refuseTokens({ caller }: Request<unknown, unknown, never>): void {
  if (caller.token) throw forbidden("A token makes no keys or tokens. Use a key.");
}

async function addKey(
  request: Request<{ name: string; role: Role }, unknown, never>,
  tenantId: string,
): Promise<Reply> {
  const { services, caller, body } = request;
  refuseTokens(request);
  const made = await services.catalog.change(tenantId, caller.actor, async ({ sql, audit }) => {
    if ((await countKeys(sql, tenantId)) >= STORED.keys) {
      throw new ApiError("conflict", `A tenant may have ${STORED.keys} keys. Delete one first, or use tokens.`);
    }
    const row = await insertKey(sql, tenantId, body.name, body.role);
    audit("key.created", { id: row.id, ...body });
    return row;
  });
  return json({ ...show(made), key: made.key }, 201);
}

async function removeKey(
  { services, caller }: Request<unknown, unknown, never>,
  tenantId: string,
  keyId: string,
): Promise<Reply> {
  await services.catalog.change(tenantId, caller.actor, async ({ sql, audit }) => {
    const row = isId(keyId) && (await deleteKey(sql, tenantId, keyId));
    if (!row) throw noSuch("key", keyId);
    audit("key.deleted", { id: row.id, name: row.name, role: row.role });
  });
  return NO_CONTENT;
}

const create = route({
  id: "createKey",
  method: "POST",
  path: "/keys",
  summary: "Make a key",
  access: "admin",
  body: z.strictObject({ name: label, role }),
  example: { name: "checkout backend", role: "runner" },
  responses: { 201: ["Only its hash is stored.", newKey] },
  handle: (request) => addKey(request, request.tenantId),
});

const list = route({
  id: "listKeys",
  method: "GET",
  path: "/keys",
  summary: "List keys",
  access: "admin",
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", listOf(key)] },
  handle: async ({ services, tenantId, query }) =>
    page(await listKeys(services.database, tenantId, query), query.limit, show, (row) => row.id),
});

const get = route({
  id: "getKey",
  method: "GET",
  path: "/keys/{id}",
  summary: "Read a key's name and role",
  access: "admin",
  responses: { 200: ["The key, without its text.", key] },
  async handle({ services, tenantId, params }) {
    const row = await findKey(services.database, tenantId, params.id);
    if (!row) throw noSuch("key", params.id);
    return json(show(row));
  },
});

const remove = route({
  id: "deleteKey",
  method: "DELETE",
  path: "/keys/{id}",
  summary: "Delete a key, and with it its tokens",
  access: "admin",
  responses: { 204: ["No process accepts it any more.", null] },
  handle: (request) => removeKey(request, request.tenantId, request.params.id),
});

const createForTenant = route({
  id: "createTenantKey",
  method: "POST",
  path: "/tenants/{id}/keys",
  summary: "Make a key for a tenant",
  description: "The tenant's audit log shows it.",
  access: "operator",
  body: z.strictObject({ name: label.default("made by the operator"), role: role.default("admin") }),
  example: { name: "recovery", role: "admin" },
  responses: { 201: ["Only its hash is stored.", newKey] },
  handle: async (request) => addKey(request, (await requireTenant(request)).id),
});

const listForTenant = route({
  id: "listTenantKeys",
  method: "GET",
  path: "/tenants/{id}/keys",
  summary: "List a tenant's keys",
  access: "operator",
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", listOf(key)] },
  async handle(request) {
    const { services, query } = request;
    return page(
      await listKeys(services.database, (await requireTenant(request)).id, query),
      query.limit,
      show,
      (row) => row.id,
    );
  },
});

const removeForTenant = route({
  id: "deleteTenantKey",
  method: "DELETE",
  path: "/tenants/{id}/keys/{key}",
  summary: "Delete a tenant's key, by its id",
  access: "operator",
  responses: { 204: ["No process accepts it any more.", null] },
  handle: async (request) => removeKey(request, (await requireTenant(request)).id, request.params.key),
});

const createToken = route({
  id: "createToken",
  method: "POST",
  path: "/tokens",
  summary: "Make a token for a less trusted caller",
  description:
    "It dies with the key that made it. It makes no keys or tokens, and may not send `context`, `bindings`, `app`, `version` or `callback_url`.",
  access: "runner",
  body: z.strictObject({
    role: role.default("runner").describe("No higher than its maker's."),
    scripts: z
      .array(name)
      .max(TOKEN.scripts)
      .optional()
      .describe("It reaches only these, runs no inline code, and gets no `error.frame`."),
    context: anyJson
      .optional()
      .describe(
        "The `context` of all its executions. Its holder cannot read it. A runner's token sees only executions with the same context as its own, or with none if it has none.",
      ),
    embed: z
      .boolean()
      .default(false)
      .describe(
        "For the embedded console: it reaches only scripts, their schedules, executions and grants, and neither deploys nor runs inline code. A runner's can only open an execution.",
      ),
    ttl_seconds: z.int().min(1).max(TOKEN.maxSeconds).default(TOKEN.defaultSeconds),
  }),
  opaque: ["context"],
  example: { scripts: ["discount"], context: { user: 42 }, ttl_seconds: 600 },
  responses: { 201: ["A JWT.", z.object({ token: z.string(), expires_at: time })] },
  async handle(request) {
    const { services, caller, body, tenantId } = request;
    refuseTokens(request);
    if (!isAtLeast(caller.role, body.role))
      throw forbidden(`A ${caller.role} cannot make a token with the role ${body.role}.`);
    const { tokens } = services.catalog.keyring;
    const given = request.raw("context");
    const context = given && seal(tokens, checkContext(given, TOKEN.contextBytes), "context");
    const exp = (Date.now() + 1_000 * body.ttl_seconds) / 1_000;
    const claims = {
      tenant: tenantId,
      sub: caller.keyId,
      role: body.role,
      by: caller.vouches,
      scripts: body.scripts,
      embed: body.embed || undefined,
      context,
      exp,
    };
    return json({ token: await signToken(tokens, claims), expires_at: new Date(Math.round(exp * 1_000)) }, 201);
  },
});

export const keyRoutes = [create, list, get, remove, createToken, createForTenant, listForTenant, removeForTenant];

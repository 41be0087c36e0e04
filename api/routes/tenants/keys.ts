import { z } from "zod";
import type { Change } from "../../../catalog/catalog.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError } from "../../../core/errors.ts";
import { isId, OPERATOR_ID } from "../../../core/ids.ts";
import { STORED } from "../../../core/limits.ts";
import type { Role } from "../../../core/roles.ts";
import { countKeys, deleteKey, findKey, insertKey, type KeyRow, listKeys } from "../../../db/tenants/keys.ts";
import { forbidden } from "../../auth.ts";
import type { Caller } from "../../caller.ts";
import { json, NO_CONTENT, page, type Reply, type Request, route } from "../../route.ts";
import { createdAt, id, label, listOf, paging, role, time } from "../../schemas.ts";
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

export function refuseTokens({ caller }: Request<unknown, unknown, never>): void {
  if (caller.token) throw forbidden("A token makes no keys or tokens. Use a key.");
}

/** What the operator does to a tenant's keys is in both of their logs. */
function auditKey({ tenant, audit }: Change, caller: Caller, action: string, details: Record<string, unknown>): void {
  audit(action, details);
  if (caller.tenant.id === OPERATOR_ID) audit(action, { ...details, tenant: tenant.id }, { tenantId: OPERATOR_ID });
}

async function addKey(
  request: Request<{ name: string; role: Role }, unknown, never>,
  tenantId: string,
): Promise<Reply> {
  const { services, caller, body } = request;
  refuseTokens(request);
  const made = await services.catalog.change(tenantId, caller, async (change) => {
    const { sql } = change;
    if ((await countKeys(sql, tenantId)) >= STORED.keys) {
      throw new ApiError("conflict", `A tenant may have ${STORED.keys} keys. Delete one first, or use tokens.`);
    }
    const row = await insertKey(sql, tenantId, body.name, body.role);
    auditKey(change, caller, "key.created", { id: row.id, ...body });
    return row;
  });
  return json({ ...show(made), key: made.key }, 201);
}

async function removeKey(
  { services, caller }: Request<unknown, unknown, never>,
  tenantId: string,
  keyId: string,
  mayBeLast: boolean,
): Promise<Reply> {
  await services.catalog.change(tenantId, caller, async (change) => {
    const { sql } = change;
    const row = isId(keyId) && (await deleteKey(sql, tenantId, keyId));
    if (!row) throw noSuch("key", keyId);
    if (!mayBeLast && row.role === "admin" && (await countKeys(sql, tenantId, "admin")) === 0) {
      const advice = "Make another first. To delete it all the same, add ?force=true.";
      throw new ApiError(
        "conflict",
        `This is the tenant's last admin key, and only the operator could replace it. ${advice}`,
      );
    }
    auditKey(change, caller, "key.deleted", { id: row.id, name: row.name, role: row.role });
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
  query: z.strictObject({
    force: z.enum(["true", "false"]).optional().describe("Needed for the tenant's last admin key."),
  }),
  responses: { 204: ["No process accepts it any more.", null] },
  handle: (request) => removeKey(request, request.tenantId, request.params.id, request.query.force === "true"),
});

const createForTenant = route({
  id: "createTenantKey",
  method: "POST",
  path: "/tenants/{id}/keys",
  summary: "Make a key for a tenant",
  description: "The tenant's audit log and the operator's both show it.",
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
  handle: async (request) => removeKey(request, (await requireTenant(request)).id, request.params.key, true),
});

export const keyRoutes = [create, list, get, remove, createForTenant, listForTenant, removeForTenant];

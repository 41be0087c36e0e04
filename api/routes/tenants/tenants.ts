import { z } from "zod";
import type { Catalog } from "../../../catalog/catalog.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { tenantOf } from "../../../catalog/tenants.ts";
import { ApiError } from "../../../core/errors.ts";
import { isId, newId, OPERATOR_ID } from "../../../core/ids.ts";
import { HARD_CEILINGS, RUN, STORAGE, type TenantLimits } from "../../../core/limits.ts";
import { appendAudit } from "../../../db/audit/entries.ts";
import { isUniqueViolation } from "../../../db/database.ts";
import { releaseHeld } from "../../../db/executions/waiting.ts";
import { sealSigningSecret } from "../../../db/tenants/installation.ts";
import { insertKey } from "../../../db/tenants/keys.ts";
import {
  findTenant,
  insertTenant,
  listTenants,
  purgeTenant,
  type TenantRow,
  updateTenant,
} from "../../../db/tenants/tenants.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { json, NO_CONTENT, page, type Request, route } from "../../route.ts";
import { createdAt, id, label, listOf, paging, time } from "../../schemas.ts";

/** A deletion that takes longer is finished by the workers. */
const PURGE_MS = 10_000;

const count = (least: number, most = 1e9) => z.int().min(least).max(most);

const limitFields = {
  timeout_ms: count(1, HARD_CEILINGS.timeout_ms),
  memory_mb: count(1, HARD_CEILINGS.memory_mb).describe(`Less than ${RUN.minMemoryMb} counts as ${RUN.minMemoryMb}.`),
  fuel: z.int().min(1).nullable(),
  max_stack_depth: count(1, HARD_CEILINGS.max_stack_depth),
  host_calls: count(0, HARD_CEILINGS.host_calls),
  requests_per_second: count(1).nullable().describe("Of requests that start work."),
  max_concurrency: count(1).describe("Further executions wait in the queue."),
  max_queued: count(1).describe("Further executions get 429."),
  max_waiting: count(0).describe("Runs that are parked. A further one's `sleep` or `waitFor` throws."),
  retention_days: z.number().min(0).max(36_500).describe("How long executions are kept."),
  max_storage_mb: count(1)
    .nullable()
    .describe(`Of all that it stores. Further writes get 429. A new tenant gets ${STORAGE.newTenantMb}.`),
  isolation: z.enum(["shared", "dedicated"]).describe("With `dedicated`, its scripts run in a process of their own."),
};

const limits = z.strictObject(limitFields).partial().describe("Ceilings for its runs, and its share of the service.");
const name = label.refine(
  (text) => !isId(text) && text === text.trim(),
  "must not look like an id, or have space around it",
);
const record = z.boolean().describe("Whether inputs and records for replay are kept.");

const suspended = z
  .boolean()
  .describe(
    "Requests that start work get 403. Ticks are skipped, and messages and parked runs wait. Nothing is deleted.",
  );

const tenantFields = {
  id,
  name: z.string(),
  limits: z.object(limitFields).meta({ id: "TenantLimits" }),
  record,
  two_person: z.boolean(),
  suspended,
  created_at: time,
  etag,
};
export const tenant = z.object(tenantFields).meta({ id: "Tenant" });

type Shown = Pick<TenantRow, "id" | "name" | "limits" | "record" | "twoPerson" | "isSuspended">;

function settingsOf(row: Shown): object {
  return {
    id: row.id,
    name: row.name,
    limits: tenantOf(row as TenantRow).limits,
    record: row.record,
    two_person: row.twoPerson,
    suspended: row.isSuspended,
  };
}

export const showTenant = (row: Shown): object => ({
  ...settingsOf(row),
  created_at: createdAt(row),
  etag: etagOf(settingsOf(row)),
});

/** Of the tenant in the path, or else the caller's own. */
export const findTenantEtag: FindEtag = async (sql, { tenantId, params }) => {
  const row = await findTenant(sql, params.id ?? tenantId);
  return row && etagOf(settingsOf(row));
};

export async function requireTenant({ services, params }: Request<unknown, unknown, "id">): Promise<TenantRow> {
  const row = await findTenant(services.database, params.id);
  if (!row || row.id === OPERATOR_ID) throw noSuch("tenant", params.id);
  return row;
}

function nameTaken(error: unknown): never {
  throw isUniqueViolation(error)
    ? new ApiError("conflict", "There is a tenant of that name already. Choose another.")
    : error;
}

export function createTenant(catalog: Catalog, name: string, given: Partial<TenantLimits>, record = true) {
  // It is stored with the tenant, so that one which has never had a quota is not given one by an upgrade.
  const limits = { max_storage_mb: STORAGE.newTenantMb, ...given };
  const { keyring } = catalog;
  // Nothing of a new tenant is in any cache, so there is nobody to wait for.
  return catalog.database.transaction(async (sql) => {
    const tenantId = newId();
    const signingSecret = sealSigningSecret(keyring, tenantId);
    const row = await insertTenant(sql, { id: tenantId, name, limits, record, signingSecret });
    const key = await insertKey(sql, tenantId, "first admin", "admin");
    await appendAudit(sql, keyring.audit, [
      { tenantId: OPERATOR_ID, actor: "operator", action: "tenant.created", details: { id: tenantId, name, limits } },
      { tenantId, actor: "operator", action: "tenant.created", details: { name, limits } },
      { tenantId, actor: "operator", action: "key.created", details: { id: key.id, name: key.name, role: key.role } },
    ]);
    return { row, adminKey: key.key };
  });
}

const create = route({
  id: "createTenant",
  method: "POST",
  path: "/tenants",
  summary: "Make a tenant, with its first admin key",
  access: "operator",
  body: z.strictObject({ name, limits: limits.optional(), record: record.optional() }),
  example: { name: "acme", limits: { requests_per_second: 200 } },
  responses: { 201: ["The key is shown only here.", z.object({ ...tenantFields, admin_key: z.string() })] },
  async handle({ services, body }) {
    const given = (body.limits ?? {}) as Partial<TenantLimits>;
    const { row, adminKey } = await createTenant(services.catalog, body.name, given, body.record).catch(nameTaken);
    return json({ ...showTenant(row), admin_key: adminKey }, 201);
  },
});

const list = route({
  id: "listTenants",
  method: "GET",
  path: "/tenants",
  summary: "List tenants",
  access: "operator",
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", listOf(tenant)] },
  handle: async ({ services, query }) =>
    page(await listTenants(services.database, query), query.limit, showTenant, (row) => row.id),
});

const get = route({
  id: "getTenant",
  method: "GET",
  path: "/tenants/{id}",
  summary: "Read a tenant, by id or name",
  access: "operator",
  responses: { 200: ["The tenant.", tenant] },
  handle: async (request) => json(showTenant(await requireTenant(request))),
});

const update = route({
  id: "updateTenant",
  etagOf: findTenantEtag,
  method: "PATCH",
  path: "/tenants/{id}",
  summary: "Change a tenant's name or limits, or suspend it",
  description: "Limits that are left out stay as they are.",
  access: "operator",
  body: z.strictObject({ name, limits, record, suspended }).partial(),
  example: { limits: { max_concurrency: 50 } },
  responses: { 200: ["The tenant.", tenant] },
  async handle(request) {
    const { services, body } = request;
    const changed = services.catalog.change(
      (await requireTenant(request)).id,
      request.caller,
      ({ sql, tenant, audit }) => {
        audit("tenant.updated", body);
        audit("tenant.updated", { id: tenant.id, name: tenant.name, ...body }, { tenantId: OPERATOR_ID });
        const merged = { ...tenant.limits, ...body.limits } as Partial<TenantLimits>;
        return updateTenant(sql, tenant.id, {
          name: body.name ?? tenant.name,
          record: body.record ?? tenant.record,
          isSuspended: body.suspended ?? tenant.isSuspended,
          limits: merged,
        });
      },
    );
    const row = await changed.catch(nameTaken);
    // Only now does every worker know.
    if (body.suspended === false) await releaseHeld(services.database, row.id, null);
    return json(showTenant(row));
  },
});

const remove = route({
  id: "deleteTenant",
  etagOf: findTenantEtag,
  method: "DELETE",
  path: "/tenants/{id}",
  summary: "Delete a tenant and all of its data",
  description: "Its keys stop working at once. Its usage and its audit log go too, so export them first.",
  access: "operator",
  responses: { 204: ["It is gone.", null] },
  async handle(request) {
    const { catalog, database } = request.services;
    const { id: tenantId, name } = await requireTenant(request);
    await catalog.change(tenantId, request.caller, ({ sql, audit }) => {
      audit("tenant.deleted", { id: tenantId, name }, { tenantId: OPERATOR_ID });
      const blank = { name: null, limits: {}, signingSecret: "", previousSigningSecret: null };
      return updateTenant(sql, tenantId, { ...blank, deletedAt: new Date() });
    });
    await purgeTenant(database, tenantId, Date.now() + PURGE_MS).catch((err) =>
      request.services.log.warn({ err, tenant_id: tenantId }, "a deleted tenant's data is left to the workers"),
    );
    return NO_CONTENT;
  },
});

export const tenantRoutes = [create, list, get, update, remove];

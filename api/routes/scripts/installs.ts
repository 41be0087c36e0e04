import { z } from "zod";
import type { Change } from "../../../catalog/catalog.ts";
import {
  CAUGHT_UP,
  catchUp,
  follow,
  INSTALL_STATUSES,
  requestsOf,
  statusOfInstall,
} from "../../../catalog/installs.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError, invalid } from "../../../core/errors.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { compactJson, parseJson } from "../../../core/json.ts";
import { STORED } from "../../../core/limits.ts";
import type { Sql } from "../../../db/database.ts";
import { grantsOf, updateGrants } from "../../../db/scripts/grants.ts";
import { holdShared, listInstalls } from "../../../db/scripts/installs.ts";
import { findScript, listScripts, type ScriptRow, updateScript } from "../../../db/scripts/scripts.ts";
import { findVersion, refOf } from "../../../db/scripts/versions.ts";
import { findTenant } from "../../../db/tenants/tenants.ts";
import { RISKS } from "../../../manifest/checking/shared-fields.ts";
import type { ScriptManifest } from "../../../manifest/script/check.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { json, page, type Reply, type Request, type Route, route } from "../../route.ts";
import { anyObject, createdAt, id, listOf, paging, time, version } from "../../schemas.ts";
import { checkJson } from "../../submission.ts";
import { requireTenant } from "../tenants/tenants.ts";
import { storeConfig } from "./config.ts";
import { grant, showGrant } from "./grants.ts";
import { addScript, removeScript, requireScript } from "./scripts.ts";

const installFields = {
  name: z.string(),
  tenant: id,
  version: z.int().describe("The one that runs."),
  offered_version: z.int().describe("The one that it moves to, once it has the grants and the config for that."),
  pin: z.int().nullable(),
  status: z.enum(INSTALL_STATUSES).describe("Of the offered version."),
  created_at: time,
  etag,
};
const install = z.object(installFields).meta({ id: "Install" });

const etagOfInstall = ({ id, pin, config }: ScriptRow): string => etagOf(id, pin, config);

const findEtag: FindEtag<"name"> = async (sql, { tenantId, params }) => {
  const row = await findScript(sql, tenantId, params.name);
  return row?.sharedId ? etagOfInstall(row) : undefined;
};

async function show(sql: Sql, row: ScriptRow): Promise<object> {
  return {
    name: row.name,
    tenant: row.tenantId,
    version: row.version,
    offered_version: row.latestVersion,
    pin: row.pin,
    status: await statusOfInstall(sql, row),
    created_at: createdAt(row),
    etag: etagOfInstall(row),
  };
}

const sharedScript = z
  .object({
    name: z.string(),
    version: z.int().describe("The released one."),
    title: z.string().nullable(),
    description: z.string().nullable(),
    app: z.string().nullable(),
    requests: z.array(
      z.object({
        capability: z.string(),
        resource: z.string().nullable(),
        description: z.string(),
        risk: z.enum(RISKS),
      }),
    ),
    config: anyObject.describe("Its fields, by name."),
    install: install.nullable().describe("The caller's."),
  })
  .meta({ id: "SharedScript" });

async function showShared(sql: Sql, tenantId: string, shared: Omit<ScriptRow, "config">): Promise<object | undefined> {
  const released = await findVersion(sql, { tenantId: OPERATOR_ID, scriptId: shared.id, version: shared.version ?? 0 });
  if (!released) return undefined;
  const { title = null, description = null, config = {} } = parseJson(released.manifest) as ScriptManifest;
  const own = await findScript(sql, tenantId, shared.name);
  return {
    name: shared.name,
    version: released.version,
    title,
    description,
    app: released.app,
    requests: (await requestsOf(sql, tenantId, released)).map((each) => ({ ...each, resource: each.resource || null })),
    config,
    install: own?.sharedId ? await show(sql, own) : null,
  };
}

const listShared = route({
  id: "listSharedScripts",
  method: "GET",
  path: "/shared-scripts",
  summary: "List the scripts that can be installed, with what each asks for",
  access: "developer",
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", listOf(sharedScript)] },
  async handle({ services: { database }, tenantId, query }) {
    const rows = await listScripts(database, OPERATOR_ID, query);
    const data: object[] = [];
    for (const row of rows.slice(0, query.limit)) {
      const shown = await showShared(database, tenantId, row);
      if (shown) data.push(shown);
    }
    return json({ data, next_cursor: (rows.length > query.limit && rows[query.limit - 1]?.id) || null });
  },
});

const settings = z.strictObject({
  config: anyObject.optional().describe("Replaces its config, as `PUT /scripts/{name}/config` does."),
  version: version.nullish().describe("It stays at this version. With null it follows releases again."),
});
const operatorsSettings = settings.extend({
  approve: z.boolean().optional().describe("Approves its pending grants, in the operator's name."),
});

type Installing = Request<z.infer<typeof operatorsSettings>, unknown, "name">;

async function findOrAdd({ sql, tenant, audit }: Change, shared: ScriptRow): Promise<ScriptRow> {
  const { name } = shared;
  const existing = await findScript(sql, tenant.id, name);
  if (existing?.sharedId === null)
    throw new ApiError(
      "conflict",
      `The tenant has a script of its own named "${name}". Delete that first, if it may go.`,
    );
  if (!existing) audit("script.installed", {}, { script: name });
  return existing ?? addScript(sql, tenant.id, name, shared.id);
}

async function approveAll({ sql, tenant, audit }: Change, row: ScriptRow): Promise<void> {
  for (const { id, app, capability, resource, status, isWithdrawn, lastVersion } of await grantsOf(
    sql,
    tenant.id,
    row.id,
  )) {
    if (status !== "pending" || isWithdrawn) continue;
    const decision = { decidedBy: "operator", decidedAt: new Date(), approvedVersion: lastVersion };
    await updateGrants(sql, tenant.id, [id], { status: "approved", ...decision });
    const details = { grant_id: id, app, capability, resource: resource || undefined, version: lastVersion };
    audit("grant.approved", details, { script: row.name });
  }
}

async function putInstall(request: Installing, tenantId: string): Promise<Reply> {
  const { services, caller, body } = request;
  const { name } = request.params;
  const config = body.config && compactJson(checkJson("config", request.raw("config") ?? "{}", STORED.configBytes));
  const [shown, grants] = await services.catalog.change(tenantId, caller, async (change) => {
    const { sql, audit } = change;
    const shared = await holdShared(sql, name);
    if (!shared?.version) throw noSuch("shared script", name);
    const row = await findOrAdd(change, shared);
    const { version: pin = row.pin } = body;
    if (pin !== row.pin) {
      const isKnown = pin === null || [shared.version, ...shared.history, ...row.history].includes(pin);
      if (!isKnown && !(caller.tenant.id === OPERATOR_ID && (await findVersion(sql, refOf(row, pin)))))
        throw invalid("version", `"${name}" has no released version ${pin}`);
      await updateScript(sql, row, { pin });
      audit("install.pinned", { version: pin }, { script: name });
    }
    // The offered version says which fields and grants there are, and these in turn say whether it can run.
    await follow(change, name);
    if (config) await storeConfig(change, await requireScript(sql, tenantId, name), config);
    if (body.approve) await approveAll(change, row);
    if (config || body.approve) await follow(change, name);
    return [await show(sql, await requireScript(sql, tenantId, name)), await grantsOf(sql, tenantId, row.id)] as const;
  });
  const asked = grants.filter(({ isWithdrawn }) => !isWithdrawn);
  return json({
    ...shown,
    grants: await Promise.all(asked.map((each) => showGrant(request, each, { isListed: true }))),
  });
}

const putting = {
  method: "PUT",
  description: "What is left out stays as it is. It opens a pending grant for each thing that the script asks for.",
  opaque: ["config"],
  example: {},
  responses: { 200: ["The install.", z.object({ ...installFields, grants: z.array(grant) })] },
} satisfies Partial<Route<never, never, never>>;

const removing = {
  method: "DELETE",
  description: "Its grants, config, kv, schedules and URL are deleted, and its waiting runs are cancelled.",
  responses: { 204: ["It is gone. Its executions, audit entries, secrets and connections stay.", null] },
} satisfies Partial<Route<never, never, never>>;

function uninstall(request: Request<unknown, unknown, "name">, tenantId: string): Promise<Reply> {
  const { services, caller, params } = request;
  return removeScript({ services, caller, params, tenantId }, "script.uninstalled", async (_, row) => {
    if (row.sharedId === null) throw noSuch("install", row.name);
    return { version: row.version };
  });
}

const own = { path: "/installs/{name}", scope: "param" } as const;

async function getInstall({ services, params }: Request<unknown, unknown, "name">, tenantId: string): Promise<Reply> {
  const row = await findScript(services.database, tenantId, params.name);
  if (!row?.sharedId) throw noSuch("install", params.name);
  return json(await show(services.database, row));
}

async function pageOf(sql: Sql, rows: (ScriptRow & { tenantName: string | null })[], limit: number): Promise<Reply> {
  const shown: { id: string; view: object }[] = [];
  for (const row of rows) shown.push({ id: row.id, view: { ...(await show(sql, row)), tenant_name: row.tenantName } });
  return page(
    shown,
    limit,
    (row) => row.view,
    (row) => row.id,
  );
}

const installs = listOf(z.object({ ...installFields, tenant_name: z.string() }));

const listOwn = route({
  id: "listOwnInstalls",
  method: "GET",
  path: "/installs",
  summary: "List the shared scripts that are installed",
  access: "developer",
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", installs] },
  handle: async ({ services: { database }, tenantId, query }) =>
    pageOf(database, await listInstalls(database, { tenantId }, query), query.limit),
});

const get = route({
  ...own,
  id: "getInstall",
  method: "GET",
  summary: "Read which version an install runs, and what it waits for",
  access: "developer",
  responses: { 200: ["The install.", install] },
  handle: (request) => getInstall(request, request.tenantId),
});

const put = route({
  ...own,
  ...putting,
  id: "putInstall",
  summary: "Install a shared script, or change its config or its pin",
  access: "admin",
  etagOf: findEtag,
  body: settings,
  handle: (request) => putInstall(request, request.tenantId),
});

const remove = route({
  ...own,
  ...removing,
  id: "deleteInstall",
  summary: "Uninstall a shared script",
  access: "admin",
  etagOf: findEtag,
  handle: (request) => uninstall(request, request.tenantId),
});

const forTenant = {
  path: "/tenants/{id}/installs/{name}",
  access: "operator",
  etagOf: async (sql, request) => {
    const tenant = await findTenant(sql, request.params.id);
    return tenant && findEtag(sql, { ...request, tenantId: tenant.id });
  },
} satisfies Partial<Route<never, never, "/tenants/{id}/installs/{name}">>;

const getForTenant = route({
  id: "getTenantInstall",
  method: "GET",
  path: forTenant.path,
  summary: "Read a tenant's install",
  access: "operator",
  responses: { 200: ["The install.", install] },
  async handle(request) {
    const { id } = await requireTenant(request);
    await request.services.catalog.get(CAUGHT_UP, id);
    return getInstall(request, id);
  },
});

const putForTenant = route({
  ...forTenant,
  ...putting,
  id: "putTenantInstall",
  summary: "Install a shared script for a tenant",
  body: operatorsSettings,
  handle: async (request) => putInstall(request, (await requireTenant(request)).id),
});

const removeForTenant = route({
  ...forTenant,
  ...removing,
  id: "deleteTenantInstall",
  summary: "Uninstall a shared script for a tenant",
  handle: async (request) => uninstall(request, (await requireTenant(request)).id),
});

const list = route({
  id: "listInstalls",
  method: "GET",
  path: "/scripts/{name}/installs",
  summary: "List the tenants that have installed a shared script",
  access: "operator",
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", installs] },
  async handle({ services: { database, catalog }, params, query }) {
    const shared = await requireScript(database, OPERATOR_ID, params.name);
    const read = () => listInstalls(database, { sharedId: shared.id }, query);
    for (const { tenantId, releases } of await read())
      if (releases < shared.releases) await catchUp(database, catalog.keyring, tenantId);
    return pageOf(database, await read(), query.limit);
  },
});

export const installRoutes = [listShared, listOwn, get, put, remove, getForTenant, putForTenant, removeForTenant, list];

import { z } from "zod";
import type { Change } from "../../catalog/catalog.ts";
import { noSuch } from "../../catalog/plan.ts";
import { type Problem, Refusal, refuseWith } from "../../core/errors.ts";
import { OPERATOR_ID } from "../../core/ids.ts";
import { compactJson, raw } from "../../core/json.ts";
import { MANIFEST, type RunLimits, STORED } from "../../core/limits.ts";
import type { Sql } from "../../db/database.ts";
import { approvedUnder, statusOf } from "../../db/grants.ts";
import {
  addRevision,
  countManifests,
  deleteManifest,
  findManifest,
  listManifests,
  listRevisions,
  type ManifestRow,
  type StoredManifest,
  setEndpoint,
} from "../../db/manifests.ts";
import { scriptsUnder } from "../../db/scripts.ts";
import { type AppManifest, checkAppManifest } from "../../manifest/app.ts";
import { generateDocs } from "../../manifest/docs.ts";
import { reachChanges } from "../../manifest/reach.ts";
import { generateTypes } from "../../manifest/types.ts";
import { forbidden } from "../auth.ts";
import { loadBases } from "../bases.ts";
import { loweredLimits } from "../ceilings.ts";
import { json, NO_CONTENT, page, type Request, route } from "../route.ts";
import {
  anyObject,
  checkName,
  createdAt,
  httpUrl,
  id,
  listOf,
  paging,
  pagingByNumber,
  problem,
  time,
  wholeNumber,
} from "../schemas.ts";
import { checkSize } from "../submission.ts";
import { reached } from "./grants.ts";

const summaryFields = {
  name: z.string(),
  revision: z.int(),
  shared: z.boolean().describe("The operator's: every tenant can use it, and none can change it."),
  endpoint: z.string().nullable().describe("Tenants are not shown a shared one's."),
  created_at: time,
};
const manifestFields = {
  ...summaryFields,
  manifest: anyObject.describe("With `extends` resolved."),
  warnings: z.array(problem),
};
const summary = z.object(summaryFields).meta({ id: "ManifestSummary" });

function showSummary(row: ManifestRow, tenantId: string): object {
  const { name, revision } = row;
  const endpoint = row.tenantId === tenantId ? row.endpoint : null;
  return { name, revision, shared: row.tenantId === OPERATOR_ID, endpoint, created_at: createdAt(row) };
}

const show = (row: StoredManifest, tenantId: string): object => ({
  ...showSummary(row, tenantId),
  manifest: raw(row.resolved),
  warnings: row.warnings,
});

const atRevision = z.strictObject({
  revision: wholeNumber(1, 2 ** 31 - 1)
    .optional()
    .describe("The latest by default."),
});

async function requireManifest({
  services,
  tenantId,
  params,
  query,
}: Request<unknown, unknown, "name">): Promise<StoredManifest> {
  const revision = (query as z.infer<typeof atRevision> | undefined)?.revision;
  const row = await findManifest(services.database, tenantId, params.name, revision);
  if (!row) throw noSuch(revision ? `revision ${revision} of a manifest` : "manifest", params.name);
  return row;
}

async function findOwn(sql: Sql, tenantId: string, name: string): Promise<StoredManifest | undefined> {
  const row = await findManifest(sql, tenantId, name);
  if (row && row.tenantId !== tenantId) {
    throw forbidden(
      `"${name}" is the operator's, and shared by all tenants. Store yours under another name; it can extend that one.`,
    );
  }
  return row;
}

function limitWarnings(app: AppManifest, ceilings: RunLimits): Problem[] {
  return [
    ...loweredLimits(app.limits, ceilings),
    ...Object.entries(app.hooks ?? {}).flatMap(([name, hook]) =>
      loweredLimits(hook.limits, ceilings, `hooks.${name}.limits`),
    ),
    ...(app.slots ?? []).flatMap((slot, index) => loweredLimits(slot.limits, ceilings, `slots[${index}].limits`)),
  ].slice(0, MANIFEST.problems);
}

/** Audits, in its own tenant, each approved grant that now reaches something else. */
async function noteChanges(
  { sql, tenant, audit }: Change,
  name: string,
  before: AppManifest,
  after: AppManifest,
): Promise<object[]> {
  const changes: object[] = [];
  const byCapability = new Map<string, ReturnType<typeof reachChanges>>();
  for (const grant of await approvedUnder(sql, tenant.id, name)) {
    const { capability, script, tenantId } = grant;
    const { added, removed } = byCapability.get(capability) ?? reachChanges(before, after, capability);
    byCapability.set(capability, { added, removed });
    if (added.length + removed.length === 0 || statusOf(grant) !== "approved") continue;
    const details = { grant_id: grant.id, capability, added, removed };
    audit("grant.reach_changed", { app: name, ...details }, { tenantId, script });
    changes.push({ tenant: tenantId, script, ...details });
  }
  return changes;
}

const change = z.object({
  tenant: id,
  script: z.string(),
  grant_id: id,
  capability: z.string(),
  added: z.array(reached),
  removed: z.array(reached),
});

const put = route({
  id: "putManifest",
  method: "PUT",
  path: "/manifests/{name}",
  summary: "Store an app's manifest",
  description:
    "In xript's format. `extends` names stored manifests, and is resolved now. The operator's are shared by all tenants.",
  access: "admin",
  isShared: true,
  body: anyObject,
  opaque: "body",
  example: {
    xript: "0.7",
    name: "shop",
    capabilities: { customers: { description: "Read customers", risk: "low" } },
    bindings: {
      getTier: {
        description: "A customer's tier",
        capability: "read:customers",
        params: [{ name: "id", type: "string" }],
      },
    },
  },
  responses: {
    200: [
      "A new revision, unless nothing changed.",
      z.object({
        ...manifestFields,
        changes: z.array(change).describe("Approved grants that now reach more, or less."),
      }),
    ],
  },
  async handle({ services, tenantId, caller, params, body, text }) {
    const name = checkName(params.name);
    const source = checkSize("manifest", compactJson(text), MANIFEST.bytes);
    const bases = await loadBases(services.database, tenantId, body, (base) => (base === name ? body : undefined));
    const checked = checkAppManifest(body, bases);
    if (!checked.ok) throw refuseWith("invalid_manifest", checked.errors);
    const { manifest } = checked;
    const resolved = JSON.stringify(manifest);
    const warnings = [...checked.warnings, ...limitWarnings(manifest, caller.tenant.limits)];

    return services.catalog.change(tenantId, caller.actor, async (change) => {
      const { sql, audit } = change;
      const earlier = await findOwn(sql, tenantId, name);
      if (earlier?.source === source && earlier.resolved === resolved)
        return json({ ...show(earlier, tenantId), changes: [] });
      if (!earlier && (await countManifests(sql, tenantId)) >= STORED.manifests) {
        throw new Refusal("conflict", `A tenant may have ${STORED.manifests} manifests. Delete one first.`);
      }
      const revision = (earlier?.revision ?? 0) + 1;
      const row = await addRevision(sql, tenantId, name, {
        revision,
        source,
        resolved,
        warnings,
        createdBy: caller.actor,
      });
      audit("manifest.stored", { name, revision });
      // Grants outlive a deleted manifest, so a new one of that name changes their reach too.
      const before = earlier ? JSON.parse(earlier.resolved) : { xript: manifest.xript, name };
      return json({ ...show(row, tenantId), changes: await noteChanges(change, name, before, manifest) });
    });
  },
});

const list = route({
  id: "listManifests",
  method: "GET",
  path: "/manifests",
  summary: "List manifests, shared ones included",
  access: "developer",
  isShared: true,
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", listOf(summary)] },
  handle: async ({ services, tenantId, query }) =>
    page(
      await listManifests(services.database, tenantId, query),
      query.limit,
      (row) => showSummary(row, tenantId),
      (row) => row.id,
    ),
});

const reading = { method: "GET", access: "developer", isShared: true, query: atRevision } as const;

const get = route({
  ...reading,
  id: "getManifest",
  path: "/manifests/{name}",
  summary: "Read a manifest",
  responses: { 200: ["The manifest.", z.object(manifestFields).meta({ id: "Manifest" })] },
  handle: async (request) => json(show(await requireManifest(request), request.tenantId)),
});

const types = route({
  ...reading,
  id: "getManifestTypes",
  path: "/manifests/{name}/types",
  summary: "Generate TypeScript declarations for an app's scripts",
  responses: { 200: ["A `.d.ts` file.", "text/plain"] },
  async handle(request) {
    return {
      status: 200,
      type: "text/plain; charset=utf-8",
      body: generateTypes(JSON.parse((await requireManifest(request)).resolved)),
    };
  },
});

const docs = route({
  ...reading,
  id: "getManifestDocs",
  path: "/manifests/{name}/docs",
  summary: "Generate documentation for an app's scripts",
  responses: { 200: ["Markdown.", "text/markdown"] },
  async handle(request) {
    return {
      status: 200,
      type: "text/markdown; charset=utf-8",
      body: generateDocs(JSON.parse((await requireManifest(request)).resolved)),
    };
  },
});

const revisions = route({
  ...reading,
  id: "listManifestRevisions",
  path: "/manifests/{name}/revisions",
  summary: "List a manifest's revisions",
  query: z.strictObject(pagingByNumber),
  responses: {
    200: ["Newest first.", listOf(z.object({ revision: z.int(), created_by: z.string(), created_at: time }))],
  },
  async handle(request) {
    const { services, query } = request;
    const rows = await listRevisions(services.database, await requireManifest(request), query);
    return page(
      rows,
      query.limit,
      (row) => ({ revision: row.revision, created_by: row.createdBy, created_at: row.createdAt }),
      (row) => row.revision,
    );
  },
});

const endpoint = route({
  id: "putManifestEndpoint",
  method: "PUT",
  path: "/manifests/{name}/endpoint",
  summary: "Say where an app's bindings are served",
  description: "A tenant's endpoint may be a private address only where SCRIPTYARD_EGRESS_ALLOW lists it.",
  access: "admin",
  isShared: true,
  body: z.strictObject({ url: httpUrl.nullable() }),
  example: { url: "https://shop.example.com/scriptyard" },
  responses: { 200: ["The next run uses it.", z.object({ ...summaryFields, url: z.string().nullable() })] },
  handle: ({ services, tenantId, caller, params: { name }, body: { url } }) =>
    services.catalog.change(tenantId, caller.actor, async ({ sql, audit }) => {
      const row = await findOwn(sql, tenantId, name);
      if (!row) throw noSuch("manifest", name);
      await setEndpoint(sql, tenantId, name, url);
      // A query may hold a password of sorts.
      audit("manifest.endpoint_set", { name, url: url?.split("?")[0] ?? null });
      return json({ ...showSummary({ ...row, endpoint: url }, tenantId), url });
    }),
});

const remove = route({
  id: "deleteManifest",
  method: "DELETE",
  path: "/manifests/{name}",
  summary: "Delete a manifest that no released script is under",
  access: "admin",
  isShared: true,
  responses: { 204: ["It is gone, with its revisions.", null] },
  handle: ({ services, tenantId, caller, params: { name } }) =>
    services.catalog.change(tenantId, caller.actor, async ({ sql, audit }) => {
      if (!(await findOwn(sql, tenantId, name))) throw noSuch("manifest", name);
      const users = (await scriptsUnder(sql, tenantId, name, 10)).map((script) => script.name);
      if (users.length > 0)
        throw new Refusal("conflict", `These scripts are released under it: ${users.join(", ")}. Delete them first.`);
      await deleteManifest(sql, tenantId, name);
      audit("manifest.deleted", { name });
      return NO_CONTENT;
    }),
});

export const manifestRoutes = [put, list, get, types, docs, revisions, endpoint, remove];

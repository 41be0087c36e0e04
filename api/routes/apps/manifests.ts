import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError } from "../../../core/errors.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { raw } from "../../../core/json.ts";
import type { Sql } from "../../../db/database.ts";
import {
  deleteManifest,
  findManifest,
  listManifests,
  listRevisions,
  type ManifestSummary,
  type StoredManifest,
  setEndpoint,
} from "../../../db/scripts/manifests.ts";
import { scriptsUnder } from "../../../db/scripts/scripts.ts";
import { generateDocs } from "../../../manifest/generate/docs.ts";
import { generateTypes } from "../../../manifest/generate/types.ts";
import { forbidden } from "../../auth.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { json, NO_CONTENT, page, type Request, route } from "../../route.ts";
import {
  anyObject,
  createdAt,
  httpUrl,
  listOf,
  paging,
  pagingByNumber,
  problem,
  time,
  wholeNumber,
} from "../../schemas.ts";

const summaryFields = {
  name: z.string(),
  revision: z.int(),
  shared: z.boolean().describe("The operator's: every tenant can use it, and none can change it."),
  endpoint: z.string().nullable().describe("Tenants are not shown a shared one's."),
  created_at: time.describe("When its first revision was stored."),
  revised_at: time.describe("When this revision was stored."),
  etag,
};
export const manifestFields = {
  ...summaryFields,
  manifest: anyObject.describe("With `extends` resolved."),
  warnings: z.array(problem),
};
const summary = z.object(summaryFields).meta({ id: "ManifestSummary" });

function showSummary(row: ManifestSummary, tenantId: string): object {
  const { name, revision } = row;
  const endpoint = row.tenantId === tenantId ? row.endpoint : null;
  return {
    name,
    revision,
    shared: row.tenantId === OPERATOR_ID,
    endpoint,
    created_at: createdAt(row),
    revised_at: row.createdAt,
    etag: etagOf(row.id, revision, endpoint),
  };
}

export function showManifest(row: StoredManifest, tenantId: string): object {
  return { ...showSummary(row, tenantId), manifest: raw(row.declared ?? row.resolved), warnings: row.warnings };
}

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

export async function findOwn(sql: Sql, tenantId: string, name: string): Promise<StoredManifest | undefined> {
  const row = await findManifest(sql, tenantId, name);
  if (row && row.tenantId !== tenantId) {
    throw forbidden(
      `"${name}" is the operator's, and shared by all tenants. Store yours under another name; it can extend that one.`,
    );
  }
  return row;
}

export const findManifestEtag: FindEtag<"name"> = async (sql, { tenantId, params }) => {
  const row = await findOwn(sql, tenantId, params.name);
  return row && etagOf(row.id, row.revision, row.endpoint);
};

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
  handle: async (request) => json(showManifest(await requireManifest(request), request.tenantId)),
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
  etagOf: findManifestEtag,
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
    services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      const row = await findOwn(sql, tenantId, name);
      if (!row) throw noSuch("manifest", name);
      await setEndpoint(sql, tenantId, name, url);
      // The audit log is kept for ever, and a path or a query may hold a token.
      audit("manifest.endpoint_set", { name, url: url && new URL(url).origin });
      return json({ ...showSummary({ ...row, endpoint: url }, tenantId), url });
    }),
});

const remove = route({
  id: "deleteManifest",
  etagOf: findManifestEtag,
  method: "DELETE",
  path: "/manifests/{name}",
  summary: "Delete a manifest that no released script is under",
  access: "admin",
  isShared: true,
  responses: { 204: ["It is gone, with its revisions.", null] },
  handle: ({ services, tenantId, caller, params: { name } }) =>
    services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      if (!(await findOwn(sql, tenantId, name))) throw noSuch("manifest", name);
      const users = (await scriptsUnder(sql, tenantId, name, 10)).map((script) => script.name);
      if (users.length > 0)
        throw new ApiError("conflict", `These scripts are released under it: ${users.join(", ")}. Delete them first.`);
      await deleteManifest(sql, tenantId, name);
      audit("manifest.deleted", { name });
      return NO_CONTENT;
    }),
});

export const manifestRoutes = [list, get, types, docs, revisions, endpoint, remove];

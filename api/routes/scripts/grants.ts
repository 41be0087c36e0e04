import { z } from "zod";
import { APP } from "../../../catalog/apps.ts";
import type { Catalog } from "../../../catalog/catalog.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError, invalid } from "../../../core/errors.ts";
import { MANIFEST, STORED } from "../../../core/limits.ts";
import {
  findGrant,
  GRANT_STATUSES,
  type GrantRow,
  listGrants,
  type NamedGrant,
  statusOf,
  updateGrants,
} from "../../../db/scripts/grants.ts";
import { findVersion } from "../../../db/scripts/versions.ts";
import { reachOf } from "../../../manifest/app/reach.ts";
import { RISKS } from "../../../manifest/checking/shared-fields.ts";
import { json, page, type Reply, type Request, route } from "../../route.ts";
import { createdAt, id, listOf, paging, text, time, version } from "../../schemas.ts";

export const reached = z
  .object({ kind: z.enum(["binding", "hook", "event", "slot", "library", "class"]), name: z.string() })
  .meta({ id: "Reached" });

export const grant = z
  .object({
    id,
    script: z.string(),
    app: z.string().nullable(),
    capability: z.string(),
    resource: z.string().nullable().describe("A URL pattern, a secret's name, `send:topic` or `receive:topic`."),
    description: z.string(),
    risk: z.enum(RISKS),
    status: z.enum(GRANT_STATUSES),
    unlocks: z
      .array(reached)
      .describe(
        `What it reaches in the app's latest revision. In a list of grants, the first ${MANIFEST.listedReach}.`,
      ),
    unlocks_count: z.int().describe("How many things it reaches in all."),
    is_new: z.boolean().describe("Whether the version before `version` did not ask for it."),
    version: z.int().describe("The latest version that asked for it."),
    last_approved_version: z
      .int()
      .nullable()
      .describe("The latest version of the script for which anything was approved."),
    requested_by: z.string(),
    decided_by: z.string().nullable(),
    decided_at: time.nullable(),
    note: z.string().nullable(),
    expires_at: time.nullable(),
    pin_version: z.int().nullable(),
    created_at: time,
  })
  .meta({ id: "Grant" });

export async function showGrant(catalog: Catalog, row: NamedGrant, { isListed = false } = {}): Promise<object> {
  const app = row.app === null ? undefined : await catalog.get(APP, row.tenantId, row.app);
  const unlocks = app ? reachOf(app.manifest, row.capability) : [];
  return {
    id: row.id,
    script: row.script,
    app: row.app,
    capability: row.capability,
    resource: row.resource || null,
    description: row.description,
    risk: row.risk,
    status: statusOf(row),
    unlocks: isListed ? unlocks.slice(0, MANIFEST.listedReach) : unlocks,
    unlocks_count: unlocks.length,
    is_new: row.firstVersion === row.lastVersion,
    version: row.lastVersion,
    last_approved_version: row.lastApprovedVersion,
    requested_by: row.requestedBy,
    decided_by: row.decidedBy,
    decided_at: row.decidedAt,
    note: row.note,
    expires_at: row.expiresAt,
    pin_version: row.pinVersion,
    created_at: createdAt(row),
  };
}

const list = route({
  id: "listGrants",
  method: "GET",
  path: "/grants",
  summary: "List what scripts have asked for",
  access: "developer",
  query: z.strictObject({ script: z.string().optional(), status: z.enum(GRANT_STATUSES).optional(), ...paging }),
  responses: { 200: ["Newest first.", listOf(grant)] },
  async handle({ services, tenantId, query }) {
    const rows = await listGrants(services.database, tenantId, query, query);
    const shown = await Promise.all(
      rows.map(async (row) => ({ id: row.id, view: await showGrant(services.catalog, row, { isListed: true }) })),
    );
    return page(
      shown,
      query.limit,
      (row) => row.view,
      (row) => row.id,
    );
  },
});

const get = route({
  id: "getGrant",
  method: "GET",
  path: "/grants/{id}",
  summary: "Read a grant",
  access: "developer",
  responses: { 200: ["The grant.", grant] },
  async handle({ services, tenantId, params }) {
    const row = await findGrant(services.database, tenantId, params.id);
    if (!row) throw noSuch("grant", params.id);
    return json(await showGrant(services.catalog, row));
  },
});

const note = text(STORED.noteChars).optional().describe("Kept with the grant, and in the audit log.");

const approval = z.strictObject({
  note,
  expires_at: time.nullish(),
  pin_version: z
    .union([version, z.boolean()], "must be a version's number, or true")
    .nullish()
    .describe("It holds for this version only. `true` means the latest that asked."),
});

async function decide(
  request: Request<z.infer<typeof approval>, unknown, "id">,
  status: GrantRow["status"],
): Promise<Reply> {
  const { services, tenantId, caller, params, body } = request;
  const expiresAt = body.expires_at ? new Date(body.expires_at) : null;
  if (expiresAt && expiresAt.getTime() <= Date.now()) throw invalid("expires_at", "must be in the future");
  if (expiresAt && expiresAt.getUTCFullYear() > 9999) throw invalid("expires_at", "must be before the year 10000");

  const decided = await services.catalog.change(tenantId, caller.actor, async ({ sql, audit }) => {
    const row = await findGrant(sql, tenantId, params.id);
    if (!row) throw noSuch("grant", params.id);
    if (status === "revoked" && (row.status === "pending" || row.status === "denied")) {
      throw new ApiError("conflict", `The grant is ${row.status}, so there is nothing to revoke.`);
    }
    const pinVersion = body.pin_version === true ? row.lastVersion : body.pin_version || null;
    if (pinVersion && !(await findVersion(sql, { ...row, version: pinVersion }))) {
      throw invalid("pin_version", `the script has no version ${pinVersion}`);
    }
    const terms = status === "approved" && { expiresAt, pinVersion, approvedVersion: pinVersion ?? row.lastVersion };
    await updateGrants(sql, tenantId, [row.id], {
      status,
      note: body.note ?? null,
      decidedBy: caller.actor,
      decidedAt: new Date(),
      ...terms,
    });
    const { capability, resource, app, script } = row;
    const details = {
      grant_id: row.id,
      app,
      capability,
      resource: resource || undefined,
      ...body,
      pin_version: pinVersion ?? undefined,
    };
    audit(`grant.${status}`, details, { script });
    return (await findGrant(sql, tenantId, row.id)) as NamedGrant;
  });
  return json(await showGrant(services.catalog, decided));
}

const deciding = { method: "POST", access: "admin" } as const;

const approve = route({
  ...deciding,
  id: "approveGrant",
  path: "/grants/{id}/approve",
  summary: "Approve a grant",
  description: "Also one that was denied, was revoked or has expired. Approving again replaces its expiry and its pin.",
  body: approval,
  example: { note: "Reviewed with finance", expires_at: "2100-01-01T00:00:00Z" },
  responses: { 200: ["The next run holds it.", grant] },
  handle: (request) => decide(request, "approved"),
});

const deny = route({
  ...deciding,
  id: "denyGrant",
  path: "/grants/{id}/deny",
  summary: "Deny a grant",
  description: "Later versions do not ask for it again.",
  body: z.strictObject({ note }),
  example: { note: "Too broad" },
  responses: { 200: ["The grant.", grant] },
  handle: (request) => decide(request, "denied"),
});

const revoke = route({
  ...deciding,
  id: "revokeGrant",
  path: "/grants/{id}/revoke",
  summary: "Revoke an approved grant",
  body: z.strictObject({ note }),
  example: { note: "No longer needed" },
  responses: { 200: ["No run that starts from now on holds it, in any process.", grant] },
  handle: (request) => decide(request, "revoked"),
});

export const grantRoutes = [list, get, approve, deny, revoke];

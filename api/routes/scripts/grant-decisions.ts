import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError, invalid } from "../../../core/errors.ts";
import { STORED } from "../../../core/limits.ts";
import { isSamePerson } from "../../../core/person.ts";
import type { Sql } from "../../../db/database.ts";
import { findGrant, type GrantRow, type NamedGrant, updateGrants } from "../../../db/scripts/grants.ts";
import { findVersion } from "../../../db/scripts/versions.ts";
import type { TenantRow } from "../../../db/tenants/tenants.ts";
import { isPlatform } from "../../../manifest/app/capability.ts";
import { forbidden } from "../../auth.ts";
import type { FindEtag } from "../../etags.ts";
import { json, type Reply, type Request, route } from "../../route.ts";
import { text, time, version } from "../../schemas.ts";

import { etagOfGrant, grant, showGrant } from "./grants.ts";

const note = text(STORED.noteChars)
  .optional()
  .describe(
    "Kept with the grant, and in the audit log. An approved grant that is approved again without one keeps its note.",
  );

const approval = z.strictObject({
  note,
  version: version
    .optional()
    .describe("The version that you have read. If a later one has asked for the grant since, the answer is 409."),
  each_call: z
    .boolean()
    .optional()
    .describe(
      "A person must then approve each call of a binding that needs this grant. It stays on until it is set to false.",
    ),
  expires_at: time.nullish(),
  pin_version: z
    .union([version, z.boolean()], "must be a version's number, or true")
    .nullish()
    .describe("It holds for this version only. `true` means the latest that asked."),
});

async function checkApproval(
  sql: Sql,
  { twoPerson }: TenantRow,
  { caller, body }: Request<z.infer<typeof approval>, unknown, "id">,
  row: GrantRow,
  pinVersion: number | null,
): Promise<void> {
  if (body.version !== undefined && body.version < row.lastVersion) {
    const advice = "Review that version, and approve again.";
    throw new ApiError(
      "conflict",
      `Version ${row.lastVersion} has asked for this since you read version ${body.version}. ${advice}`,
    );
  }
  if ((body.version ?? 0) > row.lastVersion)
    throw invalid("version", `the latest version that asks for this is ${row.lastVersion}`);
  if (body.each_call && isPlatform(row.capability))
    throw invalid("each_call", "is only for the capabilities of an app's bindings");
  if (!twoPerson) return;
  const askers = [{ actor: row.requestedBy, person: row.requester }];
  for (const number of new Set([row.lastVersion, pinVersion ?? row.lastVersion])) {
    const asking = await findVersion(sql, { ...row, version: number });
    if (asking) askers.push({ actor: asking.createdBy, person: asking.creator });
  }
  if (askers.some((asker) => isSamePerson(asker, caller)))
    throw forbidden(
      "You have asked for this yourself, and this tenant has the two-person rule. Another admin must approve it.",
    );
}

async function decide(
  request: Request<z.infer<typeof approval>, unknown, "id">,
  status: GrantRow["status"],
): Promise<Reply> {
  const { services, tenantId, caller, params, body } = request;
  const expiresAt = body.expires_at ? new Date(body.expires_at) : null;
  if (expiresAt && expiresAt.getTime() <= Date.now()) throw invalid("expires_at", "must be in the future");
  if (expiresAt && expiresAt.getUTCFullYear() > 9999) throw invalid("expires_at", "must be before the year 10000");

  const decided = await services.catalog.change(tenantId, caller, async ({ sql, tenant, audit }) => {
    const row = await findGrant(sql, tenantId, params.id);
    if (!row) throw noSuch("grant", params.id);
    if (status === "revoked" && (row.status === "pending" || row.status === "denied")) {
      throw new ApiError("conflict", `The grant is ${row.status}, so there is nothing to revoke.`);
    }
    const pinVersion = body.pin_version === true ? row.lastVersion : body.pin_version || null;
    if (pinVersion && !(await findVersion(sql, { ...row, version: pinVersion }))) {
      throw invalid("pin_version", `the script has no version ${pinVersion}`);
    }
    if (status === "approved") await checkApproval(sql, tenant, request, row, pinVersion);
    // Changing an approved grant's terms is no review of the versions that have been deployed since.
    const isChange = status === "approved" && row.status === "approved";
    const approvedVersion = pinVersion ?? (isChange && row.pinVersion === null ? row.approvedVersion : row.lastVersion);
    const terms = status === "approved" && {
      expiresAt,
      pinVersion,
      approvedVersion,
      eachCall: body.each_call ?? row.eachCall,
    };
    await updateGrants(sql, tenantId, [row.id], {
      status,
      note: body.note ?? (isChange ? row.note : null),
      decidedBy: caller.actor,
      decider: caller.person,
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
  return json(await showGrant({ services, caller }, decided));
}

const findEtag: FindEtag<"id"> = async (sql, { tenantId, params }) => {
  const row = await findGrant(sql, tenantId, params.id);
  return row && etagOfGrant(row);
};

const deciding = { method: "POST", access: "admin", etagOf: findEtag } as const;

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

export const grantDecisionRoutes = [approve, deny, revoke];

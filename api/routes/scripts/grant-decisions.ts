import { z } from "zod";
import type { Change } from "../../../catalog/catalog.ts";
import { follow } from "../../../catalog/installs.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { isFor } from "../../../catalog/rights.ts";
import { ApiError, invalid } from "../../../core/errors.ts";
import { STORED } from "../../../core/limits.ts";
import { type Author, isSamePerson } from "../../../core/person.ts";
import type { Sql } from "../../../db/database.ts";
import { findGrant, type GrantRow, grantsOf, type NamedGrant, updateGrants } from "../../../db/scripts/grants.ts";
import { findVersion, mayUse, refOf } from "../../../db/scripts/versions.ts";
import { isPlatform } from "../../../manifest/app/capability.ts";
import { forbidden } from "../../auth.ts";
import type { FindEtag } from "../../etags.ts";
import { json, type Reply, type Request, route } from "../../route.ts";
import { text, time, version } from "../../schemas.ts";
import { etagOfGrant, grant, showGrant } from "./grants.ts";
import { requireScript } from "./scripts.ts";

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

/**
 * The latest version that an approval would reach. After a pin or an expiry, later versions ask through a grant of
 * their own, and this one gives them the same unless it is pinned.
 */
async function latestReached(sql: Sql, row: GrantRow, pinVersion: number | null): Promise<number> {
  if (pinVersion !== null) return row.lastVersion;
  const same = (await grantsOf(sql, row.tenantId, row.scriptId)).filter((each) => isFor(each, row.app, row));
  return Math.max(...same.map((each) => each.lastVersion));
}

function checkRead(row: GrantRow, latest: number, read = latest): void {
  if (read > latest) throw invalid("version", `the latest version that asks for this is ${latest}`);
  if (read === latest) return;
  const advice = `Review that version, and approve ${latest === row.lastVersion ? "again" : "its own request"}.`;
  throw new ApiError("conflict", `Version ${latest} has asked for this since you read version ${read}. ${advice}`);
}

/** Whoever opened the request, and whoever deployed a version that would use it: the latest, or one that runs. */
async function askersOf(sql: Sql, row: NamedGrant, latest: number, pinVersion: number | null): Promise<Author[]> {
  const script = await requireScript(sql, row.tenantId, row.script);
  const askers = [{ actor: row.requestedBy, person: row.requester }];
  const running = pinVersion === null ? [script.version, script.canary?.version] : [];
  for (const number of new Set([latest, pinVersion, ...running])) {
    const found = number ? await findVersion(sql, refOf(script, number)) : undefined;
    if (found?.requests.some((request) => isFor(row, found.app, request)))
      askers.push({ actor: found.createdBy, person: found.creator });
  }
  return askers;
}

/** Throws unless this caller may approve the grant, and gives the terms that it then has. */
async function termsOf(
  { sql, tenant }: Change,
  { caller, body }: Request<z.infer<typeof approval>, unknown, "id">,
  row: NamedGrant,
): Promise<Partial<GrantRow>> {
  const expiresAt = body.expires_at ? new Date(body.expires_at) : null;
  if (expiresAt && expiresAt.getTime() <= Date.now()) throw invalid("expires_at", "must be in the future");
  if (expiresAt && expiresAt.getUTCFullYear() > 9999) throw invalid("expires_at", "must be before the year 10000");
  const pinVersion = body.pin_version === true ? row.lastVersion : body.pin_version || null;
  const script = await requireScript(sql, row.tenantId, row.script);
  if (pinVersion && !(mayUse(script, pinVersion) && (await findVersion(sql, refOf(script, pinVersion)))))
    throw invalid("pin_version", `the script has no version ${pinVersion}`);
  if (body.each_call && isPlatform(row.capability))
    throw invalid("each_call", "is only for the capabilities of an app's bindings");
  const lastVersion = await latestReached(sql, row, pinVersion);
  checkRead(row, lastVersion, body.version);
  if (
    tenant.twoPerson &&
    (await askersOf(sql, row, lastVersion, pinVersion)).some((each) => isSamePerson(each, caller))
  )
    throw forbidden(
      "You have asked for this yourself, and this tenant has the two-person rule. Another admin must approve it.",
    );
  // Changing an approved grant's terms is no review of the versions that have been deployed since.
  const isChange = row.status === "approved" && row.pinVersion === null;
  const approvedVersion = pinVersion ?? (isChange ? row.approvedVersion : (body.version ?? row.lastVersion));
  return { expiresAt, pinVersion, lastVersion, approvedVersion, eachCall: body.each_call ?? row.eachCall };
}

async function decide(
  request: Request<z.infer<typeof approval>, unknown, "id">,
  status: GrantRow["status"],
): Promise<Reply> {
  const { services, tenantId, caller, params, body } = request;
  const decided = await services.catalog.change(tenantId, caller, async (change) => {
    const { sql, audit } = change;
    const row = await findGrant(sql, tenantId, params.id);
    if (!row) throw noSuch("grant", params.id);
    if (status === "revoked" && (row.status === "pending" || row.status === "denied")) {
      throw new ApiError("conflict", `The grant is ${row.status}, so there is nothing to revoke.`);
    }
    const terms = status === "approved" ? await termsOf(change, request, row) : {};
    const isChange = status === "approved" && row.status === "approved";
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
      pin_version: terms.pinVersion ?? undefined,
    };
    audit(`grant.${status}`, details, { script });
    await follow(change, script);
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

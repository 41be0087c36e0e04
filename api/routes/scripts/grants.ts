import { z } from "zod";
import { APP } from "../../../catalog/apps.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { needsApproval } from "../../../catalog/rights.ts";
import { SECRETS_CAPABILITY, SECRETS_OF } from "../../../catalog/secrets.ts";
import { MANIFEST } from "../../../core/limits.ts";
import { readPerson } from "../../../core/person.ts";
import {
  findGrant,
  GRANT_STATUSES,
  type GrantRow,
  listGrants,
  type NamedGrant,
  statusOf,
} from "../../../db/scripts/grants.ts";
import { isPlatform } from "../../../manifest/app/capability.ts";
import { reachOf } from "../../../manifest/app/reach.ts";
import { RISKS } from "../../../manifest/checking/shared-fields.ts";
import { meaningIn } from "../../../manifest/script/requests.ts";
import { etag, etagOf } from "../../etags.ts";
import { json, page, type Request, route } from "../../route.ts";
import { createdAt, id, listOf, paging, person, personFields, time } from "../../schemas.ts";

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
    description: z.string().describe("As the app's manifest has it now, like `risk`."),
    risk: z.enum(RISKS),
    status: z
      .enum(GRANT_STATUSES)
      .describe("`withdrawn`: it is undecided, and neither the latest version nor one that runs asks for it."),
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
    secret: z
      .object({
        exists: z.boolean(),
        urls: z
          .array(z.string())
          .nullable()
          .describe("Where it may be sent. Null unless it exists and the caller is an admin."),
        sign: z.boolean(),
      })
      .nullable()
      .describe("For a request for a secret."),
    requested_by: z.string(),
    ...personFields,
    decided_by: z.string().nullable(),
    decider: person.nullable(),
    decided_at: time.nullable(),
    note: z.string().nullable(),
    expires_at: time.nullable(),
    pin_version: z.int().nullable(),
    each_call: z.boolean().describe("Whether its terms make a person approve each call."),
    each_call_by_app: z.boolean().describe("Whether the app's manifest does so anyway."),
    created_at: time,
    etag,
  })
  .meta({ id: "Grant" });

/** A deploy that asks for the grant again changes none of this. An approval's `version` guards against that. */
export const etagOfGrant = ({ id, status, decidedAt, note, expiresAt, pinVersion, eachCall }: GrantRow): string =>
  etagOf(id, status, decidedAt, note, expiresAt, pinVersion, eachCall);

async function showSecret(
  { services, caller }: Asker,
  { tenantId, capability, resource }: GrantRow,
): Promise<object | null> {
  if (capability !== SECRETS_CAPABILITY) return null;
  const secret = (await services.catalog.get(SECRETS_OF, tenantId))?.get(resource);
  return {
    exists: Boolean(secret),
    urls: (caller.role === "admin" && secret?.urls) || null,
    sign: secret?.canSign ?? false,
  };
}

type Asker = Pick<Request, "services" | "caller">;

export async function showGrant(asker: Asker, row: NamedGrant, { isListed = false } = {}): Promise<object> {
  const { catalog } = asker.services;
  const app = row.app === null ? undefined : await catalog.get(APP, row.tenantId, row.app);
  const unlocks = app ? reachOf(app.manifest, row.capability) : [];
  const meaning = (app && !isPlatform(row.capability) && meaningIn(app.manifest, row.capability)) || row;
  return {
    id: row.id,
    script: row.script,
    app: row.app,
    capability: row.capability,
    resource: row.resource || null,
    description: meaning.description,
    risk: meaning.risk,
    status: row.isWithdrawn ? "withdrawn" : statusOf(row),
    unlocks: isListed ? unlocks.slice(0, MANIFEST.listedReach) : unlocks,
    unlocks_count: unlocks.length,
    is_new: row.firstVersion === row.lastVersion,
    version: row.lastVersion,
    last_approved_version: row.lastApprovedVersion,
    secret: await showSecret(asker, row),
    requested_by: row.requestedBy,
    ...readPerson(row.requester),
    decided_by: row.decidedBy,
    decider: row.decidedBy === null ? null : readPerson(row.decider),
    decided_at: row.decidedAt,
    note: row.note,
    expires_at: row.expiresAt,
    pin_version: row.pinVersion,
    each_call: row.eachCall,
    each_call_by_app: app ? needsApproval({ held: [], narrowed: undefined }, app.manifest, row) : false,
    created_at: createdAt(row),
    etag: etagOfGrant(row),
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
  async handle({ services, caller, tenantId, query }) {
    const rows = await listGrants(services.database, tenantId, query, query);
    const shown = await Promise.all(
      rows.map(async (row) => ({ id: row.id, view: await showGrant({ services, caller }, row, { isListed: true }) })),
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
  async handle({ services, caller, tenantId, params }) {
    const row = await findGrant(services.database, tenantId, params.id);
    if (!row) throw noSuch("grant", params.id);
    return json(await showGrant({ services, caller }, row));
  },
});

export const grantRoutes = [list, get];

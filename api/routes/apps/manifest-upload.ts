import { z } from "zod";
import type { Change } from "../../../catalog/catalog.ts";
import { ApiError, type Problem, refuseWith } from "../../../core/errors.ts";
import { compactJson, parseJson } from "../../../core/json.ts";
import { MANIFEST, type RunLimits, STORED } from "../../../core/limits.ts";
import { approvedUnder, statusOf } from "../../../db/scripts/grants.ts";
import { addRevision, countManifests } from "../../../db/scripts/manifests.ts";
import { type AppManifest, checkAppManifest, storedForms } from "../../../manifest/app/check.ts";
import { reachChanges } from "../../../manifest/app/reach.ts";
import { loadBases } from "../../bases.ts";
import { loweredLimits } from "../../ceilings.ts";
import { json, route } from "../../route.ts";
import { anyObject, checkName, id } from "../../schemas.ts";
import { checkSize } from "../../submission.ts";
import { reached } from "../scripts/grants.ts";
import { findManifestEtag, findOwn, manifestFields, showManifest } from "./manifests.ts";

function limitWarnings(app: AppManifest, ceilings: RunLimits): Problem[] {
  return [
    ...loweredLimits(app.limits, ceilings),
    ...Object.entries(app.hooks ?? {}).flatMap(([name, hook]) =>
      loweredLimits(hook.limits, ceilings, `hooks.${name}.limits`),
    ),
    ...(app.slots ?? []).flatMap((slot, index) => loweredLimits(slot.limits, ceilings, `slots[${index}].limits`)),
  ].slice(0, MANIFEST.problems);
}

const someReached = z.array(reached).describe(`The first ${MANIFEST.listedReach}.`);

const reachChange = z.object({
  added: someReached,
  added_count: z.int(),
  removed: someReached,
  removed_count: z.int(),
});

function showReachChange(before: AppManifest, after: AppManifest, capability: string): z.infer<typeof reachChange> {
  const { added, removed } = reachChanges(before, after, capability);
  return {
    added: added.slice(0, MANIFEST.listedReach),
    added_count: added.length,
    removed: removed.slice(0, MANIFEST.listedReach),
    removed_count: removed.length,
  };
}

/** Audits, in its own tenant, each approved grant that now reaches something else. */
async function noteChanges(
  { sql, tenant, audit }: Change,
  name: string,
  before: AppManifest,
  after: AppManifest,
): Promise<object[]> {
  const changes: object[] = [];
  const byCapability = new Map<string, z.infer<typeof reachChange>>();
  for (const grant of await approvedUnder(sql, tenant.id, name)) {
    const { capability, script, tenantId } = grant;
    const reach = byCapability.get(capability) ?? showReachChange(before, after, capability);
    byCapability.set(capability, reach);
    if (reach.added_count + reach.removed_count === 0 || statusOf(grant) !== "approved") continue;
    const details = { grant_id: grant.id, capability, ...reach };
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
  ...reachChange.shape,
});

export const putManifest = route({
  id: "putManifest",
  etagOf: findManifestEtag,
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
    const checked = checkAppManifest(parseJson(source), bases);
    if (!checked.ok) throw refuseWith("invalid_manifest", checked.errors);
    const { manifest } = checked;
    const { manifest: resolved, declared } = storedForms(checked);
    const warnings = [...checked.warnings, ...limitWarnings(manifest, caller.tenant.limits)];

    return services.catalog.change(tenantId, caller, async (change) => {
      const { sql, audit } = change;
      const earlier = await findOwn(sql, tenantId, name);
      if (earlier?.source === source && earlier.resolved === resolved && earlier.declared === declared)
        return json({ ...showManifest(earlier, tenantId), changes: [] });
      if (!earlier && (await countManifests(sql, tenantId)) >= STORED.manifests) {
        throw new ApiError("conflict", `A tenant may have ${STORED.manifests} manifests. Delete one first.`);
      }
      const revision = (earlier?.revision ?? 0) + 1;
      const row = await addRevision(sql, tenantId, name, {
        revision,
        source,
        resolved,
        declared,
        warnings,
        createdBy: caller.actor,
      });
      audit("manifest.stored", { name, revision });
      // Grants outlive a deleted manifest, so a new one of that name changes their reach too.
      const before = earlier ? JSON.parse(earlier.resolved) : { xript: manifest.xript, name };
      return json({ ...showManifest(row, tenantId), changes: await noteChanges(change, name, before, manifest) });
    });
  },
});

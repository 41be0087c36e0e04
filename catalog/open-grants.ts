import { raiseAlert } from "../db/alerts/events.ts";
import { grantsOf, insertGrants, type NamedGrant, statusOf, updateGrants } from "../db/scripts/grants.ts";
import type { ScriptRow } from "../db/scripts/scripts.ts";
import type { VersionRow } from "../db/scripts/versions.ts";
import type { GrantRequest } from "../manifest/script/requests.ts";
import type { Change } from "./catalog.ts";
import { grantFor } from "./rights.ts";

/**
 * Opens a pending grant for each request that nothing decides yet, and gives the grant of each request. A request that
 * had been withdrawn keeps its grant, but is announced again and is now this version's.
 */
export async function openGrants(
  { sql, audit }: Change,
  script: ScriptRow,
  version: Omit<VersionRow, "manifest">,
  requests: GrantRequest[],
): Promise<NamedGrant[]> {
  const { tenantId, id: scriptId } = script;
  const existing = await grantsOf(sql, tenantId, scriptId);
  const deciding = requests.map((request) => grantFor(existing, version, request));
  const kept = deciding.filter((row) => row !== undefined && statusOf(row) !== "expired") as NamedGrant[];
  await updateGrants(
    sql,
    tenantId,
    kept.map((row) => row.id),
    { lastVersion: version.version },
  );
  const asker = { requestedBy: version.createdBy, requester: version.creator, firstVersion: version.version };
  const revived = kept.filter((row) => row.isWithdrawn);
  await updateGrants(
    sql,
    tenantId,
    revived.map((row) => row.id),
    asker,
  );
  const asked = { ...asker, tenantId, scriptId, app: version.app, status: "pending" as const };
  const opened = await insertGrants(
    sql,
    requests
      .filter((_, index) => !kept.includes(deciding[index] as NamedGrant))
      .map((request) => ({ ...request, ...asked, lastVersion: version.version })),
  );
  for (const { id, capability, resource, app } of [...revived, ...opened]) {
    const data = { grant_id: id, app, capability, resource: resource || undefined, version: version.version };
    audit("grant.requested", data, { script: script.name });
    await raiseAlert(sql, tenantId, { type: "grant.requested", script: script.name, data });
  }
  const ids = new Set([...kept, ...opened].map((row) => row.id));
  const rows = ids.size === 0 ? [] : await grantsOf(sql, tenantId, scriptId);
  // The script's row does not name this version yet, so the query takes its requests for withdrawn.
  return rows.filter((row) => ids.has(row.id)).map((row) => ({ ...row, isWithdrawn: false }));
}

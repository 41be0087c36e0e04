import { tenantOf } from "../../catalog/tenants.ts";
import { timeOfId } from "../../core/ids.ts";
import type { Database } from "../../db/database.ts";
import { deleteOldIdempotencyKeys } from "../../db/executions/idempotency.ts";
import { deleteOldExecutions } from "../../db/executions/reads.ts";
import { deleteOldSources } from "../../db/executions/sources.ts";
import { findOldest, setNextVisit, takeDueTenants } from "../../db/tenants/retention.ts";
import { findTenant, purgeTenant } from "../../db/tenants/tenants.ts";

export const RETENTION_EVERY_MS = 60_000;
const DAY_MS = 24 * 3_600_000;
/** Inline code outlasts its executions, which may have waited and been retried. */
const SOURCE_GRACE_MS = 2 * DAY_MS;
/** A little under a round, so that the next round finds it due. */
const SOON_MS = RETENTION_EVERY_MS / 2;
const ROWS = 1_000;
const TENANTS = 20;

/** One batch for one tenant. Gives how long it is until there can be more. */
async function retain(database: Database, tenantId: string): Promise<number> {
  const row = await findTenant(database, tenantId);
  if (!row) return (await purgeTenant(database, tenantId, Date.now() + 1_000)) ? SOON_MS : 0;
  const nowMs = Date.now();
  const beforeMs = nowMs - tenantOf(row).limits.retention_days * DAY_MS;
  if ((await deleteOldExecutions(database, tenantId, beforeMs, ROWS)) === ROWS) return 0;
  await deleteOldSources(database, tenantId, new Date(beforeMs - SOURCE_GRACE_MS));
  const { id, usedAt } = await findOldest(database, tenantId);
  const oldestMs = Math.min(id ? timeOfId(id) : nowMs, (usedAt?.getTime() ?? nowMs) + SOURCE_GRACE_MS);
  return Math.max(oldestMs - beforeMs, SOON_MS);
}

/** Removes a batch for each of some tenants that are due, and for no other. True where there may be more. */
export async function applyRetention(database: Database): Promise<boolean> {
  const visits = await takeDueTenants(database, TENANTS);
  for (const visit of visits) await setNextVisit(database, visit, await retain(database, visit.tenantId));
  return visits.length > 0 || (await deleteOldIdempotencyKeys(database, ROWS)) === ROWS;
}

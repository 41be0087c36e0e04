import { judgeCanaries } from "../../catalog/canary.ts";
import { tenantOf } from "../../catalog/tenants.ts";
import { OPERATOR_ID } from "../../core/ids.ts";
import { QUEUE } from "../../core/limits.ts";
import { complaining } from "../../core/log.ts";
import { RepeatingTask } from "../../core/repeating-task.ts";
import { sealAudit, tenantsToSeal } from "../../db/audit/chain.ts";
import type { Database } from "../../db/database.ts";
import { deleteOldIdempotencyKeys } from "../../db/executions/idempotency.ts";
import { deleteOldExecutions } from "../../db/executions/reads.ts";
import { expireExecutions, recoverExecutions } from "../../db/executions/recovery.ts";
import { deleteOldSources } from "../../db/executions/sources.ts";
import { listBacklogs } from "../../db/executions/states.ts";
import { sweepEntries } from "../../db/services/kv.ts";
import { purgeTenant, type TenantRow, tenantsAfter } from "../../db/tenants/tenants.ts";
import type { HostDependencies } from "../host/operation.ts";
import type { Intake } from "../run/intake.ts";
import type { Worker } from "../run/worker.ts";

const DAY_MS = 24 * 3_600_000;
const BATCH = 1_000;
/** A tenant whose oldest execution has waited this long is served without a ticket: the queue may be down. */
const OVERDUE_MS = 2_000;
/** After an outage, live workers get this long to show themselves before any is taken for dead. */
const SETTLING_MS = 3_000;

/** Gives each tenant with work its ticket again, whatever became of the last. */
async function sweepQueues({ catalog, dispatcher }: HostDependencies, intake: Intake): Promise<void> {
  for (const { tenantId, ageMs } of await listBacklogs(catalog.database)) {
    if (ageMs > QUEUE.expiryMs) {
      for (const { id } of await expireExecutions(catalog.database, tenantId)) dispatcher.replies.announce(id);
    } else if (ageMs > OVERDUE_MS) await intake.takeTurn(tenantId);
    else dispatcher.tickets.add(tenantId);
  }
}

async function recoverLost({ catalog, dispatcher, log }: HostDependencies): Promise<boolean> {
  if (catalog.lease.unbrokenMs < SETTLING_MS) return false;
  const recovered = await recoverExecutions(catalog.database, null);
  for (const { tenantId, id, isOver } of recovered) {
    log.warn({ tenant_id: tenantId, execution_id: id, requeued: !isOver }, "an execution's worker was lost");
    if (isOver) dispatcher.replies.announce(id);
    else dispatcher.tickets.add(tenantId);
  }
  return recovered.length > 0;
}

async function sealAll({ catalog: { database, keyring } }: HostDependencies): Promise<boolean> {
  let hasMore = false;
  for (const tenantId of await tenantsToSeal(database))
    if (await sealAudit(database, keyring.audit, tenantId)) hasMore = true;
  return hasMore;
}

/** One batch for one tenant. True where there is more. */
async function retain(database: Database, row: TenantRow): Promise<boolean> {
  if (row.deletedAt) return !(await purgeTenant(database, row.id, Date.now() + 1_000));
  const beforeMs = Date.now() - tenantOf(row).limits.retention_days * DAY_MS;
  if ((await deleteOldExecutions(database, row.id, beforeMs, BATCH)) === BATCH) return true;
  // Later than its executions, which may have waited and been retried.
  await deleteOldSources(database, row.id, new Date(beforeMs - 2 * DAY_MS));
  return false;
}

/** Goes through the tenants a page at a time, and again while any has more to remove. */
function retention(database: Database): () => Promise<boolean> {
  let [after, hasMore] = [OPERATOR_ID, false];
  return async () => {
    const tenants = await tenantsAfter(database, after, 20);
    for (const tenant of tenants) if (await retain(database, tenant)) hasMore = true;
    after = tenants.at(-1)?.id ?? OPERATOR_ID;
    if (tenants.length > 0) return true;
    const isAgain = hasMore || (await deleteOldIdempotencyKeys(database, BATCH)) === BATCH;
    hasMore = false;
    return isAgain;
  };
}

/** What every worker does beside running scripts. Each task is safe to do in many processes at once. */
export function startHousekeeping(worker: Worker, intake: Intake): RepeatingTask[] {
  const { dependencies } = worker.context;
  const tasks: [string, number, () => Promise<unknown>][] = [
    ["sweeping the queue", 1_000, () => sweepQueues(dependencies, intake)],
    ["recovering lost runs", 1_000, () => recoverLost(dependencies)],
    ["checking this worker's rows", 2_000, () => worker.reconcile()],
    ["sealing the audit log", 1_000, () => sealAll(dependencies)],
    ["judging canaries", 1_000, () => judgeCanaries(dependencies.catalog)],
    ["removing expired keys", 10_000, () => sweepEntries(dependencies.catalog.database)],
    ["removing old executions", 60_000, retention(dependencies.catalog.database)],
  ];
  return tasks.map(([name, everyMs, work]) => {
    const task = new RepeatingTask(everyMs, work, complaining(dependencies.log, `${name} failed`));
    task.nudge();
    return task;
  });
}

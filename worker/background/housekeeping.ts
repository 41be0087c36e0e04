import { judgeCanaries } from "../../catalog/canary.ts";
import { catchUpIdle } from "../../catalog/installs.ts";
import { RepeatingTask } from "../../core/concurrency/repeating-task.ts";
import { QUEUE } from "../../core/limits.ts";
import { complaining } from "../../core/log.ts";
import { raiseExpiringGrants } from "../../db/alerts/events.ts";
import { sealAudit, tenantsToSeal } from "../../db/audit/chain.ts";
import type { WorkKind } from "../../db/due-work.ts";
import { sweepParts } from "../../db/executions/answer-parts.ts";
import { expireExecutions, recoverExecutions } from "../../db/executions/recovery.ts";
import { listBacklogs } from "../../db/executions/states.ts";
import { queueDue } from "../../db/executions/waiting.ts";
import { sweepBlobs } from "../../db/services/blobs.ts";
import { sweepEntries } from "../../db/services/kv.ts";
import type { Intake } from "../execution/intake.ts";
import type { Worker } from "../execution/worker.ts";
import type { HostDependencies } from "../host/operation.ts";
import { alertComposer } from "./alerts.ts";
import type { Lookout } from "./lookout.ts";
import { reconciler } from "./reconciler.ts";
import { applyRetention, RETENTION_EVERY_MS } from "./retention.ts";

/** A tenant whose oldest execution has waited this long is served without a ticket: the queue may be down. */
const OVERDUE_MS = 2_000;
/** After an outage, live workers get this long to show themselves before any is taken for dead. */
const SETTLING_MS = 3_000;

/** Gives each tenant with work its ticket again, whatever became of the last. */
async function sweepQueues({ catalog, dispatcher }: HostDependencies, intake: Intake): Promise<void> {
  for (const { tenantId, ageMs } of await listBacklogs(catalog.database)) {
    if (ageMs > QUEUE.expiryMs) {
      for (const { id } of await expireExecutions(catalog.database, tenantId)) dispatcher.replies.announce(id);
    } else if (ageMs > OVERDUE_MS) {
      void dispatcher.tickets.replaceIfLost(tenantId);
      await intake.takeTurn(tenantId);
    } else dispatcher.tickets.add(tenantId);
  }
}

async function wakeDue({ catalog, dispatcher }: HostDependencies): Promise<boolean> {
  const { tenantIds, hasMore } = await queueDue(catalog.database);
  for (const tenantId of tenantIds) dispatcher.tickets.add(tenantId);
  return hasMore;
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

/** What every worker does beside running scripts. Each task is safe to do in many processes at once. */
export function startHousekeeping(worker: Worker, intake: Intake, lookout: Lookout): RepeatingTask[] {
  const { dependencies } = worker.context;
  const tasks: [string, number, () => Promise<unknown>, WorkKind?][] = [
    ["sweeping the queue", 1_000, () => sweepQueues(dependencies, intake), "queued"],
    ["waking parked runs", 250, () => wakeDue(dependencies), "wakes"],
    ["recovering lost runs", 1_000, () => recoverLost(dependencies), "running"],
    ["checking this worker's rows", 2_000, reconciler(worker)],
    ["sealing the audit log", 1_000, () => sealAll(dependencies), "audit"],
    ["judging canaries", 1_000, () => judgeCanaries(dependencies.catalog), "canaries"],
    ["moving idle installs", 500, () => catchUpIdle(dependencies.catalog), "installs"],
    ["composing alerts", 500, alertComposer(dependencies), "alerts"],
    ["looking for grants that expire", 5_000, () => raiseExpiringGrants(dependencies.catalog.database)],
    ["removing expired keys", 10_000, () => sweepEntries(dependencies.catalog.database)],
    ["removing old blobs", 10_000, () => sweepBlobs(dependencies.catalog.database)],
    ["removing unread answers", 60_000, () => sweepParts(dependencies.catalog.database)],
    ["removing old executions", RETENTION_EVERY_MS, () => applyRetention(dependencies.catalog.database)],
  ];
  return tasks.map(([name, everyMs, work, kind]) => {
    const task = new RepeatingTask(everyMs, work, complaining(dependencies.log, `${name} failed`));
    task.nudge();
    return kind ? lookout.watch(kind, task) : task;
  });
}

// Hands queues' messages to their consumer scripts, and sweeps what has had its time.

import { TENANT } from "../../catalog/tenants.ts";
import { RepeatingTask } from "../../core/concurrency/repeating-task.ts";
import { apiErrorIn } from "../../core/errors.ts";
import { newExecution } from "../../core/execution.ts";
import { complaining } from "../../core/log.ts";
import { withOwnMetadata } from "../../core/metadata.ts";
import type { Sql } from "../../db/database.ts";
import { deleteOldEvents } from "../../db/messaging/events.ts";
import { deleteOldDeadLetters, lockDueMessages, markRunning, reclaimMessages } from "../../db/messaging/messages.ts";
import { listHungryQueues, lockForFeeding, type QueueRef } from "../../db/messaging/queues.ts";
import { deleteIdleTopics } from "../../db/messaging/topics.ts";
import { whenTold } from "../../queue/outbox.ts";
import type { HostDependencies } from "../host/operation.ts";
import type { Lookout } from "./lookout.ts";

const POLL_MS = 500;
/** What one queue gets before the next has its turn. */
const TURN = 32;
const QUEUES_IN_ROUND = 4;
const BATCH = 1_000;

/** Gives how many messages it handed on. */
async function feed({ catalog, dispatcher }: HostDependencies, queue: QueueRef): Promise<number> {
  const tenant = await catalog.get(TENANT, queue.tenantId);
  if (!tenant) return 0;
  const fed = await catalog.database.transaction(async (sql) => {
    const feeding = await lockForFeeding(sql, queue);
    if (!feeding || feeding.room <= 0) return 0;
    const { name, script, scriptId, room } = feeding;
    const due = await lockDueMessages(sql, queue, Math.min(room, TURN, tenant.limits.max_queued));
    if (due.length === 0) return 0;
    const rows = due.map(({ id, body, depth, attempts, trace, metadata: inherited }) => {
      const spec = { caller: "queue", actor: `queue:${name}`, scriptId, origin: name, depth, trace };
      const metadata = withOwnMetadata(inherited, { queue: name, message_id: id, attempt: String(attempts + 1) });
      return { ...newExecution(tenant.id, "queue", script, spec, body), metadata, messageId: id };
    });
    await dispatcher.enqueueIn(sql, tenant, rows);
    await markRunning(sql, tenant.id, rows);
    return rows.length;
  });
  if (fed > 0) dispatcher.tickets.add(tenant.id);
  return fed;
}

/** A round serves only a few of each tenant's queues, so that having many buys no more turns. */
async function feedAll(dependencies: HostDependencies): Promise<boolean> {
  let hasMore = false;
  const queues = await listHungryQueues(dependencies.catalog.database, QUEUES_IN_ROUND);
  for (const queue of queues) {
    try {
      const fed = await feed(dependencies, queue);
      if (fed === TURN || (fed > 0 && queue.place === QUEUES_IN_ROUND)) hasMore = true;
    } catch (error) {
      // At its `max_queued`, a tenant's messages wait where they are.
      if (apiErrorIn(error)?.code !== "quota_exceeded") throw error;
    }
  }
  return hasMore;
}

async function sweep(sql: Sql): Promise<boolean> {
  const removed = [
    await deleteOldDeadLetters(sql, BATCH),
    await deleteOldEvents(sql, BATCH),
    await deleteIdleTopics(sql, BATCH),
  ];
  return removed.includes(BATCH);
}

export function startConsumers(dependencies: HostDependencies, lookout: Lookout): RepeatingTask[] {
  const { catalog, dispatcher, log } = dependencies;
  const { database } = catalog;
  const reclaim = async (): Promise<boolean> => (await reclaimMessages(database, null, BATCH)) === BATCH;
  const feeder = new RepeatingTask(POLL_MS, () => feedAll(dependencies), complaining(log, "feeding consumers failed"));
  const tasks = [
    lookout.watch("messages", feeder),
    lookout.watch("pulled", new RepeatingTask(1_000, reclaim, complaining(log, "taking back pulled messages failed"))),
    new RepeatingTask(60_000, () => sweep(database), complaining(log, "removing old messages and events failed")),
  ];
  whenTold(dispatcher.backend, "queue", () => feeder.nudge());
  for (const task of tasks) task.nudge();
  return tasks;
}

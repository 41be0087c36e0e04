import { writeAlertMessage } from "../../catalog/alert-message.ts";
import { takeDueMessages, tenantsWithAlertWork } from "../../db/alerts/events.ts";
import { insertAlertCallbacks } from "../../db/executions/callbacks.ts";
import { tellWorkers } from "../../queue/outbox.ts";
import type { HostDependencies } from "../host/operation.ts";

/** Turns what has happened into callbacks. Both are in one transaction, so each is told once, whoever does it. */
export async function composeAlerts({ catalog: { database }, dispatcher }: HostDependencies): Promise<void> {
  const compose = (tenantId: string): Promise<number> =>
    database.for(tenantId, "background").transaction(async (sql) => {
      const messages = await takeDueMessages(sql, tenantId);
      const bodies = messages.map((each) => ({ alertId: each.alertId, body: writeAlertMessage(each.format, each) }));
      return (await insertAlertCallbacks(sql, tenantId, bodies)).length;
    });
  const counts = await Promise.all((await tenantsWithAlertWork(database)).map(compose));
  if (counts.some(Boolean)) tellWorkers(dispatcher.backend, "callback");
}

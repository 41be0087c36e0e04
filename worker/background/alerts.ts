import { writeAlertMessage } from "../../catalog/alert-message.ts";
import { complaining } from "../../core/log.ts";
import { isRecovery, takeDueMessages, tenantsWithAlertWork } from "../../db/alerts/events.ts";
import { insertAlertCallbacks } from "../../db/executions/callbacks.ts";
import { tellWorkers } from "../../queue/outbox.ts";
import type { HostDependencies } from "../host/operation.ts";

/** Turns what has happened into callbacks. Both are in one transaction, so each is told once, whoever does it. */
async function compose({ catalog, dispatcher, publicUrl }: HostDependencies, tenantId: string): Promise<void> {
  const ids = await catalog.database.for(tenantId, "background").transaction(async (sql) => {
    const messages = await takeDueMessages(sql, tenantId);
    const bodies = messages.map((each) => ({
      alertId: each.alertId,
      body: writeAlertMessage(each.format, each, publicUrl),
      recoveredScript: isRecovery(each) ? each.script : undefined,
    }));
    return insertAlertCallbacks(sql, tenantId, bodies);
  });
  if (ids.length > 0) tellWorkers(dispatcher.backend, "callback");
}

/** Gives one round. It waits for no tenant, so one that is slow makes nobody else's alerts late. */
export function alertComposer(dependencies: HostDependencies): () => Promise<void> {
  const complain = complaining(dependencies.log, "composing a tenant's alerts failed");
  const underWay = new Set<string>();
  return async () => {
    for (const tenantId of await tenantsWithAlertWork(dependencies.catalog.database)) {
      if (underWay.has(tenantId)) continue;
      underWay.add(tenantId);
      void compose(dependencies, tenantId)
        .catch(complain)
        .then(() => underWay.delete(tenantId));
    }
  };
}

// The one way in for a signal, from its route and from its URL.

import type { Tenant } from "../catalog/tenants.ts";
import { ApiError } from "../core/errors.ts";
import type { Idempotency } from "../core/execution.ts";
import { WAITS } from "../core/limits.ts";
import type { Author } from "../core/person.ts";
import { signEntry } from "../db/audit/entries.ts";
import { claimOf } from "../db/executions/idempotency.ts";
import { addSignal } from "../db/executions/waiting.ts";
import { findEarlier, KEY_REUSED } from "../queue/dispatch/idempotency.ts";
import type { Services } from "./route.ts";

export interface SentSignal extends Author {
  /** The execution's. */
  id: string;
  script: string | null;
  name: string;
  /** JSON text. */
  data: string;
  link?: string;
  idempotency?: Idempotency | undefined;
}

export const ENDED = new ApiError("conflict", "The run has ended, so it takes no more signals.");
export const USED = new ApiError("conflict", "This URL has been used. It takes one request.");
const REFUSALS = {
  ended: ENDED,
  used: USED,
  full: new ApiError("conflict", `The run has been sent ${WAITS.signals} signals, which is the limit.`),
  repeat: KEY_REUSED,
};

export async function sendSignal({ catalog, dispatcher }: Services, tenant: Tenant, signal: SentSignal): Promise<void> {
  const { id, script, name, data, actor, person, link, idempotency } = signal;
  const tenantId = tenant.id;
  const sql = catalog.database.for(tenantId, "requests");
  await catalog.storage.check(tenant, data.length);
  const entry = { tenantId, actor, person, action: "execution.signalled", script, executionId: id, details: { name } };
  const claim = idempotency && claimOf(tenantId, idempotency, [id]);
  const audit = signEntry(catalog.keyring.audit, entry);
  const result = await addSignal(sql, { tenantId, id, name, data, link, claim, audit });
  if (result === "queued") dispatcher.tickets.add(tenantId);
  else if (result === "running") dispatcher.backend.publish("signal", id);
  else if (result !== "waiting") {
    // A repeat is answered as the first was, even where that has ended the run.
    if (!(await findEarlier(sql, tenantId, idempotency))) throw REFUSALS[result];
  }
}

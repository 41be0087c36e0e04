import { ApiError } from "../core/errors.ts";
import type { Execution } from "../core/execution.ts";
import { listReceivers } from "../db/messaging/topics.ts";
import type { Cached, Catalog } from "./catalog.ts";
import { planFor } from "./plan.ts";
import { findHeld, type Need } from "./rights.ts";

export function topicNeed(direction: "send" | "receive", topic: string): Need {
  return { capability: "platform.events", resource: `${direction}:${topic}` };
}

/** By topic, the names of the scripts that may be run on it. */
export const RECEIVERS: Cached<string[]> = {
  name: "receivers",
  load: (database, tenantId, name) => listReceivers(database, { tenantId, name }),
  bytes: (names) => 100 * names.length,
};

/** Whether this run could start, and would hold the grant. If so, it is tied to its script. */
export async function mayReceive(catalog: Catalog, row: Execution, topic: string): Promise<boolean> {
  try {
    const { script, rights } = await planFor(catalog, row);
    if (!script || !findHeld(rights, topicNeed("receive", topic))) return false;
    row.spec.scriptId = script.id;
    return true;
  } catch (error) {
    if (error instanceof ApiError && (error.code === "not_found" || error.code === "conflict")) return false;
    throw error;
  }
}

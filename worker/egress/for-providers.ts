import type { Catalog } from "../../catalog/catalog.ts";
import { Connections } from "../../catalog/oauth/connections.ts";
import { OPERATOR_ID } from "../../core/ids.ts";
import { OAUTH } from "../../core/limits.ts";
import { asFetch } from "./as-fetch.ts";
import type { EgressClient } from "./client.ts";

/** Connections that reach their providers through the address guard, which only the operator's providers may pass. */
export function connectionsOver(catalog: Catalog, egress: EgressClient): Connections {
  const limits = { timeoutMs: OAUTH.timeoutMs, maxResponseBytes: OAUTH.answerBytes };
  return new Connections(catalog, (tenantId, provider) =>
    asFetch(egress, { tenantId, trusted: provider.tenantId === OPERATOR_ID, ...limits }),
  );
}

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTenant } from "../../api/routes/tenants/tenants.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { sha256 } from "../../core/hash.ts";
import { OPERATOR_ID } from "../../core/ids.ts";
import type { Settings } from "../../core/settings.ts";
import { listAudit } from "../../db/audit/entries.ts";
import { isUniqueViolation } from "../../db/database.ts";
import { findKeyByHash } from "../../db/tenants/keys.ts";

/** In the data folder of an embedded start: how a command on this machine reaches the service. */
const LOCAL_FILE = "local.json";

/** The first tenant's key, if this start made it. */
async function makeFirstTenant(catalog: Catalog): Promise<string | undefined> {
  const made = await listAudit(catalog.database, OPERATOR_ID, { action: "tenant.created" }, { limit: 1 });
  if (made.length > 0) return undefined;
  try {
    return (await createTenant(catalog, "default", {})).adminKey;
  } catch (error) {
    // Another process that started at the same time made it.
    if (isUniqueViolation(error)) return undefined;
    throw error;
  }
}

async function rememberedKey(catalog: Catalog, path: string): Promise<string | undefined> {
  const key = existsSync(path) ? /"key": "(\w+)"/.exec(readFileSync(path, "utf8"))?.[1] : undefined;
  return key && (await findKeyByHash(catalog.database, sha256(key))) ? key : undefined;
}

/** What a start prints. A key is shown only by the start that made it. */
export async function welcome(settings: Settings, catalog: Catalog, url: string): Promise<string> {
  if (settings.role === "worker") return `Scriptyard's worker is ready. Health and metrics: ${url}\n`;
  const made = await makeFirstTenant(catalog);
  const path = join(settings.dataDir, LOCAL_FILE);
  const kept = settings.databaseUrl ? undefined : (made ?? (await rememberedKey(catalog, path)));
  if (!settings.databaseUrl) writeFileSync(path, `${JSON.stringify({ url, key: kept }, null, 2)}\n`, { mode: 0o600 });

  const key = made ?? (kept ? `$(grep -o 'sy_[0-9a-f]*' '${path.replaceAll("'", "'\\''")}')` : "$SCRIPTYARD_KEY");
  const example = `'{"code": "input.a + input.b", "input": {"a": 1, "b": 2}}'`;
  return [
    `Scriptyard is ready at ${url}`,
    made &&
      `The admin key of the tenant "default" is ${made}\n${kept ? `It is also in ${path}.` : "It is not shown again."}`,
    !made && kept && `The admin key of the tenant "default" is in ${path}.`,
    !settings.operatorKey &&
      `The operator's key, which manages tenants and their limits, is in ${join(settings.dataDir, "keys.json")}.`,
    `Run a script:\n\n  curl ${url}/execute -H "Authorization: Bearer ${key}" -d ${example}`,
    `Console: ${url}/console${made ? `#key=${made}` : ""}    API reference: ${url}/docs`,
  ]
    .filter(Boolean)
    .join("\n\n")
    .concat("\n\n");
}

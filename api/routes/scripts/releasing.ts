import { configFor } from "../../../catalog/config.ts";
import { adviceForSecret, listProviders } from "../../../catalog/oauth/providers.ts";
import { grantFor } from "../../../catalog/rights.ts";
import { type Version, versionOf } from "../../../catalog/scripts.ts";
import { ApiError, type Problem, refuseWith } from "../../../core/errors.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { DATABASES, SECRETS } from "../../../core/limits.ts";
import type { Sql } from "../../../db/database.ts";
import { type GrantRow, statusOf } from "../../../db/scripts/grants.ts";
import type { ScriptRow } from "../../../db/scripts/scripts.ts";
import { findVersion, mayUse, refOf } from "../../../db/scripts/versions.ts";
import { DATABASE_ROWS, SECRET_ROWS } from "../../../db/services/sealed.ts";

/** How many releases can be rolled back. */
const HISTORY = 100;

export async function requireVersion(sql: Sql, script: ScriptRow, version: number): Promise<Version> {
  const row = mayUse(script, version) && (await findVersion(sql, refOf(script, version)));
  if (!row) throw new ApiError("not_found", `The script "${script.name}" has no version ${version}.`);
  return versionOf(row);
}

/** What changes when a version is released. Any canary ends. */
export function released(script: ScriptRow, version: number): Partial<ScriptRow> {
  const isReplacing = script.version !== null && script.version !== version;
  const history = isReplacing ? [...script.history, script.version as number].slice(-HISTORY) : script.history;
  return { version, history, canary: null };
}

export function configProblems(script: ScriptRow, { manifest }: Pick<Version, "manifest">): Problem[] {
  if (script.tenantId === OPERATOR_ID) return [];
  const config = configFor(manifest, script.config);
  const advice = `; set it with PUT /scripts/${script.name}/config`;
  return config.ok
    ? []
    : config.errors.map(({ path, message }) => ({ path: `config.${path}`, message: message + advice }));
}

export function checkConfig(script: ScriptRow, version: Version): void {
  const problems = configProblems(script, version);
  if (problems.length > 0) throw refuseWith("invalid_request", problems);
}

/** A warning for each secret and database that the version names, and that the tenant does not have. */
export async function missingResources(sql: Sql, tenantId: string, { requests }: Version): Promise<Problem[]> {
  if (tenantId === OPERATOR_ID) return [];
  const secrets = requests.flatMap(({ capability, resource }) => (capability === "platform.secrets" && resource) || []);
  const databases = requests.flatMap(({ capability }) => /^(?:\w+:)?platform\.db\.(.+)$/.exec(capability)?.[1] ?? []);
  const problems: Problem[] = [];
  for (const [noun, path, names, rows, limit] of [
    ["secret", "permissions.secrets", secrets, SECRET_ROWS, SECRETS.perTenant],
    ["database", "capabilities", databases, DATABASE_ROWS, DATABASES.perTenant],
  ] as const) {
    const missing = new Set(names);
    if (missing.size > 0) for (const { name } of await rows.list(sql, tenantId, { limit })) missing.delete(name);
    const providers = noun === "secret" && missing.size > 0 ? await listProviders(sql, tenantId) : [];
    for (const name of missing) {
      const advice =
        noun === "secret" ? adviceForSecret(providers, name) : `An admin can store it: PUT /databases/${name}`;
      problems.push({ path, message: `There is no ${noun} "${name}". ${advice}` });
    }
  }
  return problems;
}

/** A warning for each thing that the version asks for and would not get. */
export function missingGrants(grants: GrantRow[], version: Version): Problem[] {
  return version.requests.flatMap((request) => {
    const grant = grantFor(grants, version, request);
    const status = grant ? statusOf(grant) : "pinned to another version";
    const what = `${request.capability}${request.resource && ` (${request.resource})`}`;
    const message = `The grant of ${what} is ${status}, so version ${version.version} is denied it.`;
    return status === "approved" ? [] : [{ path: "grants", message }];
  });
}

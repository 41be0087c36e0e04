import { configFor } from "../../../catalog/contract.ts";
import { grantFor } from "../../../catalog/rights.ts";
import { type Version, versionOf } from "../../../catalog/scripts.ts";
import { type Problem, Refusal, refuseWith } from "../../../core/errors.ts";
import type { Sql } from "../../../db/database.ts";
import { type GrantRow, statusOf } from "../../../db/scripts/grants.ts";
import type { ScriptRow } from "../../../db/scripts/scripts.ts";
import { findVersion } from "../../../db/scripts/versions.ts";

/** How many releases can be rolled back. */
const HISTORY = 100;

export async function requireVersion(sql: Sql, script: ScriptRow, version: number): Promise<Version> {
  const row = await findVersion(sql, { tenantId: script.tenantId, scriptId: script.id, version });
  if (!row) throw new Refusal("not_found", `The script "${script.name}" has no version ${version}.`);
  return versionOf(row);
}

/** What changes when a version is released. Any canary ends. */
export function released(script: ScriptRow, version: number): Partial<ScriptRow> {
  const isReplacing = script.version !== null && script.version !== version;
  const history = isReplacing ? [...script.history, script.version as number].slice(-HISTORY) : script.history;
  return { version, history, canary: null };
}

export function configProblems(script: ScriptRow, { manifest }: Pick<Version, "manifest">): Problem[] {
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

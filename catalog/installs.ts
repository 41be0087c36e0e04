// Keeps each install of a shared script at the version that it should run.
//
// A release changes only the shared script's row. An install follows it when it is next used, or else when a worker gets
// to it. What it then runs depends only on stored rows, so every process comes to the same answer, and none is told.

import { sha256 } from "../core/hash.ts";
import { OPERATOR_ID } from "../core/ids.ts";
import { parseJson } from "../core/json.ts";
import { SYSTEM } from "../core/person.ts";
import type { Sql, SqlPool } from "../db/database.ts";
import type { VersionRequest } from "../db/schema/index.ts";
import { type GrantRow, grantsOf } from "../db/scripts/grants.ts";
import { listBehind } from "../db/scripts/installs.ts";
import { findManifest } from "../db/scripts/manifests.ts";
import { findScript, type ScriptRow, updateScript } from "../db/scripts/scripts.ts";
import { findVersion, refOf, type VersionRow } from "../db/scripts/versions.ts";
import type { Keyring } from "../db/tenants/installation.ts";
import type { ScriptManifest } from "../manifest/script/check.ts";
import { type GrantRequest, grantRequests } from "../manifest/script/requests.ts";
import { type Cached, type Catalog, type Change, inChange } from "./catalog.ts";
import { configFor } from "./config.ts";
import { openGrants } from "./open-grants.ts";
import { heldBy, nameOf } from "./rights.ts";

export const INSTALL_STATUSES = ["current", "pinned", "needs_approval", "needs_config"] as const;
export type InstallStatus = (typeof INSTALL_STATUSES)[number];

const FOLLOWED_AT_ONCE = 50;
const CONFIG = "config";

const manifestOf = (version: VersionRow): ScriptManifest => parseJson(version.manifest) as ScriptManifest;
const versionAt = async (sql: Sql, install: ScriptRow, number: number): Promise<VersionRow> =>
  (await findVersion(sql, refOf(install, number))) as VersionRow;

/** A tenant's lot stays the same while a canary is widened. */
function offeredTo({ tenantId, pin }: ScriptRow, { id, version, canary }: ScriptRow): number {
  const lot = Number.parseInt(sha256(`${tenantId} ${id} ${canary?.version}`).slice(0, 8), 16) / 2 ** 32;
  return pin ?? (canary && lot * 100 < canary.percent ? canary.version : (version as number));
}

/** The names of the grants that the version would be denied, and `CONFIG` if its config is not valid. */
function lacks(install: ScriptRow, grants: GrantRow[], version: VersionRow): string[] {
  const held = new Set(heldBy(grants, version).map(nameOf));
  const names = version.requests.map(nameOf).filter((name) => !held.has(name));
  const config = configFor(manifestOf(version), install.config).ok ? [] : [CONFIG];
  return [...names.map((name) => `${version.app} ${name}`), ...config];
}

/** What a version asks for, as the tenant's app describes it. */
export async function requestsOf(sql: Sql, tenantId: string, version: VersionRow): Promise<GrantRequest[]> {
  const app = version.app === null ? undefined : await findManifest(sql, tenantId, version.app);
  const described = grantRequests(manifestOf(version), app && JSON.parse(app.resolved));
  const describe = (request: VersionRequest): GrantRequest =>
    described.find((each) => nameOf(each) === nameOf(request)) ?? { ...request, description: "", risk: "high" };
  return version.requests.map(describe);
}

/**
 * Asks for the grants of the version that the install is offered, and moves it there unless it would then lack something
 * that it does not lack now. Call it after any change to what it is offered or has. It leaves other scripts alone.
 */
export async function follow(change: Change, name: string): Promise<void> {
  const { sql, tenant, audit } = change;
  const install = await findScript(sql, tenant.id, name);
  const shared = install?.sharedId && (await findScript(sql, OPERATOR_ID, name));
  if (!install || !shared) return;
  const offered = await versionAt(sql, install, offeredTo(install, shared));
  if (offered.version !== install.latestVersion)
    await openGrants(change, install, offered, await requestsOf(sql, tenant.id, offered));

  let version = install.version ?? offered.version;
  if (version !== offered.version) {
    const grants = await grantsOf(sql, tenant.id, install.id);
    const lacking = lacks(install, grants, await versionAt(sql, install, version));
    // A tenant that cannot take the canary still takes the released version.
    for (const number of new Set([offered.version, install.pin ?? (shared.version as number)])) {
      if (!lacks(install, grants, await versionAt(sql, install, number)).every((each) => lacking.includes(each)))
        continue;
      if (number !== version) audit("install.moved", { version: number, previous_version: version }, { script: name });
      version = number;
      break;
    }
  }
  const history = [...new Set([...install.history, offered.version, version])];
  await updateScript(sql, install, { version, latestVersion: offered.version, history, releases: shared.releases });
}

export async function statusOfInstall(sql: Sql, install: ScriptRow): Promise<InstallStatus> {
  const grants = await grantsOf(sql, install.tenantId, install.id);
  const lacking = lacks(install, grants, await versionAt(sql, install, install.latestVersion));
  if (lacking.some((each) => each !== CONFIG)) return "needs_approval";
  if (lacking.length > 0) return "needs_config";
  return install.pin === null ? "current" : "pinned";
}

/** Brings each of a tenant's installs up to date with its shared script's releases. Gives whether any was behind. */
export async function catchUp(database: SqlPool, keyring: Keyring, tenantId: string): Promise<boolean> {
  const behind = await listBehind(database, tenantId, null);
  for (const { name } of behind)
    await database.transaction((sql) => inChange(sql, keyring, tenantId, SYSTEM, (change) => follow(change, name)));
  return behind.length > 0;
}

/** Getting this from the catalog runs `catchUp`. It is cached, so that happens only once after each change. */
export const CAUGHT_UP: Cached<boolean> = {
  name: "caught up",
  load: (database, tenantId, _, keyring) => catchUp(database, keyring, tenantId),
};

/** So that an idle tenant, too, is asked for new grants and gets its alert. */
export async function catchUpIdle({ database, keyring }: Catalog): Promise<void> {
  for (const { tenantId } of await listBehind(database, null, FOLLOWED_AT_ONCE))
    await catchUp(database, keyring, tenantId);
}

import { encodedForm, type ScriptFiles } from "../core/files.ts";
import { parseJson } from "../core/json.ts";
import { PLUGINS } from "../core/limits.ts";
import { type GrantRow, grantsOf } from "../db/scripts/grants.ts";
import { findScript, type ScriptRow, scriptsUnder } from "../db/scripts/scripts.ts";
import { findFiles, findVersion, refOf, type VersionRef, type VersionRow } from "../db/scripts/versions.ts";
import type { ScriptManifest } from "../manifest/script/check.ts";
import type { Cached, Catalog } from "./catalog.ts";
import type { Draft } from "./drafts.ts";
import { catchUp } from "./installs.ts";

export type Script = ScriptRow & { grants: GrantRow[] };
export type Version = Omit<VersionRow, "manifest"> & {
  manifest: ScriptManifest;
  bytes: number;
};

export const SCRIPT: Cached<Script> = {
  name: "script",
  async load(database, tenantId, name, keyring) {
    let row = await findScript(database, tenantId, name);
    if (row?.sharedId) {
      await catchUp(database, keyring, tenantId);
      row = await findScript(database, tenantId, name);
    }
    return row && { ...row, grants: await grantsOf(database, tenantId, row.id) };
  },
  bytes: (script) => 2 * script.config.length + 1_000 * script.grants.length,
};

export function versionOf(row: VersionRow): Version {
  const manifest = parseJson(row.manifest) as ScriptManifest;
  return { ...row, manifest, bytes: 4 * row.manifest.length };
}

function refOfKey(tenantId: string, key: string): VersionRef {
  const [scriptId = "", version] = key.split("@");
  return { tenantId, scriptId, version: Number(version) };
}

const VERSION: Cached<Version> = {
  name: "version",
  isFixed: true,
  async load(database, tenantId, key) {
    const row = await findVersion(database, refOfKey(tenantId, key));
    return row && versionOf(row);
  },
  bytes: (version) => version.bytes,
};

const FILES: Cached<ScriptFiles> = {
  name: "files",
  isFixed: true,
  load: (database, tenantId, key) => findFiles(database, refOfKey(tenantId, key)),
  bytes: (files) => Object.values(files).reduce((sum, file) => sum + 2 * encodedForm(file).length, 0),
};

export function getVersion(catalog: Catalog, script: ScriptRow, version: number): Promise<Version | undefined> {
  const { tenantId, scriptId } = refOf(script, version);
  return catalog.get(VERSION, tenantId, `${scriptId}@${version}`);
}

export async function getFiles(catalog: Catalog, version: VersionRef | Draft): Promise<ScriptFiles> {
  if ("files" in version) return version.files;
  return (await catalog.get(FILES, version.tenantId, `${version.scriptId}@${version.version}`)) ?? {};
}

/** The names of the scripts that are released under an app: one more than a call may run, where there are more. */
export const SCRIPTS_UNDER: Cached<string[]> = {
  name: "scripts under",
  async load(database, tenantId, app, keyring) {
    await catchUp(database, keyring, tenantId);
    return (await scriptsUnder(database, tenantId, app, PLUGINS.scriptsPerCall + 1)).map((row) => row.name);
  },
  bytes: (names) => 100 * names.length,
};

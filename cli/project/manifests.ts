// Manifests as files on disk.

import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import type { Problem } from "../../core/errors.ts";
import { isRecord } from "../../core/json.ts";
import {
  type AppManifest,
  type Bases,
  type Checked,
  type CheckedManifest,
  checkAppManifest,
} from "../../manifest/app/check.ts";
import { checkScriptManifest, type ScriptManifest } from "../../manifest/script/check.ts";
import { SCRIPT_FILES } from "../../manifest/script/file-names.ts";
import { parsePluginToml } from "../../manifest/script/plugin-toml.ts";
import { Failure } from "../failure.ts";
import { readJsonFile, readText } from "../input.ts";

export const APP_FILE = "app-manifest.json";
const APP_KEYS = ["bindings", "slots", "hooks", "classes", "types", "events", "libraries"];

export const shownPath = (path: string): string => relative(process.cwd(), path) || ".";

export const asName = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^a-z\d_-]+/g, "-")
    .replace(/^[-_]+|-+$/g, "");

function findIn(folder: string, wanted: string[]): string | undefined {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    // A folder further up may be closed to this user.
    return undefined;
  }
  const found = wanted.map((each) => names.find((name) => name.toLowerCase() === each)).find(Boolean);
  return found && shownPath(join(folder, found));
}

export const scriptManifestIn = (folder: string): string | undefined => findIn(folder, SCRIPT_FILES);

export const appManifestIn = (folder: string): string | undefined => findIn(folder, [APP_FILE]);

/** Beside the script, or up to two folders above it, where an app keeps its scripts in `scripts/NAME`. */
export function appManifestNear(folder: string): string | undefined {
  return [folder, join(folder, ".."), join(folder, "..", "..")].map(appManifestIn).find(Boolean);
}

/** What `extends` names, among the files beside a manifest. */
export function basesBeside(path: string): Bases {
  return (name) => {
    const base = join(dirname(path), `${name}.json`);
    return existsSync(base) ? readJsonFile(base) : undefined;
  };
}

export function checkAppFile(path: string): Checked<AppManifest> {
  return checkAppManifest(readJsonFile(path), basesBeside(path));
}

export function checkScriptFile(path: string): CheckedManifest<ScriptManifest> {
  const read: Checked<unknown> = /\.toml$/i.test(path)
    ? parsePluginToml(readText(path))
    : { ok: true, manifest: readJsonFile(path), warnings: [] };
  if (!read.ok) return read;
  const checked = checkScriptManifest(read.manifest, basesBeside(path));
  return checked.ok ? { ...checked, warnings: [...read.warnings, ...checked.warnings] } : checked;
}

/** Told by its name, else by its keys. */
export function kindOf(path: string): "app" | "script" {
  const name = basename(path).toLowerCase();
  if (name === APP_FILE) return "app";
  if (name.endsWith(".toml") || SCRIPT_FILES.includes(name)) return "script";
  const document = readJsonFile(path);
  if (!isRecord(document)) return "app";
  if (["entry", "fills", "fragments"].some((key) => key in document) || Array.isArray(document.capabilities))
    return "script";
  if (APP_KEYS.some((key) => key in document)) return "app";
  const isAsking = ["permissions", "config", "input", "output", "inputPorts"].some((key) => key in document);
  return isAsking || !("xript" in document) ? "script" : "app";
}

export function valid<T extends { ok: true }>(path: string, checked: T | { ok: false; errors: Problem[] }): T {
  if (checked.ok) return checked;
  throw new Failure("invalid_manifest", `${path} is not valid.`, checked.errors);
}

export const readApp = (path: string): AppManifest => valid(path, checkAppFile(path)).manifest;

import { parseJson } from "../core/json.ts";
import type { ScriptManifest } from "../manifest/script/check.ts";
import { type ResolvedConfig, resolveConfig } from "../manifest/script/config-values.ts";

/** The stored values as one version sees them. */
export function configFor(manifest: ScriptManifest, stored: string): ResolvedConfig {
  return resolveConfig(manifest.config, parseJson(stored), { undeclared: "drop" });
}

import { parse, TomlError } from "smol-toml";
import { MANIFEST } from "../../core/limits.ts";
import { TOO_LARGE } from "../checking/json.ts";
import { type Checked, Report } from "../checking/report.ts";
import { integer, listOf, objectOf, type Rule, shortText } from "../checking/rules.ts";
import { headerRules } from "../checking/shared-fields.ts";
import { checkScriptManifest } from "./check.ts";
import { type Permissions, permissionRules, type ScriptManifest } from "./format.ts";

const FILE = "plugin.toml";

interface PluginToml {
  manifest: { name?: string; version?: string; description?: string; capabilities?: string[] };
  sandbox?: { type?: string; max_memory_mb?: number; max_time_secs?: number; storage_quota_kb?: number };
  permissions?: Permissions & { databases?: string[] };
}

const seconds: Rule = (value, place) => {
  if (typeof value !== "number" || !Number.isFinite(value * 1000) || value <= 0)
    place.error("must be a number above 0");
};

const quickJsOnly: Rule = (value, place) => {
  if (value !== "quickjs") place.error('must be "quickjs": only JavaScript plugins run here');
};

const pluginFormat = objectOf<PluginToml>(
  {
    manifest: objectOf<PluginToml["manifest"]>({
      name: headerRules.name,
      version: headerRules.version,
      description: headerRules.description,
      capabilities: listOf(shortText),
    }),
    sandbox: objectOf<NonNullable<PluginToml["sandbox"]>>({
      type: quickJsOnly,
      max_memory_mb: integer(1),
      max_time_secs: seconds,
      storage_quota_kb: integer(0),
    }),
    permissions: objectOf({ ...permissionRules, databases: listOf(shortText) }),
  },
  { required: ["manifest"] },
);

function toScriptManifest({ manifest, sandbox = {}, permissions = {} }: PluginToml): ScriptManifest {
  const { max_memory_mb, max_time_secs, storage_quota_kb } = sandbox;
  const { allowed_urls, max_fetch_per_minute, secrets, send, receive, databases = [] } = permissions;
  return {
    name: manifest.name,
    version: manifest.version,
    description: manifest.description,
    capabilities: [...(storage_quota_kb ? ["platform.kv"] : []), ...databases.map((name) => `platform.db.${name}`)],
    limits: { memory_mb: max_memory_mb, timeout_ms: max_time_secs && Math.ceil(max_time_secs * 1000) },
    permissions: { allowed_urls, max_fetch_per_minute, secrets, send, receive },
    // A plugin's own "capabilities" say what kind of plugin it is, and ask for nothing.
    bext: { kinds: manifest.capabilities ?? [], storage_quota_kb },
  };
}

/** Reads a bext plugin's `plugin.toml` as a script manifest. Problems have the paths of the TOML file. */
export function parsePluginToml(text: string): Checked<ScriptManifest> {
  if (Buffer.byteLength(text) > MANIFEST.bytes) {
    return { ok: false, errors: [{ path: "", message: `${FILE} ${TOO_LARGE}`, file: FILE }] };
  }
  let table: unknown;
  try {
    table = parse(text, { maxDepth: MANIFEST.depth });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [message = "is not TOML"] = error.message.split("\n", 1);
    return { ok: false, errors: [{ path: "", message, file: FILE, line: error.line, column: error.column }] };
  }
  const report = new Report();
  pluginFormat(table, report.root);
  if (report.failed) return { ok: false, errors: report.errors.list().map((problem) => ({ ...problem, file: FILE })) };

  const checked = checkScriptManifest(toScriptManifest(table as PluginToml), () => undefined);
  if (!checked.ok) return checked;
  return { ...checked, warnings: report.warnings.list().map((problem) => ({ ...problem, file: FILE })) };
}

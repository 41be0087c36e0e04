import { formatPath, type Problem } from "../../core/errors.ts";
import { type FileContent, fileText, type ScriptFiles } from "../../core/files.ts";
import { isNestedDeeper, parseJson } from "../../core/json.ts";
import { MANIFEST } from "../../core/limits.ts";
import { findRepeatedKey, REPEATED } from "../checking/repeated-key.ts";
import { type Checked, quote } from "../checking/report.ts";
import { transformPath } from "./config.ts";
import { SCRIPT_FILES } from "./file-names.ts";
import type { ScriptManifest } from "./format.ts";
import { parsePluginToml } from "./plugin-toml.ts";

const refusal = (path: string, message: string): Checked<unknown> => ({
  ok: false,
  errors: [{ path: `files.${path}`, message }],
});

function parseJsonManifest(path: string, text: string): Checked<unknown> {
  if (isNestedDeeper(text, MANIFEST.depth)) return refusal(path, `is nested more than ${MANIFEST.depth} levels deep`);
  let manifest: unknown;
  try {
    manifest = parseJson(text);
  } catch (error) {
    const hint = text.includes("\0") ? "; it looks like UTF-16 that was read as UTF-8" : "";
    return refusal(path, `is not valid JSON: ${(error as Error).message}${hint}`);
  }
  const repeated = findRepeatedKey(text);
  return repeated ? refusal(path, `${formatPath(repeated)} ${REPEATED}`) : { ok: true, manifest, warnings: [] };
}

function parseFile(path: string, file: FileContent): Checked<unknown> {
  let text: string;
  try {
    text = fileText(file);
  } catch (error) {
    return refusal(path, (error as Error).message);
  }
  return /\.toml$/i.test(path) ? parsePluginToml(text) : parseJsonManifest(path, text);
}

/** A script's manifest, not yet checked, from its `mod-manifest.json` or `plugin.toml` in any letter case. */
export function manifestInFiles(files: ScriptFiles): Checked<unknown> | undefined {
  for (const name of SCRIPT_FILES) {
    const found = Object.entries(files).find(([path]) => path.toLowerCase() === name);
    if (found) return parseFile(...found);
  }
  return undefined;
}

/** A base that `extends` names, where it is one of the script's own files. */
export function baseInFiles(files: ScriptFiles, name: string): Checked<unknown> | undefined {
  const path = `${name}.json`;
  return Object.hasOwn(files, path) ? parseFile(path, files[path] as FileContent) : undefined;
}

export function missingTransforms({ config = {} }: ScriptManifest, files: ScriptFiles): Problem[] {
  return Object.entries(config).flatMap(([name, field]) => {
    const path = transformPath(field);
    const message = `names ${quote(path ?? "")}, which is not among the files`;
    return path === undefined || Object.hasOwn(files, path)
      ? []
      : { path: formatPath(["config", name, "transform"]), message };
  });
}

import { type Bases, type CheckedManifest, conclude, resolveManifest } from "../app/extends.ts";
import { byId, collide, combine, type Merge, overlay, replace } from "../app/merge.ts";
import { isObject } from "../checking/json.ts";
import { Report } from "../checking/report.ts";
import { type ScriptManifest, scriptFormat } from "./format.ts";

export type { ConfigField } from "./config.ts";
export { crossCheck } from "./cross-check.ts";
export type * from "./format.ts";

const asMap = (value: unknown): unknown =>
  Array.isArray(value) && value.every((name) => typeof name === "string")
    ? Object.fromEntries(value.map((name) => [name, {}]))
    : value;

const mergeCapabilities: Merge = (inherited, own, place, layer) =>
  isObject(inherited) || isObject(own)
    ? combine(asMap(inherited), asMap(own), place, layer)
    : combine(inherited, own, place, layer);

// Two schemas, config fields or exports merged key by key would describe something that neither author wrote.
const sections: Record<string, Merge> = {
  capabilities: mergeCapabilities,
  entry: (inherited, own, place, layer) => (isObject(own) ? overlay(2) : combine)(inherited, own, place, layer),
  config: overlay(1),
  cache: replace,
  input: replace,
  output: replace,
  inputPorts: byId("name", collide),
  outputPorts: byId("name", collide),
};

/** Resolves `extends` and validates the manifest by itself. `crossCheck` then holds it against its app. */
export function checkScriptManifest(raw: unknown, bases: Bases): CheckedManifest<ScriptManifest> {
  const report = new Report();
  const resolved = resolveManifest<ScriptManifest>(raw, { bases, sections }, report.root);
  if (resolved) scriptFormat(resolved.manifest, report.root);
  return conclude(report, resolved);
}

/** The files to run, in order, or undefined where the manifest leaves that to the default. */
export function entryPaths({ entry }: ScriptManifest): string[] | undefined {
  if (entry === undefined || Array.isArray(entry)) return entry;
  return [typeof entry === "string" ? entry : entry.script];
}

import type { ConfigField } from "../script/config.ts";
import type { ScriptManifest } from "../script/format.ts";
import { comment, indent } from "./comments.ts";
import { literal, propertyKey } from "./signatures.ts";

function typeOf({ type, options, transform }: ConfigField): string {
  if (transform) return "unknown";
  if (type === "select" && Array.isArray(options)) return options.map(({ value }) => literal(value)).join(" | ");
  if (type === "json") return "unknown";
  if (type === "checkbox") return "boolean";
  return type === "number" ? "number" : "string";
}

/** A declaration file that types `scriptyard.config` by the script's manifest. */
export function generateConfigTypes({ config = {} }: ScriptManifest): string {
  const fields = Object.entries(config).flatMap(([name, field]) => {
    const { description, label, required, defaultValue } = field;
    const isAlwaysSet = required || defaultValue !== undefined;
    return [
      ...comment([description ?? label, defaultValue === undefined ? undefined : `@default ${literal(defaultValue)}`]),
      `readonly ${propertyKey(name)}${isAlwaysSet ? "" : "?"}: ${typeOf(field)};`,
    ];
  });
  // Through a base, so that a script that declares a field of `Config` by itself still compiles.
  const body = ["interface ManifestConfig {", ...indent(fields), "}", "interface Config extends ManifestConfig {}"];
  const lines = ["// The script's config. Generated from its manifest.", "", 'declare module "scriptyard" {'];
  return `${[...lines, ...indent(body), "}"].join("\n")}\n`;
}

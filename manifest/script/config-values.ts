import type { Problem } from "../../core/errors.ts";
import { getOwn, isObject, type JsonObject, setOwn } from "../checking/json.ts";
import { Report } from "../checking/report.ts";
import { mismatch } from "../checking/rules.ts";
import { didYouMean } from "../checking/spelling.ts";
import { type ConfigField, configValueProblem, withScheme } from "./config.ts";

export type ResolvedConfig = { ok: true; values: JsonObject } | { ok: false; errors: Problem[] };

/**
 * The config that a script sees: each value checked against its field, with defaults filled in. `null` counts as
 * left out. A script that declares no `config`, such as a bext plugin, gets the values as they are.
 *
 * Values outlive versions, so at a release or a run, `undeclared: "drop"` passes over those of a removed field.
 */
export function resolveConfig(
  fields: Record<string, ConfigField> | undefined,
  values: unknown,
  { undeclared = "refuse" }: { undeclared?: "refuse" | "drop" } = {},
): ResolvedConfig {
  const report = new Report();
  if (!isObject(values)) {
    mismatch(report.root, "an object", values);
    return { ok: false, errors: report.errors.list() };
  }
  if (fields === undefined) return { ok: true, values };

  const resolved: JsonObject = {};
  for (const [name, field] of Object.entries(fields)) {
    const value = getOwn(values, name) ?? field.defaultValue;
    const place = report.root.at(name);
    if (field.required && (value === undefined || value === "")) place.error("is required");
    else if (value !== undefined) {
      const problem = configValueProblem(field, value);
      if (problem) place.error(problem);
      else setOwn(resolved, name, field.type === "url" ? withScheme(value as string) : value);
    }
  }
  if (undeclared === "refuse") {
    const names = Object.keys(fields);
    for (const name of Object.keys(values)) {
      if (Object.hasOwn(fields, name)) continue;
      report.root.at(name).error(() => `is not a field in the script's "config"${didYouMean(name, names, 3)}`);
    }
  }
  return report.failed ? { ok: false, errors: report.errors.list() } : { ok: true, values: resolved };
}

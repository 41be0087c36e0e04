// What a version's manifest says of its input, its output and its config.

import type { Problem } from "../core/errors.ts";
import type { Spec } from "../core/execution.ts";
import { parseJson } from "../core/json.ts";
import { validateAgainst } from "../manifest/schema/check.ts";
import type { ScriptManifest } from "../manifest/script/check.ts";
import { type ResolvedConfig, resolveConfig } from "../manifest/script/config-values.ts";
import { checkInputPorts, checkOutputPorts } from "../manifest/script/ports.ts";

/** Schemas and ports describe the script's main call, not its other exports or its handlers. */
const isMainCall = (spec: Spec): boolean => !spec.target && (spec.export ?? "default") === "default";

export function inputProblems(manifest: ScriptManifest | undefined, spec: Spec, input: string | null): Problem[] {
  if (!manifest || (manifest.input === undefined && !manifest.inputPorts) || !isMainCall(spec)) return [];
  const sent = input === null ? undefined : parseJson(input);
  // `args` is no way round the schema: the first of them is the input.
  const value = spec.spread ? (sent as unknown[])[0] : sent;
  const problems = checkInputPorts(manifest.inputPorts, value);
  return manifest.input === undefined
    ? problems
    : [...problems, ...validateAgainst(manifest.input, value ?? null, "input")];
}

export function outputProblems(manifest: ScriptManifest | undefined, spec: Spec, text: string): Problem[] {
  if (!manifest || (manifest.output === undefined && !manifest.outputPorts) || !isMainCall(spec)) return [];
  const value = parseJson(text);
  const problems = checkOutputPorts(manifest.outputPorts, value);
  return manifest.output === undefined ? problems : [...problems, ...validateAgainst(manifest.output, value, "value")];
}

/** The stored values as one version sees them. */
export function configFor(manifest: ScriptManifest, stored: string): ResolvedConfig {
  return resolveConfig(manifest.config, parseJson(stored), { undeclared: "drop" });
}

// A config field's `transform` is a file that rewrites the value before the script sees it. It runs in the sandbox with
// no calls, a fixed clock and a fixed seed, so that every process gets the same value.

import type { Compilation, Rejection } from "../../compiler/source.ts";
import { parseJson, RawJson, writeJson } from "../../core/json.ts";
import { KB, type RunLimits, STORED } from "../../core/limits.ts";
import { getOwn } from "../../manifest/checking/json.ts";
import { type ConfigField, transformPath } from "../../manifest/script/config.ts";
import { type Runner, sourceOf } from "../../sandbox/protocol/runner.ts";
import type { RunRequest } from "../run/request.ts";
import { runThroughCrashes } from "../run/run.ts";
import { CannotRun, compileError, locatedError } from "./errors.ts";

export interface Transformer extends Pick<RunRequest, "tenantId" | "limits" | "isDedicated"> {
  runner: Runner;
  limits: RunLimits;
  compile(entry: string): Promise<Compilation | Rejection>;
}

const NO_CALLS = { text: '{"error":{"name":"TypeError","message":"A transform can make no calls."}}' };
const FIXED: NonNullable<RunRequest["replay"]> = {
  recording: { origin: 0, seed: "transform", clock: [], calls: [], order: [], isCut: false },
  review: async () => NO_CALLS,
};

async function transform(transformer: Transformer, name: string, entry: string, args: unknown[]): Promise<RawJson> {
  const { runner, compile, ...request } = transformer;
  const failed = (error: CannotRun["error"]): CannotRun =>
    new CannotRun({ ...error, message: `The transform of the config field "${name}" failed: ${error.message}` });
  const compiled = await compile(entry);
  if (!compiled.ok) throw failed(compileError(compiled));
  // A stored library could change later, or need a grant, so a transform may not use one.
  const [library] = compiled.libraries;
  if (library)
    throw failed({
      code: "import_denied",
      name: "ImportDeniedError",
      message: `it may import no stored library, such as "${library}".`,
    });
  const { value, failure } = await runThroughCrashes(runner, {
    ...request,
    source: sourceOf(compiled.program, {}, true),
    invocation: { kind: "export", name: "default", spread: true },
    input: writeJson(args),
    host: async () => NO_CALLS,
    replay: FIXED,
  });
  if (failure) throw failed(locatedError(compiled.program, failure));
  return new RawJson(value ?? "null");
}

/** `config` is JSON text that fits the fields. Each transform gets its value, and then all of them as they were set. */
export async function transformConfig(
  transformer: Transformer,
  fields: Record<string, ConfigField>,
  config: string,
): Promise<string> {
  const values = parseJson(config) as Record<string, unknown>;
  const entries: [string, unknown][] = [];
  for (const [name, value] of Object.entries(values)) {
    const file = transformPath(getOwn(fields, name));
    entries.push([name, file === undefined ? value : await transform(transformer, name, file, [value, values])]);
  }
  const text = writeJson(Object.fromEntries(entries));
  if (Buffer.byteLength(text) <= STORED.configBytes) return text;
  const message = `After its transforms, the config is larger than the limit of ${STORED.configBytes / KB} KB.`;
  throw new CannotRun({ code: "result_too_large", name: "ExecutionLimitError", message });
}

import type { Findings, Inspection } from "../../core/check.ts";
import { isRecord } from "../../core/json.ts";
import { PLUGINS } from "../../core/limits.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import type { Source } from "../../sandbox/protocol/messages.ts";
import { sourceOf } from "../../sandbox/protocol/runner.ts";
import { environmentOf } from "../execution/environment.ts";
import type { Outcome } from "../run/outcome.ts";
import type { RunRequest } from "../run/request.ts";

/** The guest made the list, so it is checked like any other input. */
function namesIn(list: unknown): string[] {
  const names = Array.isArray(list) ? list.filter((name) => typeof name === "string" && name.length <= 1_000) : [];
  return names.slice(0, PLUGINS.handlers);
}

/** A run that loads the program as far as its snapshot could go, and then describes it. */
export function inspectionRun(
  { program, manifest, env, asksForEval }: Inspection,
  app: AppManifest | undefined,
): Pick<RunRequest, "source" | "invocation" | "host"> {
  const environment = environmentOf(app, JSON.parse(manifest), []);
  const source: Source = {
    ...sourceOf(program, environment, true),
    env,
    evaluation: asksForEval ? "asked" : undefined,
  };
  const host = (): Promise<never> => Promise.reject(new Error("A look at a version makes no calls."));
  return { source, invocation: { kind: "describe" }, host };
}

export function findingsOf({ value, impurity }: Outcome): Findings {
  const told: unknown = JSON.parse(value ?? "null");
  const { exports, handlers } = isRecord(told) ? told : ({} as Record<string, unknown>);
  return { exports: namesIn(exports), handlers: namesIn(handlers), impurity };
}

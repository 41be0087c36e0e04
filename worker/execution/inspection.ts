import { planFor } from "../../catalog/plan.ts";
import type { Findings, Inspection } from "../../core/execution.ts";
import { isRecord } from "../../core/json.ts";
import { PLUGINS } from "../../core/limits.ts";
import type { AppManifest } from "../../manifest/app/check.ts";
import type { Source } from "../../sandbox/protocol/messages.ts";
import { sourceOf } from "../../sandbox/protocol/runner.ts";
import type { Outcome, RunRequest } from "../run/run.ts";
import type { Attempt } from "./attempt.ts";
import { environmentOf } from "./environment.ts";
import { locatedError } from "./errors.ts";
import { fail } from "./result.ts";

/** The guest made the list, so it is checked like any other input. */
function namesIn(list: unknown): string[] {
  const names = Array.isArray(list) ? list.filter((name) => typeof name === "string" && name.length <= 1_000) : [];
  return names.slice(0, PLUGINS.handlers);
}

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

/** Loads a version that is being deployed, as far as a snapshot of it could go, and says what it found. */
export async function inspect(attempt: Attempt): Promise<void> {
  const { row } = attempt;
  const inspection = JSON.parse(row.input ?? "") as Inspection;
  const plan = await planFor(attempt.context.dependencies.catalog, row);
  const request = inspectionRun(inspection, plan.app?.manifest);
  attempt.isKept = false;

  let outcome = null;
  while (!outcome) outcome = await attempt.run(plan, request);
  if (outcome.failure) {
    fail(row, locatedError(inspection.program, outcome.failure));
    return;
  }
  row.status = "succeeded";
  row.value = JSON.stringify(findingsOf(outcome));
}

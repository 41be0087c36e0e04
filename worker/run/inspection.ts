import { planFor } from "../../catalog/plan.ts";
import type { Findings, Inspection } from "../../core/execution.ts";
import { isRecord } from "../../core/json.ts";
import { PLUGINS } from "../../core/limits.ts";
import type { Source } from "../../sandbox/protocol/messages.ts";
import { sourceOf } from "../../sandbox/protocol/runner.ts";
import type { Attempt } from "./attempt.ts";
import { fail } from "./conclusion.ts";
import { environmentOf } from "./environment.ts";
import { locatedError } from "./errors.ts";

/** The guest made the list, so it is checked like any other input. */
export function namesIn(list: unknown): string[] {
  const names = Array.isArray(list) ? list.filter((name) => typeof name === "string" && name.length <= 1_000) : [];
  return names.slice(0, PLUGINS.handlers);
}

/** Loads a version that is being deployed, as far as an image of it could go, and says what it found. */
export async function inspect(attempt: Attempt): Promise<void> {
  const { row } = attempt;
  const { program, manifest, env, asksForEval } = JSON.parse(row.input ?? "") as Inspection;
  const plan = await planFor(attempt.context.dependencies.catalog, row);
  const environment = environmentOf(plan.app?.manifest, JSON.parse(manifest), []);
  const source: Source = {
    ...sourceOf(program, environment, true),
    env,
    evaluation: asksForEval ? "asked" : undefined,
  };
  const host = (): Promise<never> => Promise.reject(new Error("A look at a version makes no calls."));
  attempt.isKept = false;

  let outcome = null;
  while (!outcome) outcome = await attempt.run(plan, { source, invocation: { kind: "describe" }, host });
  if (outcome.failure) {
    fail(row, locatedError(program, outcome.failure));
    return;
  }
  const told: unknown = JSON.parse(outcome.value ?? "null");
  const { exports, handlers } = isRecord(told) ? told : ({} as Record<string, unknown>);
  const findings: Findings = { exports: namesIn(exports), handlers: namesIn(handlers), impurity: outcome.impurity };
  row.status = "succeeded";
  row.value = JSON.stringify(findings);
}

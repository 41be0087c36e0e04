// What hooks, events and slots have in common: finding the scripts that take part, and running them.

import { APP, type App } from "../../../catalog/apps.ts";
import { noSuch, type Plan, planFor } from "../../../catalog/plan.ts";
import { SCRIPTS_UNDER, type Version } from "../../../catalog/scripts.ts";
import { Refusal } from "../../../core/errors.ts";
import {
  type Execution,
  type ExecutionView,
  handlerKey,
  newExecution,
  type Spec,
  type Target,
  type Trigger,
} from "../../../core/execution.ts";
import { MB, PLUGINS, REQUEST } from "../../../core/limits.ts";
import { charsOf } from "../../../queue/dispatch/recorder.ts";
import { mayReach } from "../../auth.ts";
import type { Request } from "../../route.ts";
import { patienceFor } from "../../submission.ts";

/** Each execution of one call has its own copy of the arguments. */
const CALL_CHARS = 4 * REQUEST.bodyBytes;

export interface Part {
  row: Execution;
  plan: Plan;
  version: Version;
}

export async function requireApp({ services, tenantId, params }: Request<unknown, unknown, "app">): Promise<App> {
  const app = await services.catalog.get(APP, tenantId, params.app);
  if (!app) throw noSuch("manifest", params.app);
  return app;
}

/** An execution for each enabled script that is released under the app, by name, tied to the version that it drew. */
export async function partsUnder(
  request: Request<unknown, unknown, never>,
  app: App,
  trigger: Trigger,
  spec: Spec,
): Promise<Part[]> {
  const { services, tenantId, caller } = request;
  const names = (await services.catalog.get(SCRIPTS_UNDER, tenantId, app.name)) ?? [];
  if (names.length > PLUGINS.scriptsPerCall) {
    throw new Refusal(
      "conflict",
      `More than ${PLUGINS.scriptsPerCall} scripts are released under "${app.name}". Split the app.`,
    );
  }
  const parts: Part[] = [];
  for (const name of names.filter((each) => mayReach(caller, each)).sort()) {
    const row = newExecution(tenantId, trigger, name, { ...spec, app: app.name }, null);
    const plan = await Promise.resolve(planFor(services.catalog, row)).catch((error) => {
      // Disabled, deleted just now, or with a canary under another app.
      if (error instanceof Refusal && error.code !== "unavailable") return undefined;
      throw error;
    });
    if (!plan?.version) continue;
    row.spec.scriptId = plan.version.scriptId;
    parts.push({ row, plan, version: plan.version });
  }
  return parts;
}

/** Where deploying could not tell, only running it can. */
export function mayHandle({ handlers }: Version, target: Target): boolean {
  return handlers === null || handlers.includes(handlerKey(target));
}

/** Runs them side by side, each under its own grants and limits. */
export async function runAll(
  { services, caller }: Request<unknown, unknown, never>,
  parts: Omit<Part, "version">[],
): Promise<ExecutionView[]> {
  if (parts.length === 0) return [];
  const rows = parts.map(({ row }) => row);
  if (rows.reduce((sum, row) => sum + charsOf(row), 0) > CALL_CHARS) {
    throw new Refusal(
      "too_large",
      `With a copy for each of ${rows.length} scripts, the arguments are over ${CALL_CHARS / MB} MB.`,
    );
  }
  return services.dispatcher.submit(caller.tenant, rows, {
    waitMs: Math.max(...parts.map(({ plan }) => patienceFor(plan))),
  });
}

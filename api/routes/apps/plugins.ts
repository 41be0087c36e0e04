// What hooks, events and slots have in common: finding the scripts that take part, and running them.

import { APP, type App } from "../../../catalog/apps.ts";
import { findParts, type Part } from "../../../catalog/participants.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError } from "../../../core/errors.ts";
import { charsOf, type ExecutionView, type Order, type Trigger } from "../../../core/execution.ts";
import { MB, REQUEST } from "../../../core/limits.ts";
import { mayReach } from "../../auth.ts";
import type { Request } from "../../route.ts";
import { patienceFor } from "../../submission.ts";
import { shownTo } from "../../visibility.ts";

/** Each execution of one call has its own copy of the arguments. */
const CALL_CHARS = 4 * REQUEST.bodyBytes;

export async function requireApp({ services, tenantId, params }: Request<unknown, unknown, "app">): Promise<App> {
  const app = await services.catalog.get(APP, tenantId, params.app);
  if (!app) throw noSuch("manifest", params.app);
  return app;
}

export function partsUnder(
  { services, tenantId, caller }: Request<unknown, unknown, never>,
  app: App,
  trigger: Trigger,
  spec: Order,
): Promise<Part[]> {
  return findParts(services.catalog, { tenantId, app, trigger, spec, isWanted: (script) => mayReach(caller, script) });
}

/** Runs them side by side, each under its own grants and limits. */
export async function runAll(
  { services, caller }: Request<unknown, unknown, never>,
  parts: Omit<Part, "version">[],
): Promise<ExecutionView[]> {
  if (parts.length === 0) return [];
  const rows = parts.map(({ row }) => row);
  if (rows.reduce((sum, row) => sum + charsOf(row), 0) > CALL_CHARS) {
    throw new ApiError(
      "too_large",
      `With a copy for each of ${rows.length} scripts, the arguments are over ${CALL_CHARS / MB} MB.`,
    );
  }
  const views = await services.dispatcher.submit(caller.tenant, rows, {
    waitMs: Math.max(...parts.map(({ plan }) => patienceFor(plan))),
  });
  return views.map((view) => shownTo(caller, view));
}

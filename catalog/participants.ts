// The scripts that take part in one of an app's hooks, events or slots.

import { ApiError } from "../core/errors.ts";
import { type Execution, handlerKey, newExecution, type Order, type Target, type Trigger } from "../core/execution.ts";
import { PLUGINS } from "../core/limits.ts";
import { type HookFill, hookFillsOf } from "../manifest/fragments/declarations.ts";
import type { App } from "./apps.ts";
import type { Catalog } from "./catalog.ts";
import { type Plan, planFor } from "./plan.ts";
import { SCRIPTS_UNDER, type Version } from "./scripts.ts";

export interface Part {
  row: Execution;
  plan: Plan;
  version: Version;
}

interface Occasion {
  tenantId: string;
  app: App;
  trigger: Trigger;
  spec: Order;
  isWanted(script: string): boolean;
}

/** An execution for each enabled script that is released under the app, by name, tied to the version that it drew. */
export async function findParts(
  catalog: Catalog,
  { tenantId, app, trigger, spec, isWanted }: Occasion,
): Promise<Part[]> {
  const names = (await catalog.get(SCRIPTS_UNDER, tenantId, app.name)) ?? [];
  if (names.length > PLUGINS.scriptsPerCall) {
    throw new ApiError(
      "conflict",
      `More than ${PLUGINS.scriptsPerCall} scripts are released under "${app.name}". Split the app.`,
    );
  }
  const parts: Part[] = [];
  for (const name of names.filter(isWanted).sort()) {
    const row = newExecution(tenantId, trigger, name, { ...spec, app: app.name }, null);
    const plan = await Promise.resolve(planFor(catalog, row)).catch((error) => {
      // Disabled, deleted just now, or with a canary under another app.
      if (error instanceof ApiError && error.code !== "unavailable") return undefined;
      throw error;
    });
    if (!plan?.script || !plan.version) continue;
    row.spec.scriptId = plan.script.id;
    parts.push({ row, plan, version: plan.version });
  }
  return parts;
}

/** The exports that answer a hook: those that fills name, and a bext plugin's of the hook's own name. */
export function fillsFor({ manifest, exports }: Pick<Version, "manifest" | "exports">, target: Target): HookFill[] {
  if (target.kind !== "hook" || target.phase) return [];
  const { name } = target;
  const fills = hookFillsOf(manifest).filter(({ slot }) => slot === name);
  const isImplied = manifest.bext && exports.includes(name) && !fills.some(({ handler }) => handler === name);
  return isImplied ? [...fills, { slot: name, handler: name, priority: 0 }] : fills;
}

/** Where deploying could not tell, only running it can. */
export function mayHandle(version: Version, target: Target): boolean {
  const { handlers } = version;
  return handlers === null || handlers.includes(handlerKey(target)) || fillsFor(version, target).length > 0;
}

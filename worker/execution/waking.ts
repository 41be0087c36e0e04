// A woken run must repeat what it did before, so it keeps the version, the config and the globals that it began with.

import { APP_REVISION } from "../../catalog/apps.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { type Plan, planFor } from "../../catalog/plan.ts";
import { SCRIPT } from "../../catalog/scripts.ts";
import { TENANT } from "../../catalog/tenants.ts";
import type { Execution } from "../../core/execution.ts";
import { sha256 } from "../../core/hash.ts";
import type { RunRecord } from "../../core/record.ts";
import { releaseHeld } from "../../db/executions/waiting.ts";
import type { HostDependencies } from "../host/operation.ts";
import { CannotRun } from "./errors.ts";
import type { Runnable } from "./programs.ts";

const diverged = (why: string): CannotRun =>
  new CannotRun({ code: "diverged", name: "DivergedError", message: `The run cannot be woken: ${why}.` });

/** Whether its tenant is suspended, or its script is disabled. */
export async function isHeld(catalog: Catalog, { tenantId, script: name, spec }: Execution): Promise<boolean> {
  if ((await catalog.get(TENANT, tenantId))?.isSuspended) return true;
  const script = name === null ? undefined : await catalog.get(SCRIPT, tenantId, name);
  return script?.isDisabled === true && script.id === (spec.scriptId ?? script.id);
}

export async function planAtItsVersion(catalog: Catalog, row: Execution): Promise<Plan> {
  // Usually the run's version is still the released one, whose plan is cached.
  const script = row.script === null ? undefined : catalog.peek(SCRIPT, row.tenantId, row.script);
  const usual = script?.version === row.version && !script.canary ? await planFor(catalog, row) : undefined;
  if (usual?.version?.version === row.version) return usual;
  return planFor(catalog, row.version === null ? row : { ...row, spec: { ...row.spec, version: row.version } });
}

/**
 * The plan with the app's revision from the record. That decides the run's globals, but its calls use the current one.
 */
export async function withItsApp(catalog: Catalog, plan: Plan, { app: key }: RunRecord): Promise<Plan> {
  if (!key) return plan;
  const app = await catalog.get(APP_REVISION, plan.tenant.id, key);
  if (!app) throw diverged("its app's manifest was deleted while it waited");
  return { ...plan, app };
}

/**
 * Inline code is compiled again at each wake, with the libraries as they are then. This hash shows whether it changed.
 */
export const programHashOf = ({ librariesHash, program }: Runnable): string | undefined =>
  librariesHash && sha256(program.code);

export function checkCode(runnable: Runnable, hash: string | null, { libraries, parked }: RunRecord): void {
  if (runnable.hash !== hash) throw diverged("its script was deleted while it waited, and another has its name");
  if (libraries !== runnable.librariesHash && parked?.program !== programHashOf(runnable))
    throw diverged("a library that its code imports was changed while it waited. A deployed script keeps its own");
}

/**
 * Deleting or enabling a script acts only on the runs that are parked at that moment. So a run that has just been
 * parked checks whether it missed such a change.
 */
export async function reviewParked({ catalog, dispatcher }: HostDependencies, row: Execution): Promise<void> {
  const { tenantId, script: name, spec } = row;
  const script = name === null ? undefined : await catalog.get(SCRIPT, tenantId, name);
  if (name !== null && (!script || script.id !== (spec.scriptId ?? script.id))) await dispatcher.cancel(row);
  else if (row.waitingFor?.endsWith('"held":true}') && !(await isHeld(catalog, row)))
    await releaseHeld(catalog.database.for(tenantId, "results"), tenantId, name);
}

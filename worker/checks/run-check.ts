import { APP } from "../../catalog/apps.ts";
import { noSuch } from "../../catalog/plan.ts";
import { getVersion, SCRIPT } from "../../catalog/scripts.ts";
import { TENANT, type Tenant } from "../../catalog/tenants.ts";
import type { Check, CheckAnswer } from "../../core/check.ts";
import { effectiveLimits } from "../../core/limits.ts";
import type { WorkerContext } from "../execution/attempt.ts";
import { errorOf, locatedError } from "../execution/errors.ts";
import { runThroughCrashes } from "../run/run.ts";
import { findingsOf, inspectionRun } from "./inspection.ts";

export async function runCheck(context: WorkerContext, tenantId: string, check: Check): Promise<CheckAnswer> {
  try {
    const tenant = await context.dependencies.catalog.get(TENANT, tenantId);
    if (!tenant) throw noSuch("tenant", tenantId);
    return await (check.kind === "inspect" ? inspect(context, tenant, check) : transform(context, tenant, check));
  } catch (thrown) {
    const error = errorOf(thrown);
    if (error) return { error };
    throw thrown;
  }
}

async function inspect(
  { dependencies, sandbox }: WorkerContext,
  tenant: Tenant,
  check: Check & { kind: "inspect" },
): Promise<CheckAnswer> {
  const app = check.app === undefined ? undefined : await dependencies.catalog.get(APP, tenant.id, check.app);
  const outcome = await runThroughCrashes(sandbox, {
    tenantId: tenant.id,
    isDedicated: tenant.limits.isolation === "dedicated",
    limits: effectiveLimits(tenant.limits, [check.limits, app?.manifest.limits]),
    ...inspectionRun(check.inspection, app?.manifest),
  });
  if (outcome.failure) return { error: locatedError(check.inspection.program, outcome.failure) };
  return { value: JSON.stringify(findingsOf(outcome)) };
}

async function transform(
  { dependencies: { catalog }, configs }: WorkerContext,
  tenant: Tenant,
  check: Check & { kind: "transform" },
): Promise<CheckAnswer> {
  const script = await catalog.get(SCRIPT, tenant.id, check.script);
  const version = script && (await getVersion(catalog, script, check.version));
  if (!version) throw noSuch("script", check.script);
  return { value: await configs.resolve(tenant, version, check.values) };
}

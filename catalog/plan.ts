import { ApiError } from "../core/errors.ts";
import type { Execution, Spec, Target } from "../core/execution.ts";
import { BEXT_RUN_LIMITS, effectiveLimits, type RunLimits } from "../core/limits.ts";
import type { ScriptRow } from "../db/scripts/scripts.ts";
import { mayUse } from "../db/scripts/versions.ts";
import { findEvent } from "../manifest/app/events.ts";
import { getOwn } from "../manifest/checking/json.ts";
import { fragmentsOf } from "../manifest/fragments/declarations.ts";
import { APP, type App } from "./apps.ts";
import type { Catalog } from "./catalog.ts";
import { DRAFT, type Draft, rightsOfDraft } from "./drafts.ts";
import { heldBy, type Rights } from "./rights.ts";
import { getVersion, SCRIPT, type Script, type Version } from "./scripts.ts";
import { TENANT, type Tenant } from "./tenants.ts";

/** What an execution comes to as things stand: the api refuses by it, and the worker runs by it. */
export interface Plan {
  /** The cache's, from before anything was read. */
  epoch: number;
  tenant: Tenant;
  /** Neither for inline code, nor for a draft. */
  script: Script | undefined;
  version: Version | undefined;
  draft?: Draft | undefined;
  app: App | undefined;
  rights: Rights;
  limits: RunLimits;
}

/** What has a manifest: a version or a draft. */
export type Declaring = Pick<Version, "manifest">;

export function noSuch(what: string, name: string): ApiError {
  return new ApiError("not_found", `There is no ${what} ${JSON.stringify(name.slice(0, 100))}.`);
}

/** The id's last digits are random, so every process sends the same execution the same way. */
function releasedFor({ version, canary }: ScriptRow, executionId: string): number | null {
  const lot = Number.parseInt(executionId.slice(-8), 16) / 2 ** 32;
  return canary && lot * 100 < canary.percent ? canary.version : version;
}

/** The hook, event or slot that a target stands for, with its gate and its limits. */
export function declarationOf(
  { manifest }: App,
  target: Target,
  version?: Declaring,
): { capability?: string; limits?: Partial<RunLimits> } | undefined {
  if (target.kind === "event") return findEvent(manifest, target.name);
  const fragment =
    target.kind === "fragment" && version && fragmentsOf(version.manifest).find(({ id }) => id === target.name);
  const slot = manifest.slots?.find(({ id }) => id === (fragment ? fragment.slot : target.name));
  return target.kind === "hook" ? (getOwn(manifest.hooks ?? {}, target.name) ?? slot) : slot;
}

async function findRunnable(catalog: Catalog, row: Execution, name: string): Promise<[Script, Version]> {
  const script = await catalog.get(SCRIPT, row.tenantId, name);
  if (!script || script.id !== (row.spec.scriptId ?? script.id)) throw noSuch("script", name);
  if (script.isDisabled && row.trigger !== "replay") {
    throw new ApiError("conflict", `The script "${name}" is disabled. To enable it: PATCH /scripts/${name}.`);
  }
  const number = row.spec.version ?? releasedFor(script, row.id);
  if (number === null) {
    throw new ApiError(
      "conflict",
      `The script "${name}" has no released version. To release one: PUT /scripts/${name}/release.`,
    );
  }
  // The operator compares a version by replaying runs against it, before any tenant is offered it.
  const isOffered = mayUse(script, number) || (row.trigger === "replay" && row.spec.actor === "operator");
  const version = isOffered && (await getVersion(catalog, script, number));
  if (!version) throw new ApiError("not_found", `The script "${name}" has no version ${number}.`);
  // The gate of a hook or an event is its app's, so one that has waited must not reach a version outside that app.
  if (row.spec.app !== undefined && version.app !== row.spec.app) {
    throw new ApiError("conflict", `Version ${number} of the script "${name}" is not under "${row.spec.app}".`);
  }
  return [script, version];
}

/** By script, the plan of a call that asks for nothing in particular, until the next of its grants expires. */
const usualPlans = new WeakMap<Script, { plan: Plan; untilMs: number }>();

const isUsual = ({ spec, trigger }: Execution): boolean =>
  !(spec.limits || spec.capabilities || spec.target || spec.version || spec.app || trigger === "replay");

/** Throws a refusal where the execution names something that is not there. `recordedApp` stands in for the latest. */
export function planFor(catalog: Catalog, row: Execution, recordedApp?: App): Plan | Promise<Plan> {
  const script = row.script !== null && isUsual(row) ? catalog.peek(SCRIPT, row.tenantId, row.script) : undefined;
  if (!script || script.canary || script.id !== (row.spec.scriptId ?? script.id))
    return makePlan(catalog, row, recordedApp);
  const known = usualPlans.get(script);
  const nowMs = Date.now();
  if (known && nowMs < known.untilMs && catalog.lease.isFresh(row.tenantId, known.plan.epoch)) return known.plan;
  const ends = script.grants.map(({ expiresAt }) => expiresAt?.getTime() ?? 0).filter((ms) => ms > nowMs);
  return makePlan(catalog, row).then((plan) => {
    if (plan.script === script) usualPlans.set(script, { plan, untilMs: Math.min(...ends) });
    return plan;
  });
}

async function makePlan(catalog: Catalog, row: Execution, recordedApp?: App): Promise<Plan> {
  const { spec } = row;
  const { epoch } = catalog.lease;
  const tenant = await catalog.get(TENANT, row.tenantId);
  if (!tenant) throw noSuch("tenant", row.tenantId);
  const [script, version] = row.script === null ? [] : await findRunnable(catalog, row, row.script);
  const draft = spec.isDraft && (await catalog.get(DRAFT, row.tenantId, spec.source));
  if (spec.isDraft && !draft) throw noSuch("source", spec.source ?? "");

  const appName = version ? version.app : spec.app;
  let app = recordedApp?.name === appName ? recordedApp : undefined;
  if (appName) {
    app ??= await catalog.get(APP, row.tenantId, appName);
    if (!app) throw noSuch("manifest", appName);
  }

  const limits = limitsFor(tenant.limits, spec, version ?? draft, app);
  if (draft) return { epoch, tenant, script, version, draft, app, rights: rightsOfDraft(draft, spec), limits };

  const rights: Rights =
    script && version
      ? { held: heldBy(script.grants, version), narrowed: spec.capabilities }
      : {
          held: spec.capabilities?.map((capability) => ({ capability, resource: "", grantId: null })) ?? [],
          narrowed: undefined,
        };
  return { epoch, tenant, script, version, app, rights, limits };
}

export function limitsFor(
  ceilings: RunLimits,
  spec: Spec,
  version: Declaring | undefined,
  app: App | undefined,
): RunLimits {
  const own = app && spec.target && declarationOf(app, spec.target, version)?.limits;
  const stated = [spec.limits, version?.manifest.limits, { ...app?.manifest.limits, ...own }];
  return effectiveLimits(ceilings, stated, version?.manifest.bext && BEXT_RUN_LIMITS);
}

import { revisionKey } from "../../catalog/apps.ts";
import type { Plan } from "../../catalog/plan.ts";
import type { Execution } from "../../core/execution.ts";
import { sha256 } from "../../core/hash.ts";
import { compactJson } from "../../core/json.ts";
import type { SecretRow } from "../../db/services/sealed.ts";

const settings = new WeakMap<Plan, string>();

/** A hash of all that a run gets from its script as it stands. */
export function settingOf(plan: Plan): string {
  let setting = settings.get(plan);
  if (setting === undefined) {
    const { script, version, app, rights, limits } = plan;
    const parts = [
      script?.id,
      version?.version,
      script?.config,
      app && revisionKey(app),
      app?.endpoint,
      rights,
      limits,
    ];
    setting = sha256(JSON.stringify(parts));
    settings.set(plan, setting);
  }
  return setting;
}

/** Equal for calls that differ in nothing that a script or a binding endpoint can see. */
export function keyOf(plan: Plan, { spec, input }: Execution, secrets?: Map<string, SecretRow>): string {
  const { caller, export: name, spread, context, bindings, http, record } = spec;
  // A secret is sealed anew whenever its value or its terms are stored.
  const sealed = plan.version?.manifest.permissions?.secrets?.map((secret) => secrets?.get(secret)?.sealedValue);
  const call = JSON.stringify([
    sealed,
    caller,
    name,
    spread,
    context && compactJson(context),
    bindings,
    http?.mode,
    record,
  ]);
  return sha256(`${settingOf(plan)}${call}${input === null ? "" : compactJson(input)}`);
}

// What a deploy checks once a script has compiled, by the service's own code.

import { loweredLimits } from "../../api/ceilings.ts";
import { inspectionLimits, learn } from "../../api/routes/scripts/build-version.ts";
import { ApiError, type Problem, refuseWith } from "../../core/errors.ts";
import { DEFAULT_TENANT_LIMITS, effectiveLimits } from "../../core/limits.ts";
import { missingTransforms } from "../../manifest/script/from-files.ts";
import { idleHandlers } from "../../manifest/script/idle-handlers.ts";
import { findingsOf, inspectionRun } from "../../worker/checks/inspection.ts";
import { locatedError } from "../../worker/execution/errors.ts";
import { Run } from "../../worker/run/run.ts";
import { Failure } from "../failure.ts";
import { LOCAL, type LocalScript, withSandbox } from "./execution.ts";

/** Gives a deploy's further warnings, or throws its refusal. The tenant is one with the default limits. */
export async function inspectLocally({ project, app, compiled }: LocalScript): Promise<Problem[]> {
  const { manifest } = project;
  const limits = effectiveLimits(DEFAULT_TENANT_LIMITS, [inspectionLimits(manifest), app?.manifest.limits]);
  try {
    const missing = missingTransforms(manifest, project.folder.files);
    if (missing.length > 0) throw refuseWith("invalid_manifest", missing);
    const { handlers, warnings } = await learn(compiled, manifest, app, {
      storedConfig: async () => undefined,
      inspect: (inspection) =>
        withSandbox(async (pool) => {
          const run = new Run(pool, { tenantId: LOCAL, limits, ...inspectionRun(inspection, app?.manifest) });
          const outcome = await run.outcome;
          return outcome.failure ? locatedError(inspection.program, outcome.failure) : findingsOf(outcome);
        }),
    });
    const idle = app ? idleHandlers(handlers ?? [], manifest, app.manifest) : [];
    return [...loweredLimits(manifest.limits, DEFAULT_TENANT_LIMITS), ...warnings, ...idle];
  } catch (error) {
    throw error instanceof ApiError ? new Failure(error.code, "A deploy would refuse it.", error.details) : error;
  }
}

import { z } from "zod";
import type { Change } from "../../../catalog/catalog.ts";
import { ApiError, invalid, type Problem } from "../../../core/errors.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { REPLAY } from "../../../core/limits.ts";
import { sumByVersion } from "../../../db/executions/usage.ts";
import { grantsOf } from "../../../db/scripts/grants.ts";
import { type ScriptRow, updateScript } from "../../../db/scripts/scripts.ts";
import { json, type Reply, type Request, type Route, route } from "../../route.ts";
import { problem, version } from "../../schemas.ts";
import { applyChanges, changesTo, KEEPS_OMITTED } from "../../settings.ts";
import { checkConfig, configProblems, missingGrants, missingResources, released, requireVersion } from "./releasing.ts";
import { findScriptEtag, refuseInstall, requireScript, scriptFields, showScript } from "./scripts.ts";

const release = z
  .object({
    ...scriptFields,
    warnings: z.array(problem).describe("What the versions that now run ask for and do not hold."),
  })
  .meta({ id: "Release" });

const releasing = {
  access: "developer",
  isShared: true,
  scope: "param",
  etagOf: findScriptEtag,
  responses: { 200: ["No new run in any process uses the version before.", release] },
} satisfies Partial<Route<unknown, unknown, "/scripts/{name}">>;

const settings = z.strictObject({
  version: version.describe("The version for all runs that the canary does not get."),
  canary: z
    .strictObject({
      version,
      percent: z
        .number()
        .min(0)
        .max(100)
        .describe("Of the runs that name no version or, for a shared script, of the tenants."),
      max_failure_rate: z.number().min(0).max(1).optional().describe("Past this share of failed runs it is withdrawn."),
      min_runs: z.int().min(1).default(REPLAY.canaryMinRuns).describe("It is not judged before it has had this many."),
    })
    .optional(),
});

const settingsOf = ({ version, canary }: ScriptRow) => ({
  version,
  canary: canary && {
    version: canary.version,
    percent: canary.percent,
    max_failure_rate: canary.maxFailureRate,
    min_runs: canary.minRuns,
  },
});

type Decide = (change: Change, script: ScriptRow) => Promise<[action: string, changes: Partial<ScriptRow>]>;

function changeRelease(
  { services, tenantId, caller, params }: Request<unknown, unknown, "name">,
  decide: Decide,
): Promise<Reply> {
  return services.catalog.change(tenantId, caller, async (change) => {
    const { sql, audit } = change;
    const before = refuseInstall(await requireScript(sql, tenantId, params.name));
    const [action, changes] = await decide(change, before);
    const script = await updateScript(sql, before, changes);
    const { canary } = script;
    const grants = await grantsOf(sql, tenantId, script.id);
    const warnings: Problem[] = [];
    for (const number of [script.version, canary?.version]) {
      const running = number ? await requireVersion(sql, script, number) : undefined;
      if (!running || tenantId === OPERATOR_ID) continue;
      warnings.push(...missingGrants(grants, running), ...configProblems(script, running));
      warnings.push(...(await missingResources(sql, tenantId, running)));
    }
    audit(action, { ...settingsOf(script), previous_version: before.version }, { script: script.name });
    return json({ ...(await showScript(sql, script)), warnings });
  });
}

const put = route({
  ...releasing,
  id: "releaseScript",
  method: "PUT",
  path: "/scripts/{name}/release",
  summary: "Release a version, or start or change a canary beside it",
  description: `${KEEPS_OMITTED} Releasing another version ends the canary, unless the request has \`canary\` too.`,
  body: changesTo(settings),
  example: { version: 1 },
  handle: (request) =>
    changeRelease(request, async ({ sql }, script) => {
      const { body } = request;
      // A canary is a trial against the released version. Left running, it would keep some runs from a fix.
      const isSuperseded = body.canary === undefined && (body.version ?? script.version) !== script.version;
      const changes = isSuperseded ? { ...body, canary: null } : body;
      const { version: number, canary } = applyChanges(settings, settingsOf(script), changes);
      if (canary?.version === number) throw invalid("canary.version", "must differ from the released version");
      for (const each of [body.version, body.canary?.version])
        if (each) checkConfig(script, await requireVersion(sql, script, each));
      if (!canary) return ["script.released", released(script, number)];

      const now = new Date();
      // A canary that is only widened keeps its figures.
      const isSame = script.canary?.version === canary.version && script.version === number;
      const { startedAt, before } = (isSame && script.canary) || {
        startedAt: now.toISOString(),
        before: await sumByVersion(sql, script.tenantId, script.name, now),
      };
      const terms = {
        percent: canary.percent,
        maxFailureRate: canary.max_failure_rate ?? null,
        minRuns: canary.min_runs,
      };
      return [
        "script.released",
        { ...released(script, number), canary: { version: canary.version, ...terms, startedAt, before } },
      ];
    }),
});

const promote = route({
  ...releasing,
  id: "promoteScript",
  method: "POST",
  path: "/scripts/{name}/promote",
  summary: "Release the canary to all runs",
  handle: (request) =>
    changeRelease(request, async (_, script) => {
      if (!script.canary)
        throw new ApiError("conflict", "The script has no canary. It may have been withdrawn: see the audit log.");
      return ["canary.promoted", released(script, script.canary.version)];
    }),
});

const rollback = route({
  ...releasing,
  id: "rollbackScript",
  method: "POST",
  path: "/scripts/{name}/rollback",
  summary: "Withdraw the canary or, with none, go back to the version released before",
  handle: (request) =>
    changeRelease(request, async (_, { canary, history }) => {
      if (canary) return ["script.rolled_back", { canary: null }];
      if (history.length === 0) throw new ApiError("conflict", "No version was released before this one.");
      return ["script.rolled_back", { version: history.at(-1) as number, history: history.slice(0, -1) }];
    }),
});

export const releaseRoutes = [put, promote, rollback];

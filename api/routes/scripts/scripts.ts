import { z } from "zod";
import { canaryFigures } from "../../../catalog/canary.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { newId } from "../../../core/ids.ts";
import type { Sql } from "../../../db/database.ts";
import { cancelWaitingOf, releaseHeld } from "../../../db/executions/waiting.ts";
import { deleteScript, findScript, listScripts, type ScriptRow, updateScript } from "../../../db/scripts/scripts.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { json, NO_CONTENT, page, route } from "../../route.ts";
import { createdAt, listOf, paging, time } from "../../schemas.ts";
import { requireVersion } from "./releasing.ts";

export async function requireScript(sql: Sql, tenantId: string, name: string): Promise<ScriptRow> {
  const script = await findScript(sql, tenantId, name);
  if (!script) throw noSuch("script", name);
  return script;
}

/** Of what runs. Storing a version without releasing it changes nothing of that. */
const etagOfScript = ({ id, version, history, canary, isDisabled }: Omit<ScriptRow, "config">): string =>
  etagOf(id, version, history, canary, isDisabled);

export const findScriptEtag: FindEtag<"name"> = async (sql, { tenantId, params }) => {
  const row = await findScript(sql, tenantId, params.name);
  return row && etagOfScript(row);
};

const figures = z.object({
  version: z.int(),
  executions: z.int(),
  failed: z.int(),
  mean_duration_ms: z.number().nullable(),
});

export const scriptFields = {
  name: z.string(),
  version: z.int().nullable().describe("The released one."),
  latest_version: z.int(),
  app: z.string().nullable().describe("Of the released version."),
  canary: z
    .object({
      version: z.int(),
      percent: z.number(),
      max_failure_rate: z.number().nullable(),
      min_runs: z.int(),
      started_at: time,
      figures: z.array(figures).describe("Of the released version and of the canary, since it started."),
    })
    .nullable(),
  disabled: z.boolean(),
  created_at: time,
  updated_at: time,
  etag,
};

const script = z.object(scriptFields).meta({ id: "Script" });

export async function showScript(sql: Sql, row: Omit<ScriptRow, "config"> & { app?: string | null }): Promise<object> {
  const { canary, version } = row;
  const whole = { ...row, config: "{}" };
  const sums = canary ? await canaryFigures(sql, whole, canary) : [];
  return {
    name: row.name,
    version,
    latest_version: row.latestVersion,
    app: "app" in row || version === null ? (row.app ?? null) : (await requireVersion(sql, whole, version)).app,
    canary: canary && {
      version: canary.version,
      percent: canary.percent,
      max_failure_rate: canary.maxFailureRate,
      min_runs: canary.minRuns,
      started_at: canary.startedAt,
      figures: sums.map(({ durationMs, ...sum }) => ({
        ...sum,
        mean_duration_ms: sum.executions ? durationMs / sum.executions : null,
      })),
    },
    disabled: row.isDisabled,
    created_at: createdAt(row),
    updated_at: row.updatedAt,
    etag: etagOfScript(row),
  };
}

const list = route({
  id: "listScripts",
  method: "GET",
  path: "/scripts",
  summary: "List scripts",
  access: "developer",
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", listOf(script)] },
  async handle({ services: { database }, tenantId, query }) {
    const shown: { id: string; view: object }[] = [];
    for (const row of await listScripts(database, tenantId, query))
      shown.push({ id: row.id, view: await showScript(database, row) });
    return page(
      shown,
      query.limit,
      (row) => row.view,
      (row) => row.id,
    );
  },
});

const one = { access: "developer", scope: "param" } as const;

const get = route({
  ...one,
  id: "getScript",
  method: "GET",
  path: "/scripts/{name}",
  summary: "Read which version of a script is released",
  responses: { 200: ["The script.", script] },
  handle: async ({ services: { database }, tenantId, params }) =>
    json(await showScript(database, await requireScript(database, tenantId, params.name))),
});

const update = route({
  ...one,
  id: "updateScript",
  etagOf: findScriptEtag,
  method: "PATCH",
  path: "/scripts/{name}",
  summary: "Disable or enable a script",
  description: "A request for a disabled script gets 409, and hooks and events pass it over.",
  body: z.strictObject({ disabled: z.boolean() }),
  example: { disabled: false },
  responses: { 200: ["The script.", script] },
  async handle({ services, tenantId, caller, params: { name }, body }) {
    const reply = await services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      const row = await updateScript(sql, await requireScript(sql, tenantId, name), { isDisabled: body.disabled });
      audit(body.disabled ? "script.disabled" : "script.enabled", {}, { script: name });
      return json(await showScript(sql, row));
    });
    // Only now does every worker know.
    if (!body.disabled) await releaseHeld(services.database, tenantId, name);
    return reply;
  },
});

const remove = route({
  ...one,
  id: "deleteScript",
  etagOf: findScriptEtag,
  method: "DELETE",
  path: "/scripts/{name}",
  summary: "Delete a script, with its versions, grants, config and storage",
  description: "Its executions and audit entries stay. Those that are waiting are cancelled.",
  responses: { 204: ["It is gone.", null] },
  async handle({ services, tenantId, caller, params: { name } }) {
    const id = await services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      const row = await requireScript(sql, tenantId, name);
      await deleteScript(sql, row);
      audit("script.deleted", { versions: row.latestVersion }, { script: name });
      return newId();
    });
    // There may be too many for one transaction. One that this misses fails when it wakes.
    await cancelWaitingOf(services.database, tenantId, name, id);
    return NO_CONTENT;
  },
});

export const scriptRoutes = [list, get, update, remove];

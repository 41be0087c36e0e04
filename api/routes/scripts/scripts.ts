import { z } from "zod";
import { canaryFigures } from "../../../catalog/canary.ts";
import { configFor } from "../../../catalog/config.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { refuseWith } from "../../../core/errors.ts";
import { newId } from "../../../core/ids.ts";
import { compactJson, parseJson, raw } from "../../../core/json.ts";
import { STORED } from "../../../core/limits.ts";
import type { Sql } from "../../../db/database.ts";
import { cancelWaitingOf, releaseHeld } from "../../../db/executions/waiting.ts";
import { deleteScript, findScript, listScripts, type ScriptRow, updateScript } from "../../../db/scripts/scripts.ts";
import type { ConfigField } from "../../../manifest/script/check.ts";
import { resolveConfig } from "../../../manifest/script/config-values.ts";
import { json, NO_CONTENT, page, route } from "../../route.ts";
import { anyObject, createdAt, listOf, paging, time } from "../../schemas.ts";
import { checkJson } from "../../submission.ts";
import { requireVersion } from "./releasing.ts";

export async function requireScript(sql: Sql, tenantId: string, name: string): Promise<ScriptRow> {
  const script = await findScript(sql, tenantId, name);
  if (!script) throw noSuch("script", name);
  return script;
}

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
  method: "PATCH",
  path: "/scripts/{name}",
  summary: "Disable or enable a script",
  description: "A request for a disabled script gets 409, and hooks and events pass it over.",
  body: z.strictObject({ disabled: z.boolean() }),
  example: { disabled: false },
  responses: { 200: ["The script.", script] },
  async handle({ services, tenantId, caller, params: { name }, body }) {
    const reply = await services.catalog.change(tenantId, caller.actor, async ({ sql, audit }) => {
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
  method: "DELETE",
  path: "/scripts/{name}",
  summary: "Delete a script, with its versions, grants, config and storage",
  description: "Its executions and audit entries stay. Those that are waiting are cancelled.",
  responses: { 204: ["It is gone.", null] },
  async handle({ services, tenantId, caller, params: { name } }) {
    const id = await services.catalog.change(tenantId, caller.actor, async ({ sql, audit }) => {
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

/** The fields of the versions that run, and of the latest, so that its values can be set before it is released. */
async function fieldsOf(sql: Sql, row: ScriptRow): Promise<Record<string, ConfigField> | undefined> {
  let fields: Record<string, ConfigField> | undefined;
  for (const number of [row.latestVersion, row.canary?.version, row.version]) {
    const declared = number ? (await requireVersion(sql, row, number)).manifest.config : undefined;
    if (declared) fields = { ...fields, ...declared };
  }
  return fields;
}

const config = z
  .object({
    values: anyObject.describe("As they were set."),
    effective: anyObject
      .nullable()
      .describe("With defaults, as a run sees them. Null while a required one is missing."),
    fields: anyObject.describe("Of the released version and of the latest, by name."),
  })
  .meta({ id: "Config" });

function showConfig(values: string, fields: Record<string, ConfigField> | undefined): object {
  const resolved = configFor(fields ? { config: fields } : {}, values);
  return { values: raw(values), effective: resolved.ok ? resolved.values : null, fields: fields ?? {} };
}

const getConfig = route({
  ...one,
  id: "getConfig",
  method: "GET",
  path: "/scripts/{name}/config",
  summary: "Read a script's config",
  responses: { 200: ["The values and their fields.", config] },
  async handle({ services: { database }, tenantId, params }) {
    const row = await requireScript(database, tenantId, params.name);
    return json(showConfig(row.config, await fieldsOf(database, row)));
  },
});

const putConfig = route({
  ...one,
  id: "putConfig",
  method: "PUT",
  path: "/scripts/{name}/config",
  summary: "Replace a script's config",
  description: "The body is the values, by the names of the fields in the script's manifest.",
  body: anyObject,
  opaque: "body",
  example: { percent: 15 },
  responses: { 200: ["The next run sees them.", config] },
  handle: ({ services, tenantId, caller, params: { name }, text }) =>
    services.catalog.change(tenantId, caller.actor, async ({ sql, audit }) => {
      const row = await requireScript(sql, tenantId, name);
      const values = compactJson(checkJson("config", text, STORED.configBytes));
      const fields = await fieldsOf(sql, row);
      const resolved = resolveConfig(fields, parseJson(values));
      if (!resolved.ok) throw refuseWith("invalid_request", resolved.errors);
      await updateScript(sql, row, { config: values });
      audit("script.configured", { fields: Object.keys(JSON.parse(values)).slice(0, 100) }, { script: name });
      return json(showConfig(values, fields));
    }),
});

export const scriptRoutes = [list, get, update, remove, getConfig, putConfig];

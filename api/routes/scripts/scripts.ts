import { z } from "zod";
import { canaryFigures } from "../../../catalog/canary.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError } from "../../../core/errors.ts";
import { newId } from "../../../core/ids.ts";
import { STORED } from "../../../core/limits.ts";
import type { Sql } from "../../../db/database.ts";
import { cancelWaitingOf, releaseHeld } from "../../../db/executions/waiting.ts";
import { countInstalls } from "../../../db/scripts/installs.ts";
import {
  countScripts,
  deleteScript,
  findScript,
  insertScript,
  listScripts,
  type ScriptRow,
  updateScript,
} from "../../../db/scripts/scripts.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { json, NO_CONTENT, page, type Reply, type Request, route } from "../../route.ts";
import { createdAt, listOf, paging, time } from "../../schemas.ts";
import { requireVersion } from "./releasing.ts";

export async function requireScript(sql: Sql, tenantId: string, name: string): Promise<ScriptRow> {
  const script = await findScript(sql, tenantId, name);
  if (!script) throw noSuch("script", name);
  return script;
}

export async function addScript(sql: Sql, tenantId: string, name: string, sharedId?: string): Promise<ScriptRow> {
  if ((await countScripts(sql, tenantId)) < STORED.scripts) return insertScript(sql, tenantId, name, sharedId);
  throw new ApiError("conflict", `A tenant may have ${STORED.scripts} scripts. Delete one first.`);
}

/** Other code under its name would inherit its grants. */
export function refuseInstall(script: ScriptRow): ScriptRow {
  if (script.sharedId === null) return script;
  throw new ApiError(
    "conflict",
    `"${script.name}" is an installed script, whose code and releases are the operator's. An admin can pin or remove it at /installs/${script.name}.`,
  );
}

/** `check` refuses what this caller must not delete. */
export async function removeScript(
  {
    services,
    tenantId,
    caller,
    params: { name },
  }: Pick<Request<unknown, unknown, "name">, "services" | "tenantId" | "caller" | "params">,
  action: string,
  check: (sql: Sql, row: ScriptRow) => Promise<object>,
): Promise<Reply> {
  const id = await services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
    const row = await requireScript(sql, tenantId, name);
    audit(action, { ...(await check(sql, row)) }, { script: name });
    await deleteScript(sql, row);
    return newId();
  });
  // There may be too many for one transaction. One that this misses fails when it wakes.
  await cancelWaitingOf(services.database, tenantId, name, id);
  return NO_CONTENT;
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
  previous_version: z.int().nullable().describe("The one that was released before, which a rollback goes back to."),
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
  installed: z.boolean().describe("Whether it is the tenant's install of a shared script."),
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
    previous_version: row.history.at(-1) ?? null,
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
    installed: row.sharedId !== null,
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
  description: "The operator's own are the shared scripts.",
  access: "developer",
  isShared: true,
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
  isShared: true,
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
  isShared: true,
  etagOf: findScriptEtag,
  method: "DELETE",
  path: "/scripts/{name}",
  summary: "Delete a script, with its versions, grants, config and storage",
  description: "Its executions and audit entries stay. Those that are waiting are cancelled.",
  responses: { 204: ["It is gone.", null] },
  handle: (request) =>
    removeScript(request, "script.deleted", async (sql, row) => {
      const installs = await countInstalls(sql, refuseInstall(row));
      if (installs === 0) return { versions: row.latestVersion };
      const advice = `GET /scripts/${row.name}/installs lists them. Uninstall it there first.`;
      throw new ApiError("conflict", `It is still installed by ${installs} of the tenants. ${advice}`);
    }),
});

export const scriptRoutes = [list, get, update, remove];

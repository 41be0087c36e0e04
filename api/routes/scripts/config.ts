import { z } from "zod";
import type { Change } from "../../../catalog/catalog.ts";
import { configFor } from "../../../catalog/config.ts";
import { follow } from "../../../catalog/installs.ts";
import type { Version } from "../../../catalog/scripts.ts";
import { invalid, refuseWith } from "../../../core/errors.ts";
import type { ExecutionError } from "../../../core/execution.ts";
import { compactJson, parseJson, raw } from "../../../core/json.ts";
import { STORED } from "../../../core/limits.ts";
import type { Sql } from "../../../db/database.ts";
import { type ScriptRow, updateScript } from "../../../db/scripts/scripts.ts";
import { type ConfigField, hasTransforms } from "../../../manifest/script/config.ts";
import { resolveConfig } from "../../../manifest/script/config-values.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { json, type Reply, type Request, route } from "../../route.ts";
import { anyObject } from "../../schemas.ts";
import { checkJson } from "../../submission.ts";
import { requireVersion } from "./releasing.ts";
import { requireScript } from "./scripts.ts";

type Fields = Record<string, ConfigField> | undefined;

/** Those that run, and the latest, so that its values can be set before it is released. The released one is last. */
async function versionsOf(sql: Sql, row: ScriptRow): Promise<Version[]> {
  const numbers = [row.latestVersion, row.canary?.version, row.version].flatMap((number) => number || []);
  const versions: Version[] = [];
  for (const number of new Set(numbers.reverse())) versions.unshift(await requireVersion(sql, row, number));
  return versions;
}

function fieldsOf(versions: Version[]): Fields {
  const declared = versions.flatMap(({ manifest }) => (manifest.config ? [manifest.config] : []));
  return declared.length > 0 ? Object.fromEntries(declared.flatMap((fields) => Object.entries(fields))) : undefined;
}

function checkValues(fields: Fields, values: string): void {
  const resolved = resolveConfig(fields, parseJson(values));
  if (!resolved.ok) throw refuseWith("invalid_request", resolved.errors);
}

/** Checks the values against the fields, which it returns, and stores them. */
export async function storeConfig({ sql, audit }: Change, row: ScriptRow, values: string): Promise<Fields> {
  const fields = fieldsOf(await versionsOf(sql, row));
  checkValues(fields, values);
  await updateScript(sql, row, { config: values });
  audit("script.configured", { fields: Object.keys(JSON.parse(values)).slice(0, 100) }, { script: row.name });
  return fields;
}

/** What the versions' transforms make of the values, or the error of the first that fails. */
async function transformed(
  request: Request<unknown, unknown, "name">,
  versions: Version[],
  values: string,
): Promise<{ results: object; error?: ExecutionError }> {
  const { tenantId, services, params } = request;
  let results = {};
  for (const { version, manifest } of versions) {
    if (!hasTransforms(manifest.config) || !configFor(manifest, values).ok) continue;
    const answer = await services.runCheck(tenantId, { kind: "transform", script: params.name, version, values });
    if ("error" in answer) return { results, error: answer.error };
    results = { ...results, ...(parseJson(answer.value) as object) };
  }
  return { results };
}

function show(values: string, fields: Fields, results: object | undefined): Reply {
  const resolved = configFor(fields ? { config: fields } : {}, values);
  const effective = resolved.ok && results ? { ...resolved.values, ...results } : null;
  return json({ values: raw(values), effective, fields: fields ?? {}, etag: etagOf(values) });
}

const config = z
  .object({
    values: anyObject.describe("As they were set."),
    effective: anyObject
      .nullable()
      .describe(
        "With defaults and transforms, as a run sees them. Null while a required one is missing, or a transform fails.",
      ),
    fields: anyObject.describe("Of the released version and of the latest, by name."),
    etag,
  })
  .meta({ id: "Config" });

const findEtag: FindEtag<"name"> = async (sql, { tenantId, params }) =>
  etagOf((await requireScript(sql, tenantId, params.name)).config);

const shared = { path: "/scripts/{name}/config", access: "developer", scope: "param" } as const;

const getConfig = route({
  ...shared,
  id: "getConfig",
  method: "GET",
  summary: "Read a script's config",
  responses: { 200: ["The values and their fields.", config] },
  async handle(request) {
    const { database } = request.services;
    const row = await requireScript(database, request.tenantId, request.params.name);
    const versions = await versionsOf(database, row);
    const { results, error } = await transformed(request, versions, row.config);
    return show(row.config, fieldsOf(versions), error ? undefined : results);
  },
});

const putConfig = route({
  ...shared,
  id: "putConfig",
  etagOf: findEtag,
  method: "PUT",
  summary: "Replace a script's config",
  description: "The body is the values, by the names of the fields in the script's manifest.",
  body: anyObject,
  opaque: "body",
  example: { percent: 15 },
  responses: { 200: ["The next run sees them.", config] },
  async handle(request) {
    const { services, tenantId, caller, params, text } = request;
    const values = compactJson(checkJson("config", text, STORED.configBytes));
    // Outside the transaction, which must not wait for a script.
    const script = await requireScript(services.database, tenantId, params.name);
    const { results, error } = await transformed(request, await versionsOf(services.database, script), values);
    if (error) throw invalid("config", error.message);
    return services.catalog.change(tenantId, caller, async (change) => {
      const fields = await storeConfig(change, await requireScript(change.sql, tenantId, params.name), values);
      await follow(change, params.name);
      return show(values, fields, results);
    });
  },
});

export const configRoutes = [getConfig, putConfig];

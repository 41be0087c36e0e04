import { z } from "zod";
import { explainFailure, keyProblem, quotaBytesOf } from "../../../catalog/kv.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { getVersion } from "../../../catalog/scripts.ts";
import { ApiError, invalid } from "../../../core/errors.ts";
import { compactJson, raw } from "../../../core/json.ts";
import { KB, KV } from "../../../core/limits.ts";
import { authorOf } from "../../../core/person.ts";
import { appendAudit } from "../../../db/audit/entries.ts";
import type { Sql } from "../../../db/database.ts";
import type { ScriptRow } from "../../../db/scripts/scripts.ts";
import { deleteEntry, findEntry, type KvEntry, listEntries, lockStore, writeEntry } from "../../../db/services/kv.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { json, NO_CONTENT, page, type Reply, type Request, route } from "../../route.ts";
import { anyJson, listOf, time } from "../../schemas.ts";
import { checkJson } from "../../submission.ts";
import { requireScript } from "../scripts/scripts.ts";
import { cursorOf, keyRange, rangeOf } from "./key-range.ts";

const entry = z
  .object({
    key: z.string(),
    value: anyJson
      .optional()
      .describe(`Any JSON. A list leaves out a value of more than ${KV.listedValueBytes / KB} KB.`),
    bytes: z.int().describe("What it takes of the quota: its key, and its value as JSON."),
    expires_at: time.nullable(),
    updated_at: time,
    etag,
  })
  .meta({ id: "KvEntry" });

function show({ key, value, bytes, expiresAt, updatedAt, stamp }: KvEntry): object {
  return {
    key,
    value: raw(value) ?? undefined,
    bytes,
    expires_at: expiresAt,
    updated_at: updatedAt,
    etag: etagOf(key, stamp),
  };
}

/** A write with its audit entry. No process caches a store, so none has to confirm it. */
async function audited(
  { services: { database, catalog }, tenantId, caller, params }: Request<unknown, unknown, "name" | "key">,
  action: string,
  write: (sql: Sql) => Promise<Reply>,
): Promise<Reply> {
  return database.transaction(async (sql) => {
    await caller.precondition?.(sql);
    const reply = await write(sql);
    const entries = [{ tenantId, ...authorOf(caller), action, script: params.name, details: { key: params.key } }];
    await appendAudit(sql, catalog.keyring.audit, entries);
    return reply;
  });
}

const scriptOf = ({ services, tenantId, params }: Request<unknown, unknown, "name">): Promise<ScriptRow> =>
  requireScript(services.database, tenantId, params.name);

/** Runs write without the catalog's lock, so the store's own keeps the entry as it is until the write. */
const findEtag: FindEtag<"name" | "key"> = async (sql, { tenantId, params }) => {
  const script = await requireScript(sql, tenantId, params.name);
  await lockStore(sql, script);
  const found = await findEntry(sql, script, params.key);
  return found && etagOf(found.key, found.stamp);
};

const own = { access: "developer", isHiddenFromViewers: true, scope: "param" } as const;
const one = { ...own, path: "/scripts/{name}/kv/{key}", isGreedy: true } as const;

const list = route({
  ...own,
  id: "listKvEntries",
  method: "GET",
  path: "/scripts/{name}/kv",
  summary: "List a script's store",
  query: keyRange,
  responses: { 200: ["In the order of their keys.", listOf(entry)] },
  async handle(request) {
    const found = await listEntries(request.services.database, await scriptOf(request), rangeOf(request.query));
    return page(found, request.query.limit, show, cursorOf);
  },
});

const get = route({
  ...one,
  id: "getKvEntry",
  method: "GET",
  summary: "Read a key",
  responses: { 200: ["The entry.", entry] },
  async handle(request) {
    const found = await findEntry(request.services.database, await scriptOf(request), request.params.key);
    if (!found) throw noSuch("key", request.params.key);
    return json(show(found));
  },
});

const put = route({
  ...one,
  id: "putKvEntry",
  etagOf: findEtag,
  method: "PUT",
  summary: "Set a key",
  body: z.strictObject({
    value: anyJson,
    ttl_seconds: z.number().positive().max(KV.ttlSeconds).nullish().describe("Without it, the key never expires."),
  }),
  opaque: ["value"],
  example: { value: { page: 3 }, ttl_seconds: 3600 },
  responses: { 200: ["The entry.", entry] },
  async handle(request) {
    const { key } = request.params;
    const [problem, sent] = [keyProblem(key), request.raw("value")];
    if (problem) throw invalid("key", problem);
    if (sent === undefined) throw invalid("value", "is required");
    const value = checkJson("value", compactJson(sent), KV.valueBytes);
    const script = await scriptOf(request);
    const version = await getVersion(request.services.catalog, script, script.version ?? script.latestVersion);
    const quotaBytes = quotaBytesOf(version?.manifest);
    const ttlSeconds = request.body.ttl_seconds ?? undefined;
    await request.services.catalog.storage.check(request.caller.tenant, Buffer.byteLength(value));
    return audited(request, "kv.set", async (sql) => {
      const { outcome } = await writeEntry(sql, script, { action: "set", key, value, ttlSeconds, quotaBytes });
      if (outcome === "no_script") throw noSuch("script", script.name);
      if (outcome !== "done") {
        const message = `The key was not set: ${explainFailure(outcome, quotaBytes)}.`;
        throw new ApiError("quota_exceeded", message, { headers: { "Retry-After": "60" } });
      }
      const stored = await findEntry(sql, script, key);
      if (!stored) throw invalid("ttl_seconds", "is so short that the key would never be there");
      return json(show(stored));
    });
  },
});

const remove = route({
  ...one,
  id: "deleteKvEntry",
  etagOf: findEtag,
  method: "DELETE",
  summary: "Delete a key",
  responses: { 204: ["It is gone.", null] },
  async handle(request) {
    const script = await scriptOf(request);
    return audited(request, "kv.deleted", async (sql) => {
      if (!(await deleteEntry(sql, script, request.params.key))) throw noSuch("key", request.params.key);
      return NO_CONTENT;
    });
  },
});

export const kvRoutes = [list, put, get, remove];

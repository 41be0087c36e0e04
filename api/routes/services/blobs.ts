import { z } from "zod";
import { linkUrl } from "../../../catalog/blobs/links.ts";
import { BlobError, blobKeyProblem, DEFAULT_TYPE, showBlob, typeProblem } from "../../../catalog/blobs/store.ts";
import { storedBlobs } from "../../../catalog/blobs/stored.ts";
import { writeBlob } from "../../../catalog/blobs/streams.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError, invalid } from "../../../core/errors.ts";
import { BLOBS, KV } from "../../../core/limits.ts";
import { authorOf } from "../../../core/person.ts";
import { appendAudit } from "../../../db/audit/entries.ts";
import type { Sql } from "../../../db/database.ts";
import { type BlobFacts, findBlob } from "../../../db/services/blobs.ts";
import { blobEtag, download } from "../../blob-download.ts";
import { dropUnread, streamBody, tooLarge } from "../../body.ts";
import { etag, type FindEtag } from "../../etags.ts";
import { countStream } from "../../open-streams.ts";
import { baseUrlOf } from "../../public/exchange.ts";
import { json, NO_CONTENT, page, type Request, route } from "../../route.ts";
import { listOf, text, time } from "../../schemas.ts";
import { allowSlowBody } from "../../server.ts";
import { requireScript } from "../scripts/scripts.ts";
import { cursorOf, keyRange, rangeOf } from "./key-range.ts";

const blob = z
  .object({
    key: z.string(),
    size: z.int().describe("In bytes."),
    type: z.string(),
    expires_at: time.nullable(),
    updated_at: time,
    etag,
  })
  .meta({ id: "Blob" });

const show = (facts: BlobFacts) => ({ ...showBlob(facts), etag: blobEtag(facts) });

const findEtag: FindEtag<"name" | "key"> = async (sql, { tenantId, params }) => {
  const found = await findBlob(sql, await requireScript(sql, tenantId, params.name), params.key);
  return found && blobEtag(found);
};

type OfScript = Request<unknown, unknown, "name">;

async function storeOf({ services, tenantId, caller, params }: OfScript) {
  const { id: scriptId } = await requireScript(services.database, tenantId, params.name);
  return { ...storedBlobs(services.catalog, caller.tenant, scriptId, { precondition: caller.precondition }), scriptId };
}

function audit(
  sql: Sql,
  { services, tenantId, caller, params }: OfScript,
  action: string,
  details: Record<string, unknown>,
) {
  const entry = { tenantId, ...authorOf(caller), action, script: params.name, details };
  return appendAudit(sql, services.catalog.keyring.audit, [entry]);
}

function refusalFor(error: unknown, { params }: OfScript): unknown {
  if (!(error instanceof BlobError)) return error;
  if (error.kind === "no_script") return noSuch("script", params.name);
  if (error.kind === "too_large") return tooLarge(BLOBS.bytes);
  return new ApiError("quota_exceeded", `The blob was not stored: ${error.message}.`, {
    headers: { "Retry-After": "3600" },
  });
}

const own = { access: "developer", isHiddenFromViewers: true, scope: "param" } as const;
const one = { ...own, path: "/scripts/{name}/blobs/{key}", isGreedy: true } as const;

const list = route({
  ...own,
  id: "listBlobs",
  method: "GET",
  path: "/scripts/{name}/blobs",
  summary: "List a script's blobs",
  query: keyRange,
  responses: { 200: ["In the order of their keys.", listOf(blob)] },
  async handle(request) {
    const found = await (await storeOf(request)).list(rangeOf(request.query));
    return page(found, request.query.limit, show, cursorOf);
  },
});

const get = route({
  ...one,
  id: "getBlob",
  method: "GET",
  summary: "Download a blob",
  headers: { Range: "One range of bytes, such as `bytes=0-1023`." },
  responses: { 200: ["Its bytes, with its type.", "*/*"], 206: ["The range that was asked for.", "*/*"] },
  async handle(request) {
    const store = await storeOf(request);
    const found = await store.find(request.params.key);
    if (!found) throw noSuch("blob", request.params.key);
    return download(request, request.tenantId, store, found);
  },
});

const put = route({
  ...one,
  id: "putBlob",
  method: "PUT",
  summary: "Upload a blob",
  description:
    "The body is its bytes, and `Content-Type` its type. The old blob stays until the new one has come whole.",
  takesBytes: true,
  etagOf: findEtag,
  query: z.strictObject({
    ttl_seconds: z.coerce
      .number()
      .positive()
      .max(KV.ttlSeconds)
      .optional()
      .describe("Without it, the blob never expires."),
  }),
  responses: { 200: ["The blob.", blob] },
  async handle(request) {
    const { incoming, tenantId, params, query } = request;
    const [{ key }, type] = [params, request.header("content-type")];
    try {
      const [badKey, badType] = [blobKeyProblem(key), type && typeProblem(type)];
      if (badKey || badType) throw badKey ? invalid("key", badKey) : invalid("Content-Type", badType as string);
      if (Number(request.header("content-length")) > BLOBS.bytes) throw tooLarge(BLOBS.bytes);
      const store = await storeOf(request);
      countStream(tenantId, request.signal);
      allowSlowBody(incoming, 1_000 * BLOBS.uploadSeconds);
      const write = {
        key,
        isAppend: false,
        type: type || undefined,
        defaultType: DEFAULT_TYPE,
        ttlSeconds: query.ttl_seconds,
      };
      const stored = await writeBlob(store, write, streamBody(incoming), (sql, { bytes }) =>
        audit(sql, request, "blob.put", { key, size: bytes }),
      );
      return json(show(stored));
    } catch (error) {
      dropUnread(incoming);
      throw refusalFor(error, request);
    }
  },
});

const remove = route({
  ...one,
  id: "deleteBlob",
  method: "DELETE",
  summary: "Delete a blob",
  etagOf: findEtag,
  responses: { 204: ["It is gone.", null] },
  async handle(request) {
    const { key } = request.params;
    await (await storeOf(request)).delete(key, (sql, wasThere) =>
      wasThere ? audit(sql, request, "blob.deleted", { key }) : Promise.reject(noSuch("blob", key)),
    );
    return NO_CONTENT;
  },
});

const link = route({
  ...own,
  id: "createBlobLink",
  method: "POST",
  path: "/scripts/{name}/blob-links",
  summary: "Make a link to a blob that needs no key",
  description: "The link gives whatever is stored under the key when it is opened.",
  body: z.strictObject({
    key: text(KV.keyBytes),
    ttl_seconds: z.number().positive().max(BLOBS.maxLinkSeconds).default(BLOBS.linkSeconds),
  }),
  example: { key: "orders.csv", ttl_seconds: 600 },
  responses: { 201: ["The link.", z.object({ url: z.string(), expires_at: time }).meta({ id: "BlobLink" })] },
  async handle(request) {
    const { services, tenantId, params, body } = request;
    const [{ key }, { find, scriptId }] = [body, await storeOf(request)];
    if (!(await find(key))) throw noSuch("blob", key);
    const expiresMs = Date.now() + 1_000 * body.ttl_seconds;
    await audit(services.database, request, "blob.linked", { key, expires_at: new Date(expiresMs).toJSON() });
    const target = { tenantId, script: params.name, scriptId, version: null, key, expiresMs };
    const url = linkUrl(services.catalog.keyring, baseUrlOf(services, request.header("host")), target);
    return json({ url, expires_at: new Date(expiresMs) }, 201);
  },
});

export const blobRoutes = [list, put, get, link, remove];

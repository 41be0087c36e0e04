import { z } from "zod";
import { findHeld, heldBy } from "../../../catalog/rights.ts";
import { getVersion, SCRIPT } from "../../../catalog/scripts.ts";
import { openSecret, SECRETS_OF } from "../../../catalog/secrets.ts";
import { HTTP } from "../../../catalog/urls.ts";
import { ApiError, invalid, type Problem } from "../../../core/errors.ts";
import { URLS } from "../../../core/limits.ts";
import type { Sql } from "../../../db/database.ts";
import { SIGNATURE_SCHEMES } from "../../../db/schema/index.ts";
import type { ScriptRow } from "../../../db/scripts/scripts.ts";
import { deleteUrl, findUrl, newUrlToken, putUrl, type UrlRow } from "../../../db/scripts/urls.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { baseUrlOf } from "../../public/exchange.ts";
import { secretProblem } from "../../public/signatures.ts";
import { json, NO_CONTENT, type Reply, type Request, route } from "../../route.ts";
import { name, problem, readRetry, retry, shownRetry, showRetry, time } from "../../schemas.ts";
import { applyChanges, changesTo, KEEPS_OMITTED } from "../../settings.ts";
import { requireScript } from "./scripts.ts";

type About = Request<unknown, unknown, "name">;

const mode = z
  .enum(["wait", "queue"])
  .describe("Answer with what the script gives, or with 202 once the request is stored.");
const verify = { scheme: z.enum(SIGNATURE_SCHEMES), secret: name.describe("A stored secret's name.") };

const scriptUrl = z
  .object({
    url: z.string().describe("Takes any method, here and below, with no key."),
    mode,
    verify: z.object(verify).nullable(),
    idempotency_header: z.string().nullable(),
    retry: shownRetry,
    requests_per_minute: z.int(),
    warnings: z.array(problem).describe("Why it does not run the script as things stand."),
    updated_at: time,
    etag,
  })
  .meta({ id: "ScriptUrl" });

const settings = z.strictObject({
  mode: mode.default("wait"),
  verify: z.strictObject(verify).nullable().default(null).describe("A request without this signature gets 401."),
  idempotency_header: z
    .string()
    .regex(/^[\w!#$%&'*+.^`|~-]{1,128}$/, "must be the name of a header")
    .nullable()
    .default(null)
    .describe(
      "A request that repeats this header's value within 24 hours starts no second run, unless the first has failed.",
    ),
  retry: retry.optional(),
  requests_per_minute: z.int().min(1).max(URLS.maxPerMinute).default(URLS.perMinute),
});

const settingsOf = (row: UrlRow): object => ({
  mode: row.mode,
  verify: row.verify,
  idempotency_header: row.idempotencyHeader,
  retry: showRetry(row.retry),
  requests_per_minute: row.requestsPerMinute,
});

async function verifyProblem({ services: { catalog }, tenantId }: About, wanted: UrlRow["verify"]) {
  if (!wanted) return undefined;
  const secret = (await catalog.get(SECRETS_OF, tenantId))?.get(wanted.secret);
  if (!secret) return `names no stored secret. An admin can store it: PUT /secrets/${wanted.secret}`;
  return secretProblem(wanted.scheme, openSecret(catalog.keyring, secret));
}

async function whyClosed({ services: { catalog }, tenantId, params }: About): Promise<string | undefined> {
  const script = await catalog.get(SCRIPT, tenantId, params.name);
  if (script?.isDisabled) return "is disabled";
  const version = script?.version ? await getVersion(catalog, script, script.version) : undefined;
  if (!script || !version) return "has no released version";
  if (findHeld({ held: heldBy(script.grants, version), narrowed: undefined }, HTTP)) return undefined;
  const asks = version.requests.some(({ capability }) => capability === HTTP.capability);
  return asks ? `has no grant of "${HTTP.capability}"` : `does not ask for "${HTTP.capability}" in its manifest`;
}

async function show(request: About, row: UrlRow): Promise<Reply> {
  const [closed, unverifiable] = [await whyClosed(request), await verifyProblem(request, row.verify)];
  const warnings: Problem[] = [];
  if (closed) warnings.push({ path: "url", message: `answers 404, since the script ${closed}` });
  if (unverifiable) warnings.push({ path: "verify.secret", message: `${unverifiable}. Until then, requests get 401` });
  return json({
    url: `${baseUrlOf(request.services, request.header("host"))}/u/${row.token}`,
    ...settingsOf(row),
    warnings,
    updated_at: row.updatedAt,
    etag: etagOf(row.token, settingsOf(row)),
  });
}

async function requireUrl(sql: Sql, { tenantId, params }: About): Promise<[UrlRow, ScriptRow]> {
  const script = await requireScript(sql, tenantId, params.name);
  const row = await findUrl(sql, script);
  if (row) return [row, script];
  throw new ApiError(
    "not_found",
    `The script "${script.name}" has no URL. To make one: PUT /scripts/${script.name}/url.`,
  );
}

const findEtag: FindEtag<"name"> = async (sql, { tenantId, params }) => {
  const row = await findUrl(sql, await requireScript(sql, tenantId, params.name));
  return row && etagOf(row.token, settingsOf(row));
};

const at = { path: "/scripts/{name}/url", access: "developer", scope: "param" } as const;

const put = route({
  ...at,
  id: "putScriptUrl",
  etagOf: findEtag,
  method: "PUT",
  summary: "Give a script a public URL, or change how it answers",
  description: `It answers only while the script is enabled and holds \`platform.http\`. A second call keeps the URL. ${KEEPS_OMITTED}`,
  body: changesTo(settings),
  example: { mode: "queue", idempotency_header: "X-GitHub-Delivery" },
  responses: { 200: ["The URL, with its settings.", scriptUrl] },
  async handle(request) {
    const { services, tenantId, caller, params, body } = request;
    const { catalog } = services;
    const row = await catalog.change(tenantId, caller, async ({ sql, audit }) => {
      const script = await requireScript(sql, tenantId, params.name);
      const old = await findUrl(sql, script);
      const next = applyChanges(settings, old && settingsOf(old), body);
      // The other settings can still be changed while the secret is missing.
      const problem = body.verify && (await verifyProblem(request, next.verify));
      if (problem) throw invalid("verify.secret", problem);
      audit("url.stored", next, { script: script.name });
      return putUrl(sql, {
        tenantId,
        scriptId: script.id,
        token: old?.token ?? newUrlToken(catalog.keyring),
        mode: next.mode,
        verify: next.verify,
        idempotencyHeader: next.idempotency_header,
        retry: readRetry(next.retry),
        requestsPerMinute: next.requests_per_minute,
      });
    });
    return show(request, row);
  },
});

const get = route({
  ...at,
  id: "getScriptUrl",
  method: "GET",
  summary: "Read a script's URL",
  responses: { 200: ["The URL, with its settings.", scriptUrl] },
  handle: async (request) => show(request, (await requireUrl(request.services.database, request))[0]),
});

const rotate = route({
  ...at,
  id: "rotateScriptUrl",
  etagOf: findEtag,
  method: "POST",
  path: "/scripts/{name}/url/rotate",
  summary: "Replace a script's URL with a new one",
  responses: { 200: ["The old one answers 404 from now on.", scriptUrl] },
  async handle(request) {
    const { catalog } = request.services;
    const row = await catalog.change(request.tenantId, request.caller, async ({ sql, audit }) => {
      const [old, script] = await requireUrl(sql, request);
      audit("url.rotated", {}, { script: script.name });
      return putUrl(sql, { ...old, token: newUrlToken(catalog.keyring) });
    });
    return show(request, row);
  },
});

const remove = route({
  ...at,
  id: "deleteScriptUrl",
  etagOf: findEtag,
  method: "DELETE",
  summary: "Take a script's URL away",
  responses: { 204: ["It answers 404 from now on. Requests that it has stored still run.", null] },
  async handle(request) {
    await request.services.catalog.change(request.tenantId, request.caller, async ({ sql, audit }) => {
      const [, script] = await requireUrl(sql, request);
      await deleteUrl(sql, script);
      audit("url.deleted", {}, { script: script.name });
    });
    return NO_CONTENT;
  },
});

export const urlRoutes = [put, get, rotate, remove];

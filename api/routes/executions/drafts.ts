import { z } from "zod";
import type { StoredDraft } from "../../../catalog/drafts.ts";
import { declarationOf, noSuch, type Plan } from "../../../catalog/plan.ts";
import { SCRIPT } from "../../../catalog/scripts.ts";
import { sealHeaders } from "../../../catalog/urls.ts";
import { invalid, refuseWith } from "../../../core/errors.ts";
import { isFinal, newExecution, type Spec, writeExecution } from "../../../core/execution.ts";
import { parseJson, writeJson } from "../../../core/json.ts";
import { RUN, STORED } from "../../../core/limits.ts";
import type { ScriptManifest } from "../../../manifest/script/check.ts";
import { resolveConfig } from "../../../manifest/script/config-values.ts";
import { grantRequests } from "../../../manifest/script/requests.ts";
import { explainFailure } from "../../failed-call.ts";
import { inputOf, takeSecretHeaders } from "../../public/exchange.ts";
import { type Request, route } from "../../route.ts";
import { anyJson, anyObject, execution, name } from "../../schemas.ts";
import {
  attachSource,
  checkJson,
  checkSize,
  metadataOf,
  patienceFor,
  runFields,
  specOf,
  validateExecution,
} from "../../submission.ts";
import { readUpload, sentManifest } from "../scripts/build-version.ts";
import { files } from "../scripts/uploaded-files.ts";
import { entryPoint, specOfEntryPoint } from "./entry-point.ts";
import { capabilities, capabilitiesForCode, checkAgainstApp } from "./execute.ts";

const body = z.strictObject({
  files,
  manifest: anyObject.optional().describe("As for a deploy."),
  app: name.nullish().describe("The manifest whose bindings it gets."),
  script: name.optional().describe("A deployed script, whose config, kv and blobs it starts from. None is changed."),
  config: anyObject.optional().describe("Values that take the place of the script's, by field."),
  entry_point: entryPoint.optional(),
  input: anyJson.optional(),
  capabilities: capabilities.describe("Of those that its manifest asks for, the ones to grant for real (admins only)."),
  ...runFields,
});

type Drafting = Request<z.infer<typeof body>, unknown, never>;

/** The script's values for the fields that the draft still has, with the request's own over them. */
function configOf({ raw }: Drafting, { config: fields }: ScriptManifest, stored = "{}"): string {
  const kept = Object.entries(parseJson(stored) as object).filter(([key]) => !fields || Object.hasOwn(fields, key));
  const given = parseJson(checkJson("config", raw("config") ?? "{}", STORED.configBytes)) as object;
  const values = { ...Object.fromEntries(kept), ...given };
  const resolved = resolveConfig(fields, values);
  if (resolved.ok) return checkSize("config", writeJson(values), STORED.configBytes);
  throw refuseWith(
    "invalid_request",
    resolved.errors.map((problem) => ({ ...problem, path: `config.${problem.path}` })),
  );
}

async function readDraft(request: Drafting): Promise<StoredDraft> {
  const { services, tenantId, body } = request;
  const script = body.script === undefined ? undefined : await services.catalog.get(SCRIPT, tenantId, body.script);
  if (body.script !== undefined && !script) throw noSuch("script", body.script);
  const upload = { files: body.files, manifest: await sentManifest(request), app: body.app ?? undefined };
  const { files, manifest, app } = await readUpload(request, upload);
  return {
    files,
    manifest,
    requests: grantRequests(manifest, app?.manifest).map(({ capability, resource }) => ({ capability, resource })),
    config: configOf(request, manifest, script?.config),
    script: script ? { id: script.id, name: script.name } : null,
  };
}

const urlRequest = z.strictObject({
  method: z
    .string()
    .regex(/^[A-Za-z-]{1,32}$/, "must be a method, such as POST")
    .default("GET"),
  url: z.string().default("/"),
  headers: z.record(z.string(), z.string()).default({}),
  body: z.string().optional(),
  body_base64: z.base64().optional(),
});

/** The input as a script's URL would store it, with its credentials sealed in the spec. */
function requestInput({ services, tenantId }: Drafting, { http }: Spec, text: string): string {
  const parsed = urlRequest.safeParse(JSON.parse(text) ?? {});
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const advice = 'A request looks like {"method": "POST", "url": "/path", "headers": {}, "body": "text"}';
    throw invalid(["input", ...(issue?.path ?? [])].join("."), `${issue?.message}. ${advice}`);
  }
  const { method, url, headers: given, body = "", body_base64: encoded } = parsed.data;
  const base = "http://localhost";
  const address = URL.canParse(url, base) ? new URL(url, base) : undefined;
  if (!address || !/^https?:$/.test(address.protocol)) throw invalid("input.url", "must be a path, or an HTTP URL");
  const headers = new Map(Object.entries(given).map(([name, value]) => [name.toLowerCase(), value]));
  const credentials = takeSecretHeaders(headers);
  if (http && credentials.length > 0) http.sealedHeaders = sealHeaders(services.catalog.keyring, tenantId, credentials);
  const bytes = encoded === undefined ? Buffer.from(body) : Buffer.from(encoded, "base64");
  return inputOf(method.toUpperCase(), address.origin, address.pathname + address.search, headers, bytes);
}

function readInput(request: Drafting, spec: Spec): string | null {
  const text = request.body.input === undefined ? undefined : request.raw("input");
  const isList = spec.spread || spec.target?.kind === "hook" || spec.target?.kind === "event";
  if (text !== undefined) checkJson("input", text, RUN.inputBytes, isList ? 1 : 0);
  if (spec.http) return requestInput(request, spec, text ?? "{}");
  if (!isList) return text ?? null;
  if (text?.startsWith("[") === false) throw invalid("input", "must be a list of arguments");
  return text ?? "[]";
}

/** No handler can be registered for a misspelt name, and the run would succeed with none. */
function checkTarget({ target }: Spec, { app, draft }: Plan): void {
  if (!target) return;
  if (!app) throw invalid("app", `is needed to call a ${target.kind}`);
  if (!declarationOf(app, target, draft))
    throw invalid("entry_point.name", `"${app.name}" has no ${target.kind} ${JSON.stringify(target.name)}`);
}

export const executeDraft = route({
  id: "executeDraft",
  method: "POST",
  path: "/execute/draft",
  summary: "Run a script's files without deploying them",
  description:
    "The draft gets its config, its files and a scratch copy of the script's kv and blobs, which lasts for this run. " +
    "It holds none of the script's grants or secrets, and its metrics are not kept.",
  access: "developer",
  isRated: true,
  body,
  opaque: ["manifest", "config", "input", "context", "bindings"],
  example: {
    files: { "index.js": 'export default () => scriptyard.kv.increment("visits");' },
    manifest: { capabilities: ["platform.kv"] },
  },
  responses: {
    200: ["The finished execution, whose `trigger` is `draft` and whose `script` is null.", execution],
    202: ["The execution as it stands: it is `waiting`, or has not ended yet.", execution],
  },
  async handle(request) {
    const { services, caller, tenantId, body } = request;
    // A token that may deploy may already put a script under any app, and the code that gets the answers is its own.
    const spec = { ...specOf(request, ["app", "bindings"]), isDraft: true as const };
    if (body.entry_point) Object.assign(spec, specOfEntryPoint(body.entry_point));
    if (body.app) spec.app = body.app;
    const granted = capabilitiesForCode(caller, body.app ?? undefined, body.capabilities);
    if (granted) spec.capabilities = granted;
    const input = readInput(request, spec);
    const text = writeJson(await readDraft(request));
    await services.catalog.storage.check(caller.tenant, text.length);
    await attachSource(request, spec, text);

    const row = { ...newExecution(tenantId, "draft", null, spec, input), metadata: metadataOf(request) };
    const plan = await validateExecution(request, row);
    checkAgainstApp(spec, plan);
    checkTarget(spec, plan);
    const [view = row] = await services.dispatcher.submit(caller.tenant, [row], { waitMs: patienceFor(plan), plan });
    const shown = view.error === null ? view : await explainFailure(request, view);
    return { status: isFinal(view.status) ? 200 : 202, body: writeExecution(shown), executionId: view.id };
  },
});

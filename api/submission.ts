// From a request's fields to executions that are ready to submit.

import { LRUCache } from "lru-cache";
import { z } from "zod";
import { type Plan, planFor } from "../catalog/plan.ts";
import { ApiError, invalid, refuseWith } from "../core/errors.ts";
import type { Execution, Idempotency, Order, Spec } from "../core/execution.ts";
import { sha256 } from "../core/hash.ts";
import { compactJson, isNestedDeeper, rawMembers } from "../core/json.ts";
import { KB, MB, REQUEST, RUN, RUN_LIMIT_NAMES, type RunLimits, SOURCE } from "../core/limits.ts";
import { KEPT_SOURCE_MS, keepSource } from "../db/executions/sources.ts";
import { forbidden } from "./auth.ts";
import type { Caller } from "./caller.ts";
import type { Request } from "./route.ts";
import { anyJson, anyObject, metadata, runLimits } from "./schemas.ts";
import { refuseRepeatedKey, tooDeep } from "./validation.ts";

const SHORT_CODE_CHARS = KB;
const GIVEN_BINDINGS = 1_000;

/** What every route that runs scripts takes. */
export const runFields = {
  limits: runLimits.optional().describe("The lowest of these and the manifests' applies."),
  metadata: metadata.optional(),
  bindings: anyObject
    .optional()
    .describe("Answers by binding, given in advance so that no call goes out. Gates still apply."),
  context: anyJson.optional().describe("Passed on to the binding endpoint. The script can neither see nor change it."),
  record: z.boolean().optional().describe("With false, neither the input nor a record for replay is kept."),
};

type RunFields = z.infer<z.ZodObject<typeof runFields>>;

/** What a less trusted caller must not choose. */
const NOT_FOR_TOKENS = ["context", "bindings", "app", "version", "callback_url"];

export function checkSize(name: string, text: string, limit: number): string {
  if (text.length * 3 <= limit || Buffer.byteLength(text) <= limit) return text;
  const shown = limit >= MB ? `${limit / MB} MB` : `${limit / KB} KB`;
  throw new ApiError("too_large", `"${name}" is larger than the limit of ${shown}.`);
}

/** JSON that is passed on as it is. `levels` is how many of its own it has around the caller's values. */
export function checkJson(name: string, text: string, limit: number = RUN.inputBytes, levels = 0): string {
  checkSize(name, text, limit);
  if (isNestedDeeper(text, REQUEST.jsonDepth + levels)) throw tooDeep(name);
  return text;
}

/** A binding endpoint decides by it what the caller may do, and its parser may keep either of two keys. */
export function checkContext(text: string, limit: number): string {
  refuseRepeatedKey(checkJson("context", text, limit), "context");
  return text;
}

function checkCeilings({ tenant }: Caller, limits: Partial<RunLimits>): void {
  const problems = RUN_LIMIT_NAMES.flatMap((name) => {
    const ceiling = tenant.limits[name];
    const isOver = ceiling !== null && (limits[name] ?? 0) > ceiling;
    return isOver ? [{ path: `limits.${name}`, message: `is above this tenant's ceiling of ${ceiling}` }] : [];
  });
  if (problems.length > 0) throw refuseWith("invalid_request", problems);
}

/** `harmless` names the fields that a token may send to this route, although it may not to others. */
export function specOf(
  { caller, body, raw, trace }: Request<RunFields, unknown, never>,
  harmless: string[] = [],
): Order {
  const spec: Order = { caller: caller.vouches, actor: caller.actor, person: caller.person, trace };
  if (caller.token) {
    const field = NOT_FOR_TOKENS.find(
      (name) => (body as Record<string, unknown>)[name] !== undefined && !harmless.includes(name),
    );
    if (field) throw forbidden(`A token may not send "${field}". Use a key, or leave it out.`);
    if (caller.token.context) spec.context = caller.token.context;
  }
  if (body.context !== undefined) spec.context = checkContext(raw("context") ?? "null", REQUEST.contextBytes);
  if (body.limits) {
    checkCeilings(caller, body.limits);
    spec.limits = body.limits as Partial<RunLimits>;
  }
  if (body.bindings) {
    const given = checkJson("bindings", raw("bindings") ?? "{}", RUN.inputBytes, 1);
    spec.bindings = [...rawMembers(given, GIVEN_BINDINGS + 1)];
    if (spec.bindings.length > GIVEN_BINDINGS || spec.bindings.some(([name]) => name.length > 256)) {
      throw invalid("bindings", `may have ${GIVEN_BINDINGS} entries at most, with names of up to 256 characters`);
    }
  }
  if (body.record === false || !caller.tenant.record) spec.record = false;
  return spec;
}

export function metadataOf({ body, raw }: Request<Pick<RunFields, "metadata">, unknown, never>): string | null {
  if (!body.metadata) return null;
  // From the text, since a schema passes over a key named `__proto__`.
  const text = raw("metadata") ?? "{}";
  const entries = Object.entries(JSON.parse(text));
  if (entries.length > Object.keys(body.metadata).length)
    throw invalid("metadata.__proto__", "is not a name that can be used");
  return entries.length > 0 ? JSON.stringify(body.metadata) : null;
}

const keptSources = new LRUCache<string, true>({ max: 10_000, ttl: KEPT_SOURCE_MS });

/** Short code goes with each execution. Longer code is stored once. */
export async function attachCode(request: Request<unknown, unknown, never>, spec: Spec, code: string): Promise<void> {
  if (code.length <= SHORT_CODE_CHARS) spec.code = code;
  else await attachSource(request, spec, checkSize("code", code, SOURCE.bytes));
}

export async function attachSource(
  { services, tenantId }: Request<unknown, unknown, never>,
  spec: Spec,
  text: string,
): Promise<void> {
  spec.source = sha256(text);
  const key = `${tenantId} ${spec.source}`;
  if (keptSources.has(key)) return;
  await keepSource(services.database, tenantId, spec.source, text);
  keptSources.set(key, true);
}

/** Refuses an execution that could not run as things stand, and ties it to its script. */
export async function validateExecution(
  { services }: Request<unknown, unknown, never>,
  row: Execution,
  path = "input",
): Promise<Plan> {
  const plan = await planFor(services.catalog, row);
  const { script, version, draft } = plan;
  if (script) row.spec.scriptId = script.id;
  const manifest = (version ?? draft)?.manifest;
  if (manifest?.input === undefined && !manifest?.inputPorts) return plan;
  const problems = await services.checker.inputProblems(plan, row.spec, row.input);
  if (problems.length > 0) {
    throw refuseWith(
      "invalid_request",
      problems.map((each) => ({ ...each, path: each.path.replace(/^input/, path) })),
    );
  }
  if (version) row.spec.checkedFor = version.version;
  return plan;
}

/** How long a caller waits before it gets the execution as it stands. */
export const patienceFor = ({ limits }: Plan): number => limits.timeout_ms + REQUEST.graceMs;

export const IDEMPOTENCY_HEADER = {
  "Idempotency-Key":
    "For 24 hours, the same request with the same key gets the same execution. A different one gets 409.",
};

/** White space and the order of its fields do not make a request another. */
export function idempotencyOf(
  { header, members, caller }: Request<unknown, unknown, never>,
  what: string,
): Idempotency | undefined {
  const key = header("idempotency-key");
  if (key === undefined) return undefined;
  if (key.length === 0 || key.length > REQUEST.idempotencyKeyChars) {
    throw invalid("Idempotency-Key", `must have from 1 to ${REQUEST.idempotencyKeyChars} characters`);
  }
  const sorted = [...members].sort(([a], [b]) => (a < b ? -1 : 1));
  const compact = sorted.map(([name, value]) => [name, compactJson(value)]);
  // What a token brings is part of its request, or one holder could be handed another's result.
  const { context, subjectId, app, capabilities } = caller.token ?? {};
  const more = subjectId || app ? [subjectId, app, capabilities] : [];
  return { key, fingerprint: sha256(JSON.stringify([what, compact, context, ...more])) };
}
